package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func (b *browser) rest(method, path, body string) reply {
	b.s.t.Helper()
	headers := []string{"Content-Type", "application/json"}
	if method != "GET" {
		headers = append(headers, "Origin", b.s.origin())
	}
	return b.s.sendWith(b.jar, method, path, body, headers...)
}

func TestProvidersOverREST(t *testing.T) {
	s := start(t)
	acme, provider := s.org("acme"), s.idp()
	b := s.signedIn(acme.member("admin", "admin"))
	secretName := "secrets WHERE name = 'oidc:" + acme.id + ":okta'"
	for _, base := range []string{"/orgs/" + acme.id + "/oidc-providers", "/orgs/" + acme.id + "/oidc/providers"} {
		assert.JSONEq(t, `{"providers":[]}`, b.rest("GET", base, "").ok().body)
		put := b.rest("PUT", base+"/okta", `{"issuerUrl":"`+provider.url+`//","clientId":"id","clientSecret":"hunter2"}`).ok()
		assert.Subset(t, put.get("@this").Value(), obj{
			"providerId": "okta", "type": "oidc", "issuerUrl": provider.url, "clientId": "id", "clientSecretConfigured": true, "enabled": true,
			"scopes": []any{"openid", "email", "profile"}, "callbackUrl": s.issuer + "/auth/oidc/" + acme.id + "/okta/callback",
		})
		assert.NotContains(t, put.body, "hunter2")
		assert.Equal(t, 1, s.count(secretName))
		assert.JSONEq(t, put.body, b.rest("GET", base+"/okta", "").ok().body)
		assert.JSONEq(t, put.body, b.rest("GET", base, "").ok().get("providers.0").Raw)
		assert.JSONEq(t, put.body, b.rest("PUT", base+"/okta", put.body).ok().body, "what was read can be written back")

		assert.Subset(t, b.rest("PUT", base+"/okta", `{"enabled":false,"scopes":["email"]}`).ok().get("@this").Value(),
			obj{"enabled": false, "scopes": []any{"openid", "email"}, "clientSecretConfigured": true})
		assert.False(t, s.admin(`{ p: _org_oidc_provider(organization_id: "acme", provider_id: "okta") { enabled } }`, nil).ok().get("data.p.enabled").Bool())
		assert.Equal(t, 403, s.sendWith(b.jar, "DELETE", base+"/okta", "", "Origin", "https://evil.example").status)

		assert.Equal(t, 204, b.rest("DELETE", base+"/okta", "").status)
		assert.Zero(t, s.count(secretName))
		b.rest("GET", base+"/okta", "").refused(404, "not_found", "")
		b.rest("DELETE", base+"/okta", "").refused(404, "not_found", "")
	}
	s.get("/orgs/acme/oidc-providers", "Authorization", "Bearer "+adminToken).ok()
	for _, path := range []string{"/orgs//oidc/providers", "/orgs/%00/oidc-providers", "/orgs/acme/oidc-providers/%ff"} {
		s.get(path, "Authorization", "Bearer "+adminToken).refused(404, "not_found", "")
	}
}

// Each of these is refused before anything is called.
func TestInvalidProvidersAreRefusedWithTheirField(t *testing.T) {
	s := start(t, behindProxy)
	s.org("acme")
	put := func(id, body string) reply {
		return s.send("PUT", "/orgs/acme/oidc-providers/"+id, body, "Content-Type", "application/json", "Authorization", "Bearer "+adminToken)
	}
	for issuer, phrase := range map[string]string{
		"": "required", "not a url": "ASCII", "http://idp.example": "https", "https://u:p@idp.example": "user name or password",
		"https://idp.example/?a=b": "query", "https://idp.example/#a": "fragment", "https://idp.example" + discoveryPath: "issuer itself",
		"https://localhost": "localhost", "https://LOCALHOST.:8443": "localhost", "https://127.0.0.1": "localhost", "https://[::1]": "localhost",
	} {
		put("okta", `{"issuerUrl":"`+issuer+`"}`).refused(400, "bad_user_input", "issuerUrl ")
		put("okta", `{"issuerUrl":"`+issuer+`"}`).refused(400, "bad_user_input", phrase)
	}
	for field, value := range map[string]string{
		"clientId": `""`, "clientSecret": `"a\u0000"`, "type": `"saml"`, "scopes": `["a b"]`, "enabled": `"yes"`, "domains": `["not a domain"]`,
		"provisioning": `"all"`, "callbackPath": `"/x"`, "tokenAuthMethod": `"none"`, "groupRoles": `[{"group":"a","role":"root"}]`,
	} {
		put("okta", `{"issuerUrl":"https://idp.example","`+field+`":`+value+`}`).refused(400, "bad_user_input", field)
	}
	for _, id := range []string{"Okta", "a%20b", "a:b", "%00", strings.Repeat("a", 64)} {
		put(id, `{}`).refused(400, "bad_user_input", "providerId")
	}
	put("okta", `{"clientSecret":"hunter2"`).refused(400, "bad_user_input", "JSON object")
	assert.Zero(t, s.count("org_oidc_providers"))
}
