package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
)

func (rp *relyingParty) push(pairs ...string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/par", rp.params(pairs...))
}

// byReference returns the authorization URL of a pushed request.
func (rp *relyingParty) byReference(pushed reply) string {
	rp.s.t.Helper()
	require.Equal(rp.s.t, 201, pushed.status, pushed.body)
	return "/authorize?" + values("client_id", rp.clientID, "request_uri", pushed.str("request_uri")).Encode()
}

func TestAPushedRequestIsAnsweredOnceAndForItsOwnClient(t *testing.T) {
	s := start(t)
	alice, rp, other := s.user("alice"), s.client(noConsent), s.client(noConsent)
	pushed := rp.push("client_id", "")
	link := rp.byReference(pushed)
	s.browser().open(other.byReference(pushed)).says(400, "invalid_request_uri")

	early, login := s.browser().open(link).at("/login"), s.browser().open(link+"&state=outside&scope=phone").at("/login")
	s.clock.advance(30 * time.Minute)
	done := login.signIn(alice)
	assert.Equal(t, "xyz", done.answer().Get("state"), "only what was pushed counts")
	assert.Equal(t, allScope, rp.exchange(done.code()).tokens().scope)
	early.signIn(alice).says(410, "no longer needed")

	b, two := login.b, s.node()
	link = rp.byReference(rp.push())
	statuses := race(12, func(i int) int { return b.on([]*server{s, two}[i%2]).open(link).status })
	assert.Equal(t, 1, count(statuses, 303), statuses)
	b.open(link).says(400, "has been used")

	link = rp.byReference(rp.push())
	s.clock.advance(time.Minute)
	b.open(link).says(400, "has expired")
}

func TestAPushedRequestIsCheckedWhenItIsPushed(t *testing.T) {
	s := start(t)
	keys := newAppKeys()
	rp, b := s.client(noConsent, keys.registered(), obj{"require_pushed_authorization_requests": true}), s.signedIn(s.user("alice"))
	rp.push("redirect_uri", "https://evil.example/").refused(400, "invalid_request", "redirect_uri")
	rp.push("scope", "phone").refused(400, "invalid_scope", "")
	rp.push("code_challenge", "").refused(400, "invalid_request", "code_challenge")
	rp.push("request_uri", rp.push().str("request_uri")).refused(400, "invalid_request", "cannot be pushed")
	s.post("/oauth/par", rp.params()).refused(401, "invalid_client", "")
	assert.Equal(t, 405, s.get("/oauth/par").status)
	assert.Equal(t, "redirect_uri", s.failure(rp.push("redirect_uri", callback+"/")).Get("check").Str)

	b.open(rp.authorize()).denied("invalid_request", "must push")
	b.open(rp.authorize("request", rp.requestObject(keys, "ES256", obj{"pushed_id": "x"}))).denied("invalid_request", "must push")
	link := rp.byReference(rp.call("/oauth/par", values("request", rp.requestObject(keys, "ES256"))))
	assert.Equal(t, "inside", b.open(link).answer().Get("state"))
	b.open(link).says(400, "has been used")

	link = rp.byReference(rp.push())
	rp.update(obj{"redirect_uris": []string{callback + "2"}})
	b.open(link).says(400, "invalid_redirect_uri")
}

func TestRequestsThatAnyoneCanStoreAreRateLimited(t *testing.T) {
	s := start(t, func(f *config.Flags) { f.RateLimit = "2" })
	app, cli, server := s.client(public), s.client(public, deviceApp), s.client()
	assert.Equal(t, []int{201, 200, 429, 429, 201}, []int{app.push().status, cli.deviceCodes().status, app.push().status, cli.deviceCodes().status, server.push().status})
}

func TestJARMSignsErrorsToo(t *testing.T) {
	s := start(t)
	rp, closed, b := s.client(obj{"allowed_response_types": []string{"code", "token"}}), s.client(obj{"access": "assigned"}), s.signedIn(s.user("alice"))
	response := b.open(rp.authorize("response_mode", "jwt")).deny().query().Get("response")
	assert.Equal(t, []any{"access_denied", "xyz", s.issuer, rp.clientID}, rp.verified(response, "RS256").Get("[error,state,iss,aud]").Value())
	b.open(rp.authorize("id_token_hint", response)).denied("invalid_request", "id_token_hint")
	s.userinfo(response).refused(401, "invalid_token", "")

	assert.Contains(t, b.open(closed.authorize("response_mode", "jwt")).link("Back to"), "?response=")
	assert.Contains(t, b.open(rp.authorize("response_mode", "query.jwt", "response_type", "token")).header.Get("Location"), "#response=")
	assert.Zero(t, s.count("grants"))
}

func TestWhatAnyoneCanStoreIsRateLimited(t *testing.T) {
	s := start(t, openRegistration, func(f *config.Flags) { f.RateLimit = "3" })
	app := s.client(public)
	link := app.byReference(app.push())
	for range 6 {
		s.get(link + "&prompt=none")
	}
	assert.Equal(t, 2, s.count("auth_requests"))

	s.clock.advance(time.Minute)
	stranger, known := s.registered(s.register(obj{"redirect_uris": []string{callback}}, "")), s.client()
	for range 6 {
		stranger.push()
		assert.Equal(t, 201, known.push().status)
	}
	assert.Equal(t, 1+2+6, s.count("pushed_requests"))
}
