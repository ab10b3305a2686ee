// Package demo is the sample app of signet demo. It stands for anyone's app, so
// it reaches Signet over HTTP only, with go-oidc and x/oauth2.
package demo

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/maypok86/otter/v2"
	"golang.org/x/oauth2"

	"github.com/signet-oidc/signet/web"
)

// CallbackPath is the path of the app's redirect URI.
const CallbackPath = "/callback"

const cookieName = "signet_demo"

// Settings are what the app is told.
type Settings struct {
	// URL is the app's own address.
	URL                            string
	Issuer, ClientID, ClientSecret string
	// Username and Password are shown to every visitor.
	Username, Password string
}

type app struct {
	Settings
	site      *web.Site
	provider  *oidc.Provider
	oauth     oauth2.Config
	logoutURL string
	// attempts are by state, and sign-ins by the visitor's cookie.
	attempts *otter.Cache[string, attempt]
	signIns  *otter.Cache[string, signIn]
}

// attempt is a sign-in that was begun.
type attempt struct{ visitor, nonce, verifier string }

// signIn is what the app holds for a visitor who has signed in.
type signIn struct {
	tokens   *oauth2.Token
	name     string
	sections []section
}

// New discovers the provider and returns the app.
func New(ctx context.Context, settings Settings) (http.Handler, error) {
	provider, err := oidc.NewProvider(oidc.ClientContext(ctx, &http.Client{Timeout: 10 * time.Second}), settings.Issuer)
	if err != nil {
		return nil, err
	}
	var metadata struct {
		LogoutURL string `json:"end_session_endpoint"`
	}
	site, err := web.NewSite("")
	if err := errors.Join(err, provider.Claims(&metadata)); err != nil {
		return nil, err
	}
	a := &app{
		Settings: settings, site: site, provider: provider, logoutURL: metadata.LogoutURL,
		attempts: otter.Must(&otter.Options[string, attempt]{MaximumSize: 1000}),
		signIns:  otter.Must(&otter.Options[string, signIn]{MaximumSize: 1000}),
		oauth: oauth2.Config{
			ClientID: settings.ClientID, ClientSecret: settings.ClientSecret,
			Endpoint: provider.Endpoint(), RedirectURL: settings.URL + CallbackPath,
			Scopes: []string{oidc.ScopeOpenID, "profile", "email", oidc.ScopeOfflineAccess},
		},
	}
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", func(w http.ResponseWriter, r *http.Request) { a.show(w, r, nil) })
	mux.HandleFunc("GET /static/{name}", a.asset)
	mux.HandleFunc("GET /login", a.action(a.login))
	mux.HandleFunc("GET "+CallbackPath, a.action(a.callback))
	mux.HandleFunc("POST /refresh", a.action(a.refresh))
	mux.HandleFunc("POST /logout", a.action(a.logout))
	return http.NewCrossOriginProtection().Handler(mux), nil
}

// action serves something that a visitor does, and sends them on to its result.
func (a *app) action(do func(r *http.Request, visitor string) (next string, err error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		next, err := do(r, visitorOf(w, r))
		if err != nil {
			a.show(w, r, err)
			return
		}
		http.Redirect(w, r, next, http.StatusSeeOther)
	}
}

func visitorOf(w http.ResponseWriter, r *http.Request) string {
	cookie, err := r.Cookie(cookieName)
	if err != nil {
		cookie = &http.Cookie{Name: cookieName, Value: rand.Text(), Path: "/", HttpOnly: true, SameSite: http.SameSiteLaxMode} //nolint:gosec // loopback http
		http.SetCookie(w, cookie)
	}
	return cookie.Value
}

func (a *app) login(_ *http.Request, visitor string) (string, error) {
	state, begun := rand.Text(), attempt{visitor: visitor, nonce: rand.Text(), verifier: oauth2.GenerateVerifier()}
	a.attempts.Set(state, begun)
	return a.oauth.AuthCodeURL(state, oidc.Nonce(begun.nonce), oauth2.S256ChallengeOption(begun.verifier),
		oauth2.SetAuthURLParam("login_hint", a.Username)), nil
}

func (a *app) callback(r *http.Request, visitor string) (string, error) {
	query := r.URL.Query()
	begun, found := a.attempts.Invalidate(query.Get("state"))
	switch {
	case !found || begun.visitor != visitor || query.Get("iss") != a.Issuer:
		return "", errors.New("this answer belongs to no sign-in that this browser began")
	case query.Has("error"):
		return "", fmt.Errorf("%s: %s", query.Get("error"), query.Get("error_description"))
	}
	tokens, err := a.oauth.Exchange(r.Context(), query.Get("code"), oauth2.VerifierOption(begun.verifier))
	if err != nil {
		return "", err
	}
	return "/", a.accept(r.Context(), visitor, tokens, begun.nonce)
}

func (a *app) refresh(r *http.Request, visitor string) (string, error) {
	held, found := a.signIns.Invalidate(visitor)
	if !found {
		return "/", nil
	}
	tokens, err := a.oauth.TokenSource(r.Context(), &oauth2.Token{RefreshToken: held.tokens.RefreshToken}).Token()
	if err != nil {
		return "", err
	}
	return "/", a.accept(r.Context(), visitor, tokens, "")
}

func (a *app) logout(_ *http.Request, visitor string) (string, error) {
	held, found := a.signIns.Invalidate(visitor)
	if !found {
		return "/", nil
	}
	return a.logoutURL + "?" + url.Values{"id_token_hint": {idTokenOf(held.tokens)}, "post_logout_redirect_uri": {a.URL + "/"}}.Encode(), nil
}

// accept verifies a token response and signs the visitor in with it.
func (a *app) accept(ctx context.Context, visitor string, tokens *oauth2.Token, nonce string) error {
	idToken, err := a.provider.Verifier(&oidc.Config{ClientID: a.ClientID}).Verify(ctx, idTokenOf(tokens))
	if err != nil {
		return err
	}
	if idToken.Nonce != nonce {
		return errors.New("the ID token has another nonce")
	}
	info, err := a.provider.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
	if err != nil {
		return err
	}
	held, err := describe(tokens, idToken, info)
	if err == nil {
		a.signIns.Set(visitor, held)
	}
	return err
}

func idTokenOf(tokens *oauth2.Token) string {
	raw, _ := tokens.Extra("id_token").(string)
	return raw
}
