//go:build faults

package faults

import (
	"fmt"
	"net/http"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/test/rig"
)

func TestAFailoverLosesNothing(t *testing.T) {
	primary, _ := startPostgres(t)
	standby := startSynchronousStandby(t, primary)
	const hosts = "postgres://signet@127.0.0.1:%s,127.0.0.1:%s/signet"
	n := newNode(t, fmt.Sprintf(hosts, primary.Port, standby.Port)).start(t)
	s, reversed := n.site(t), newNode(t, fmt.Sprintf(hosts, standby.Port, primary.Port)).start(t).site(t)
	reversed.addUser("alice")
	book, waiting := newLedger(s), prepareRequests(s)
	keys := must(s.get("/.well-known/jwks.json"))(t).body
	require.Contains(t, must(s.getAs(adminToken, "/metrics"))(t).body, "\nsignet_db_up 1\n")

	writing := book.write(isUnavailable)
	writing.advance(200)
	require.NoError(t, primary.Crash(t.Context()))
	writing.awaitInterruption()

	await(t, "the cached client has expired", func() bool { return waiting["client credentials"]() != nil })
	for name, request := range waiting {
		err := request()
		assert.True(t, isUnavailable(err), "%s: %v", name, err)
	}
	assert.Equal(t, s.issuer, must(s.get("/.well-known/openid-configuration"))(t).get("issuer"))
	assert.JSONEq(t, keys, must(s.get("/.well-known/jwks.json"))(t).body)
	assert.Contains(t, must(s.getAs(adminToken, "/metrics"))(t).body, "\nsignet_db_up 0\n")
	must(s.get("/healthz"))(t)
	for _, each := range []*site{s, reversed} {
		assert.ErrorContains(t, errorOf(each.get("/readyz")), "answered 503")
	}

	require.NoError(t, standby.Promote(t.Context()))
	for _, each := range []*site{s, reversed} {
		await(t, "the node is ready", func() bool { return errorOf(each.get("/readyz")) == nil })
	}
	for name, request := range waiting {
		assert.NoError(t, request(), "%s, tried again", name)
	}
	reversed.addUser("bob")
	audit(t, book.ended())
	requireEach(t, book.ended(), 8)
	t.Logf("%d kinds of request got 503, and worked when tried again", len(waiting))
}

func startSynchronousStandby(t *testing.T, primary *rig.Postgres) *rig.Postgres {
	standby, err := primary.StartStandby(t.Context())
	if standby != nil {
		t.Cleanup(standby.Stop)
	}
	require.NoError(t, err)
	database := primary.URL("postgres")
	query(t, database, "ALTER SYSTEM SET synchronous_standby_names = '*'")
	query(t, database, "SELECT pg_reload_conf()")
	await(t, "the standby is synchronous", func() bool {
		return slices.Contains(query(t, database, "SELECT sync_state FROM pg_stat_replication"), "sync")
	})
	return standby
}

func errorOf[T any](_ T, err error) error { return err }

// prepareRequests returns valid requests that need the database. Each can succeed once, in any order.
func prepareRequests(s *site) map[string]func() error {
	t := s.t
	wiki, alice := must(s.addApp("require_consent: false"))(t), s.signedIn("alice")
	signIn := func() tokens { return must(wiki.finish(alice.open(wiki.authorize())))(t) }
	held, renewed, revoked := signIn(), signIn(), signIn()
	code := must(alice.open(wiki.authorize()).answer("code"))(t)
	organization, portal := s.addOrganization()
	login, appLogin, ssoLogin := s.browser().open("/login"), s.browser().open(wiki.authorize()), s.browser().open(portal.authorize())
	asked, leaving := alice.open(must(s.addApp(""))(t).authorize()), s.signedIn("alice").open("/logout")
	key := s.mutate(`_create_api_key(params: {name: "CI"}) { token }`).get("data.r.token")
	providers := "/orgs/" + organization + "/oidc-providers"
	return map[string]func() error{
		"code":                     func() error { return errorOf(wiki.exchange(code)) },
		"refresh":                  func() error { return errorOf(wiki.refresh(renewed.refresh)) },
		"client credentials":       func() error { return errorOf(wiki.grant("client_credentials")) },
		"userinfo":                 func() error { return errorOf(s.getAs(held.access, "/userinfo")) },
		"introspect access token":  func() error { return wiki.expectActive(true, "an access token", held.access) },
		"introspect refresh token": func() error { return wiki.expectActive(true, "a refresh token", held.refresh) },
		"revoke":                   func() error { return errorOf(wiki.call("/oauth/revoke", "token", revoked.refresh)) },
		"authorize":                func() error { return s.browser().open(wiki.authorize()).err },
		"authorize with a session": func() error { return errorOf(alice.open(wiki.authorize("prompt", "none")).answer("code")) },
		"login":                    func() error { return login.signIn("alice").err },
		"login for an app":         func() error { return errorOf(appLogin.signIn("alice").answer("code")) },
		"single sign-on":           func() error { return ssoLogin.signInUpstream().err },
		"consent":                  func() error { return errorOf(asked.allow().answer("code")) },
		"logout":                   func() error { return leaving.allow().err },
		"account page":             func() error { return alice.open("/account").err },
		"GraphQL query":            func() error { return errorOf(s.admin("{ _users { users { id } } }")) },
		"GraphQL mutation":         func() error { return errorOf(s.addApp("")) },
		"GraphQL with a session":   func() error { return errorOf(alice.graphQL("{ me { id } }")) },
		"GraphQL with an API key": func() error {
			return errorOf(s.graphQL(nil, "{ _users { users { id } } }", "Authorization", "Bearer "+key))
		},
		"REST":                 func() error { return errorOf(s.getAs(adminToken, providers)) },
		"REST with an API key": func() error { return errorOf(s.getAs(key, providers)) },
		"REST change": func() error {
			return errorOf(s.send(nil, http.MethodPut, providers+"/okta", `{"displayName": "Okta 2"}`, "Authorization", "Bearer "+adminToken, "Content-Type", "application/json"))
		},
	}
}
