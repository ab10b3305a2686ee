package importer

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/oauth"
)

var keycloakOwn = []string{"account", "account-console", "admin-cli", "admin-permissions", "broker", "realm-management", "security-admin-console"}

func keycloakClient(entry gjson.Result) record {
	d := &admin.ClientDefinition{ClientID: entry.Get("clientId").Str}
	r, attributes := record{label: d.ClientID, client: d}, entry.Get("attributes").Map()
	switch {
	case slices.Contains(keycloakOwn, d.ClientID) || attributes["realm_client"].Bool():
		return record{}
	case cmp.Or(entry.Get("protocol").Str, "openid-connect") != "openid-connect":
		r.refusal = errors.New("it does not use OpenID Connect")
	case entry.Get("bearerOnly").Bool():
		r.refusal = errors.New("it only takes tokens; register it as an API")
	}
	isOn := func(name string, byDefault bool) bool {
		return entry.Get(name).Bool() || byDefault && !entry.Get(name).Exists()
	}
	d.Name, d.Description = new(cmp.Or(entry.Get("name").Str, d.ClientID)), given(entry.Get("description").Str)
	d.IsActive, d.RequireConsent, d.RequirePKCE = new(isOn("enabled", true)), new(isOn("consentRequired", false)), new(attributes["pkce.code.challenge.method"].Str != "")
	d.BackchannelLogoutURI, d.FrontchannelLogoutURI = given(attributes["backchannel.logout.url"].Str), given(attributes["frontchannel.logout.url"].Str)
	if lifespan := attributes["access.token.lifespan"].Int(); lifespan > 0 {
		d.AccessTokenTTL = &lifespan
	}
	d.AllowedResponseTypes, d.AllowedGrantTypes = []string{}, []string{oauth.GrantRefreshToken}
	if isOn("standardFlowEnabled", true) {
		d.AllowedResponseTypes, d.AllowedGrantTypes = []string{oauth.ResponseCode}, append(d.AllowedGrantTypes, oauth.GrantAuthorizationCode)
	}
	if isOn("serviceAccountsEnabled", false) {
		d.AllowedGrantTypes = append(d.AllowedGrantTypes, oauth.GrantClientCredentials)
	}
	if attributes["oauth2.device.authorization.grant.enabled"].Bool() {
		d.AllowedGrantTypes = append(d.AllowedGrantTypes, oauth.GrantDeviceCode)
	}
	if isOn("directAccessGrantsEnabled", false) {
		r.note("Signet has no password grant")
	}
	if isOn("implicitFlowEnabled", false) {
		r.note("the implicit flow is off; if the app uses it, set allowed_response_types")
	}
	d.AllowedScopes = oauth.Unique(slices.Concat([]string{oauth.ScopeOpenID, oauth.ScopeProfile, oauth.ScopeEmail, oauth.ScopeGroups, oauth.ScopeOfflineAccess},
		oauth.Intersect(slices.Concat(texts(entry.Get("defaultClientScopes")), texts(entry.Get("optionalClientScopes"))), oauth.StandardScopeNames())))
	d.RedirectURIs = r.exactURIs(entry.Get("rootUrl").Str, texts(entry.Get("redirectUris")))
	logouts := oauth.Without(strings.Split(attributes["post.logout.redirect.uris"].Str, "##"), "", "-")
	if d.PostLogoutRedirects = r.exactURIs(entry.Get("rootUrl").Str, oauth.Without(logouts, "+")); slices.Contains(logouts, "+") {
		d.PostLogoutRedirects = append(d.PostLogoutRedirects, d.RedirectURIs...)
	}
	r.setKeycloakAuth(entry, attributes["jwks.url"].Str)
	return r
}

func (r *record) setKeycloakAuth(entry gjson.Result, keysURL string) {
	d, secret := r.client, entry.Get("secret").Str
	switch method := entry.Get("clientAuthenticatorType").Str; {
	case entry.Get("publicClient").Bool():
		d.ClientType = new(oauth.Public)
		return
	case method == "client-jwt" && keysURL != "":
		d.TokenEndpointAuth, d.JWKSURI = new(oauth.AuthPrivateKeyJWT), &keysURL
		return
	case method == "client-secret-jwt":
		d.TokenEndpointAuth = new(oauth.AuthSecretJWT)
	case method != "" && method != "client-secret":
		r.refusal = cmp.Or(r.refusal, errors.New("it authenticates by a certificate; create it with its public keys"))
	}
	if strings.Trim(secret, "*") == "" || strings.HasPrefix(secret, "${") {
		r.note("the export lacks its secret; rotate that to get one")
	} else {
		d.Secret = secret
	}
}

func (r *record) exactURIs(root string, uris []string) (exact []string) {
	for _, uri := range uris {
		if strings.HasPrefix(uri, "/") {
			uri = strings.TrimSuffix(root, "/") + uri
		}
		if _, err := oauth.ParseRedirectURI(uri); err != nil || strings.Contains(uri, "*") {
			r.note("%.200q is left out, since URIs are matched exactly; add the ones that the app uses", uri)
		} else {
			exact = append(exact, uri)
		}
	}
	return exact
}
