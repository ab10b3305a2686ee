//go:build faults

package faults

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
)

const upstreamClient, upstreamSecret = "signet", "a-secret-at-the-provider"

// startUpstream returns the issuer of a provider that signs in someone new at acme.example each time.
func startUpstream(t *testing.T) string {
	key := must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader))(t)
	mux := http.NewServeMux()
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	answer := func(w http.ResponseWriter, body any) {
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(body) // Signet reports a broken answer
	}
	var nonces sync.Map
	mux.HandleFunc("/.well-known/openid-configuration", func(w http.ResponseWriter, _ *http.Request) {
		answer(w, obj{"issuer": server.URL, "authorization_endpoint": server.URL + "/authorize", "token_endpoint": server.URL + "/token", "jwks_uri": server.URL + "/keys"})
	})
	mux.HandleFunc("/keys", func(w http.ResponseWriter, _ *http.Request) {
		answer(w, jose.JSONWebKeySet{Keys: []jose.JSONWebKey{{Key: key.Public()}}})
	})
	mux.HandleFunc("/authorize", func(w http.ResponseWriter, r *http.Request) {
		code := rand.Text()
		nonces.Store(code, r.FormValue("nonce"))
		http.Redirect(w, r, r.FormValue("redirect_uri")+"?"+form("code", code, "state", r.FormValue("state")).Encode(), http.StatusSeeOther)
	})
	mux.HandleFunc("/token", func(w http.ResponseWriter, r *http.Request) {
		code, now := r.FormValue("code"), time.Now().Unix()
		nonce, known := nonces.LoadAndDelete(code)
		if _, secret, _ := r.BasicAuth(); !known || secret != upstreamSecret {
			http.Error(w, "a wrong code or secret", http.StatusBadRequest)
			return
		}
		signed, err := jwt.NewWithClaims(jwt.SigningMethodES256, jwt.MapClaims{
			"iss": server.URL, "aud": upstreamClient, "iat": now, "exp": now + 300, "nonce": nonce,
			"sub": code, "email": code + "@acme.example", "email_verified": true,
		}).SignedString(key)
		assert.NoError(t, err)
		answer(w, obj{"access_token": "unused", "token_type": "Bearer", "id_token": signed})
	})
	return server.URL
}

// addOrganization returns the id of an organization with a provider, and an app of its own.
func (s *site) addOrganization() (string, *app) {
	s.t.Helper()
	id := s.mutate(`_create_organization(params: {name: "Acme", slug: "acme"}) { id }`).get("data.r.id")
	s.mutate(`_add_org_domain(params: {organization_id: %q, domain: "acme.example", verified: true}) { domain }`, id)
	s.mutate(`_upsert_org_oidc_provider(params: {organization_id: %q, provider_id: "okta", display_name: "Okta", issuer_url: %q,
		client_id: %q, client_secret: %q, token_auth_method: client_secret_basic}) { enabled }`, id, startUpstream(s.t), upstreamClient, upstreamSecret)
	return id, must(s.addApp(`organization_id: "` + id + `"`))(s.t)
}

func (b browser) signInUpstream() browser { return b.follow(`a:contains("Okta")`, "href") }
