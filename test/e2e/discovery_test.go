package e2e

import (
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const discoveryPath = "/.well-known/openid-configuration"

func TestDiscoveryDocument(t *testing.T) {
	s := start(t)
	doc := s.get(discoveryPath, "Host", "evil.example", "X-Forwarded-Host", "evil.example", "X-Forwarded-Proto", "https").ok()
	assert.Equal(t, "application/json", doc.header.Get("Content-Type"))
	assert.Equal(t, doc.body, s.get("/.well-known/oauth-authorization-server").ok().body)

	for name, path := range map[string]string{
		"issuer": "", "authorization_endpoint": "/authorize", "token_endpoint": "/oauth/token", "userinfo_endpoint": "/userinfo",
		"jwks_uri": "/.well-known/jwks.json", "revocation_endpoint": "/oauth/revoke", "introspection_endpoint": "/oauth/introspect",
		"end_session_endpoint": "/logout", "registration_endpoint": "/oauth/register", "check_session_iframe": "/oauth/checksession",
	} {
		assert.Equal(t, s.issuer+path, doc.str(name))
	}
	for name, want := range map[string][]string{
		"response_types_supported":              {"code", "id_token", "token", "code id_token", "code token", "id_token token", "code id_token token"},
		"response_modes_supported":              {"query", "fragment", "form_post", "jwt", "query.jwt", "fragment.jwt", "form_post.jwt"},
		"grant_types_supported":                 {"authorization_code", "refresh_token", "client_credentials", "implicit", deviceGrant, exchangeGrant},
		"subject_types_supported":               {"public", "pairwise"},
		"id_token_signing_alg_values_supported": {"RS256", "PS256", "ES256", "HS256"},
		"token_endpoint_auth_methods_supported": {"client_secret_basic", "client_secret_post", "client_secret_jwt", "private_key_jwt", "none"},
		"code_challenge_methods_supported":      {"S256"},
	} {
		assert.ElementsMatch(t, want, strs(doc.get(name)), name)
	}
}

func TestDiscoveryListsExactlyTheClaimsThatAreIssued(t *testing.T) {
	s := start(t)
	doc := s.get(discoveryPath).ok()
	scopes := strs(doc.get("scopes_supported"))
	held := s.client(obj{"allowed_scopes": scopes}).
		signIn(s.browser(), s.org("acme").member("alice", "member", profile, phone, address), "scope", strings.Join(scopes, " "), "nonce", "n")
	assert.ElementsMatch(t, scopes, strings.Fields(held.scope))
	assert.ElementsMatch(t, strs(doc.get("claims_supported")), strs(claims(t, held.id).Get("@keys")))
}

func TestJWKSHasPublicKeysOnly(t *testing.T) {
	s := start(t)
	body := s.get("/.well-known/jwks.json").ok().body
	var set jose.JSONWebKeySet
	require.NoError(t, json.Unmarshal([]byte(body), &set))
	var algorithms []string
	for _, key := range set.Keys {
		assert.True(t, key.IsPublic() && key.Valid())
		assert.Len(t, set.Key(key.KeyID), 1)
		algorithms = append(algorithms, key.Use+" "+key.Algorithm)
	}
	slices.Sort(algorithms)
	assert.Equal(t, []string{"enc ECDH-ES", "enc RSA-OAEP-256", "sig ES256", "sig ES256", "sig PS256", "sig PS256", "sig RS256", "sig RS256"},
		algorithms, "an active and a next key for each signature")
}

func TestAliasPaths(t *testing.T) {
	s := start(t)
	rp, b := s.client(noConsent), s.signedIn(s.user("alice"))
	for _, prefix := range []string{"/oidc", "/auth/oauth"} {
		code := b.open(prefix + rp.authorize()).code()
		held := rp.call(prefix+"/token", rp.exchangeForm(code)).tokens()
		s.get(prefix+"/userinfo", "Authorization", "Bearer "+held.access).ok()
	}
	b.open("/auth/oauth/logout").says(200, "Sign out?")
	assert.Equal(t, s.get("/.well-known/jwks.json").ok().body, s.get("/.well-known/jwks").ok().body)
	s.send(http.MethodHead, discoveryPath, "").ok()
}

func TestADatabaseFailureIsNeverARevocation(t *testing.T) {
	s := start(t)
	rp := s.client()
	held, jwks := rp.signIn(s.browser(), s.user("alice")), s.get("/.well-known/jwks.json").body
	s.get("/readyz").ok()

	require.NoError(t, s.app.Close())
	s.clock.advance(time.Minute)
	assert.Equal(t, jwks, s.get("/.well-known/jwks.json").ok().body)
	s.get(discoveryPath).ok()
	s.get("/healthz").ok()
	assert.Equal(t, 503, s.get("/readyz").status)
	for _, r := range []reply{rp.refresh(held.refresh), s.userinfo(held.access), rp.introspect(held.access), rp.revoke(held.access)} {
		r.refused(500, "server_error", "log")
	}
	failure := s.admin(`{ _users { users { id } } }`, nil).failed("INTERNAL")
	assert.NotContains(t, failure.body, "sql")
	assert.Contains(t, failure.body, failure.header.Get("X-Request-Id"))
}
