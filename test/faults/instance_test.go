//go:build faults

package faults

import (
	"encoding/base64"
	"fmt"
	"time"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/require"
)

const logo = "GIF89a\x00\xff\xfe binary"

// instance has a little of everything, and remembers how to prove that it still does.
type instance struct {
	*site
	wiki, portal    *app
	held, heldBySSO tokens
	seed, apiKey    string
}

func populate(s *site) *instance {
	t, in := s.t, &instance{site: s}
	s.mutate(`_create_scope(params: {name: "wiki:read"}) { id }`)
	s.mutate(`_create_api(params: {name: "Wiki", identifier: "https://api.example.com", scopes: ["wiki:read"]}) { id }`)
	s.mutate(`_create_role(params: {name: "reader", permissions: ["wiki:read"]}) { id }`)
	s.mutate(`_create_group(params: {name: "staff", description: "Zoë's 団体", roles: ["reader"]}) { id }`)
	s.mutate(`_update_branding(params: {name: "Acme ID", logo: "data:image/gif;base64,%s"}) { name }`, base64.StdEncoding.EncodeToString([]byte(logo)))
	s.mutate(`_create_initial_access_token(params: {name: "Agents"}) { token }`)
	s.mutate(`_allow_metadata_host(host: "agents.example.com") { id }`)
	in.apiKey = s.mutate(`_create_api_key(params: {name: "CI"}) { token }`).get("data.r.token")

	alice := s.addUser("alice")
	s.mutate(`_update_user(params: {id: %q, groups: ["staff"], roles: ["reader"], address: {locality: "Zürich"}, custom_claims: {level: 3}}) { id }`, alice)
	s.mutate(`_set_claim_source(params: {user_id: %q, name: "bank", scope: "profile", claims: ["credit"], endpoint: "https://bank.example.com", access_token: "sealed"}) { name }`, alice)
	s.mutate(`_create_user_link(params: {user_id: %q, kind: enrol}) { url }`, s.addUser("bob"))
	b := s.signedIn("alice")
	in.seed = must(b.graphQL("mutation { r: begin_totp_enrolment { secret } }"))(t).get("data.r.secret")
	must(b.graphQL(fmt.Sprintf("mutation { confirm_totp(code: %q) { codes } }", must(totp.GenerateCode(in.seed, time.Now()))(t))))(t)

	in.wiki = must(s.addApp("access: assigned"))(t)
	s.mutate(`_grant_client_access(params: {client_id: %q, group: "staff"}) { message }`, in.wiki.clientID)
	in.held = must(in.wiki.finish(b.open(in.wiki.authorize()).allow()))(t)
	s.mutate("_rotate_signing_keys { message }") // so that those tokens need a retired key

	var organization string
	organization, in.portal = s.addOrganization()
	s.mutate(`_create_invitation(params: {organization_id: %q, email: "carol@example.com", role: admin}) { id }`, organization)
	in.heldBySSO = must(in.portal.finish(s.browser().open(in.portal.authorize()).signInUpstream().allow()))(t)
	return in
}

// requireWhole uses the tokens, the sealed values and the rest of what populate made.
func (in *instance) requireWhole() {
	t := in.t
	t.Helper()
	for client, held := range map[*app]tokens{in.wiki: in.held, in.portal: in.heldBySSO} {
		require.NoError(t, client.verify(held.id))
		must(in.getAs(held.access, "/userinfo"))(t)
		require.NoError(t, client.verify(must(client.refresh(held.refresh))(t).id))
	}
	next := must(totp.GenerateCode(in.seed, time.Now().Add(30*time.Second)))(t) // the current one may have been used
	fresh := must(in.wiki.finish(in.browser().open(in.wiki.authorize()).signIn("alice").submit("otp", next)))(t)
	require.JSONEq(t, `["staff"]`, must(in.getAs(fresh.access, "/userinfo"))(t).get("groups"))
	must(in.portal.finish(in.browser().open(in.portal.authorize()).signInUpstream().allow()))(t)
	await(t, "the logo is served", func() bool { return must(in.get("/brand/logo"))(t).body == logo })
	require.Equal(t, "Zoë's 団体", must(in.graphQL(nil, `{ r: _groups(params: {search: "staff"}) { groups { description } } }`,
		"Authorization", "Bearer "+in.apiKey))(t).get("data.r.groups.0.description"))
}
