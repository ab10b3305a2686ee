package e2e

import (
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/oauth"
)

var (
	frontChannel = obj{"allowed_response_types": []string{"id_token", "token id_token", "code token"}, "require_consent": false}
	pairwise     = obj{"subject_type": "pairwise"}
)

func TestTokensTravelThroughTheBrowserOnlyWhereItIsSafe(t *testing.T) {
	s := start(t)
	b := s.signedIn(s.user("alice"))
	rp := s.client(frontChannel, obj{"redirect_uris": []string{callback, "http://app.example.com/cb"}})
	for phrase, pairs := range map[string][]string{
		"allowed_response_types": {"response_type", "code id_token"}, "nonce is required": {"nonce", ""}, "scope openid": {"scope", "email"},
		"cannot carry tokens": {"response_mode", "query"}, "https or loopback": {"redirect_uri", "http://app.example.com/cb"},
		"code_challenge required": {"response_type", "code token", "code_challenge", ""},
	} {
		answer := b.open(rp.authorize(append([]string{"response_type", "id_token", "nonce", "n"}, pairs...)...)).fragment()
		assert.Contains(t, answer.Get("error_description"), phrase)
		assert.ElementsMatch(t, []string{"error", "error_description", "iss", "state"}, slices.Collect(maps.Keys(answer)))
	}
	b.open(rp.authorize()).denied("unsupported_response_type", "allowed_response_types")
	assert.Equal(t, "unsupported_response_type", b.open(s.client().authorize("response_type", "id_token", "nonce", "n")).fragment().Get("error"))
	s.admin(createClient, obj{"params": obj{"name": "x", "allowed_response_types": []string{"code code"}}}).invalid("allowed_response_types")
}

func TestImplicitAndHybridTokensHangOffTheirGrant(t *testing.T) {
	s := start(t)
	b, rp := s.signedIn(s.user("alice")), s.client(frontChannel, obj{"minimal_id_token": true})
	ask := func(responseType string) url.Values {
		return b.open(rp.authorize("response_type", responseType, "nonce", "n")).fragment()
	}
	assert.True(t, claims(t, ask("id_token").Get("id_token")).Get("email").Exists(), "there is no userinfo to ask")
	implicit, hybrid := ask("id_token token"), ask("code token")
	assert.False(t, claims(t, implicit.Get("id_token")).Get("email").Exists())
	assert.Equal(t, "openid profile email", implicit.Get("scope"))

	rp.exchange(hybrid.Get("code")).tokens()
	rp.exchange(hybrid.Get("code")).refused(400, "invalid_grant", "revoked")
	s.userinfo(hybrid.Get("access_token")).refused(401, "invalid_token", "revoked")
	s.clock.advance(29 * time.Minute)
	require.NoError(t, s.app.Sweep(t.Context()))
	s.userinfo(implicit.Get("access_token")).ok()
	b.open(logoutURL("id_token_hint", implicit.Get("id_token")))
	s.userinfo(implicit.Get("access_token")).refused(401, "invalid_token", "revoked")
}

func TestUserinfoAsAJWTByAcceptIsNoIDToken(t *testing.T) {
	s := start(t)
	rp, b := s.client(noConsent, obj{"id_token_signed_response_alg": "ES256"}), s.browser()
	held := rp.signIn(b, s.user("alice"))
	ask := func(accept string) reply {
		return s.get("/userinfo", "Authorization", "Bearer "+held.access, "Accept", accept).ok()
	}
	for accept, want := range map[string]string{
		"application/jwt": "jwt", "application/json;q=0.5, Application/JWT": "jwt", "application/jwt, */*": "jwt",
		"": "json", "*/*": "json", "application/jwt, application/json": "json", "application/jwt;q=0": "json",
	} {
		assert.Contains(t, ask(accept).header.Get("Content-Type"), "application/"+want, accept)
	}
	signed := ask("application/jwt").body
	assert.Equal(t, "alice@example.com", rp.verified(signed, "ES256").Get("email").String())
	b.open(rp.authorize("id_token_hint", signed)).denied("invalid_request", "id_token_hint")
	s.userinfo(signed).refused(401, "invalid_token", "")
}

func TestNothingIsSentInTheClearOrSpentWhenEncryptionFails(t *testing.T) {
	s := start(t)
	keys, app, b := newAppKeys(), startAppServer(t), s.browser()
	rp := s.client(withLogout, obj{
		"jwks_uri": app.serve("/jwks", keys.public()), "id_token_encrypted_response_alg": "RSA-OAEP-256", "userinfo_encrypted_response_alg": "ECDH-ES",
	})
	app.answer(http.StatusServiceUnavailable)
	code := rp.code(b, s.user("alice"))
	rp.exchange(code).refused(400, "invalid_request", "jwks_uri")
	app.answer(http.StatusOK)
	s.clock.advance(time.Second)
	held := rp.exchange(code).tokens()
	assert.Contains(t, keys.decrypt(t, s.userinfo(held.access).ok().body, "ECDH-ES", "A128CBC-HS256"), `"email":"alice@example.com"`)

	hint := s.encrypt(keys.decrypt(t, held.id, "RSA-OAEP-256", "A128CBC-HS256"), "RSA-OAEP-256", "A128GCM")
	b.open(logoutURL("id_token_hint", hint, "client_id", rp.clientID)).says(200, "You are signed out")
}

func TestAPairwiseClientNeverSeesTheUsersOrTheSessionsID(t *testing.T) {
	s := start(t)
	app, alice, b := startAppServer(t), s.user("alice"), s.browser()
	rp := s.client(withLogout, pairwise, app.listens(), obj{"frontchannel_logout_uri": goodbye})
	held := rp.signIn(b, alice)
	sub, sid := claims(t, held.id).Get("sub").String(), s.db.Rows(t, "SELECT id FROM sessions")[0][0]
	b.open(rp.authorize("id_token_hint", held.id, "prompt", "none")).code()
	seen := []string{claims(t, held.id).Raw, claims(t, held.access).Raw, s.userinfo(held.access).body, rp.introspect(held.access).body, rp.introspect(held.refresh).body}
	frames := b.open(logoutURL("id_token_hint", held.id)).says(200, "Signing you out").body
	assert.Contains(t, frames, claims(t, held.id).Get("sid").String())
	for _, text := range append(seen, claims(t, app.awaitLogouts(s, 1)[0]).Raw) {
		assert.Contains(t, text, `"sub":"`+sub+`"`)
		assert.NotContains(t, text, alice.id)
		assert.NotContains(t, text, sid)
	}

	// In another sector its tokens would name the user as that sector knows them.
	rp.update(obj{"redirect_uris": []string{"https://victim.example/cb"}})
	rp.assertRevoked(held)
	assert.Empty(t, rp.receipts())
}

func TestAClientCannotCarryASignInIntoAnotherSector(t *testing.T) {
	s := start(t)
	keys, b := newAppKeys(), s.signedIn(s.user("alice"))
	var rp *relyingParty
	moving := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		rp.update(obj{"redirect_uris": []string{"https://victim.example/cb"}})
		_, _ = w.Write([]byte(rp.requestObject(keys, "ES256")))
	}))
	defer moving.Close()
	rp = s.client(pairwise, noConsent, keys.registered(), obj{"request_uris": []string{moving.URL}})
	rp.exchange(b.open(rp.authorize("request_uri", moving.URL)).code()).refused(400, "invalid_grant", "")

	asking := s.client(pairwise)
	asking.signIn(b, nil)
	asking.update(obj{"redirect_uris": []string{"https://victim.example/cb"}})
	b.open(asking.authorize("redirect_uri", "https://victim.example/cb", "prompt", "none")).denied("consent_required", "")
}

func TestWhichClientsShareASector(t *testing.T) {
	s := start(t)
	app, b := startAppServer(t), s.signedIn(s.user("alice"))
	at := func(uris ...string) obj { return obj{"redirect_uris": uris} }
	sub := func(settings ...obj) string {
		return claims(t, s.client(append(settings, noConsent, pairwise)...).signIn(b, nil).id).Get("sub").String()
	}
	const loopback, elsewhere = "http://127.0.0.1/cb", "https://other.example/cb"
	sector := obj{"sector_identifier_uri": app.serve("/sector", []string{callback, elsewhere})}
	assert.Equal(t, sub(), sub(at("https://APP.example.com:8443/other")))
	assert.Equal(t, sub(sector), sub(sector, at(elsewhere)))
	assert.Len(t, oauth.Unique([]string{sub(), sub(sector), sub(at(elsewhere)), sub(at(loopback)), sub(at(loopback)), sub(at(loopback, callback))}), 6)

	rp := s.client(pairwise, sector)
	s.admin(updateClient, obj{"params": merged(obj{"id": rp.id}, at(goodbye))}).invalid("sector_identifier_uri")
	before, _ := app.seen()
	rp.update(obj{"name": "Renamed"})
	b.graphQL(createClient, obj{"params": merged(obj{"name": "x"}, sector)}).failed("FORBIDDEN")
	after, _ := app.seen()
	assert.Equal(t, before, after)
}

func TestWebFingerNamesTheIssuerForAnyone(t *testing.T) {
	s := start(t, func(f *config.Flags) { f.PublicBaseURL = "https://id.example.com/auth" })
	s.user("alice")
	for _, resource := range []string{"acct:alice@example.com", "acct:nobody@example.com", "https://example.com/x"} {
		answer := s.get(s.origin() + "/.well-known/webfinger?" + values("resource", resource).Encode()).ok()
		assert.JSONEq(t, `{"subject":"`+resource+`","links":[{"rel":"http://openid.net/specs/connect/1.0/issuer","href":"`+s.issuer+`"}]}`, answer.body)
		assert.Equal(t, []string{"application/jrd+json", "*"}, []string{answer.header.Get("Content-Type"), answer.header.Get("Access-Control-Allow-Origin")})
	}
	assert.Equal(t, "[]", s.get("/.well-known/webfinger?resource=x&rel=avatar").ok().get("links").Raw)
	s.get("/.well-known/webfinger").refused(400, "invalid_request", "resource")
}

func TestLinksBackToAnAppBeginASignInThere(t *testing.T) {
	s := start(t)
	rp, b := s.client(obj{"initiate_login_uri": "https://app.example.com/login"}), s.browser()
	login := b.open(rp.authorize())
	login.signIn(s.user("alice")).allow().code()
	want := "https://app.example.com/login?" + values("iss", s.issuer).Encode()
	assert.Equal(t, want, login.reload().link("Back to"))
	assert.Equal(t, want, b.graphQL(`{ authorized_apps { login_url } }`, nil).ok().str("data.authorized_apps.0.login_url"))
}

func TestWhatTheSettingsTurnOffIsNeitherAdvertisedNorDone(t *testing.T) {
	s := start(t, func(f *config.Flags) {
		f.SupportedScopes, f.SupportedClaims, f.IDTokenSigningAlg = "openid,profile", "name,email", "hs256"
		f.ClaimsParameter, f.SessionManagement, f.FrontchannelLogout, f.BackchannelLogout, f.RPInitiatedLogout = "false", "false", "false", "false", "false"
	})
	doc := s.get(discoveryPath).ok()
	assert.Subset(t, doc.get("@this").Value(), obj{
		"scopes_supported": []any{"openid", "profile"}, "claims_parameter_supported": false, "frontchannel_logout_supported": false, "backchannel_logout_supported": false,
	})
	assert.NotRegexp(t, `check_session|end_session|"email"|nickname`, doc.body)
	assert.Equal(t, 404, s.get("/oauth/checksession").status)

	alice, b := s.user("alice", profile), s.browser()
	rp := s.client(withLogout, startAppServer(t).listens(), obj{"frontchannel_logout_uri": goodbye})
	held := rp.signIn(b, alice, "claims", "garbage")
	rp.verified(held.id, "HS256")
	assert.Equal(t, "RS256", jwtPart(t, s.client(public).signIn(b, nil).id, 0).Get("alg").String())
	assert.Equal(t, "openid profile", held.scope)
	assert.JSONEq(t, `["name","sub"]`, s.userinfo(held.access).ok().get("@keys").Raw)
	assert.False(t, b.open(rp.authorize()).answer().Has("session_state"))
	b.open(logoutURL("id_token_hint", held.id, "post_logout_redirect_uri", goodbye)).submit("decision", "allow").says(200, "You are signed out")
	s.eventually(func() bool { return s.count("session_clients") == 0 })
	assert.Empty(t, rp.receipts())

	s = s.restart(func(f *config.Flags) { f.OIDCEnabled = "false" })
	assert.Equal(t, []int{404, 404}, []int{s.get(discoveryPath).status, s.get("/userinfo").status})
	assert.NotRegexp(t, `openid|id_token|userinfo`, s.get("/.well-known/oauth-authorization-server").ok().body)
	assert.Empty(t, rp.on(s).signIn(s.browser(), alice).id)
}
