package e2e

import (
	"encoding/base64"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/parser"
)

func TestTheDashboardLeadsThroughSignInAndBack(t *testing.T) {
	s := start(t, behindProxy)
	alice := s.user("alice")
	shell := s.browser().open("/admin/clients/123").signIn(alice).at("/admin/clients/123")
	assert.Contains(t, shell.header.Get("Content-Security-Policy"), "script-src 'self';")

	script := s.origin() + shell.doc.Find("script[type=module]").AttrOr("src", "")
	require.True(t, strings.HasPrefix(script, s.issuer+"/assets/"), script)
	packed, plain := s.get(script, "Accept-Encoding", "br, gzip;q=0.5").ok(), s.get(script, "Accept-Encoding", "gzip;q=0").ok()
	assert.Equal(t, []string{"gzip", ""}, []string{packed.header.Get("Content-Encoding"), plain.header.Get("Content-Encoding")})
	assert.Less(t, len(packed.body), len(plain.body))
	assert.Equal(t, 404, s.get("/assets/gone.js").status)

	for _, next := range []string{"//evil.example", "/admin//evil.example", "/admin/../logout", "/admin/x?y", "/administrator", "/account/\\evil.example"} {
		s.browser().open("/login?"+values("next", next).Encode()).submit("username", "alice", "password", password, "next", next).at("/account")
	}
}

func TestTheDashboardUsesEveryField(t *testing.T) {
	files := os.DirFS("../../web/dashboard/src")
	used := map[string]bool{"__schema": true, "__type": true}
	for _, name := range must(fs.Glob(files, "operations/*.graphql")) {
		for _, operation := range must(parser.ParseQuery(&ast.Source{Input: string(must(fs.ReadFile(files, name)))})).Operations {
			for _, selection := range operation.SelectionSet {
				used[selection.(*ast.Field).Name] = true
			}
		}
	}
	for name := range operations("") {
		assert.True(t, used[name], "the dashboard has no way to %s", name)
	}
}

// statements returns how many SQL statements a request took, from its log line.
func (s *server) statements(r reply) (count int64) {
	require.Eventually(s.t, func() bool {
		count = gjson.Get(s.log.String(), `..#(request_id=="`+r.header.Get("X-Request-Id")+`").statements`).Int()
		return count > 0
	}, 5*time.Second, time.Millisecond)
	return count
}

func TestNoListCausesAQueryPerRow(t *testing.T) {
	s := start(t)
	acme, app := s.ssoOrg("acme"), startAppServer(t)
	root, rp := acme.member("root", "owner", obj{"is_admin": true}), acme.client(app.listens(), noConsent)
	b, group := s.signedIn(root), s.create("group", obj{"name": "staff"})
	grow := func(n int) {
		name := fmt.Sprint("n", n)
		u := acme.member(name, "member", obj{"groups": []string{"staff", name}, "roles": []string{name}})
		s.create("scope", obj{"name": name})
		s.api("urn:"+name, nil)
		s.admin(allowHost, obj{"host": name}).ok()
		s.org(name).add(root, "member")
		s.client(obj{"allowed_scopes": []string{"openid", name}}).code(b, root, "scope", "openid "+name)
		acme.client()
		acme.invite(name+"@acme.example", "member").ok()
		acme.configure(merged(acme.idp.settings(), obj{"provider_id": name})).ok()
		s.admin(createKey, obj{"p": obj{"name": name}}).ok()
		s.admin(`mutation { _create_initial_access_token(params: {name: "x"}) { token } }`, nil).ok()
		rp.access("grant", obj{"user_id": u.id}).ok()
		rp.machineToken()
		s.signedIn(u)
		leaving := s.signedIn(u)
		rp.code(leaving, u)
		leaving.open("/logout").submit("decision", "allow")
		app.awaitLogouts(s, n)
	}
	lists := aimed(group, map[string]string{"organization_id": acme.id, "user_id": root.id, "client_id": rp.clientID})
	lists["_oidc_clients"] = aimed("", nil)["_oidc_clients"]
	for _, name := range ownFields {
		if field := schema.Query.Fields.ForName(name); field != nil {
			lists[name] = "query { " + name + everything(field.Type) + " }"
		}
	}
	measure := func() (counts map[string]int64, sizes map[string]int) {
		counts, sizes = map[string]int64{}, map[string]int{}
		s.admin(`{ _activity(since: 0) { start } }`, nil).ok() // so that no list writes the recorder's batch
		for name, request := range lists {
			if strings.HasPrefix(request, "query") {
				answer := b.graphQL(request, nil)
				counts[name], sizes[name] = s.statements(answer), len(answer.body)
			}
		}
		return counts, sizes
	}
	grow(1)
	few, small := measure()
	grow(2)
	grow(3)
	many, large := measure()
	for name, count := range many {
		assert.LessOrEqual(t, count, few[name]+1, name) // a list whose first page is full is also counted
	}
	for _, name := range strings.Fields(`_apis _metadata_hosts _users _oidc_clients _groups _group_members _roles _scopes _organizations _org_members _invitations _org_oidc_providers
		_api_keys _initial_access_tokens _client_access _sessions _logout_receipts _audit_events _sign_in_failures authorized_apps my_organizations my_providers`) {
		assert.Greater(t, large[name], small[name], "%s has grown", name)
	}
}

func TestBrandingReachesEveryPageAndNode(t *testing.T) {
	s := start(t)
	two := s.node()
	update := func(p obj) reply {
		return s.admin(`mutation($p: BrandingInput!) { b: _update_branding(params: $p) { name color logo_url has_own_logo } }`, obj{"p": p})
	}
	dataURL := func(content string) string {
		return "data:image/png;base64," + base64.StdEncoding.EncodeToString([]byte(content))
	}
	const svg = "\uFEFF" + `<?xml version="1.0" encoding="iso-8859-1"?><!-- drawn --><svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>`
	assert.Equal(t, "Sign in · Signet", two.browser().open("/login").doc.Find("title").Text())

	logo := s.get(update(obj{"name": "<b>Acme</b>", "color": " #7A1FA2", "logo": dataURL(svg)}).ok().str("data.b.logo_url")).ok()
	assert.Equal(t, svg, logo.body)
	assert.Equal(t, "image/svg+xml", logo.header.Get("Content-Type"))
	assert.Contains(t, logo.header.Get("Content-Security-Policy"), "sandbox")
	s.clock.advance(time.Second)
	login := two.browser().open("/login")
	assert.Equal(t, "<b>Acme</b>", login.doc.Find("footer bdi").Text())
	assert.Contains(t, two.get(login.doc.Find(`link[href*=accents]`).AttrOr("href", "")).ok().body, "--accent: #7a1fa2;")

	for _, bad := range []string{"https://example.com/logo.png", dataURL("<html><svg/></html>"), dataURL("\x89PNG\r\n\x1a\n" + strings.Repeat("x", 256<<10))} {
		update(obj{"logo": bad}).invalid("logo")
	}
	update(obj{"color": "red; } body { display: none"}).invalid("color")
	assert.Equal(t, "<b>Acme</b>", update(obj{"color": ""}).ok().str("data.b.name"))
	restored := update(obj{"name": "", "logo": ""}).ok()
	assert.Equal(t, []any{"Signet", "#0f6b5c", false}, restored.get("data.b.[name,color,has_own_logo]").Value())
}

func TestAnAdministratorListsAndEndsSessions(t *testing.T) {
	s := start(t)
	alice, bob := s.user("alice"), s.user("bob")
	first, second, bobs := s.signedIn(alice), s.signedIn(alice), s.signedIn(bob)
	found := s.admin(`{ s: _sessions(params: {search: "ALICE"}) { sessions { username session { id } } } }`, nil).ok().get("data.s.sessions")
	require.Equal(t, []string{"alice", "alice"}, strs(found.Get("#.username")))

	const end = `mutation($user: ID!, $id: ID!) { _end_user_session(user_id: $user, id: $id) { message } }`
	s.admin(end, obj{"user": bob.id, "id": found.Get("0.session.id").Str}).failed("NOT_FOUND")
	s.admin(end, obj{"user": alice.id, "id": found.Get("0.session.id").Str}).ok()
	assert.Equal(t, []bool{true, false, true}, []bool{first.isSignedIn(), second.isSignedIn(), bobs.isSignedIn()})
}

func TestTheAuditLogNamesOnlyWhomItsReaderKnows(t *testing.T) {
	s := start(t)
	acme := s.org("acme")
	ann, outsider, rp := acme.member("ann", "admin"), s.user("outsider"), acme.client()
	b := s.signedIn(ann)
	rp.code(b, ann)
	s.signedIn(outsider).open(rp.authorize()).says(403, "")

	const query = `{ l: _audit_events(params: {search: "auth.a"}) { events { actor_name target_name } } }`
	assert.JSONEq(t, `[{"actor_name": "outsider", "target_name": "Wiki"}, {"actor_name": "ann", "target_name": "Wiki"}]`, s.admin(query, nil).ok().get("data.l.events").Raw)
	assert.JSONEq(t, `[{"actor_name": null, "target_name": "Wiki"}, {"actor_name": "ann", "target_name": "Wiki"}]`, b.graphQL(query, nil).ok().get("data.l.events").Raw)
}

func TestAUserIsOfferedTheProvidersThatTheyMayLink(t *testing.T) {
	s := start(t)
	acme, globex := s.ssoOrg("acme"), s.ssoOrg("globex")
	s.ssoOrg("initech")
	alice := acme.member("alice", "member", obj{"email_verified": true})
	s.ssoOrg("hooli", obj{"enabled": false}).add(alice, "member")
	globex.invite("alice@acme.example", "member").ok()
	offered := s.signedIn(alice).graphQL(`{ my_providers { organization_id } }`, nil).ok()
	assert.Equal(t, []string{acme.id, globex.id}, strs(offered.get("data.my_providers.#.organization_id")))
}
