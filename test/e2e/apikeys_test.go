package e2e

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

const (
	createKey = `mutation($p: CreateAPIKeyInput!) { k: _create_api_key(params: $p) { token api_key { id } } }`
	listUsers = `{ _users { users { id } } }`
)

func (s *server) asKey(made reply, query string, variables obj) reply {
	s.t.Helper()
	return s.graphQL(nil, query, variables, "Authorization", "Bearer "+made.ok().str("data.k.token"))
}

func TestAPIKeyWorksUntilItExpiresOrIsDeleted(t *testing.T) {
	s := start(t)
	began := float64(s.clock.now().Unix())
	short, usual := s.admin(createKey, obj{"p": obj{"name": "Deploy", "expires_at": began + 3600}}), s.admin(createKey, obj{"p": obj{"name": "Sync"}})
	s.clock.advance(time.Hour - time.Second)
	s.asKey(short, createClient, obj{"params": obj{"name": "Wiki"}}).ok()
	assert.Equal(t, short.str("data.k.api_key.id"), s.events("client.created")[0].Get("actor_id").String())

	s.clock.advance(time.Second)
	s.asKey(short, listUsers, nil).failed("UNAUTHENTICATED")
	assert.NoError(t, s.app.Sweep(t.Context()))
	assert.Equal(t, []any{
		obj{"name": "Sync", "read_only": false, "expires_at": began + 90*86400, "last_used_at": nil},
		obj{"name": "Deploy", "read_only": false, "expires_at": began + 3600, "last_used_at": began + 3599},
	}, s.admin(`{ l: _api_keys { api_keys { name read_only expires_at last_used_at } } }`, nil).ok().get("data.l.api_keys").Value())

	s.asKey(usual, createKey, obj{"p": obj{"name": "Child"}}).failed("FORBIDDEN")
	s.userinfo(usual.str("data.k.token")).refused(401, "invalid_token", "")
	s.remove("api_key", usual.str("data.k.api_key.id")).ok()
	s.asKey(usual, listUsers, nil).failed("UNAUTHENTICATED")

	s.admin(createKey, obj{"p": obj{"name": " "}}).invalid("name")
	for _, when := range []float64{0, began, began * 1000} {
		s.admin(createKey, obj{"p": obj{"name": "x", "expires_at": when}}).invalid("expires_at")
	}
}

func TestReadOnlyKeyRunsEveryAdminQueryAndNoMutation(t *testing.T) {
	s := start(t)
	key := s.admin(createKey, obj{"p": obj{"name": "Monitor", "read_only": true}})
	for name, request := range operations(s.user("alice").id) {
		code := s.asKey(key, request, nil).str("errors.0.extensions.code")
		if strings.HasPrefix(request, "query") && strings.HasPrefix(name, "_") || name == "instance" {
			assert.Contains(t, []string{"", "NOT_FOUND"}, code, request)
		} else {
			assert.Equal(t, "FORBIDDEN", code, request)
		}
	}
}

func TestAPIKeyEndsWithItsOwnersRights(t *testing.T) {
	s := start(t)
	for name, remove := range map[string]func(*user){
		"demoted": func(u *user) { u.update(obj{"is_admin": false}) },
		"reset":   func(u *user) { u.update(obj{"password": newPassword}) },
		"reenabled": func(u *user) {
			u.update(obj{"is_active": false})
			u.update(obj{"is_active": true})
		},
		"deleted": func(u *user) { s.admin(deleteUser, obj{"id": u.id}).ok() },
	} {
		owner := s.user(name, obj{"is_admin": true})
		key := s.signedIn(owner).graphQL(createKey, obj{"p": obj{"name": name}})
		s.asKey(key, listUsers, nil).ok()
		s.asKey(key, `{ me { id } }`, nil).failed("FORBIDDEN")
		remove(owner)
		s.asKey(key, listUsers, nil).failed("UNAUTHENTICATED")
	}
}
