package e2e

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"
)

// These tests are about what real client software sends and needs at the token
// and userinfo endpoints. Those about browsers are in interop_browser_test.go.

func TestBasicSecretMayBeFormEncodedOrRaw(t *testing.T) {
	s := start(t, instanceClient("ab+cd:100%"))
	try := func(secret string) reply {
		return s.post("/oauth/introspect", values("token", "x"), "Authorization", basic("app", secret))
	}
	try("ab+cd:100%").ok()
	try("ab%2Bcd%3A100%25").ok()
	try("ab cd:100%").refused(401, "invalid_client", "")

	s = s.restart(instanceClient("ab+cd"))
	try("ab+cd").ok()
	try("ab%2Bcd").ok()
}

func TestCredentialsInBothHeaderAndBody(t *testing.T) {
	s := start(t)
	rp, other := s.client(machine), s.client(machine)
	rp.machineToken("client_id", rp.clientID).ok()
	rp.machineToken("client_id", rp.clientID, "client_secret", rp.secret).ok()
	rp.machineToken("client_id", other.clientID).refused(400, "invalid_request", "different")
	rp.machineToken("client_id", rp.clientID, "client_secret", other.secret).refused(400, "invalid_request", "different")
	rp.machineToken("client_assertion", "a.b.c").refused(400, "invalid_request", "client_assertion")
}

func TestClientMaySwitchBetweenBasicAndPost(t *testing.T) {
	s := start(t)
	alice, b := s.user("alice"), s.browser()
	for _, registered := range []string{"client_secret_basic", "client_secret_post"} {
		rp := s.client(obj{"token_endpoint_auth": registered})
		for _, style := range []oauth2.AuthStyle{oauth2.AuthStyleInHeader, oauth2.AuthStyleInParams} {
			code, lib := rp.code(b, alice), rp.library()
			s.post("/oauth/token", rp.exchangeForm(code, "client_id", rp.clientID)).refused(401, "invalid_client", "")
			lib.config.Endpoint.AuthStyle = style
			_, err := lib.config.Exchange(lib.ctx, code, oauth2.VerifierOption(verifier))
			require.NoError(t, err, "a failed authentication does not spend the code")
		}
	}
}

func TestLoopbackPortIsChosenAtRunTime(t *testing.T) {
	s := start(t)
	registered := obj{"redirect_uris": []string{"http://localhost/callback", "http://127.0.0.1:33418/", "http://[::1]/six"}}
	cli, b := s.client(public, noConsent, registered), s.signedIn(s.user("alice"))
	for _, uri := range []string{"http://localhost:4/callback", "http://127.0.0.1:5/", "http://127.0.0.1/", "http://[::1]:6/six"} {
		code := b.open(cli.authorize("redirect_uri", uri)).code()
		cli.exchange(code).refused(400, "invalid_grant", "redirect_uri")
		cli.exchange(code, "redirect_uri", uri).ok()
	}
	for _, uri := range []string{
		"http://127.0.0.1:4/callback", "http://localhost:4/", "http://localhost:4/callback/x", "https://localhost:4/callback",
		"http://localhost:4@evil.example/callback", "http://localhost.evil.example/callback", "http://localhost:99999/callback",
	} {
		b.open(cli.authorize("redirect_uri", uri)).says(400, "invalid_redirect_uri")
	}
	b.open(s.client(registered).authorize("redirect_uri", "http://localhost:4/callback")).says(400, "invalid_redirect_uri")
	b.open(s.client(registered, noConsent, obj{"application_type": "native"}).authorize("redirect_uri", "http://localhost:4/callback")).code()
}

func TestUnknownScopesAndParametersAreIgnored(t *testing.T) {
	s := start(t)
	held := s.client().signIn(s.browser(), s.user("alice"),
		"scope", "openid profile  email groups offline_access some_vendor_scope email", "access_type", "offline",
		"claims", `{"id_token":{"groups":{"essential":true}}}`, "display", "popup", "ui_locales", "fr", "vendor", "\x00")
	assert.Equal(t, "openid profile email groups offline_access", held.scope)
}

func TestConfidentialClientMayGoWithoutPKCE(t *testing.T) {
	s := start(t)
	lenient, b := obj{"require_pkce": false}, s.signedIn(s.user("alice"))
	b.open(s.client().authorize(noPKCE...)).denied("invalid_request", "require_pkce")
	b.open(s.client(public, lenient).authorize(noPKCE...)).denied("invalid_request", "public client")

	rp := s.client(lenient, noConsent)
	without, withPKCE := b.open(rp.authorize(noPKCE...)).code(), b.open(rp.authorize()).code()
	rp.exchange(without).refused(400, "invalid_grant", "no code_challenge")
	rp.exchange(without, "code_verifier", "").ok()
	rp.exchange(withPKCE, "code_verifier", "").refused(400, "invalid_grant", "required")
}

func TestCORS(t *testing.T) {
	s := start(t)
	const spa = "https://spa.example.com"
	preflight := func(path string) reply {
		return s.send(http.MethodOptions, path, "", "Origin", spa, "Access-Control-Request-Method", "POST", "Access-Control-Request-Headers", "authorization")
	}
	for _, path := range []string{discoveryPath, "/.well-known/jwks.json", "/oauth/token", "/oidc/token", "/userinfo", "/oauth/revoke", "/oauth/register"} {
		answer := preflight(path)
		assert.Equal(t, 204, answer.status, path)
		assert.Equal(t, "*", answer.header.Get("Access-Control-Allow-Origin"))
		assert.Contains(t, answer.header.Get("Access-Control-Allow-Headers"), "Authorization")
		assert.Empty(t, answer.header.Get("Access-Control-Allow-Credentials"))
	}
	for _, refusal := range []reply{s.get("/userinfo", "Origin", spa), s.post("/oauth/token", nil, "Origin", spa)} {
		assert.Equal(t, 401, refusal.status)
		assert.Equal(t, "*", refusal.header.Get("Access-Control-Allow-Origin"))
		assert.Contains(t, refusal.header.Get("Access-Control-Expose-Headers"), "WWW-Authenticate")
	}
	for _, path := range []string{"/authorize", "/login", "/oauth/consent", "/graphql", "/logout", "/account"} {
		assert.Empty(t, preflight(path).header.Get("Access-Control-Allow-Origin")+s.get(path, "Origin", spa).header.Get("Access-Control-Allow-Origin"), path)
	}
}

func TestIDTokenHasTheSameClaimsAsUserinfoUnlessMinimal(t *testing.T) {
	s := start(t)
	alice, b := s.user("alice", profile), s.browser()
	held := s.client().signIn(b, alice, "scope", "openid email profile groups")
	info := s.userinfo(held.access).ok().get("@this").Value()
	assert.Subset(t, claims(t, held.id).Value(), info)
	assert.Equal(t, "[]", claims(t, held.id).Get("groups").Raw)
	assert.Equal(t, "false", claims(t, held.id).Get("email_verified").Raw)

	minimal := s.client(obj{"minimal_id_token": true}).signIn(b, alice, "scope", "openid email profile groups")
	assert.NotContains(t, claims(t, minimal.id).Value(), "email")
	assert.Equal(t, alice.id, claims(t, minimal.id).Get("sub").String())
	assert.Equal(t, info, s.userinfo(minimal.access).ok().get("@this").Value())
}

func TestUnknownPathsAreJSON(t *testing.T) {
	s := start(t)
	for _, path := range []string{"/userinfo/emails", "/api/v1/user", "/userinfo/", "/.well-known/unknown"} {
		s.get(path).refused(404, "not_found", "")
	}
	s.browser().open("/nowhere").says(404, "Nothing here")
}

func TestTokensHaveThePlainestShape(t *testing.T) {
	s := start(t)
	rp := s.client()
	response := rp.exchange(rp.code(s.browser(), s.user("alice")))
	held := response.tokens()
	assert.ElementsMatch(t, []string{"access_token", "token_type", "expires_in", "scope", "refresh_token", "id_token"}, strs(response.get("@keys")))
	assert.Equal(t, "Bearer", response.str("token_type"))
	assert.Equal(t, "no-store", response.header.Get("Cache-Control"))

	id, header := claims(t, held.id), jwtPart(t, held.id, 0)
	assert.Equal(t, `"`+rp.clientID+`"`, id.Get("aud").Raw)
	assert.False(t, id.Get("nbf").Exists() || id.Get("nonce").Exists())
	for _, name := range []string{"iat", "exp", "auth_time"} {
		assert.Regexp(t, `^\d{10}$`, id.Get(name).Raw)
	}
	key := s.get("/.well-known/jwks.json").get(`keys.#(kid=="` + header.Get("kid").String() + `")`)
	assert.Equal(t, []string{"RS256", "RS256"}, []string{header.Get("alg").String(), key.Get("alg").String()})
	assert.GreaterOrEqual(t, len(key.Get("n").String())*6, 2048)

	assert.Equal(t, "at+jwt", jwtPart(t, held.access, 0).Get("typ").String())
	assert.Subset(t, strs(claims(t, held.access).Get("@keys")), []string{"iss", "exp", "aud", "sub", "client_id", "iat", "jti", "scope"})
}

func TestConcurrentRefreshesWithinGraceShareOneSuccessor(t *testing.T) {
	s := start(t)
	rp, alice := s.client(obj{"refresh_grace_seconds": 30}), s.user("alice")
	laptop, phone := rp.signIn(s.browser(), alice), rp.signIn(s.browser(), alice)

	results := race(32, func(int) reply { return rp.refresh(laptop.refresh) })
	successor := results[0].tokens().refresh
	for _, r := range results {
		assert.Equal(t, successor, r.tokens().refresh)
	}
	rp.refresh(successor).ok()

	rp.refresh(laptop.refresh).refused(400, "invalid_grant", "already been used")
	rp.assertLive(phone) // each sign-in is a family of its own
}

func TestRefreshedIDTokenKeepsTheSignInAndHasCurrentClaims(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(), s.user("alice"), s.browser()
	held := rp.signIn(b, alice, "nonce", "n", "scope", "openid profile groups offline_access")
	s.clock.advance(time.Hour)
	s.client().signIn(b, alice, "prompt", "login")
	alice.update(obj{"name": "Alice Renamed", "groups": []string{"staff"}})

	before, after := claims(t, held.id), claims(t, rp.refresh(held.refresh).tokens().id)
	for _, name := range []string{"iss", "sub", "aud", "auth_time", "sid"} {
		assert.Equal(t, before.Get(name).Raw, after.Get(name).Raw, name)
	}
	assert.False(t, after.Get("nonce").Exists())
	assert.Equal(t, s.clock.now().Unix(), after.Get("iat").Int())
	assert.Equal(t, "Alice Renamed", after.Get("name").String())
	assert.Equal(t, []string{"staff"}, strs(after.Get("groups")))
}

func TestOfflineAccessNeedsNoPromptOnceConsentCoversIt(t *testing.T) {
	s := start(t)
	rp, b := s.client(), s.signedIn(s.user("alice"))
	b.open(rp.authorize("scope", "openid")).allow()
	b.open(rp.authorize("scope", "openid offline_access")).says(200, "while you are away").allow()
	for _, covered := range []*relyingParty{rp, s.client(noConsent)} {
		assert.NotEmpty(t, covered.exchange(b.open(covered.authorize("scope", "openid offline_access")).code()).tokens().refresh)
	}
}

func TestJWKSMayBeCachedBriefly(t *testing.T) {
	s := start(t)
	assert.Equal(t, "public, max-age=300", s.get("/.well-known/jwks.json").header.Get("Cache-Control"))
}

func TestSubPathBehindAProxy(t *testing.T) {
	s := start(t, behindProxy)
	require.Equal(t, "https://example.com/auth", s.issuer)
	for _, path := range []string{
		"/auth/.well-known/openid-configuration", "/auth/.well-known/oauth-authorization-server",
		"/.well-known/oauth-authorization-server/auth", "/.well-known/openid-configuration/auth", discoveryPath,
	} {
		doc := s.get("https://example.com"+path, "Host", "idp:8080").ok()
		assert.Equal(t, []string{s.issuer, s.issuer + "/oauth/token"}, []string{doc.str("issuer"), doc.str("token_endpoint")}, path)
	}
	s.get("https://example.com/healthz").ok()
	s.browser().open("https://example.com/auth").at("/login")

	rp, b := s.client(), s.browser()
	login := b.open(rp.authorize())
	for _, p := range []*page{login, login.signIn(s.user("alice"))} {
		for _, element := range p.doc.Find("[href], [src], [action]").EachIter() {
			target := element.AttrOr("href", "") + element.AttrOr("src", "") + element.AttrOr("action", "")
			require.True(t, strings.HasPrefix(target, "/auth/"), target)
			if u, _ := url.Parse(target); strings.Contains(u.Path, "/static/") {
				assert.Contains(t, s.get("https://example.com"+target).ok().header.Get("Cache-Control"), "immutable")
			}
		}
	}
	held := rp.call("/oauth/token", rp.exchangeForm(rp.code(b, nil)), "Host", "idp:8080").tokens()
	assert.Equal(t, s.issuer, claims(t, held.id).Get("iss").Str)
	s.get("/userinfo", "Host", "idp:8080", "Authorization", "Bearer "+held.access).ok()
	assert.True(t, rp.call("/oauth/introspect", values("token", held.access), "Host", "idp:8080").get("active").Bool())
}
