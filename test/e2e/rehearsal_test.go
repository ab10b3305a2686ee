package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const beginRehearsal = `mutation($organization_id: ID!) { l: _begin_provider_rehearsal(organization_id: $organization_id, provider_id: "okta") { url } }`

var ssoOnly = obj{"allowed_auth_methods": []string{"oidc"}}

func (o *organization) rehearse(claims obj) *page {
	o.s.t.Helper()
	return o.s.browser().open(o.s.admin(beginRehearsal, o.vars()).ok().str("data.l.url")).via(o.idp, claims)
}

func TestARehearsalTellsWhatWouldHappenAndDoesNoneOfIt(t *testing.T) {
	s := start(t)
	acme := s.ssoOrg("acme", autoLink, obj{"group_roles": []obj{{"group": "it", "role": "admin"}}})
	acme.sso(person("linked@acme.example"))
	acme.member("bob", "member")
	s.user("carol", obj{"email": "carol@acme.example"})
	acme.invite("guest@outside.example", "member")
	acme.configure(obj{"enabled": false})
	before := s.created()

	shown := acme.rehearse(person("ann@acme.example", obj{"groups": "it", "department": "<b>R&D</b>"})).says(200, "account would be created").text()
	for _, part := range []string{"Rehearsal passed", "verified domain", `"department": "<b>R&D</b>"`, "Roleadmin"} {
		assert.Contains(t, shown, part)
	}
	acme.rehearse(person("guest@outside.example")).says(200, "pending invitation").says(200, "(not verified)")
	acme.rehearse(person("bob@acme.example")).says(200, "would be linked")
	acme.rehearse(person("linked@acme.example", obj{"hasgroups": true})).says(200, "would be signed in").says(200, "too many groups")
	acme.rehearse(person("carol@acme.example")).says(200, "would be refused. "+conflict)
	acme.rehearse(merged(obj{"nonce": "wrong"}, ann)).says(200, "Rehearsal failed").says(200, "nonce")

	assert.Equal(t, before, s.created())
	assert.Zero(t, s.count("user_groups")+s.count("invitations WHERE status <> 'pending'"))
}

func TestARehearsalLinkWorksOnce(t *testing.T) {
	s := start(t)
	acme := s.ssoOrg("acme")
	b := s.signedIn(acme.member("admin", "admin"))
	link := b.graphQL(beginRehearsal, acme.vars()).ok().str("data.l.url")
	b.open(link).via(acme.idp, ann).says(200, "Rehearsal passed")
	b.open(link).says(404, "used or has expired")
	assert.Equal(t, obj{"username": "admin"}, b.open("/account").me("username"))
}

func TestSSOOnlyNeedsAPassedRehearsalOfAnEnabledProvider(t *testing.T) {
	s := start(t)
	acme := s.ssoOrg("acme", obj{"enabled": false})
	refused := func() { t.Helper(); acme.update(ssoOnly).invalid("allowed_auth_methods") }
	refused()
	acme.rehearse(ann)
	refused()
	require.NotNil(t, acme.configure(obj{"enabled": true}).get("data.p.rehearsed_at").Value())

	acme.configure(obj{"client_secret": upstreamSecret})
	refused()
	acme.rehearse(person("stranger@outside.example"))
	refused()
	acme.rehearse(ann)
	acme.update(ssoOnly).ok()

	acme.invite("ann@acme.example", "owner")
	owner := acme.sso(ann).b
	owner.graphQL(upsertProvider, acme.provider(obj{"enabled": false})).failed("CONFLICT")
	owner.graphQL(deleteProvider, acme.vars()).failed("CONFLICT")
}

func TestAnSSOOnlyOrganizationTakesNoPassword(t *testing.T) {
	s := start(t)
	acme := s.ssoOrg("acme", autoLink)
	rp, admin, b := acme.client(), acme.member("admin", "admin"), s.browser()
	held := rp.signIn(b, admin)
	acme.rehearse(ann)
	acme.update(ssoOnly).ok()

	rp.assertRevoked(held)
	assert.Contains(t, b.graphQL(updateOrg, obj{"p": obj{"id": acme.id, "name": "x"}}).failed("FORBIDDEN").body, "oidc")
	b.open(rp.authorize("prompt", "none")).denied("login_required", "")
	b.open(s.client(everyScope).authorize("scope", "openid org")).says(403, "does not allow the way you signed in")
	acme.idp.sent(s.browser().open("/login").submit("username", "admin@acme.example", "password", password))

	login := b.open(rp.authorize()).says(403, "ACME does not allow the way you signed in")
	assert.False(t, login.offers("form"))
	login.follow("Continue with okta").via(acme.idp, person("admin@acme.example")).code()
	b.graphQL(updateOrg, obj{"p": obj{"id": acme.id, "name": "x"}}).ok()
}
