package e2e

import (
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
)

const createInitialToken = `mutation($p: CreateInitialAccessTokenInput!) { t: _create_initial_access_token(params: $p) { token initial_access_token { id } } }`

func openRegistration(f *config.Flags) { f.Registration = "open" }

func webApp(more ...obj) obj { return merged(obj{"redirect_uris": []string{callback}}, more...) }

func (s *server) initialToken(more ...obj) reply {
	return s.admin(createInitialToken, obj{"p": merged(obj{"name": "Partner"}, more...)})
}

func TestRegistrationNeedsAnInitialAccessTokenByDefault(t *testing.T) {
	s := start(t)
	revoked, lapsed := s.initialToken().ok(), s.initialToken(obj{"expires_at": s.clock.now().Unix() + 1}).ok().str("data.t.token")
	s.admin(`mutation($id: ID!) { _delete_initial_access_token(id: $id) { message } }`, obj{"id": revoked.str("data.t.initial_access_token.id")}).ok()
	s.clock.advance(time.Second)
	for _, token := range []string{"", "unknown", adminToken, lapsed, revoked.str("data.t.token"), s.client(machine).machineToken().tokens().access} {
		s.register(webApp(), token).refused(401, "invalid_token", "initial access token")
	}
	s.initialToken(obj{"max_uses": 0}).invalid("max_uses")
	s.initialToken(obj{"name": " "}).invalid("name")
	s.initialToken(obj{"expires_at": 1}).invalid("expires_at")

	token, nodes := s.initialToken(obj{"max_uses": 2}).ok().str("data.t.token"), []*server{s, s.node()}
	s.register(obj{}, token).refused(400, "invalid_redirect_uri", "required") // and uses nothing up
	statuses := race(8, func(i int) int { return nodes[i%2].register(webApp(), token).status })
	assert.ElementsMatch(t, []int{201, 201, 401, 401, 401, 401, 401, 401}, statuses)
	listed := s.admin(`{ t: _initial_access_tokens { initial_access_tokens { name uses max_uses } } }`, nil).ok()
	assert.JSONEq(t, `{"name":"Partner","uses":2,"max_uses":2}`, listed.get("data.t.initial_access_tokens.0").Raw)
	s.graphQL(nil, listUsers, nil, "Authorization", "Bearer "+s.initialToken().str("data.t.token")).failed("UNAUTHENTICATED")

	s = s.restart(func(f *config.Flags) { f.Registration = "off" })
	assert.Equal(t, 404, s.register(webApp(), s.initialToken().str("data.t.token")).status)
	assert.False(t, s.get(discoveryPath).get("registration_endpoint").Exists())
}

func TestASelfRegisteredClientIsUnverifiedAndGetsOnlyWhatIsOpen(t *testing.T) {
	s := start(t, openRegistration)
	s.create("scope", obj{"name": "open:read", "open_to_registration": true})
	s.create("scope", obj{"name": "closed:read"})
	made := s.register(webApp(obj{
		"client_name": "Notes", "scope": "openid email open:read closed:read unknown", "policy_uri": "https://app.example.com/privacy",
		"require_consent": false, "introspect_all_tokens": true, "client_id": "chosen", "custom_claims": obj{"admin": true},
	}), "")
	rp := s.registered(made)
	assert.Subset(t, made.get("@this").Value(), obj{
		"scope": "openid email open:read", "grant_types": []any{"authorization_code"}, "response_types": []any{"code"},
		"token_endpoint_auth_method": "client_secret_basic", "client_secret_expires_at": 0.0,
	})
	assert.NotEqual(t, "chosen", rp.clientID)

	b := s.signedIn(s.user("alice"))
	consent := b.open(rp.authorize("scope", "openid email", "code_challenge", "", "code_challenge_method", "")).says(200, "Unverified app")
	assert.Equal(t, "https://app.example.com/privacy", consent.link("Privacy policy"))
	held := rp.exchange(consent.allow().code(), "code_verifier", "").tokens()
	assert.NotContains(t, claims(t, held.id).Raw, "email")
	assert.JSONEq(t, `["email","email_verified","sub"]`, s.userinfo(held.access).ok().get("@keys").Raw)
	b.open(rp.authorize("scope", "closed:read")).denied("invalid_scope", "")
	s.admin(updateClient, obj{"params": obj{"id": rp.id, "require_consent": false}}).invalid("require_consent")
	assert.NotContains(t, b.open(s.client().authorize()).text(), "Unverified")
}

func TestRegistrationAsToolsReallySendIt(t *testing.T) {
	s := start(t, openRegistration)
	made := s.register(obj{
		"redirect_uris": []string{"http://127.0.0.1:33418/", callback, "cursor://anysphere.cursor-mcp/oauth/callback"}, "application_type": "web",
		"grant_types": []string{"authorization_code", "refresh_token", "urn:example:unknown"}, "token_endpoint_auth_method": "none",
		"resource": "https://mcp.example.com", "logo_uri": nil, "client_uri": "", "client_name#ja": "x", "scope": "mcp:tools",
	}, "")
	rp, b := s.registered(made), s.browser()
	assert.Equal(t, []string{"authorization_code", "refresh_token"}, strs(made.get("grant_types")))
	assert.False(t, made.get("client_secret").Exists())
	rp.refresh(rp.signIn(b, s.user("alice")).refresh).tokens()
	b.open(rp.authorize("code_challenge", "", "code_challenge_method", "")).denied("invalid_request", "PKCE")
}

func TestBadRegistrationsAreRefusedInTheirOwnNames(t *testing.T) {
	s := start(t, openRegistration)
	app, keys := startAppServer(t), newAppKeys()
	for _, uris := range []any{nil, "text", []string{"javascript:alert(1)"}, []string{callback + "#a"}, []string{"\x00"}} {
		s.register(obj{"redirect_uris": uris}, "").refused(400, "invalid_redirect_uri", "redirect_uris")
	}
	for _, c := range []struct {
		phrase string
		more   obj
	}{
		{"client_name", obj{"client_name": "a\x00"}},
		{"logo_uri", obj{"logo_uri": "javascript:alert(1)"}},
		{"policy_uri has the wrong JSON type", obj{"policy_uri": 1}},
		{"grant_types", obj{"grant_types": []string{"password"}}},
		{"response_types", obj{"response_types": []string{"ticket"}}},
		{"token_endpoint_auth_method is private_key_jwt", obj{"token_endpoint_auth_method": "private_key_jwt"}},
		{"id_token_signed_response_alg", obj{"id_token_signed_response_alg": "none"}},
		{"public client", obj{"token_endpoint_auth_method": "none", "userinfo_signed_response_alg": "HS256"}},
		{"public keys only", obj{"jwks": obj{"keys": []any{keys.ec}}}},
		{"no usable key", obj{"jwks": obj{"keys": []any{obj{"kty": "?"}}}}},
		{"both", obj{"jwks": keys.public(), "jwks_uri": "https://app.example.com/jwks"}},
		{"https", obj{"jwks_uri": "http://app.example.com/jwks"}},
		{"https", obj{"initiate_login_uri": "http://app.example.com/login"}},
		{"encryption key", obj{"id_token_encrypted_response_alg": "ECDH-ES"}},
		{"needs userinfo_encrypted_response_alg", obj{"userinfo_encrypted_response_enc": "A128GCM"}},
		{"origin of a redirect URI", obj{"frontchannel_logout_uri": "https://other.example/out"}},
		{"fragment", obj{"backchannel_logout_uri": goodbye + "#a"}},
		{"several hosts", obj{"subject_type": "pairwise", "redirect_uris": []string{callback, "https://other.example/cb"}}},
		{"host of a redirect URI", obj{"subject_type": "pairwise", "backchannel_logout_uri": app.url}},
		{"32 KiB", obj{"jwks": obj{"keys": []any{keys.ec.Public()}, "padding": strings.Repeat("x", 32<<10)}}},
		{"prompt=login", obj{"default_max_age": 0}},
		{"does not list", obj{"sector_identifier_uri": app.serve("/sector", []string{goodbye})}},
		{"JSON array", obj{"sector_identifier_uri": app.serve("/page", "<html>")}},
	} {
		s.register(webApp(c.more), "").refused(400, "invalid_client_metadata", c.phrase)
	}
	s.register(obj{"redirect_uris": []string{"http://app.example.com/cb"}, "response_types": []string{"id_token"}}, "").refused(400, "invalid_redirect_uri", "https")
	s.register([]int{}, "").refused(400, "invalid_client_metadata", "JSON object")
	assert.Zero(t, s.count("oidc_clients"))

	s = s.restart(func(f *config.Flags) { f.RateLimit = "1" })
	assert.Equal(t, []int{201, 429}, []int{s.register(webApp(), "").status, s.register(webApp(), "").status})
}

func TestAClientManagesItsOwnRegistrationAndNoOther(t *testing.T) {
	s := start(t, openRegistration)
	made, other := s.register(webApp(obj{"client_uri": "https://app.example.com/"}), ""), s.register(webApp(), "")
	rp, uri, token := s.registered(made), made.str("registration_client_uri"), made.str("registration_access_token")
	held := rp.signIn(s.browser(), s.user("alice"))
	for _, method := range []string{http.MethodGet, http.MethodPut, http.MethodDelete} {
		for _, wrong := range []string{"", other.str("registration_access_token"), rp.secret, held.access, adminToken} {
			s.manage(method, uri, webApp(obj{"client_id": rp.clientID}), wrong).refused(401, "invalid_token", "registration access token")
		}
		s.manage(method, "/oauth/register/"+s.client().clientID, nil, "").refused(401, "invalid_token", "")
		s.manage(method, "/oauth/register/%00", nil, token).refused(401, "invalid_token", "")
	}

	read := s.manage(http.MethodGet, uri, nil, token).ok()
	assert.Subset(t, made.get("@this").Value(), read.get("@this").Value())
	assert.False(t, read.get("client_secret").Exists())
	s.manage(http.MethodPut, uri, read.get("@this").Value(), token).ok()
	s.manage(http.MethodPut, uri, webApp(), token).refused(400, "invalid_client_metadata", "client_id")
	s.manage(http.MethodPut, uri, webApp(obj{"client_id": rp.clientID, "client_secret": "chosen"}), token).refused(400, "invalid_client_metadata", "client_secret")

	rp.update(obj{"access": "assigned"})
	replaced := s.manage(http.MethodPut, uri, webApp(obj{"client_id": rp.clientID, "client_name": "New", "id_token_signed_response_alg": "HS256"}), token).ok()
	assert.False(t, replaced.get("client_uri").Exists())
	assert.Len(t, replaced.str("client_secret"), 43, "HS256 needs a secret that is kept")
	assert.Equal(t, 1, s.count("oidc_clients WHERE access = 'assigned' AND name = 'New'"))

	s.manage(http.MethodPut, uri, webApp(obj{"client_id": rp.clientID}), token).ok()
	rp.update(obj{"allowed_scopes": []string{"openid"}})
	s.manage(http.MethodPut, uri, webApp(obj{"client_id": rp.clientID}), token).refused(403, "access_denied", "an administrator has changed")

	rp.update(obj{"is_active": false})
	s.manage(http.MethodDelete, uri, nil, token).refused(401, "invalid_token", "")
	rp.update(obj{"is_active": true, "access": "everyone"})
	s.userinfo(held.access).ok()
	assert.Equal(t, 204, s.manage(http.MethodDelete, uri, nil, token).status)
	s.userinfo(held.access).refused(401, "invalid_token", "")
	s.assertNowhere(map[string]string{"registration token": other.str("registration_access_token"), "initial token": s.initialToken().str("data.t.token")})
}

func TestASelfRegisteredClientThatIsNeverUsedExpires(t *testing.T) {
	s := start(t, openRegistration)
	service := obj{"grant_types": []string{"client_credentials"}}
	s.registered(s.register(webApp(), ""))
	s.registered(s.register(webApp(), "")).signIn(s.browser(), s.user("alice"))
	s.registered(s.register(service, s.initialToken().str("data.t.token"))).machineToken().tokens()
	s.registered(s.register(service, "")).machineToken().tokens()
	s.client()
	for _, c := range [][2]int{{23, 5}, {2, 4}, {30 * 24, 3}, {1000 * 24, 3}} {
		s.clock.advance(time.Duration(c[0]) * time.Hour)
		require.NoError(t, s.app.Sweep(t.Context()))
		assert.Equal(t, c[1], s.count("oidc_clients"), "after %d more hours", c[0])
	}
}

func TestARegisteredAppsLinksAreSecureAndOnTheSignInPage(t *testing.T) {
	s := start(t, openRegistration)
	s.register(merged(webApp(), obj{"initiate_login_uri": "http://127.0.0.1/login"}), "").refused(400, "invalid_client_metadata", "initiate_login_uri")
	rp := s.registered(s.register(merged(webApp(), obj{"policy_uri": "https://app.example.com/privacy"}), ""))
	login := s.browser().open(rp.authorize()).says(200, "unverified app's own")
	assert.Equal(t, "https://app.example.com/privacy", login.link("Privacy policy"))

	foreign := rp.sign(newAppKeys(), "ES256", obj{"aud": "another-servers-client"})
	s.browser().open("/logout?id_token_hint="+foreign).says(400, "id_token_hint")
}
