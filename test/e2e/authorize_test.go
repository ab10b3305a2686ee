package e2e

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
)

func TestUntrustedRequestsGetAPageAndNoRedirect(t *testing.T) {
	s := start(t)
	rp, disabled := s.client(), s.client(obj{"is_active": false})
	b := s.signedIn(s.user("alice"))

	for _, id := range []string{"", "unknown", disabled.clientID, rp.id, rp.clientID + " ", "\x00", "\xff", strings.Repeat("a", 5000)} {
		b.open(rp.authorize("client_id", id)).says(400, "invalid_client")
	}
	for _, uri := range []string{
		"", "https://evil.example/callback", callback + "/", callback + "x", callback + "?a=b", callback + "#a", callback + "/../x",
		"https://app.example.com:8443/callback", "https://APP.example.com/callback", "http://app.example.com/callback",
		"https://app.example.com.evil.example/callback", "https://app.example.com@evil.example/callback",
		"https://app.example.com/Callback", "//app.example.com/callback", "/callback", " " + callback, "javascript:alert(1)", callback + "\x00",
	} {
		b.open(rp.authorize("redirect_uri", uri)).says(400, "invalid_redirect_uri")
		b.open(rp.authorize("redirect_uri", uri, "prompt", "none", "response_type", "bad")).says(400, "invalid_redirect_uri")
	}
	b.open(rp.authorize()+"&redirect_uri=https://evil.example/").says(400, "invalid_redirect_uri")
	b.open(rp.authorize()+"&client_id="+rp.clientID).says(400, "invalid_client")
	b.open(rp.authorize()+"&state=100%").says(400, "percent")
	assert.Zero(t, s.count("auth_requests"))
}

func TestOtherRefusalsGoToTheApp(t *testing.T) {
	s := start(t)
	rp, b := s.client(), s.browser()
	for _, c := range []struct{ name, value, code, phrase string }{
		{"response_type", "", "invalid_request", "response_type"},
		{"response_type", "magic", "unsupported_response_type", "response_type=code"},
		{"response_mode", "web_message", "invalid_request", "response_mode"},
		{"scope", "openid roles", "invalid_scope", "roles"},
		{"scope", "", "invalid_scope", "scope=openid"},
		{"scope", "unknown", "invalid_scope", "scope=openid"},
		{"code_challenge", "", "invalid_request", "require_pkce"},
		{"code_challenge", "short", "invalid_request", "43 characters"},
		{"code_challenge_method", "plain", "invalid_request", "S256"},
		{"code_challenge_method", "", "invalid_request", "S256"},
		{"prompt", "none login", "invalid_request", "prompt=none"},
		{"max_age", "-1", "invalid_request", "max_age"},
		{"max_age", "soon", "invalid_request", "max_age"},
		{"id_token_hint", "not.a.token", "invalid_request", "id_token_hint"},
		{"nonce", "a\x00b", "invalid_request", "nonce"},
		{"login_hint", "\xff", "invalid_request", "login_hint"},
		{"nonce", strings.Repeat("n", 8193), "invalid_request", "8192"},
		{"request", "e30.e30.", "invalid_request_object", ""},
		{"request_uri", "https://app.example.com/request", "invalid_request_uri", ""},
		{"registration", "{}", "registration_not_supported", ""},
	} {
		p := b.open(rp.authorize(c.name, c.value))
		p.denied(c.code, c.phrase)
		assert.Equal(t, "xyz", p.answer().Get("state"))
	}
	b.open(rp.authorize()+"&scope=openid").denied("invalid_request", "more than once")
	b.open(rp.authorize("state", strings.Repeat("s", 8193))).denied("invalid_request", "state")
	b.open(s.client(machine).authorize()).denied("unauthorized_client", "authorization_code")
	assert.Zero(t, s.count("auth_requests"), "a refused request is not stored")
}

func TestStateAndNonceComeBackUnchanged(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(obj{"redirect_uris": []string{callback + "?tenant=a%20b&x"}}), s.user("alice"), s.browser()
	for _, value := range []string{`a b+c&d=e%20/é"<>;#`, strings.Repeat("é", 4096)} {
		p := b.open(rp.authorize("state", value, "nonce", value, "prompt", "login consent")).signIn(alice).allow()
		assert.True(t, strings.HasPrefix(p.header.Get("Location"), rp.redirectURI+"&"), "the app's own query stays as it is")
		assert.Equal(t, value, p.answer().Get("state"))
		assert.Equal(t, value, claims(t, rp.exchange(p.code()).tokens().id).Get("nonce").String())
	}
	assert.Equal(t, "a;b", b.open(rp.authorize("state", "")+"&state=a;b").answer().Get("state"))
	assert.False(t, b.open(rp.authorize("state", "")).answer().Has("state"))
}

func TestAuthorizeByPOST(t *testing.T) {
	s := start(t)
	rp, b := s.client(noConsent), s.browser()
	rp.exchange(b.post("/authorize", rp.params()).signIn(s.user("alice")).code()).ok()

	// From another site the POST comes without cookies, and the GET after it with them.
	for _, prompt := range []string{"", "none"} {
		first := s.post("/authorize", rp.params("prompt", prompt), "Sec-Fetch-Site", "cross-site")
		require.Equal(t, http.StatusSeeOther, first.status)
		issuer, _ := url.Parse(s.issuer)
		b.jar.SetCookies(issuer, (&http.Response{Header: first.header}).Cookies())
		b.open(first.header.Get("Location")).code()
	}
}

func TestFragmentMode(t *testing.T) {
	s := start(t)
	rp, b := s.client(), s.browser()
	fragment := func(p *page) url.Values {
		before, encoded, _ := strings.Cut(p.header.Get("Location"), "#")
		require.Equal(t, callback, before)
		answer, err := url.ParseQuery(encoded)
		require.NoError(t, err)
		assert.Equal(t, []string{s.issuer, "xyz"}, []string{answer.Get("iss"), answer.Get("state")})
		return answer
	}
	consent := b.open(rp.authorize("response_mode", "fragment")).signIn(s.user("alice"))
	assert.Equal(t, "access_denied", fragment(consent.deny()).Get("error"))
	rp.exchange(fragment(b.open(rp.authorize("response_mode", "fragment")).allow()).Get("code")).ok()
	assert.Equal(t, "unsupported_response_type", fragment(b.open(rp.authorize("response_type", "token"))).Get("error"))
}

func TestPromptLoginAsksAgain(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(), s.user("alice"), s.browser()
	first := claims(t, rp.signIn(b, alice).id)
	for _, prompt := range []string{"login", "select_account"} {
		s.clock.advance(time.Minute)
		login := b.open(rp.authorize("prompt", prompt)).at("/login")
		b.open("/oauth/consent?" + login.url.RawQuery).at("/login") // skipping ahead does not help
		again := claims(t, rp.exchange(login.signIn(alice).code()).tokens().id)
		assert.Equal(t, s.clock.now().Unix(), again.Get("auth_time").Int())
		assert.Equal(t, first.Get("sid").String(), again.Get("sid").String(), "the session goes on")
	}
	b.open(rp.authorize("prompt", "some_future_value")).code()
}

func TestMaxAge(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(), s.user("alice"), s.browser()
	signedInAt := s.clock.now().Unix()
	rp.signIn(b, alice)
	b.open(rp.authorize("max_age", "0")).at("/login")

	s.clock.advance(100 * time.Second)
	recent := rp.exchange(b.open(rp.authorize("max_age", "101")).code()).tokens()
	assert.Equal(t, signedInAt, claims(t, recent.id).Get("auth_time").Int())
	b.open(rp.authorize("max_age", "99", "prompt", "none")).denied("login_required", "")

	consent := b.open(rp.authorize("max_age", "1", "prompt", "consent")).signIn(alice)
	s.clock.advance(time.Minute) // a slow reader is not sent round again
	assert.Equal(t, signedInAt+100, claims(t, rp.exchange(consent.allow().code()).tokens().id).Get("auth_time").Int())
}

func TestLoginHintFillsTheForm(t *testing.T) {
	s := start(t)
	hint := `"><script>alert(1)</script>`
	p := s.browser().open(s.client().authorize("login_hint", hint))
	_, fields := p.form()
	assert.Equal(t, hint, fields.Get("username"))
	assert.NotContains(t, p.body, "<script>alert")
}

func TestIDTokenHint(t *testing.T) {
	s := start(t)
	rp, alice, bob := s.client(noConsent), s.user("alice"), s.user("bob")
	hers, his := s.browser(), s.browser()
	held := rp.signIn(hers, alice)
	rp.signIn(his, bob)
	s.clock.advance(2 * time.Hour) // the hint has expired, which does not matter

	hers.open(rp.authorize("id_token_hint", held.id, "prompt", "none")).code()
	his.open(rp.authorize("id_token_hint", held.id, "prompt", "none")).denied("login_required", "")
	his.open(rp.authorize("id_token_hint", held.id)).signIn(bob).denied("login_required", "id_token_hint")
	code := his.open(rp.authorize("id_token_hint", held.id)).signIn(alice).code()
	assert.Equal(t, alice.id, claims(t, rp.exchange(code).tokens().id).Get("sub").String())

	for _, bad := range []string{altered(held.id), held.access, s.client(noConsent).signIn(hers, alice).id} {
		hers.open(rp.authorize("id_token_hint", bad)).denied("invalid_request", "id_token_hint")
	}
}

func TestPendingRequestFollowsChangesToItsClient(t *testing.T) {
	s := start(t)
	b := s.signedIn(s.user("alice"))
	pending := func(change obj) *page {
		rp := s.client()
		consent := b.open(rp.authorize())
		rp.update(change)
		return consent.allow()
	}
	pending(obj{"is_active": false}).says(400, "invalid_client")
	pending(obj{"redirect_uris": []string{"https://other.example.com/"}}).says(400, "invalid_redirect_uri")
	pending(obj{"allowed_scopes": []string{"openid"}}).denied("invalid_scope", "profile")
}

func TestPendingRequestBelongsToItsBrowser(t *testing.T) {
	s := start(t)
	rp, alice := s.client(noConsent), s.user("alice")
	login := s.browser().open(rp.authorize())

	other := s.signedIn(alice)
	other.open(login.url.String()).says(403, "another browser")
	stolen := *login
	stolen.b = other
	stolen.signIn(alice).says(403, "another browser")
	assert.Zero(t, s.count("grants"))

	login.signIn(alice).code()
}

func TestOAuthWithoutOpenID(t *testing.T) {
	s := start(t)
	held := s.client().signIn(s.browser(), s.user("alice"), "scope", "email")
	assert.Empty(t, held.id)
	refusal := s.userinfo(held.access)
	refusal.refused(403, "insufficient_scope", "openid")
	assert.Contains(t, refusal.header.Get("WWW-Authenticate"), `error="insufficient_scope"`)
}

func TestASignInTimesOutAsItIsSetTo(t *testing.T) {
	s := start(t, func(f *config.Flags) { f.SignInTimeout = "2m" })
	rp, alice := s.client(noConsent), s.user("alice")
	prompt, late := s.browser().open(rp.authorize()), s.browser().open(rp.authorize())
	s.clock.advance(119 * time.Second)
	prompt.signIn(alice).code()
	s.clock.advance(2 * time.Second)
	assert.False(t, late.reload().offers("[name=password]"))
	require.NoError(t, s.app.Sweep(t.Context()))
	assert.Zero(t, s.count("auth_requests"))
}
