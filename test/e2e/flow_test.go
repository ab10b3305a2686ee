package e2e

import (
	"context"
	"net/http"
	"testing"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/oauth2"
	"golang.org/x/oauth2/clientcredentials"

	"github.com/signet-oidc/signet/internal/config"
)

// library is go-oidc and x/oauth2, set up from the issuer alone.
type library struct {
	ctx      context.Context
	provider *oidc.Provider
	config   oauth2.Config
	verifier *oidc.IDTokenVerifier
}

func (rp *relyingParty) library() library {
	s := rp.s
	ctx := oidc.ClientContext(s.t.Context(), &http.Client{Transport: s})
	provider, err := oidc.NewProvider(ctx, s.issuer)
	require.NoError(s.t, err)
	return library{
		ctx: ctx, provider: provider,
		verifier: provider.VerifierContext(ctx, &oidc.Config{ClientID: rp.clientID, Now: s.clock.now}),
		config: oauth2.Config{
			ClientID: rp.clientID, ClientSecret: rp.secret, Endpoint: provider.Endpoint(), RedirectURL: rp.redirectURI,
			Scopes: []string{oidc.ScopeOpenID, "profile", "email", oidc.ScopeOfflineAccess},
		},
	}
}

func (l library) refresh(token *oauth2.Token) (*oauth2.Token, error) {
	return l.config.TokenSource(l.ctx, &oauth2.Token{RefreshToken: token.RefreshToken}).Token()
}

func wholeFlow(t *testing.T, s *server, params obj) {
	alice := s.user("alice", obj{"name": "Alice Example", "email_verified": true})
	rp := s.client(params)
	lib, b, pkce := rp.library(), s.browser(), oauth2.GenerateVerifier()

	answer := b.open(lib.config.AuthCodeURL("state-1", oidc.Nonce("nonce-1"), oauth2.S256ChallengeOption(pkce))).signIn(alice).allow().answer()
	require.Equal(t, "state-1", answer.Get("state"))

	token, err := lib.config.Exchange(lib.ctx, answer.Get("code"), oauth2.VerifierOption(pkce))
	require.NoError(t, err)
	idToken, err := lib.verifier.Verify(lib.ctx, token.Extra("id_token").(string))
	require.NoError(t, err)
	assert.Equal(t, alice.id, idToken.Subject)
	assert.Equal(t, "nonce-1", idToken.Nonce)

	info, err := lib.provider.UserInfo(lib.ctx, oauth2.StaticTokenSource(token))
	require.NoError(t, err)
	assert.Equal(t, alice.id, info.Subject)
	assert.Equal(t, "alice@example.com", info.Email)
	assert.True(t, info.EmailVerified)

	refreshed, err := lib.refresh(token)
	require.NoError(t, err)
	assert.NotEqual(t, token.RefreshToken, refreshed.RefreshToken)
	_, err = lib.verifier.Verify(lib.ctx, refreshed.Extra("id_token").(string))
	require.NoError(t, err)

	apps := b.graphQL(`{ authorized_apps { client_id name scopes } }`, nil).ok()
	require.Equal(t, []string{rp.clientID}, strs(apps.get("data.authorized_apps.#.client_id")))
	b.graphQL(revokeApp, obj{"id": rp.clientID}).ok()

	_, err = lib.refresh(refreshed)
	var refusal *oauth2.RetrieveError
	require.ErrorAs(t, err, &refusal)
	assert.Equal(t, "invalid_grant", refusal.ErrorCode)
	_, err = lib.provider.UserInfo(lib.ctx, oauth2.StaticTokenSource(refreshed))
	require.ErrorContains(t, err, "401")
}

func TestWholeFlowWithAConfidentialClient(t *testing.T) { wholeFlow(t, start(t), nil) }

func TestWholeFlowWithAPublicClient(t *testing.T) { wholeFlow(t, start(t), public) }

func behindProxy(f *config.Flags) { f.PublicBaseURL = "https://example.com/auth/" }

func TestWholeFlowInProductionUnderASubPath(t *testing.T) { wholeFlow(t, start(t, behindProxy), nil) }

func TestEachStepMayReachAnotherNode(t *testing.T) {
	one := start(t)
	two := one.node()
	alice, rp, b := one.user("alice"), one.client(), one.browser()

	login := b.open(rp.authorize())
	login.b = b.on(two)
	consent := login.signIn(alice)
	consent.b = b.on(one)
	held := rp.on(two).exchange(consent.allow().code()).tokens()
	held = rp.refresh(held.refresh).tokens()
	rp.on(two).assertLive(held)

	b.graphQL(revokeApp, obj{"id": rp.clientID}).ok()
	rp.on(two).assertRevoked(held)
}

func TestSignInsSurviveARestart(t *testing.T) {
	s := start(t)
	alice, rp, b := s.user("alice"), s.client(), s.browser()
	held, jwks := rp.signIn(b, alice), s.get("/.well-known/jwks.json").ok().body

	s = s.restart()
	rp = rp.on(s)
	assert.JSONEq(t, jwks, s.get("/.well-known/jwks.json").ok().body)
	rp.assertLive(held)
	rp.refresh(held.refresh).ok()
	b.on(s).open(rp.authorize()).code()
}

func TestClientCredentials(t *testing.T) {
	s := start(t)
	rp := s.client(machine, obj{"access_token_ttl": 90})
	lib := rp.library()
	token, err := (&clientcredentials.Config{ClientID: rp.clientID, ClientSecret: rp.secret, TokenURL: lib.config.Endpoint.TokenURL}).Token(lib.ctx)
	require.NoError(t, err)
	assert.Empty(t, token.RefreshToken)
	assert.Equal(t, rp.clientID, claims(t, token.AccessToken).Get("sub").String())
	assert.True(t, rp.introspect(token.AccessToken).ok().get("active").Bool())
	s.userinfo(token.AccessToken).refused(403, "insufficient_scope", "no user")

	asked := rp.machineToken("scope", "openid offline_access unknown").tokens()
	assert.Equal(t, tokens{access: asked.access}, asked, "no user, so no ID token and no refresh token")
	rp.machineToken("scope", "roles").refused(400, "invalid_scope", "roles")

	s.clock.advance(90 * time.Second)
	assert.False(t, rp.introspect(token.AccessToken).ok().get("active").Bool())

	s.client().machineToken().refused(400, "unauthorized_client", "allowed_grant_types")
	s.client(public).machineToken().refused(400, "unauthorized_client", "")
}
