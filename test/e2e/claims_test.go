package e2e

import (
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/assert"
)

func (u *user) attach(source obj) reply {
	return u.s.admin(`mutation($p: ClaimSourceInput!) { s: _set_claim_source(params: $p) { claims } }`,
		obj{"p": merged(obj{"user_id": u.id, "name": "bank", "scope": "profile"}, source)})
}

func TestNamedClaimsGoWhereTheyWereAskedForAndNeverBeyondTheClientsScopes(t *testing.T) {
	s := start(t)
	alice := s.user("alice", profile, phone, obj{"groups": []string{"staff"}})
	rp := s.client(noConsent, obj{"minimal_id_token": true})
	held := rp.signIn(s.browser(), alice, "scope", "openid offline_access",
		"claims", `{"id_token":{"email":{"essential":true},"phone_number":{"essential":true},"iss":{"value":"x"}},"userinfo":{"groups":null,"unknown":null,"\u0000":null}}`)
	for _, held := range []tokens{held, rp.refresh(held.refresh).tokens()} {
		id := claims(t, held.id)
		assert.Subset(t, id.Value(), obj{"email": "alice@example.com", "iss": s.issuer})
		assert.False(t, id.Get("groups").Exists() || id.Get("phone_number").Exists() || id.Get("email_verified").Exists())
		assert.JSONEq(t, `{"sub":"`+alice.id+`","groups":["staff"]}`, s.userinfo(held.access).ok().body)
	}
	rp.update(obj{"allowed_scopes": []string{"openid"}})
	assert.False(t, s.userinfo(held.access).ok().get("groups").Exists())
	for _, bad := range []string{`x`, `[]`, `{"id_token":[]}`, `{"userinfo":{"email":true}}`} {
		s.browser().open(rp.authorize("scope", "openid", "claims", bad)).denied("invalid_request", "claims must be")
	}
}

func TestAUserDecidesOnNamedClaims(t *testing.T) {
	s := start(t)
	rp, b := s.client(), s.signedIn(s.user("alice", profile))
	ask := func(named string) *page {
		return b.open(rp.authorize("scope", "openid", "claims", `{"userinfo":{`+named+`}}`))
	}
	released := func(p *page) []string {
		return strs(s.userinfo(rp.exchange(p.code()).tokens().access).ok().get("@keys"))
	}
	rp.signIn(b, nil, "scope", "openid")

	const asked = `"email":{"essential":true},"name":null,"birthdate":null`
	p := ask(asked).says(200, "See your email address Required").says(200, "See your date of birth Share Keep private")
	action, fields := p.form()
	fields["withhold"], fields["decision"] = []string{"birthdate", "email", ""}, []string{"allow"}
	assert.Equal(t, []string{"email", "name", "sub"}, released(b.post(action, fields, "Origin", s.origin())))
	assert.Equal(t, []string{"email", "name", "sub"}, released(ask(asked)), "both answers are remembered")
	assert.Equal(t, []string{"name", "email"}, strs(b.graphQL(`{ authorized_apps { claims } }`, nil).ok().get("data.authorized_apps.0.claims")))

	earlier, again := rp.exchange(ask(asked).code()).tokens(), ask(asked+`,"nickname":null`)
	assert.Equal(t, []string{"birthdate"}, again.doc.Find("option[selected]").Map(func(_ int, o *goquery.Selection) string { return o.AttrOr("value", "") }))
	again.submit("decision", "allow", "withhold", "name").code()
	rp.assertRevoked(earlier) // it had the name
	b.open(rp.authorize("scope", "openid", "prompt", "none", "claims", `{"id_token":{"gender":null}}`)).denied("consent_required", "")
	ask(`"name":{"essential":true}`).deny().denied("access_denied", "")
	assert.Equal(t, []string{"name", "sub"}, released(ask(`"name":{"essential":true}`).allow()))

	rp.signIn(b, nil, "scope", "openid profile")
	covered := b.open(rp.authorize("scope", "openid", "prompt", "consent", "claims", `{"userinfo":{"gender":null}}`)).says(200, "See your gender")
	assert.False(t, covered.offers("select"), "the app could just ask for the scope")
}

func TestClaimsCanDemandAUserOrALevel(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client(noConsent)
	b := s.signedIn(alice)
	ask := func(named string, pairs ...string) *page {
		return b.open(rp.authorize(append(pairs, "claims", `{"id_token":{`+named+`}}`)...))
	}
	ask(`"sub":{"value":"` + alice.id + `"}`).code()
	ask(`"sub":{"value":"someone else"}`, "prompt", "none").denied("login_required", "")
	ask(`"sub":{"value":"someone else"}`).signIn(alice).denied("login_required", "not the one")

	ask(`"acr":{"values":["urn:other"]}`).code()
	ask(`"acr":{"essential":true}`).code()
	ask(`"acr":{"essential":true,"values":["urn:other"]}`).denied("unmet_authentication_requirements", "")
	const mfa = `"acr":{"essential":true,"value":"urn:signet:acr:mfa"}`
	ask(mfa, "prompt", "none", "acr_values", "urn:signet:acr:password").denied("interaction_required", "")
	ask(mfa).at("/login/factor")
	b.addTOTP()
	assert.Equal(t, "urn:signet:acr:mfa", claims(t, rp.exchange(ask(mfa).code()).tokens().id).Get("acr").String())
}

func TestAClientsDefaultsApplyWhereARequestIsSilent(t *testing.T) {
	s := start(t)
	b := s.signedIn(s.user("alice"))
	s.clock.advance(time.Minute)
	for setting, override := range map[string][]string{"default_max_age": {"max_age", "3600"}, "default_acr_values": {"acr_values", "urn:signet:acr:password"}} {
		rp := s.client(noConsent, obj{setting: obj{"default_max_age": 30, "default_acr_values": []string{"urn:signet:acr:mfa"}}[setting]})
		assert.Contains(t, b.open(rp.authorize("prompt", "none")).answer().Get("error"), "_required")
		b.open(rp.authorize(override...)).code()
	}
}

func TestLocalizedClaims(t *testing.T) {
	s := start(t)
	taro := s.user("taro", obj{"name": "Taro", "nickname": "T", "locale": "en-US", "localized_claims": obj{"name#ja-Hani-JP": "太郎", "name#ja-Kana-JP": "タロウ", "name#de": "Tarō"}})
	rp, b := s.client(noConsent), s.signedIn(taro)
	for locales, name := range map[string]string{"": "Taro", "fr": "Taro", "fr JA": "太郎", "ja-kana-jp": "タロウ", "de-CH ja": "Tarō", "en ja": "Taro"} {
		held := rp.signIn(b, nil, "claims_locales", locales)
		assert.Subset(t, claims(t, held.id).Value(), obj{"name": name, "nickname": "T"}, locales)
		assert.Equal(t, name, s.userinfo(held.access).ok().str("name"))
	}
	held := rp.signIn(b, nil, "scope", "openid", "claims", `{"userinfo":{"name#ja-Kana-JP":null,"name#fr":null,"email#ja":null}}`)
	assert.JSONEq(t, `{"sub":"`+taro.id+`","name#ja-Kana-JP":"タロウ"}`, s.userinfo(held.access).ok().body)
	for _, bad := range []obj{{"name": "x"}, {"email#ja": "x"}, {"name#not a tag": "x"}, {"name#ja": 1}, {"name#ja": "a\x00"}} {
		s.admin(updateUser, obj{"params": obj{"id": taro.id, "localized_claims": bad}}).invalid("localized_claims")
	}
}

func TestClaimSourcesAreReleasedUnderTheirScope(t *testing.T) {
	s := start(t)
	alice, rp, b := s.user("alice"), s.client(noConsent), s.browser()
	signed := rp.sign(newAppKeys(), "ES256", obj{"iss": "https://bank.example", "sub": "1", "exp": s.clock.now().Unix() + 60, "credit": 700, "name": "Other"})
	assert.Equal(t, []string{"credit", "name"}, strs(alice.attach(obj{"jwt": signed}).ok().get("data.s.claims")))
	alice.attach(obj{"name": "shop", "scope": "email", "endpoint": "https://shop.example/c", "access_token": "a-bearer-token", "claims": []string{"orders"}}).ok()

	listed := s.admin(`query($id: ID!) { s: _claim_sources(user_id: $id) { name endpoint } }`, obj{"id": alice.id}).ok()
	assert.JSONEq(t, `[{"name":"bank","endpoint":null},{"name":"shop","endpoint":"https://shop.example/c"}]`, listed.get("data.s").Raw)

	held := rp.signIn(b, alice)
	info := s.userinfo(held.access).ok()
	assert.JSONEq(t, `{"credit":"bank","orders":"shop"}`, info.get("_claim_names").Raw, "Signet's own name comes first")
	assert.JSONEq(t, `{"bank":{"JWT":"`+signed+`"},"shop":{"endpoint":"https://shop.example/c","access_token":"a-bearer-token"}}`, info.get("_claim_sources").Raw)
	assert.NotContains(t, claims(t, held.access).Raw+s.userinfo(rp.signIn(b, nil, "scope", "openid").access).body, "_claim")

	s.clock.advance(time.Minute)
	remove := `mutation($id: ID!) { _remove_claim_source(user_id: $id, name: "shop") { message } }`
	s.admin(remove, obj{"id": alice.id}).ok()
	s.admin(remove, obj{"id": alice.id}).failed("NOT_FOUND")
	assert.NotContains(t, s.userinfo(held.access).ok().body, "_claim")

	alice.attach(obj{}).invalid("jwt")
	alice.attach(obj{"jwt": "garbage"}).invalid("jwt")
	alice.attach(obj{"jwt": signed, "claims": []string{"absent"}}).invalid("jwt")
	alice.attach(obj{"jwt": signed, "scope": "unknown"}).invalid("scope")
	alice.attach(obj{"endpoint": "http://shop.example", "claims": []string{"a"}}).invalid("endpoint")
	alice.attach(obj{"endpoint": "https://shop.example", "claims": []string{"sub"}}).invalid("claims")
	alice.attach(obj{"endpoint": "https://shop.example/c", "access_token": "a-bearer-token", "claims": []string{"orders"}}).ok()
	alice.attach(obj{"name": "again", "jwt": signed}).ok()
	s.assertNowhere(map[string]string{"JWT": signed, "access token": "a-bearer-token"})
}
