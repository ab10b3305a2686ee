package e2e

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEveryChangeAndSignInIsAudited(t *testing.T) {
	s := start(t)
	alice, rp, b := s.user("alice"), s.client(), s.browser()
	login := b.open(rp.authorize())
	login.submit("username", "nobody", "password", "wrong")
	login.submit("username", "alice", "password", "wrong")
	login.signIn(alice).deny()
	rp.revoke(rp.signIn(b, alice).refresh).ok()
	b.graphQL(revokeApp, obj{"id": rp.clientID}).ok()
	b.open("/account").submit("decision", "allow")
	rp.update(obj{"require_pkce": false, "name": "New"})
	rp.rotated(0)
	s.admin(deleteClient, obj{"id": rp.id}).ok()
	alice.update(obj{"password": "another good password", "nickname": "Al"})
	last := s.admin(deleteUser, obj{"id": alice.id}).ok()

	var got [][3]string
	for _, e := range slices.Backward(s.events("")) {
		got = append(got, [3]string{e.Get("action").String(), e.Get("actor_id").String(), e.Get("target_id").String()})
	}
	assert.Equal(t, [][3]string{
		{"user.created", "admin_token", alice.id}, {"client.created", "admin_token", rp.id},
		{"auth.login_failed", "", ""}, {"auth.login_failed", "", alice.id}, {"auth.login", alice.id, alice.id},
		{"consent.denied", alice.id, rp.id}, {"consent.granted", alice.id, rp.id}, {"auth.authorize", alice.id, rp.id},
		{"token.revoked", rp.id, alice.id}, {"consent.revoked", alice.id, rp.id}, {"auth.logout", alice.id, alice.id},
		{"client.updated", "admin_token", rp.id}, {"client.secret_rotated", "admin_token", rp.id}, {"client.deleted", "admin_token", rp.id},
		{"user.updated", "admin_token", alice.id}, {"user.deleted", "admin_token", alice.id},
	}, got)

	assert.Equal(t, "password", s.events("auth.login")[0].Get("details.method").String())
	assert.Equal(t, []string{"name", "require_pkce"}, strs(s.events("client.updated")[0].Get("details.fields")))
	assert.Equal(t, []string{"nickname", "password"}, strs(s.events("user.updated")[0].Get("details.fields")))
	deleted := s.events("user.deleted")[0]
	assert.Equal(t, "127.0.0.1", deleted.Get("ip").String())
	assert.Equal(t, last.header.Get("X-Request-Id"), deleted.Get("request_id").String())
}

func TestAChangeThatCannotBeAuditedDoesNotHappen(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client()
	s.db.Exec(t, "ALTER TABLE audit_events RENAME TO elsewhere")

	s.admin(createClient, obj{"params": obj{"name": "Second"}}).failed("INTERNAL")
	s.admin(deleteClient, obj{"id": rp.id}).failed("INTERNAL")
	s.admin(deleteUser, obj{"id": alice.id}).failed("INTERNAL")
	s.browser().open("/login").signIn(alice).says(500, "Something failed")
	require.Equal(t, []int{1, 1, 0}, []int{s.count("oidc_clients"), s.count("users"), s.count("sessions")})
}

func TestAuditFilters(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	s.clock.advance(time.Hour)
	s.signedIn(alice)
	s.client()
	now := s.clock.now().Unix()
	for _, c := range []struct {
		filter obj
		want   []string
	}{
		{obj{"actor_id": alice.id}, []string{"auth.login"}},
		{obj{"target_id": alice.id}, []string{"auth.login", "user.created"}},
		{obj{"since": now}, []string{"client.created", "auth.login"}},
		{obj{"until": now}, []string{"user.created"}},
		{obj{"actor_id": "admin_token", "since": now}, []string{"client.created"}},
		{obj{"action": "\x00"}, []string{}},
	} {
		found := s.admin(`query($f: AuditFilter) { l: _audit_events(filter: $f) { events { action } } }`, obj{"f": c.filter}).ok()
		assert.Equal(t, c.want, strs(found.get("data.l.events.#.action")), c.filter)
	}
}
