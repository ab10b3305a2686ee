package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestRefreshTokenNeedsOfflineAccessAndTheGrantType(t *testing.T) {
	s := start(t)
	alice, b := s.user("alice"), s.browser()
	assert.NotEmpty(t, s.client().signIn(b, alice).refresh)
	assert.Empty(t, s.client().signIn(b, alice, "scope", "openid").refresh)
	for _, lacking := range []obj{{"allowed_grant_types": []string{"authorization_code"}}, {"allowed_scopes": []string{"openid"}}} {
		held := s.client(lacking).signIn(b, alice, "scope", "openid offline_access")
		assert.Empty(t, held.refresh)
		assert.Equal(t, "openid", held.scope)
	}
}

func TestSpentRefreshTokenRevokesItsFamily(t *testing.T) {
	s := start(t)
	rp := s.client()
	first := rp.signIn(s.browser(), s.user("alice"))
	latest := first
	for range 4 {
		next := rp.refresh(latest.refresh).tokens()
		require.NotEqual(t, latest.refresh, next.refresh)
		assert.False(t, rp.introspect(latest.refresh).ok().get("active").Bool())
		latest = next
	}
	rp.assertLive(latest)

	rp.refresh(first.refresh).refused(400, "invalid_grant", "already been used")
	rp.assertRevoked(latest)
	rp.assertRevoked(first)
}

func TestRefusedRefreshSpendsNothing(t *testing.T) {
	s := start(t)
	rp := s.client()
	held := rp.signIn(s.browser(), s.user("alice"))

	s.client().refresh(held.refresh).refused(400, "invalid_grant", "another client")
	s.client(public).refresh(held.refresh).refused(400, "invalid_grant", "another client")
	rp.refresh(altered(held.refresh)).refused(400, "invalid_grant", "unknown")
	rp.refresh(held.refresh+"\r\n").refused(400, "invalid_grant", "unknown")
	rp.refresh(held.refresh, "scope", "openid groups").refused(400, "invalid_scope", "groups")
	rp.refresh(held.refresh, "scope", "unknown").refused(400, "invalid_scope", "")
	rp.refresh(held.refresh).ok()
}

func TestRefreshMayNarrowTheScopeForOneResponse(t *testing.T) {
	s := start(t)
	rp := s.client()
	narrow := rp.refresh(rp.signIn(s.browser(), s.user("alice")).refresh, "scope", "openid some_vendor_scope").tokens()
	assert.Equal(t, "openid", narrow.scope)
	assert.False(t, s.userinfo(narrow.access).ok().get("email").Exists())
	narrow = rp.refresh(narrow.refresh, "scope", "email").tokens()
	assert.NotEmpty(t, narrow.id, "openid was granted at sign-in")
	assert.Equal(t, allScope, rp.refresh(narrow.refresh).tokens().scope)
}

func TestTakingAScopeFromAClientAppliesToItsTokens(t *testing.T) {
	s := start(t)
	rp := s.client()
	held := rp.signIn(s.browser(), s.user("alice"))

	rp.update(obj{"allowed_scopes": []string{"openid", "offline_access"}})
	assert.False(t, s.userinfo(held.access).ok().get("email").Exists())
	held = rp.refresh(held.refresh).tokens()
	assert.Equal(t, "openid offline_access", held.scope)

	rp.update(obj{"allowed_scopes": []string{"openid"}})
	rp.refresh(held.refresh).refused(400, "invalid_grant", "offline_access")
	assert.False(t, rp.introspect(held.refresh).ok().get("active").Bool())
}

func TestRefreshTokenExpiresWhenLeftUnused(t *testing.T) {
	s := start(t)
	rp := s.client(obj{"refresh_token_ttl": 100})
	held := rp.signIn(s.browser(), s.user("alice"))
	for range 2 {
		s.clock.advance(99 * time.Second)
		held = rp.refresh(held.refresh).tokens()
	}
	s.clock.advance(100 * time.Second)
	rp.refresh(held.refresh).refused(400, "invalid_grant", "expired")
	s.userinfo(held.access).ok() // expiry is no sign of theft
}

func TestGraceRepeatsTheSuccessorWhileItIsUnused(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(obj{"refresh_grace_seconds": 30}), s.user("alice"), s.browser()

	first := rp.signIn(b, alice)
	second := rp.refresh(first.refresh).tokens()
	s.clock.advance(30 * time.Second)
	repeated := rp.refresh(first.refresh).tokens()
	assert.Equal(t, second.refresh, repeated.refresh)
	rp.assertLive(repeated)
	s.clock.advance(time.Second) // a repeat does not stretch the window
	rp.refresh(first.refresh).refused(400, "invalid_grant", "already been used")
	rp.assertRevoked(second)

	first = rp.signIn(b, alice)
	third := rp.refresh(rp.refresh(first.refresh).tokens().refresh).tokens()
	rp.refresh(first.refresh).refused(400, "invalid_grant", "already been used")
	rp.assertRevoked(third)
}
