package e2e

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"

	"github.com/go-jose/go-jose/v4"
	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"
)

const (
	upstreamClient = "signet-at-idp"
	upstreamSecret = "upstream+secret/="
)

// idp is a scripted identity provider on loopback.
type idp struct {
	s   *server
	url string

	mu sync.Mutex
	script
	visits map[string]visit
	// tokenRequests are what its token endpoint was sent.
	tokenRequests []*http.Request
}

// script is how the provider behaves. Change it with idp.set.
type script struct {
	issuer string
	// metadata overrides members of the discovery document.
	metadata obj
	// key is published, and signer signs.
	key, signer *ecdsa.PrivateKey
	// userinfo is what that endpoint answers, or nil for a 401.
	userinfo obj
	// broken replaces the handlers of some paths.
	broken map[string]http.HandlerFunc
}

type visit struct {
	request url.Values
	claims  obj
}

func newKey() *ecdsa.PrivateKey { return must(ecdsa.GenerateKey(elliptic.P256(), rand.Reader)) }

func (s *server) idp() *idp {
	key := newKey()
	p := &idp{s: s, visits: map[string]visit{}, script: script{key: key, signer: key}}
	listening := httptest.NewServer(p)
	s.t.Cleanup(listening.Close)
	p.url = listening.URL
	p.set(func(s *script) { s.issuer = p.url })
	return p
}

func (p *idp) set(change func(*script)) {
	p.mu.Lock()
	defer p.mu.Unlock()
	change(&p.script)
}

func (p *idp) breaks(path string, h http.HandlerFunc) {
	p.set(func(s *script) { s.broken = map[string]http.HandlerFunc{path: h} })
}

func answerJSON(w http.ResponseWriter, status int, body any) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(body)
}

func (p *idp) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	p.mu.Lock()
	now := p.script
	p.mu.Unlock()
	switch path := r.URL.Path; {
	case now.broken[path] != nil:
		now.broken[path](w, r)
	case strings.HasSuffix(path, discoveryPath):
		query := strings.TrimSuffix("?"+r.URL.RawQuery, "?")
		answerJSON(w, 200, merged(obj{
			"issuer": now.issuer, "authorization_endpoint": p.url + "/authorize?" + r.URL.RawQuery, "token_endpoint": p.url + "/token" + query,
			"jwks_uri": p.url + "/keys" + query, "userinfo_endpoint": p.url + "/userinfo" + query,
		}, now.metadata))
	case path == "/keys":
		answerJSON(w, 200, jose.JSONWebKeySet{Keys: []jose.JSONWebKey{{Key: now.key.Public(), KeyID: "k"}}})
	case path == "/token":
		p.token(w, r, now)
	case path == "/userinfo" && now.userinfo != nil:
		answerJSON(w, 200, now.userinfo)
	default:
		w.WriteHeader(http.StatusUnauthorized)
	}
}

func (p *idp) token(w http.ResponseWriter, r *http.Request, now script) {
	code, sent := r.PostFormValue("code"), r.PostFormValue("client_secret")
	if _, encoded, isBasic := r.BasicAuth(); isBasic {
		sent, _ = url.QueryUnescape(encoded)
	}
	p.mu.Lock()
	v, known := p.visits[code]
	delete(p.visits, code)
	p.tokenRequests = append(p.tokenRequests, r)
	p.mu.Unlock()
	switch {
	case sent != upstreamSecret:
		answerJSON(w, 401, obj{"error": "invalid_client", "error_description": "got " + sent})
		return
	case !known || r.PostFormValue("redirect_uri") != v.request.Get("redirect_uri") ||
		oauth2.S256ChallengeFromVerifier(r.PostFormValue("code_verifier")) != v.request.Get("code_challenge"):
		answerJSON(w, 400, obj{"error": "invalid_grant"})
		return
	}
	issued := p.s.clock.now().Unix()
	said := merged(obj{"iss": now.issuer, "aud": upstreamClient, "iat": issued, "exp": issued + 300, "nonce": v.request.Get("nonce")}, v.claims)
	maps.DeleteFunc(said, func(_ string, value any) bool { return value == nil })
	token := jwt.NewWithClaims(jwt.SigningMethodES256, jwt.MapClaims(said))
	token.Header["kid"] = "k"
	answerJSON(w, 200, obj{"access_token": "upstream-access-token", "token_type": "Bearer", "id_token": must(token.SignedString(now.signer))})
}

func (p *idp) sentToToken() []*http.Request {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.tokenRequests
}

// sent returns the authorization request that a page redirects to.
func (p *idp) sent(leaving *page) url.Values {
	leaving.t.Helper()
	location := leaving.header.Get("Location")
	require.True(leaving.t, strings.HasPrefix(location, p.url+"/authorize?"), "expected the provider, got %d %s\n%s", leaving.status, location, leaving.text())
	return must(url.Parse(location)).Query()
}

// callback returns where the provider sends a browser whose user has these claims.
func (p *idp) callback(leaving *page, claims obj) string {
	leaving.t.Helper()
	request, code := p.sent(leaving), rand.Text()
	p.mu.Lock()
	defer p.mu.Unlock()
	p.visits[code] = visit{request, claims}
	return request.Get("redirect_uri") + "?" + values("code", code, "state", request.Get("state")).Encode()
}

// via signs in at the provider that the page redirects to, and comes back.
func (p *page) via(provider *idp, claims obj) *page {
	p.t.Helper()
	return p.b.open(provider.callback(p, claims))
}

// person returns the claims of someone with a verified address.
func person(email string, more ...obj) obj {
	return merged(obj{"sub": "sub-" + email, "email": email, "email_verified": true}, more...)
}

// organization is one with a verified domain, slug.example, and maybe a provider.
type organization struct {
	s        *server
	id, slug string
	idp      *idp
}

const (
	upsertProvider = `mutation($p: OrgOIDCProviderInput!) { p: _upsert_org_oidc_provider(params: $p) { trusted listed warnings rehearsed_at client_secret_configured } }`
	updateOrg      = `mutation($p: UpdateOrganizationInput!) { _update_organization(params: $p) { id } }`
	addDomain      = `mutation($p: AddOrgDomainInput!) { d: _add_org_domain(params: $p) { domain verified txt_name txt_value } }`
	invite         = `mutation($p: CreateInvitationInput!) { i: _create_invitation(params: $p) { id url } }`
	setRole        = `mutation($p: OrgMemberInput!) { _update_org_member(params: $p) { role } }`
	removeMember   = `mutation($organization_id: ID!, $user_id: ID!) { _remove_org_member(organization_id: $organization_id, user_id: $user_id) { message } }`
	deleteProvider = `mutation($organization_id: ID!) { _delete_org_oidc_provider(organization_id: $organization_id, provider_id: "okta") { message } }`
)

func (s *server) org(slug string) *organization {
	s.t.Helper()
	made := s.admin(`mutation($p: CreateOrganizationInput!) { o: _create_organization(params: $p) { id } }`, obj{"p": obj{"name": strings.ToUpper(slug), "slug": slug}})
	o := &organization{s: s, id: made.ok().str("data.o.id"), slug: slug}
	s.admin(addDomain, o.p(obj{"domain": slug + ".example", "verified": true})).ok()
	return o
}

// ssoOrg returns an organization with the provider okta.
func (s *server) ssoOrg(slug string, settings ...obj) *organization {
	s.t.Helper()
	o := s.org(slug)
	o.idp = s.idp()
	o.configure(merged(o.idp.settings(), settings...))
	return o
}

func (p *idp) settings() obj {
	return obj{"issuer_url": p.url, "client_id": upstreamClient, "client_secret": upstreamSecret}
}

func (o *organization) vars(more ...obj) obj { return merged(obj{"organization_id": o.id}, more...) }

// p returns the variables for a mutation whose params name the organization.
func (o *organization) p(more ...obj) obj { return obj{"p": o.vars(more...)} }

func (o *organization) provider(settings obj) obj { return o.p(obj{"provider_id": "okta"}, settings) }

func (o *organization) configure(settings obj) reply {
	o.s.t.Helper()
	return o.s.admin(upsertProvider, o.provider(settings)).ok()
}

func (o *organization) update(settings obj) reply {
	o.s.t.Helper()
	return o.s.admin(updateOrg, obj{"p": merged(obj{"id": o.id}, settings)})
}

func (o *organization) add(u *user, role string) *user {
	o.s.t.Helper()
	o.s.admin(`mutation($p: OrgMemberInput!) { _add_org_member(params: $p) { role } }`, o.p(obj{"user_id": u.id, "role": role})).ok()
	return u
}

// member makes a user with a password and an address in the organization's domain.
func (o *organization) member(name, role string, params ...obj) *user {
	o.s.t.Helper()
	return o.add(o.s.user(name, append([]obj{{"email": name + "@" + o.slug + ".example"}}, params...)...), role)
}

func (o *organization) invite(email, role string) reply {
	o.s.t.Helper()
	return o.s.admin(invite, o.p(obj{"email": email, "role": role})).ok()
}

func (o *organization) client(params ...obj) *relyingParty {
	o.s.t.Helper()
	return o.s.client(append([]obj{o.vars(), noConsent, everyScope}, params...)...)
}

func (o *organization) startURL() string { return "/auth/oidc/" + o.id + "/okta/start" }

// sso signs in to Signet itself through the provider, in a new browser.
func (o *organization) sso(claims obj) *page {
	o.s.t.Helper()
	return o.s.browser().open(o.startURL()).via(o.idp, claims)
}

// me returns fields of the user who is signed in after a page.
func (p *page) me(fields string) obj {
	p.t.Helper()
	return p.at("/account").b.graphQL(`{ me { `+fields+` } }`, nil).ok().get("data.me").Value().(obj)
}

func (p *page) role() string {
	p.t.Helper()
	return p.at("/account").b.graphQL(`{ my_organizations { role } }`, nil).ok().str("data.my_organizations.0.role")
}

// created counts what a sign-in can create.
func (s *server) created() []int {
	return []int{s.count("users"), s.count("user_identities"), s.count("org_members"), s.count("sessions")}
}
