package e2e

import (
	"maps"
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
)

var fapi = obj{"fapi2": true, "token_endpoint_auth": "private_key_jwt", "require_pkce": false, "require_consent": false}

func TestAFAPIClientIsHeldToTheProfile(t *testing.T) {
	s := start(t)
	keys, holder, b := newAppKeys(), s.prover(), s.signedIn(s.user("alice"))
	rp := s.client(fapi, keys.registered())
	signed := func(form url.Values, algorithm string, changes ...obj) url.Values {
		maps.Copy(form, rp.assertion(keys, algorithm, append([]obj{{"aud": s.issuer}}, changes...)...))
		return form
	}
	push := func(form url.Values) reply { return rp.call("/oauth/par", form) }

	b.open(rp.authorize()).denied("invalid_request", "must push")
	push(signed(rp.params("code_challenge", "", "code_challenge_method", ""), "ES256")).refused(400, "invalid_request", "PKCE")
	push(signed(rp.params(), "RS256")).refused(401, "invalid_client", "must be signed")
	push(signed(values("request", rp.requestObject(keys, "RS256")), "ES256")).refused(400, "invalid_request_object", "must be signed")
	for _, audience := range []any{s.issuer + "/oauth/par", s.issuer + "/oauth/token", []string{s.issuer}} {
		push(signed(rp.params(), "ES256", obj{"aud": audience})).refused(401, "invalid_client", "as one string")
	}
	push(signed(rp.params(), "ES256", obj{"iat": s.clock.now().Unix() + 61})).refused(401, "invalid_client", "iat")

	code := b.open(rp.byReference(push(signed(rp.params(), "PS256")))).code()
	rp.call("/oauth/token", signed(rp.exchangeForm(code), "ES256")).refused(400, "invalid_dpop_proof", "must send")
	(&prover{s, keys, "RS256"}).token(rp, signed(rp.exchangeForm(code), "ES256")).refused(400, "invalid_dpop_proof", "must be signed")
	held := holder.token(rp, signed(rp.exchangeForm(code), "ES256")).tokens()
	rp.verified(held.id, "PS256")
	assert.Equal(t, "PS256", jwtPart(t, held.access, 0).Get("alg").Str)
	for range 2 {
		again := holder.token(rp, signed(refreshForm(held.refresh), "ES256")).tokens()
		assert.Equal(t, held.refresh, again.refresh, "it does not rotate")
		holder.userinfo(again.access).ok()
	}
}

func TestFAPIRefusesSettingsThatItForbids(t *testing.T) {
	s := start(t)
	keys := newAppKeys().registered()
	for field, value := range map[string]any{
		"token_endpoint_auth": "client_secret_basic", "allowed_response_types": []string{"code id_token"}, "redirect_uris": []string{"http://app.example.com/"},
		"id_token_signed_response_alg": "RS256", "userinfo_signed_response_alg": "HS256", "authorization_signed_response_alg": "RS256",
		"allowed_grant_types": []string{deviceGrant},
	} {
		s.admin(createClient, obj{"params": merged(obj{"name": "Bank"}, fapi, keys, obj{field: value})}).invalid(field)
	}
	s.client(byKey, keys).update(obj{"fapi2": true})
}
