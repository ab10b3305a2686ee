package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/tidwall/gjson"
)

const previewTokens = `query($p: TokenPreviewInput!) { p: _token_preview(params: $p) { allowed reason steps scopes id_token access_token userinfo refresh_token } }`

func (rp *relyingParty) previewOf(u *user, more ...obj) obj {
	return obj{"p": merged(obj{"client_id": rp.clientID, "user_id": u.id}, more...)}
}

func (rp *relyingParty) preview(u *user, more ...obj) gjson.Result {
	rp.s.t.Helper()
	return rp.s.admin(previewTokens, rp.previewOf(u, more...)).ok().get("data.p")
}

// lasting drops the claims that differ from one sign-in to the next.
func lasting(claims gjson.Result) obj {
	kept, _ := claims.Value().(obj)
	for _, name := range []string{"jti", "sid", "grant_id"} {
		delete(kept, name)
	}
	return kept
}

func TestAPreviewHasTheClaimsOfARealSignInAndIssuesNothing(t *testing.T) {
	s := start(t)
	acme := s.org("acme")
	alice := acme.member("alice", "admin", obj{"groups": []string{"staff", "hr"}, "roles": []string{"editor"}, "custom_claims": obj{"desk": 7}})
	const scope = "openid profile email groups roles org offline_access"
	rp := s.client(obj{"allowed_scopes": []string{"openid", "profile", "email", "groups", "roles", "org", "offline_access"}, "group_filter": []string{"st*"}, "subject_type": "pairwise"})
	events := s.count("audit_events")

	p := rp.preview(alice)
	assert.True(t, p.Get("allowed").Bool())
	assert.Equal(t, []string{"consent"}, strs(p.Get("steps")))
	assert.True(t, p.Get("refresh_token").Bool())
	assert.Equal(t, []int{events, 0, 0, 0}, []int{s.count("audit_events"), s.count("grants"), s.count("oidc_consents"), s.count("sessions")})

	held := rp.signIn(s.browser(), alice, "scope", scope)
	assert.Equal(t, lasting(claims(t, held.id)), lasting(p.Get("id_token")))
	assert.Equal(t, lasting(claims(t, held.access)), lasting(p.Get("access_token")))
	assert.JSONEq(t, s.userinfo(held.access).ok().body, p.Get("userinfo").Raw)
	assert.Empty(t, strs(rp.preview(alice).Get("steps")), "the consent is remembered")
	assert.Nil(t, rp.preview(alice, obj{"scopes": []string{"email"}}).Get("id_token").Value())

	robot := s.client(machine, obj{"custom_claims": obj{"tier": "gold"}})
	assert.Equal(t, lasting(claims(t, robot.machineToken().tokens().access)), lasting(robot.preview(&user{}).Get("access_token")))
}

func TestAPreviewRefusesWhatASignInWould(t *testing.T) {
	s := start(t)
	acme := s.ssoOrg("acme")
	alice, outsider, closed := acme.member("alice", "member"), s.user("bob"), s.client(obj{"access": "assigned"})
	acme.update(obj{"allowed_auth_methods": []string{"passkey", "oidc"}}).ok()
	for phrase, p := range map[string]gjson.Result{
		"not been given access to this client": closed.preview(alice),
		"not been given access":                acme.client().preview(outsider),
		"is disabled":                          s.client().preview(s.user("gone", obj{"is_active": false})),
		"no active client":                     s.client(obj{"is_active": false}).preview(alice),
		"the scope phone":                      s.client().preview(alice, obj{"scopes": []string{"phone"}}),
		"no redirect URI":                      s.client(obj{"redirect_uris": []string{}}).preview(alice),
		"allowed_grant_types":                  closed.preview(&user{}),
		"does not take the way":                acme.client().preview(alice, obj{"method": "password"}),
	} {
		assert.False(t, p.Get("allowed").Bool(), p.Raw)
		assert.Contains(t, p.Get("reason").Str, phrase)
		assert.Nil(t, p.Get("access_token").Value())
	}
	closed.access("grant", obj{"user_id": alice.id}).ok()
	assert.True(t, closed.preview(alice).Get("allowed").Bool())
	assert.Equal(t, []string{"fed"}, strs(acme.client().preview(alice, obj{"method": "oidc"}).Get("id_token.amr")))
	inOrg := s.client(obj{"allowed_scopes": []string{"openid", "org"}}).preview(alice)
	assert.Equal(t, []string{"fed"}, strs(inOrg.Get("id_token.amr")), "she has no passkey, and her organization takes no password")
	implicit := s.client(obj{"allowed_response_types": []string{"id_token"}}).preview(alice)
	assert.Equal(t, []bool{true, false, false}, []bool{implicit.Get("id_token").IsObject(), implicit.Get("access_token").IsObject(), implicit.Get("userinfo").IsObject()})
	s.admin(previewTokens, closed.previewOf(alice, obj{"scopes": strings.Fields(strings.Repeat("x ", 70_000))})).invalid("scopes")
	s.admin(previewTokens, closed.previewOf(alice, obj{"method": "oidc"})).invalid("method")

	s.org("globex").add(outsider, "member")
	s.org("initech").add(outsider, "member")
	strict := s.client(obj{"require_mfa": true, "allowed_scopes": []string{"openid", "org"}}).preview(outsider)
	assert.Equal(t, []string{"choose_organization", "factor", "consent"}, strs(strict.Get("steps")))
	assert.Equal(t, "urn:signet:acr:mfa", strict.Get("id_token.acr").Str)
}

func TestAPreviewShowsAnOrganizationsAdminNoMoreThanTheyKnow(t *testing.T) {
	s := start(t)
	acme, globex := s.org("acme"), s.org("globex")
	alice := globex.add(acme.member("alice", "member", obj{"phone_number": "+15550100", "groups": []string{"globex:board", "acme:it"}}), "owner")
	s.admin(`mutation($p: ClaimSourceInput!) { _set_claim_source(params: $p) { name } }`, obj{"p": obj{
		"user_id": alice.id, "name": "bank", "scope": "phone", "claims": []string{"credit"}, "endpoint": "https://bank.example/c", "access_token": "a-bank-token",
	}}).ok()
	b, rp := s.signedIn(acme.member("ann", "admin")), acme.client(obj{"allowed_scopes": []string{"openid", "email", "phone", "groups"}, "subject_type": "pairwise"})

	assert.JSONEq(t, `{"sub": "(hidden)", "email": "alice@acme.example", "email_verified": false, "groups": ["acme:it"],
		"phone_number": "(hidden)", "phone_number_verified": "(hidden)", "_claim_names": "(hidden)", "_claim_sources": "(hidden)"}`,
		b.graphQL(previewTokens, rp.previewOf(alice)).ok().get("data.p.userinfo").Raw)
	s.signedIn(alice).addTOTP()
	theirs := b.graphQL(previewTokens, rp.previewOf(alice)).ok().get("data.p")
	assert.Equal(t, []any{[]any{}, "(hidden)", "(hidden)"}, theirs.Get("[steps,id_token.amr,id_token.acr]").Value())
	whole := rp.preview(alice)
	assert.Equal(t, "+15550100", whole.Get("userinfo.phone_number").Str)
	assert.NotContains(t, whole.Raw, "a-bank-token")

	b.graphQL(previewTokens, rp.previewOf(s.user("outsider"))).failed("FORBIDDEN")
	b.graphQL(previewTokens, rp.previewOf(alice, obj{"organization_id": globex.id})).failed("FORBIDDEN")
	b.graphQL(previewTokens, s.client().previewOf(alice)).failed("FORBIDDEN")
}
