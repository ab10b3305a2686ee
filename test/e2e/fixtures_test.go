package e2e

import (
	"encoding/base64"
	"maps"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"golang.org/x/oauth2"
)

const (
	callback = "https://app.example.com/callback"
	verifier = "a-code-verifier-of-at-least-forty-three-characters"
	password = "correct horse battery staple"
	allScope = "openid profile email offline_access"

	createClient = `mutation($params: CreateOIDCClientInput!) { made: _create_oidc_client(params: $params) { client_secret client { id client_id } } }`
	updateClient = `mutation($params: UpdateOIDCClientInput!) { _update_oidc_client(params: $params) { id } }`
	createUser   = `mutation($params: CreateUserInput!) { made: _create_user(params: $params) { id username } }`
	updateUser   = `mutation($params: UpdateUserInput!) { _update_user(params: $params) { id } }`
	deleteUser   = `mutation($id: ID!) { _delete_user(id: $id) { message } }`
	deleteClient = `mutation($id: ID!) { _delete_oidc_client(id: $id) { message } }`
	revokeApp    = `mutation($id: ID!) { revoke_app_consent(client_id: $id) { message } }`
)

func merged(base obj, more ...obj) obj {
	for _, m := range more {
		maps.Copy(base, m)
	}
	return base
}

type user struct {
	s                      *server
	id, username, password string
}

func (s *server) user(name string, params ...obj) *user {
	s.t.Helper()
	input := merged(obj{"username": name, "email": name + "@example.com", "password": password}, params...)
	made := s.admin(createUser, obj{"params": input}).ok()
	return &user{s: s, id: made.str("data.made.id"), username: made.str("data.made.username"), password: password}
}

func (u *user) update(params obj) {
	u.s.t.Helper()
	u.s.admin(updateUser, obj{"params": merged(obj{"id": u.id}, params)}).ok()
}

// relyingParty is an app, speaking the protocol by hand.
type relyingParty struct {
	s                    *server
	id, clientID, secret string
	redirectURI          string
}

func (s *server) client(params ...obj) *relyingParty {
	s.t.Helper()
	input := merged(obj{"name": "Wiki", "redirect_uris": []string{callback}}, params...)
	made := s.admin(createClient, obj{"params": input}).ok()
	rp := &relyingParty{s: s, id: made.str("data.made.client.id"), clientID: made.str("data.made.client.client_id"), secret: made.str("data.made.client_secret")}
	if uris, _ := input["redirect_uris"].([]string); len(uris) > 0 {
		rp.redirectURI = uris[0]
	}
	return rp
}

var (
	noConsent = obj{"require_consent": false}
	public    = obj{"client_type": "public"}
	machine   = obj{"allowed_grant_types": []string{"client_credentials"}}
)

// on returns the same app, talking to another node.
func (rp *relyingParty) on(node *server) *relyingParty {
	moved := *rp
	moved.s = node
	return &moved
}

func (rp *relyingParty) update(params obj) {
	rp.s.t.Helper()
	rp.s.admin(updateClient, obj{"params": merged(obj{"id": rp.id}, params)}).ok()
}

// params returns a valid authorization request, changed by pairs of name and value.
func (rp *relyingParty) params(pairs ...string) url.Values {
	return with(values(
		"client_id", rp.clientID, "redirect_uri", rp.redirectURI, "response_type", "code", "scope", allScope, "state", "xyz",
		"code_challenge", oauth2.S256ChallengeFromVerifier(verifier), "code_challenge_method", "S256",
	), pairs...)
}

func (rp *relyingParty) authorize(pairs ...string) string {
	return "/authorize?" + rp.params(pairs...).Encode()
}

// code takes a browser through whichever pages appear.
func (rp *relyingParty) code(b *browser, u *user, pairs ...string) string {
	rp.s.t.Helper()
	p := b.open(rp.authorize(pairs...))
	if p.isAt("/login") {
		p = p.signIn(u)
	}
	if p.isAt("/oauth/consent") {
		p = p.allow()
	}
	return p.code()
}

func basic(id, secret string) string {
	return "Basic " + base64.StdEncoding.EncodeToString([]byte(id+":"+secret))
}

// call posts a form with the client's credentials.
func (rp *relyingParty) call(path string, form url.Values, headers ...string) reply {
	rp.s.t.Helper()
	if rp.secret == "" {
		return rp.s.post(path, with(form, "client_id", rp.clientID), headers...)
	}
	return rp.s.post(path, form, append(headers, "Authorization", basic(rp.clientID, rp.secret))...)
}

func (rp *relyingParty) exchangeForm(code string, pairs ...string) url.Values {
	return with(values("grant_type", "authorization_code", "code", code, "redirect_uri", rp.redirectURI, "code_verifier", verifier), pairs...)
}

func (rp *relyingParty) exchange(code string, pairs ...string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/token", rp.exchangeForm(code, pairs...))
}

func (rp *relyingParty) refresh(token string, pairs ...string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/token", with(values("grant_type", "refresh_token", "refresh_token", token), pairs...))
}

func (rp *relyingParty) machineToken(pairs ...string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/token", with(values("grant_type", "client_credentials"), pairs...))
}

func (rp *relyingParty) introspect(token string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/introspect", values("token", token))
}

func (rp *relyingParty) revoke(token string) reply {
	rp.s.t.Helper()
	return rp.call("/oauth/revoke", values("token", token))
}

func (s *server) userinfo(accessToken string) reply {
	s.t.Helper()
	return s.get("/userinfo", "Authorization", "Bearer "+accessToken)
}

type tokens struct{ access, refresh, id, scope string }

func (r reply) tokens() tokens {
	r.t.Helper()
	r.ok()
	return tokens{access: r.str("access_token"), refresh: r.str("refresh_token"), id: r.str("id_token"), scope: r.str("scope")}
}

func (rp *relyingParty) signIn(b *browser, u *user, pairs ...string) tokens {
	rp.s.t.Helper()
	return rp.exchange(rp.code(b, u, pairs...)).tokens()
}

// assertLive checks that userinfo and introspection accept the tokens. It spends nothing.
func (rp *relyingParty) assertLive(held tokens) {
	t := rp.s.t
	t.Helper()
	rp.s.userinfo(held.access).ok()
	require.True(t, rp.introspect(held.access).ok().get("active").Bool())
	if held.refresh != "" {
		require.True(t, rp.introspect(held.refresh).ok().get("active").Bool())
	}
}

// assertRevoked checks that every endpoint refuses the tokens.
func (rp *relyingParty) assertRevoked(held tokens) {
	t := rp.s.t
	t.Helper()
	rp.s.userinfo(held.access).refused(401, "invalid_token", "")
	require.JSONEq(t, `{"active":false}`, rp.introspect(held.access).ok().body)
	if held.refresh != "" {
		require.JSONEq(t, `{"active":false}`, rp.introspect(held.refresh).ok().body)
		rp.refresh(held.refresh).refused(400, "invalid_grant", "")
	}
}

// jwtPart decodes the header (0) or the claims (1) of a JWT, unverified.
func jwtPart(t testing.TB, token string, index int) gjson.Result {
	t.Helper()
	parts := strings.Split(token, ".")
	require.Len(t, parts, 3, "not a JWT: %q", token)
	decoded, err := base64.RawURLEncoding.DecodeString(parts[index])
	require.NoError(t, err)
	return gjson.ParseBytes(decoded)
}

func claims(t testing.TB, token string) gjson.Result {
	t.Helper()
	return jwtPart(t, token, 1)
}

func strs(list gjson.Result) []string {
	items := []string{}
	for _, item := range list.Array() {
		items = append(items, item.String())
	}
	return items
}

// altered returns s with one character changed, a few places from its end.
func altered(s string) string {
	at, replacement := len(s)-5, "A"
	if s[at] == 'A' {
		replacement = "B"
	}
	return s[:at] + replacement + s[at+1:]
}
