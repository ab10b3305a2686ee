package e2e

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/signet-oidc/signet/test/testdb"
)

const chosenSecret = "a-secret-that-the-operator-chose"

func (s *server) manifest(provider *idp) string {
	return fmt.Sprintf(`scopes:
  - {name: "ledger:read", description: Read the café's books}
apis:
  - {identifier: "%s", name: Ledger, scopes: ["ledger:read"]}
roles:
  - {name: billing, permissions: [pay]}
groups:
  - {name: Finance, roles: [billing]}
organizations:
  - {slug: acme, name: Acme, domains: [acme.example]}
providers:
  - {organization: acme, provider_id: okta, issuer_url: "%s", client_id: %s, client_secret_file: "%s"}
clients:
  - {client_id: gateway, delegation_from: [wiki]}
  - client_id: wiki
    redirect_uris: [%s, https://app.example.com/unused]
    client_secret_file: %s
    require_consent: no
    access: assigned
    assigned_groups: [finance]
`, ledger, provider.url, upstreamClient, s.file(upstreamSecret), callback, s.file("\uFEFF"+chosenSecret+"\r\n"))
}

func TestApplyMakesAWorkingSetUpAndIsIdempotent(t *testing.T) {
	s := start(t)
	provider := s.idp()
	text := s.manifest(provider)
	s.command("apply", "--dry-run", s.file(text)).ends(0, "+ client wiki", "would add 8")
	assert.Zero(t, s.count("oidc_clients")+s.count("organizations")+s.count("audit_events"))
	first := s.command("apply", s.file(text)).ends(0, "Added 8", "warning: it has no secret")

	wiki := &relyingParty{s: s, clientID: "wiki", secret: chosenSecret, redirectURI: callback}
	wiki.assertLive(wiki.signIn(s.browser(), s.user("alice", obj{"groups": []string{"finance"}})))
	s.browser().open(wiki.authorize()).signIn(s.user("bob")).says(403, "")
	(&organization{s: s, id: "acme", idp: provider}).sso(person("ann@acme.example")).at("/account")

	events, exported := s.count("audit_events"), s.command("export").ends(0).out
	forms := savedForms(text)
	forms["clean"], forms["exported"] = text, exported
	for name, form := range forms {
		assert.Equal(t, "No changes.\n", s.command("apply", "--prune", s.file(form)).ends(0).out, name)
	}
	assert.Equal(t, events, s.count("audit_events"))
	for _, secret := range []string{chosenSecret, upstreamSecret} {
		assert.NotContains(t, first.out+exported, secret)
	}
}

func TestApplyIsAllOrNothingAndGivesTheLine(t *testing.T) {
	s := start(t, openRegistration)
	text := s.manifest(s.idp())
	stranger := s.registered(s.register(obj{"redirect_uris": []string{callback}}, ""))
	for ending, complaint := range map[string]string{
		"    allowed_scopes: [nope]": "line 21: client wiki: allowed_scopes", "    access_token_ttl: 0": "line 21: client wiki: access_token_ttl must be between",
		"    access_token_ttl: 1.5": "line 21: access_token_ttl must be a whole number", "    requre_pkce: true": `line 21: "requre_pkce" is unknown here; did you mean require_pkce?`,
		"    access_token_ttl: '0600'": "line 21: access_token_ttl must be a whole number", "    access_token_ttl: 0600": "line 21: access_token_ttl must be a whole number",
		"    client_secret: hunter2": "keep secrets out of the file", "    access: everyone": "line 21: mapping key", "  - client_id: wiki": "line 21: client wiki: is already on line 15",
		"    organization: nowhere": "line 21: client wiki: organization is not the slug", "  - {client_id: a, client_secret_env: hunter2}": "not set", "  - {client_id: a, client_secret_file: hunter2}": "does not exist",
		"  - name: a": "line 21: client_id is required", "  - client_id: a:b": "line 21: client a:b: client_id must be", "users: []": `line 21: "users" is unknown`, "  - [": "line 21",
		"  - client_id: " + stranger.clientID: "registered itself", "  - client_id: " + s.user("alice").id: "is a user's id", "  - {client_id: a, delegation_from: [b]}": "delegation_from",
	} {
		assert.NotContains(t, s.command("apply", s.file(text+ending+"\n")).ends(1, complaint).err, "hunter2")
	}
	assert.Equal(t, 1, s.count("oidc_clients")+s.count("organizations")+s.count("roles")+s.count("apis"))
}

func TestApplyWarnsOfWhatWasInUseAndPrunesOnlyWhenAsked(t *testing.T) {
	s := start(t)
	text := s.manifest(s.idp())
	s.command("apply", s.file(text)).ends(0)
	wiki := &relyingParty{s: s, clientID: "wiki", secret: chosenSecret, redirectURI: callback}
	held := wiki.signIn(s.browser(), s.user("alice", obj{"groups": []string{"finance"}}))
	s.admin(`{ _activity(since: 0) { start } }`, nil).ok() // which writes the last uses

	tidied := s.command("apply", "--dry-run", s.file(strings.Replace(text, ", https://app.example.com/unused", "", 1))).ends(0, "~ client wiki", "redirect_uris: [")
	assert.NotContains(t, tidied.out, "warning")
	s.command("apply", "--dry-run", s.file(strings.Replace(text, callback+", ", "", 1))).ends(0, "warning: "+callback+" was last used on")
	s.command("apply", s.file("clients: []\ngroups:")).ends(0, "No changes. Not in the file, and kept without --prune: 3")
	s.command("apply", "--prune", "--dry-run", s.file("clients: []\ngroups:")).ends(0, "- client wiki", "the secret was last used", "it has 1 members")
	s.command("apply", "--prune", s.file("apis: []\nclients: [{client_id: a, allowed_resources: ['"+ledger+"']}]")).ends(1, "line 2: client a: still refers to it")
	wiki.assertLive(held)

	plain := "clients:\n  - {client_id: wiki, client_secret_file: '" + s.file("another-secret") + "'}"
	s.command("apply", "--prune", s.file(plain)).ends(0, "require_consent: false -> true", "client_secret: changed", "- client gateway")
	wiki.introspect("x").refused(401, "invalid_client", "")
	wiki.secret = "another-secret"
	wiki.introspect("x").ok()
	assert.Equal(t, 1, s.count("organizations"), "the file has no such section")
}

func TestExportKeepsEverySettingOfAClient(t *testing.T) {
	s := start(t)
	acme, keys := s.org("acme"), newAppKeys().registered()
	s.client(fapi, keys, obj{"custom_claims": obj{"on": "yes", "n": obj{"a": 1.5}}, "description": "two\n lines: # \uFFFD \uFFFF", "contacts": []string{"null"}, "require_pushed_authorization_requests": true})
	acme.client(public, obj{"access": "everyone", "allowed_scopes": []string{}, "name": "007", "is_active": false})
	s.client(keys, obj{"id_token_encrypted_response_alg": "RSA-OAEP-256", "token_endpoint_auth": "client_secret_jwt", "subject_type": "pairwise", "allowed_response_types": []string{"id_token"}})
	query := `{ _oidc_clients { clients ` + everything(schema.Types["OIDCClients"].Fields.ForName("clients").Type) + ` } }`
	settings := func() (byClientID obj) {
		byClientID = obj{}
		for _, c := range s.admin(query, nil).ok().get("data._oidc_clients.clients").Array() {
			byClientID[c.Get("client_id").Str] = merged(c.Value().(obj), obj{"id": nil, "created_at": nil, "updated_at": nil, "created_by": nil})
		}
		return byClientID
	}
	before, exported := settings(), s.command("export").ends(0).out
	s.db.Exec(t, "DELETE FROM oidc_clients")
	s.command("apply", s.file(exported)).ends(0, "Added 3")
	assert.Equal(t, before, settings())
}

func TestAClientWithAReusedIDInheritsNothing(t *testing.T) {
	s := start(t)
	job := "  - {client_id: job, allowed_grant_types: [client_credentials], delegation_from: [peer], client_secret_file: '" + s.file(chosenSecret) + "'}\n"
	s.command("apply", s.file("clients:\n"+job+"  - {client_id: peer, delegation_from: [job]}")).ends(0)
	rp := &relyingParty{s: s, id: s.db.Rows(t, "SELECT id FROM oidc_clients WHERE client_id = 'job'")[0][0], clientID: "job", secret: chosenSecret}
	old := rp.machineToken().tokens().access
	assert.True(t, rp.isActive(old))
	s.admin(deleteClient, obj{"id": rp.id}).ok()
	s.command("apply", s.file("clients:\n"+job)).ends(0)
	assert.False(t, rp.isActive(old))
	assert.NotContains(t, s.command("export").out, "- job")
}

func TestAnActingClientWithAReusedIDInheritsNoToken(t *testing.T) {
	s := start(t)
	job := s.client(obj{"allowed_grant_types": []string{"client_credentials"}})
	file := s.file("clients:\n  - {client_id: gateway, allowed_grant_types: ['" + exchangeGrant + "'], delegation_from: ['" + job.clientID + "'], client_secret_file: '" + s.file(chosenSecret) + "'}")
	s.command("apply", file).ends(0)
	gateway, source := &relyingParty{s: s, clientID: "gateway", secret: chosenSecret}, job.machineToken().tokens().access
	old := gateway.swap(source).tokens().access
	s.admin(deleteClient, obj{"id": claims(t, old).Get("act.client_ref").Str}).ok()
	s.command("apply", file).ends(0)
	assert.Equal(t, []bool{false, true}, []bool{gateway.isActive(old), gateway.isActive(gateway.swap(source).tokens().access)})
}

func TestADryRunTakesOnlyAMissingDatabaseForAnEmptyOne(t *testing.T) {
	s := start(t)
	file, missing := s.file("groups: [{name: staff}]"), filepath.Join(t.TempDir(), "data")
	elsewhere := func(dir string) *server { return &server{t: t, clock: s.clock, db: &testdb.Database{Dir: dir}} }
	elsewhere(missing).command("apply", "--dry-run", file).ends(0, "would add 1")
	assert.NoDirExists(t, missing)
	elsewhere(file).command("apply", "--dry-run", file).ends(1, "not a directory")
}

func TestApplyKeepsValuesAsTypedAndAsksASectorOnlyForAChange(t *testing.T) {
	s, asked := start(t), new(atomic.Int32)
	sector := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { asked.Add(1); answerJSON(w, 200, []string{callback}) }))
	defer sector.Close()
	text := "clients:\n- client_id: a\n  custom_claims: {zip: 01234, since: 2020-01-01}\n  subject_type: pairwise\n  redirect_uris: [" + callback + "]\n"
	for range 2 {
		s.command("apply", s.file(text+"  sector_identifier_uri: "+sector.URL)).ends(0)
	}
	assert.EqualValues(t, 1, asked.Load())
	assert.JSONEq(t, `{"zip": "01234", "since": "2020-01-01"}`, s.db.Rows(t, "SELECT custom_claims FROM oidc_clients")[0][0])
	s.command("apply", "--dry-run", s.file(text)).ends(0, "warning: every user gets another sub")
	s.command("apply", s.file(text+`  require_mfa: ""`)).ends(1, "line 6: require_mfa must be true or false")
}
