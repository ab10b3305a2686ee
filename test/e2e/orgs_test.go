package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestOrganizationsAreAdministered(t *testing.T) {
	s := start(t)
	acme := s.ssoOrg("acme")
	create := func(name, slug string) reply {
		return s.admin(`mutation($p: CreateOrganizationInput!) { _create_organization(params: $p) { id } }`, obj{"p": obj{"name": name, "slug": slug}})
	}
	create("Again", "acme").failed("CONFLICT")
	create(" ", "blank").invalid("name")
	for _, slug := range []string{"", "Acme", "a b", "a:b", "a\x00", acme.id, strings.Repeat("a", 64)} {
		create("Name", slug).invalid("slug")
	}
	acme.update(obj{"allowed_auth_methods": []string{}}).invalid("allowed_auth_methods")
	acme.update(obj{"name": "Acme Inc."}).ok()
	assert.JSONEq(t, `[{"name":"Acme Inc.","slug":"acme","allowed_auth_methods":["password","passkey","oidc"],"require_mfa":false}]`,
		s.admin(`{ l: _organizations(params: {search: "inc"}) { organizations { name slug allowed_auth_methods require_mfa } } }`, nil).ok().get("data.l.organizations").Raw)

	rp, other, p := acme.client(), s.ssoOrg("globex"), acme.sso(person("ann@acme.example", obj{"groups": "staff"}))
	held := rp.signIn(p.b, nil)
	other.client()
	s.remove("organization", acme.id).ok()
	s.userinfo(held.access).refused(401, "invalid_token", "")
	assert.Equal(t, []int{1, 0, 0, 0}, s.created())
	assert.Equal(t, []int{1, 1, 1, 0}, []int{s.count("oidc_clients"), s.count("org_domains"), s.count("secrets WHERE name LIKE 'oidc:%'"), s.count("user_groups")})
}

func TestWhichOrganizationIsInPlay(t *testing.T) {
	s := start(t)
	acme, globex, initech := s.org("acme"), s.org("globex"), s.org("initech")
	rp, alice := s.client(noConsent, everyScope), s.user("alice")
	b := s.signedIn(alice)
	request := func(pairs ...string) *page {
		return b.open(rp.authorize(append([]string{"scope", "openid org"}, pairs...)...))
	}
	chosen := func(p *page) string {
		id := claims(t, rp.exchange(p.code()).tokens().id)
		return id.Get("org_slug").String() + " " + id.Get("org_role").String()
	}
	assert.Equal(t, " ", chosen(request()))
	acme.add(alice, "admin")
	assert.Equal(t, "acme admin", chosen(request()))

	globex.add(alice, "member")
	assert.Equal(t, []string{"globex member", "acme admin", " "},
		[]string{chosen(request("organization", "globex")), chosen(request("organization", acme.id)), chosen(request("scope", "openid"))})
	request("prompt", "none").denied("interaction_required", "organization")
	request("organization", "unknown").denied("invalid_request", "organization")
	request("organization", "initech").says(403, "do not have access")

	chooser := request().says(200, "Choose an organization")
	chooser.submit("organization", initech.id).says(200, "Choose an organization")
	chooser.submit("decision", "allow").says(200, "Choose an organization")
	assert.Equal(t, "globex member", chosen(chooser.submit("organization", globex.id)))

	// What the app named is not the user's to change.
	consent := request("organization", "acme", "prompt", "consent")
	assert.Equal(t, "acme admin", chosen(consent.submit("organization", globex.id).allow()))
}

func TestAnOrganizationsClientIsForItsMembers(t *testing.T) {
	s := start(t)
	acme, globex := s.org("acme"), s.org("globex")
	rp, outsider := acme.client(), globex.member("outsider", "owner")
	alice := globex.add(acme.member("alice", "member", obj{"roles": []string{"cfo"}, "groups": []string{"acme:it", "globex:it", "staff"}}), "member")
	hers, theirs := s.signedIn(alice), s.signedIn(outsider)

	theirs.open(rp.authorize()).says(403, "do not have access")
	hers.open(rp.authorize("organization", "globex")).denied("invalid_request", "organization")
	held := rp.signIn(hers, nil, "scope", "openid org groups roles offline_access")
	assert.Subset(t, claims(t, held.id).Value(), obj{"org_slug": "acme", "groups": []any{"acme:it"}, "roles": []any{}})
	s.admin(setRole, acme.p(obj{"user_id": alice.id, "role": "admin"})).ok()
	assert.Equal(t, "admin", s.userinfo(held.access).ok().str("org_role"))

	s.admin(removeMember, acme.vars(obj{"user_id": alice.id})).ok()
	rp.assertRevoked(held)

	rp.update(obj{"access": "assigned"})
	rp.access("grant", obj{"user_id": outsider.id}).ok()
	theirs.open(rp.authorize()).says(403, "do not have access")
	rp.update(obj{"access": "everyone"})
	assert.False(t, claims(t, rp.signIn(theirs, nil, "scope", "openid org").id).Get("org_id").Exists())

	s.admin(createClient, obj{"params": obj{"name": "x", "access": "organization"}}).invalid("access")
	s.admin(createClient, obj{"params": obj{"name": "x", "organization_id": "unknown"}}).invalid("organization_id")
}

func TestAnOrganizationsRulesHoldAtSignInAndOnItsAPIs(t *testing.T) {
	s := start(t)
	acme, k := s.org("acme"), s.securityKey()
	rp, admin, b := acme.client(), acme.member("admin", "admin"), s.browser()
	held := rp.signIn(b, admin)
	apis := func(b *browser) []any {
		return []any{b.graphQL(`{ _organizations { organizations { id } } }`, nil).str("errors.0.extensions.code"), b.rest("GET", "/orgs/acme/oidc-providers", "").status}
	}
	assert.Equal(t, []any{"", 200}, apis(b))

	acme.update(obj{"require_mfa": true}).ok()
	rp.assertRevoked(held)
	assert.Equal(t, []any{"FORBIDDEN", 403}, apis(b))
	b.open(s.client(noConsent).authorize()).code() // no organization is in play
	b.open(rp.authorize()).at("/login/factor").addPasskey(k).code()
	assert.Equal(t, []any{"", 200}, apis(b))

	acme.update(obj{"allowed_auth_methods": []string{"password"}}).ok()
	passkeyOnly := s.browser().open("/login").usePasskey(k).b
	assert.Equal(t, []any{"FORBIDDEN", 403}, apis(passkeyOnly))
	login := passkeyOnly.open(rp.authorize()).says(403, "does not allow")
	assert.False(t, login.offers("[data-passkey]"))
	login.signIn(admin).usePasskey(k).code()
}
