package e2e

import (
	"net/http"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

const readFailure = `query($ref: String!) { f: _sign_in_failure(reference: $ref) {
	endpoint error description check sent expected fix parameters oidc_client_id client_name organization_id user_id request_id } }`

var referenceSyntax = regexp.MustCompile(`ref_[a-z2-7]{16}`)

// reference returns the one in a page, a redirect or a JSON error.
func (r reply) reference() string {
	r.t.Helper()
	found := referenceSyntax.FindString(r.body + r.header.Get("Location"))
	require.NotEmpty(r.t, found, "no reference in %d %s %s", r.status, r.header.Get("Location"), r.body)
	return found
}

func (s *server) failure(r reply) gjson.Result {
	s.t.Helper()
	return s.admin(readFailure, obj{"ref": r.reference()}).ok().get("data.f")
}

func TestARedirectMismatchIsExplainedByItsReference(t *testing.T) {
	s := start(t)
	rp := s.client(obj{"redirect_uris": []string{"http://other.example/x/", callback}})
	for sent, hint := range map[string]string{
		callback + "/": "trailing slash", "http://app.example.com/callback/": "behind a proxy", "https://app.example.com/Callback": "letter case",
		"https://app.example.com:8443/callback": "the port", "https://www.app.example.com/callback": "the host", callback + "?a": "the query",
	} {
		refused := s.browser().open(rp.authorize("redirect_uri", sent)).says(400, "Reference")
		assert.NotContains(t, refused.body, "other.example", "a stranger is not told what is registered")
		f := s.failure(refused.reply)
		assert.Equal(t, "redirect_uri", f.Get("check").Str)
		assert.Equal(t, sent, f.Get("sent").Str)
		assert.Equal(t, callback+"\nhttp://other.example/x/", f.Get("expected").Str, "the nearest comes first")
		assert.Contains(t, f.Get("fix").Str, hint)
		assert.Equal(t, rp.id, f.Get("oidc_client_id").Str)
		assert.Equal(t, refused.header.Get("X-Request-Id"), f.Get("request_id").Str)
		require.Eventually(t, func() bool { return strings.Contains(s.log.String(), refused.reference()) }, 5*time.Second, time.Millisecond)
	}
	assert.Equal(t, callback+"<U+200B>", s.failure(s.get(rp.authorize("redirect_uri", callback+"\u200b"))).Get("sent").Str)
}

func TestEveryKindOfRefusalNamesItsCheck(t *testing.T) {
	s := start(t)
	alice, rp, closed, off := s.user("alice"), s.client(), s.client(obj{"access": "assigned"}), s.client(obj{"is_active": false})
	b, acme := s.signedIn(alice), s.ssoOrg("acme")
	ask := func(pairs ...string) reply { return s.browser().open(rp.authorize(pairs...)).reply }
	spent := rp.code(b, alice)
	rp.exchange(spent).ok()
	wrongSecret := *rp
	wrongSecret.secret = "wrong"
	for _, c := range []struct {
		endpoint, check, sent string
		refused               reply
	}{
		{"authorize", "client", "", ask("client_id", "")},
		{"authorize", "client", off.clientID, s.get(off.authorize())},
		{"authorize", "request_object", "", ask("request", "x.y.z")},
		{"authorize", "syntax", "", ask("nonce", "\x00")},
		{"authorize", "syntax", "", s.get("/authorize?state=%zz")},
		{"authorize", "response_type", "token", ask("response_type", "token")},
		{"authorize", "response_mode", "web_message", ask("response_mode", "web_message")},
		{"authorize", "scope", "openid phone", ask("scope", "openid phone")},
		{"authorize", "pkce", "plain", ask("code_challenge_method", "plain")},
		{"authorize", "prompt", "none login", ask("prompt", "none login")},
		{"authorize", "max_age", "soon", ask("max_age", "soon")},
		{"authorize", "id_token_hint", "•••• (5 bytes)", ask("id_token_hint", "x.y.z")},
		{"authorize", "claims", "", ask("claims", "[")},
		{"authorize", "organization", "nobody", ask("organization", "nobody")},
		{"authorize", "session", "", ask("prompt", "none")},
		{"authorize", "access", "", b.open(closed.authorize()).says(403, "Reference").reply},
		{"authorize", "consent", "", b.open(rp.authorize("prompt", "consent")).deny().reply},
		{"token", "syntax", "", s.send(http.MethodPost, "/oauth/token", "{}", "Content-Type", "application/json")},
		{"token", "client", off.clientID, off.machineToken()},
		{"token", "client_authentication", "client_secret_basic with •••• (5 bytes)", wrongSecret.exchange("x")},
		{"token", "grant_type", "client_credentials", rp.machineToken()},
		{"token", "grant_type", "password", rp.machineToken("grant_type", "password")},
		{"token", "scope", "roles", s.client(machine).machineToken("scope", "roles")},
		{"token", "grant", "", rp.exchange("unknown")},
		{"token", "redirect_uri", callback + "/", rp.exchange(rp.code(b, alice), "redirect_uri", callback+"/")},
		{"token", "pkce", "", rp.exchange(rp.code(b, alice), "code_verifier", "")},
		{"token", "replay", "", rp.exchange(spent)},
		{"sso", "provider", "/auth/oidc/acme/nothing/start", s.get("/auth/oidc/acme/nothing/start")},
		{"sso", "state", "", s.get("/api/auth/sso/callback/okta?state=x&code=y")},
		{"sso", "not_invited", "", acme.sso(person("ann@elsewhere.example")).reply},
		{"sso", "invalid_id_token", "", acme.sso(person("ann@acme.example", obj{"aud": "other"})).reply},
	} {
		f := s.failure(c.refused)
		assert.Equal(t, []string{c.endpoint, c.check, c.sent}, []string{f.Get("endpoint").Str, f.Get("check").Str, f.Get("sent").Str}, f.Raw)
		assert.NotEmpty(t, f.Get("fix").Str, f.Raw)
	}
}

func TestAUserWithoutAccessIsOneFailure(t *testing.T) {
	s := start(t)
	refused := s.browser().open(s.client(obj{"access": "assigned"}).authorize()).signIn(s.user("alice"))
	assert.NotEmpty(t, s.failure(refused.reply).Get("user_id").Str)
	assert.Equal(t, 1, s.count("sign_in_failures"))
}

func TestTheDebuggerKeepsNoSecret(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client()
	b := s.signedIn(alice)
	held, code := rp.signIn(b, alice), rp.code(b, alice)
	swapped := &relyingParty{s: s, clientID: rp.secret, secret: rp.clientID}
	for _, refused := range []reply{
		swapped.exchange(code),
		rp.exchange(code, "redirect_uri", callback+"?code="+code+"&state=xyz"),
		rp.call("/oauth/token", values("grant_type", "refresh_token&refresh_token="+held.refresh)),
		rp.call("/oauth/token", values("grant_type", "client_credentials%26client_secret%3D"+rp.secret)),
		s.get(rp.authorize("redirect_uri", "https://app:"+rp.secret+"@app.example.com/")),
		s.post("/oauth/token", rp.exchangeForm(code, "client_id", rp.secret)),
		s.post("/oauth/token", rp.exchangeForm(code, "client_id", rp.clientID, "client_secret", rp.secret+" ")),
		s.send(http.MethodPost, "/oauth/token", `{"client_secret":"`+rp.secret+`"}=1`, "Content-Type", formType),
		rp.refresh(held.refresh, "scope", "phone", "password", password),
		s.get(rp.authorize("client_id", rp.secret, "id_token_hint", held.id, "login_hint", password)),
	} {
		s.failure(refused)
	}
	s.assertNowhere(map[string]string{"secret": rp.secret, "code": code, "verifier": verifier, "refresh": held.refresh, "hint": held.id, "password": password})
}

func TestFailuresAreForThoseWhoAdministerTheirClient(t *testing.T) {
	s := start(t)
	acme, evil := s.ssoOrg("acme"), s.org("evil")
	ours, theirs, rp := s.signedIn(acme.member("ann", "admin")), s.signedIn(evil.member("mallory", "owner")), acme.client()
	own := []reply{s.get(rp.authorize("redirect_uri", "https://x.example/")), acme.sso(person("x@elsewhere.example")).reply}
	for _, refused := range own {
		assert.Equal(t, acme.id, ours.graphQL(readFailure, obj{"ref": refused.reference()}).ok().str("data.f.organization_id"))
		theirs.graphQL(readFailure, obj{"ref": refused.reference()}).failed("FORBIDDEN")
	}
	for _, other := range []string{s.client().machineToken().reference(), s.get("/authorize").reference(), "ref_unknown"} {
		ours.graphQL(readFailure, obj{"ref": other}).failed("FORBIDDEN")
	}
	s.admin(readFailure, obj{"ref": "ref_unknown"}).failed("NOT_FOUND")

	const list = `query($c: ID, $s: String) { l: _sign_in_failures(client_id: $c, params: {search: $s}) { failures { reference } } }`
	listed := func(r reply) []string { return strs(r.ok().get("data.l.failures.#.reference")) }
	assert.Equal(t, []string{own[1].reference(), own[0].reference()}, listed(ours.graphQL(list, nil)))
	assert.Equal(t, []string{own[0].reference()}, listed(ours.graphQL(list, obj{"c": rp.clientID})))
	assert.Equal(t, []string{own[1].reference()}, listed(s.admin(list, obj{"s": "NOT_INVITED"})))
	assert.Empty(t, listed(theirs.graphQL(list, nil)))
	assert.Len(t, listed(s.node().admin(list, nil)), 4, "another node has them too")

	s.clock.advance(7*24*time.Hour + time.Second)
	s.admin(readFailure, obj{"ref": own[0].reference()}).failed("NOT_FOUND")
	require.NoError(t, s.app.Sweep(t.Context()))
	assert.Zero(t, s.count("sign_in_failures"))
}

func TestAnOrganizationsAdminIsNotToldWhichOutsiderWasRefused(t *testing.T) {
	s := start(t)
	acme := s.org("acme")
	ann, rp := acme.member("ann", "admin"), acme.client()
	b := s.signedIn(ann)
	for u, want := range map[*user]string{ann: ann.id, s.user("outsider"): ""} {
		refused := s.signedIn(u).open(rp.authorize("max_age", "soon"))
		assert.Equal(t, u.id, s.failure(refused.reply).Get("user_id").Str)
		assert.Equal(t, want, b.graphQL(readFailure, obj{"ref": refused.reference()}).ok().str("data.f.user_id"))
	}
	assert.Equal(t, []string{ann.id}, strs(b.graphQL(`{ l: _sign_in_failures { failures { user_id } } }`, nil).ok().get(`data.l.failures.#(user_id%"*-*")#.user_id`)))
}

func TestAFloodOfFailuresIsBoundedAndSparesOtherClients(t *testing.T) {
	s := start(t)
	rp := s.client()
	earlier := rp.machineToken()
	for range 14 {
		for range 40 {
			s.get(rp.authorize("prompt", "none"))
			s.get("/authorize")
		}
		s.failure(earlier)
	}
	assert.Equal(t, 1001, s.count("sign_in_failures"))
}

func TestTheLastUseOfEachSecretAndURIIsKept(t *testing.T) {
	s := start(t)
	const loopback, home = "http://127.0.0.1/cb", "https://app.example.com/"
	alice, rp := s.user("alice"), s.client(obj{"redirect_uris": []string{callback, loopback}, "post_logout_redirects": []string{home}})
	usage := func(of *relyingParty) []int64 {
		u := s.admin(`query($id: ID!) { u: _client_usage(id: $id) { secret_last_used_at previous_secret_last_used_at
			redirect_uris { last_used_at } post_logout_redirects { last_used_at } } }`, obj{"id": of.id}).ok().get("data.u")
		var times []int64
		for _, at := range u.Get("[secret_last_used_at,previous_secret_last_used_at,redirect_uris.#.last_used_at,post_logout_redirects.#.last_used_at].@flatten").Array() {
			times = append(times, at.Int())
		}
		return times
	}
	rotate := func(of *relyingParty) string {
		return s.admin(`mutation($id: ID!) { r: _rotate_oidc_client_secret(id: $id, keep_previous_seconds: 3600) { client_secret } }`, obj{"id": of.id}).ok().str("data.r.client_secret")
	}
	b, first := s.browser(), s.clock.now().Unix()
	s.browser().open(rp.authorize("redirect_uri", loopback)).at("/login")
	assert.Equal(t, []int64{0, 0, 0, 0, 0}, usage(rp), "a request that anyone can make is no use")
	held := rp.signIn(b, alice)
	assert.Equal(t, []int64{first, 0, first, 0, 0}, usage(rp))

	fresh := rotate(rp)
	assert.Equal(t, []int64{0, first, first, 0, 0}, usage(rp))
	s.clock.advance(2 * time.Minute)
	later := s.clock.now().Unix()
	rp.introspect("x").ok()
	b.open("/logout?" + values("id_token_hint", held.id, "post_logout_redirect_uri", home).Encode())
	assert.Equal(t, []int64{0, later, first, 0, later}, usage(rp))

	s.admin(`mutation($id: ID!) { _retire_previous_client_secret(id: $id) { id } }`, obj{"id": rp.id}).ok()
	rp.introspect("x").refused(401, "invalid_client", "")
	rp.secret = fresh
	rp.introspect("x").ok()
	rp.update(obj{"redirect_uris": []string{loopback}})
	assert.Equal(t, []int64{later, 0, 0, later}, usage(rp))
	assert.Equal(t, 2, s.count("client_uses"), "what was removed is forgotten")

	native := s.client(public, obj{"redirect_uris": []string{loopback}})
	native.code(b, alice, "redirect_uri", "http://127.0.0.1:50123/cb")
	assert.Equal(t, []int64{0, 0, later}, usage(native))
	objector := s.client(obj{"request_object_signing_alg": "HS256"})
	s.get(objector.authorize("request", objector.requestObject(nil, "HS256")))
	assert.Equal(t, later, usage(objector)[0])
	signer := s.client(machine, obj{"token_endpoint_auth": "client_secret_jwt", "redirect_uris": []string{}})
	rotate(signer)
	s.tokenFor(signer.assertion(nil, "HS256")).tokens()
	assert.Equal(t, []int64{0, later}, usage(signer))
}

func TestActivityIsCountedByTheHourAcrossNodes(t *testing.T) {
	s := start(t)
	acme, two := s.ssoOrg("acme"), s.node()
	ann, rp := acme.member("ann", "admin"), acme.client()
	began := s.clock.now().Truncate(time.Hour).Unix()
	s.browser().open("/login").submit("username", "ann", "password", "wrong password")
	s.clock.advance(time.Hour)
	b := two.signedIn(ann).on(s)
	rp.code(b, ann)
	acme.sso(person("bob@acme.example")).at("/account")
	rp.on(two).machineToken()
	s.get("/authorize")
	two.stop()

	const query = `query($since: Int64!) { a: _activity(since: $since) { start sign_ins failed_sign_ins app_sign_ins refusals } }`
	hour := func(start int64, signIns, failed, apps, refusals float64) obj {
		return obj{"start": float64(start), "sign_ins": signIns, "failed_sign_ins": failed, "app_sign_ins": apps, "refusals": refusals}
	}
	assert.Equal(t, []any{hour(began, 0, 1, 0, 0), hour(began+3600, 2, 0, 1, 2)}, s.admin(query, obj{"since": 0}).ok().get("data.a").Value())
	assert.Len(t, s.admin(query, obj{"since": began + 1}).ok().get("data.a").Array(), 1)
	assert.Equal(t, []any{hour(began+3600, 1, 0, 1, 1)}, b.graphQL(query, obj{"since": 0}).ok().get("data.a").Value(), "an organization's own")
}
