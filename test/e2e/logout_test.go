package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

const goodbye = "https://app.example.com/bye"

var withLogout = obj{"post_logout_redirects": []string{goodbye}, "require_consent": false}

func logoutURL(pairs ...string) string { return "/logout?" + values(pairs...).Encode() }

func (b *browser) isSignedIn() bool { return b.open("/account").isAt("/account") }

func TestLogoutEndsTheSessionAndKeepsOfflineGrants(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(withLogout), s.user("alice"), s.browser()
	offline, online, elsewhere := rp.signIn(b, alice), rp.signIn(b, alice, "scope", "openid"), rp.signIn(s.browser(), alice, "scope", "openid")

	p := b.open(logoutURL("id_token_hint", online.id, "post_logout_redirect_uri", goodbye, "state", "a b"))
	assert.Equal(t, goodbye+"?state=a%20b", p.header.Get("Location"))
	assert.False(t, b.isSignedIn())
	assert.Equal(t, 1, s.count("sessions"))
	rp.assertRevoked(online)
	rp.assertLive(elsewhere)
	assert.Equal(t, claims(t, offline.id).Get("sid").Raw, claims(t, rp.refresh(offline.refresh).tokens().id).Get("sid").Raw)
}

func TestLogoutRefusesWhatItCannotTrust(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(withLogout), s.user("alice"), s.browser()
	held := rp.signIn(b, alice)

	b.open(logoutURL("id_token_hint", held.id, "post_logout_redirect_uri", "https://evil.example/")).says(400, "post_logout_redirects")
	b.open(logoutURL("id_token_hint", held.id, "post_logout_redirect_uri", callback)).says(400, "post_logout_redirects")
	b.open(logoutURL("id_token_hint", altered(held.id))).says(400, "not an ID token")
	b.open(logoutURL("id_token_hint", "garbage")).says(400, "not an ID token")
	b.open(logoutURL("id_token_hint", held.id, "client_id", s.client().clientID)).says(400, "not an ID token")
	b.open(logoutURL("client_id", "unknown")).says(400, "invalid_client")
	b.open(logoutURL("decision", "allow")).says(200, "Sign out?")
	assert.True(t, b.isSignedIn())

	// The user can still sign out, and stays on Signet's page.
	for _, request := range []string{logoutURL("post_logout_redirect_uri", goodbye), logoutURL("id_token_hint", altered(held.id), "post_logout_redirect_uri", goodbye)} {
		b = s.signedIn(alice)
		b.open(request).submit("decision", "allow").says(200, "You are signed out")
		assert.False(t, b.isSignedIn())
	}
}

func TestLogoutWithAnExpiredOrMissingHint(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(withLogout), s.user("alice"), s.browser()
	held, otherSession := rp.signIn(b, alice), rp.signIn(s.browser(), alice)
	s.clock.advance(2 * time.Hour)
	target := values("post_logout_redirect_uri", goodbye, "state", "x")

	b.open("/logout?"+target.Encode()+"&id_token_hint="+otherSession.id).says(200, "Sign out?").submit("decision", "deny").at("/account")
	assert.Equal(t, goodbye+"?state=x", b.post("/logout", with(target, "id_token_hint", held.id)).header.Get("Location"))
	assert.False(t, b.isSignedIn())

	byClientID := "/logout?" + with(target, "id_token_hint", "", "client_id", rp.clientID).Encode()
	assert.Equal(t, goodbye+"?state=x", b.open(byClientID).header.Get("Location"), "already signed out")
	b = s.signedIn(alice)
	assert.Equal(t, goodbye+"?state=x", b.open(byClientID).says(200, "Wiki").submit("decision", "allow").header.Get("Location"))
	assert.False(t, b.isSignedIn())
}

func TestLogoutPostedFromAnotherSiteStillFindsTheSession(t *testing.T) {
	s := start(t)
	rp, b := s.client(withLogout), s.browser()
	held := rp.signIn(b, s.user("alice"))
	withoutCookies := s.post("/logout", values("id_token_hint", held.id, "post_logout_redirect_uri", goodbye), "Sec-Fetch-Site", "cross-site")
	assert.Equal(t, goodbye, b.open(withoutCookies.header.Get("Location")).header.Get("Location"))
	assert.False(t, b.isSignedIn())
}
