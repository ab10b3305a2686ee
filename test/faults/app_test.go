//go:build faults

package faults

import (
	"cmp"
	"fmt"
	"net/http"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

const (
	// appURL is never called: a browser stops at a redirect to it.
	appURL   = "https://app.example.com/"
	verifier = "a-code-verifier-of-at-least-forty-three-characters"
)

// app is a client of Signet's.
type app struct {
	site                 *site
	id, clientID, secret string
}

type tokens struct{ access, refresh, id string }

// addApp takes further fields of the client, in GraphQL.
func (s *site) addApp(fields string) (*app, error) {
	made, err := s.admin(`mutation { r: _create_oidc_client(params: {name: "Wiki", redirect_uris: [%q], post_logout_redirects: [%[1]q],
		allowed_grant_types: ["authorization_code", "refresh_token", "client_credentials"], %s}) { client_secret client { id client_id } } }`, appURL, fields)
	if err != nil {
		return nil, err
	}
	return &app{site: s, id: made.get("data.r.client.id"), clientID: made.get("data.r.client.client_id"), secret: made.get("data.r.client_secret")}, nil
}

func (a *app) authorize(pairs ...string) string {
	return "/authorize?" + form(append([]string{
		"client_id", a.clientID, "redirect_uri", appURL, "response_type", "code", "scope", "openid profile email groups offline_access",
		"code_challenge", oauth2.S256ChallengeFromVerifier(verifier), "code_challenge_method", "S256",
	}, pairs...)...).Encode()
}

func (a *app) call(path string, pairs ...string) (*reply, error) {
	request := http.Request{Header: http.Header{}}
	request.SetBasicAuth(a.clientID, a.secret)
	return a.site.send(nil, http.MethodPost, path, form(pairs...).Encode(), "Content-Type", formType, "Authorization", request.Header.Get("Authorization"))
}

func (a *app) grant(kind string, pairs ...string) (tokens, error) {
	r, err := a.call("/oauth/token", append(pairs, "grant_type", kind)...)
	if err != nil {
		return tokens{}, err
	}
	return tokens{access: r.get("access_token"), refresh: r.get("refresh_token"), id: r.get("id_token")}, nil
}

func (a *app) exchange(code string) (tokens, error) {
	return a.grant("authorization_code", "code", code, "redirect_uri", appURL, "code_verifier", verifier)
}

// finish exchanges the code that a browser has brought.
func (a *app) finish(b browser) (tokens, error) {
	code, err := b.answer("code")
	if err != nil {
		return tokens{}, err
	}
	return a.exchange(code)
}

func (a *app) refresh(token string) (tokens, error) {
	return a.grant("refresh_token", "refresh_token", token)
}

// expectActive introspects, which spends nothing.
func (a *app) expectActive(active bool, what, token string) error {
	r, err := a.call("/oauth/introspect", "token", token)
	if err == nil && r.get("active") != fmt.Sprint(active) {
		return fmt.Errorf("%s should have active=%t: %s", what, active, r)
	}
	return err
}

// verify checks an ID token as an app would, through discovery and the JWKS.
func (a *app) verify(idToken string) error {
	ctx := oidc.ClientContext(a.site.t.Context(), &http.Client{Transport: a.site.transport, Timeout: patience})
	provider, err := oidc.NewProvider(ctx, a.site.issuer)
	if err == nil {
		_, err = provider.Verifier(&oidc.Config{ClientID: a.clientID}).Verify(ctx, idToken)
	}
	return err
}

// useAndLogOut takes a browser that is back at the app through tokens, userinfo, a refresh and logout.
func (a *app) useAndLogOut(b browser) (tokens, error) {
	first, err := a.finish(b)
	if err != nil {
		return first, err
	}
	if _, err := a.site.getAs(first.access, "/userinfo"); err != nil {
		return first, err
	}
	next, err := a.refresh(first.refresh)
	if err != nil {
		return first, err
	}
	_, err = b.open("/logout?" + form("id_token_hint", first.id, "post_logout_redirect_uri", appURL, "state", "bye").Encode()).answer("state")
	return next, cmp.Or(err, b.open(a.authorize("prompt", "none")).refusedWith("login_required"))
}
