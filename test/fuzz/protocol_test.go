package fuzz

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/org"
)

func seed(f *testing.F, inputs ...string) {
	for _, input := range inputs {
		f.Add(input)
	}
}

// refusedPlainly reports whether err is set, and fails unless it is then one that a caller is shown.
func refusedPlainly(t *testing.T, err error) bool {
	require.True(t, err == nil || fault.Is(err, fault.BadInput), "%v", err)
	return err != nil
}

func FuzzAddresses(f *testing.F) {
	seed(f, "https://app.example.com:443/cb?x=1", "http://127.0.0.1:9/%zz", "http://[::1]:80/", "com.example.app:/cb", "javascript:alert(1)", "bücher.example", "\xc3.example", "*", "http://localhost:4@evil.example/")
	f.Fuzz(func(t *testing.T, raw string) {
		if u, err := oauth.ParseRedirectURI(raw); err == nil {
			require.NotContains(t, []string{"javascript", "data", "file"}, u.Scheme)
			answer, err := url.Parse(oauth.WithQuery(raw, url.Values{"zz": {"a b&c"}}))
			require.NoError(t, err)
			require.Equal(t, u.Host, answer.Host)
		}
		if origin := oauth.Origin(raw); origin != "" {
			require.False(t, strings.ContainsAny(origin, " \\@?#;'\""), origin)
		}
		if oauth.IsLoopbackURI(raw) {
			u, err := url.Parse(raw)
			require.NoError(t, err)
			require.True(t, config.IsLoopback(u.Hostname()))
		}
		if host := client.DocumentHost(raw); host != "" {
			require.True(t, oauth.IsSecureURI(raw))
		}
		_, err := client.ParseMetadataHost(raw)
		refusedPlainly(t, err)
		if domain, err := org.ParseDomain(raw, "domain"); !refusedPlainly(t, err) {
			again, err := org.ParseDomain(domain, "domain")
			require.NoError(t, err)
			require.Equal(t, domain, again)
		}
	})
}

func FuzzClientMetadata(f *testing.F) {
	const id = "https://app.example.com/client.json"
	seed(f, `{"client_id":"`+id+`","redirect_uris":["http://localhost/cb"],"grant_types":["authorization_code","refresh_token"],"scope":"openid"}`,
		`{"name":"a","token_endpoint_auth":"private_key_jwt","fapi2":true,"custom_claims":{"a":[1]},"subject_type":"pairwise","redirect_uris":["https://a.example/"],"jwks":{"keys":[`+
			`{"kty":"EC","crv":"P-256","x":"f83OJ3D2xF1Bg8vub9tLe1gHMzV76e8Tus9uPHvRVEU","y":"x_FEzRu9m36HLN_tue659LNpXW6pCyStikYjKIWI5a0"}]}}`,
		`{"issuerUrl":"https://idp.example/","clientId":"a","domains":["a.example"],"groupRoles":[{"group":"g","role":"admin"}]}`, `[]`, `{"default_max_age":"1"}`)
	f.Fuzz(func(t *testing.T, document string) {
		if r, err := client.ParseDocument(id, []byte(document)); !refusedPlainly(t, err) {
			require.Empty(t, r.ClientSecret)
		}
		var changes client.Changes
		if c := client.New(); !refusedPlainly(t, model.DecodeChanges([]byte(document), &changes)) && !refusedPlainly(t, client.Apply(c, changes)) {
			require.NoError(t, client.Apply(c, client.Changes{}), "what was accepted stays valid")
		}
		var provider org.ConnectionChanges
		if c, _ := org.NewConnection("o", "p"); !refusedPlainly(t, model.DecodeChanges([]byte(document), &provider)) && !refusedPlainly(t, org.ApplyConnection(c, provider, true)) {
			require.True(t, strings.HasPrefix(strings.ToLower(c.IssuerURL), "https://"))
		}
	})
}

func FuzzAuthorizationRequest(f *testing.F) {
	seed(f, `client_id=a&response_type=id_token+code&scope=openid+email&prompt=none&max_age=0&resource=urn:a&response_mode=query.jwt`,
		`claims={"id_token":{"acr":{"essential":true,"values":["a"]},"name#de":null,"sub":{"value":"x"}},"userinfo":{"email":{}}}&claims_locales=de`, `state=%00&state=b`)
	f.Fuzz(func(t *testing.T, query string) {
		values, _ := url.ParseQuery(query)
		params := oauth.NewParams(values)
		request := oauth.ReadAuthRequest(params)
		if _, err := oauth.ParseClaims(values.Get("claims")); err != nil {
			require.NotEmpty(t, err.Error())
		}
		if params.Err() == nil {
			require.True(t, oauth.IsText(request.State+request.Nonce+request.ClientID+request.RedirectURI+request.LoginHint))
			require.LessOrEqual(t, len(request.State), 8<<10)
			require.NotEmpty(t, request.Mode())
		}
	})
}
