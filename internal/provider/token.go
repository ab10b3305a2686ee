package provider

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/activity"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/grant"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/token"
)

// Tokens is a successful token response (RFC 6749 §5.1).
type Tokens struct {
	AccessToken  string `json:"access_token"`
	TokenType    string `json:"token_type"`
	ExpiresIn    int64  `json:"expires_in"`
	Scope        string `json:"scope"`
	RefreshToken string `json:"refresh_token,omitempty"`
	IDToken      string `json:"id_token,omitempty"`
}

// issuance is what a grant type has decided to issue.
type issuance struct {
	scopes []string
	nonce  string
	// The rest is nil when the client acts for itself.
	subject *token.Subject
	grant   *model.Grant
	next    *grant.Advance
}

// A grantType judges a token request. It spends nothing and signs nothing.
type grantType func(*Provider, context.Context, *caller) (*issuance, error)

var grantTypes = map[string]grantType{
	oauth.GrantAuthorizationCode: (*Provider).authorizationCode,
	oauth.GrantRefreshToken:      (*Provider).refreshToken,
	oauth.GrantClientCredentials: (*Provider).clientCredentials,
}

func grantTypeNames() []string { return slices.Sorted(maps.Keys(grantTypes)) }

// Token serves the token endpoint.
func (p *Provider) Token(ctx context.Context, call Call) (*Tokens, error) {
	from, err := p.authenticate(ctx, call)
	if err != nil {
		return nil, p.fileCall(ctx, activity.AtToken, call, nil, err)
	}
	tokens, err := p.serveGrant(ctx, from)
	return tokens, p.fileCall(ctx, activity.AtToken, call, from.client, err)
}

func (p *Provider) serveGrant(ctx context.Context, from *caller) (*Tokens, error) {
	name := from.params.Require("grant_type", oauth.MaxParamLength)
	if err := from.params.Err(); err != nil {
		return nil, err
	}
	judge := grantTypes[name]
	if judge == nil {
		return nil, oauth.Errorf(oauth.UnsupportedGrantType, "grant_type must be one of %s", strings.Join(grantTypeNames(), ", ")).
			Found(oauth.Finding{Check: "grant_type", Sent: name, Expected: from.client.AllowedGrantTypes, Fix: "Set the app to one of the client's grant types."})
	}
	if err := requireGrantType(from.client, name); err != nil {
		return nil, err
	}
	tokens, err := p.issue(ctx, from, judge)
	if errors.Is(err, store.ErrNotFound) {
		// Another request spent or revoked the grant first. Judged again, this
		// one is a replay or a repeat, and neither has anything left to spend.
		tokens, err = p.issue(ctx, from, judge)
	}
	if refusal, ok := errors.AsType[*oauth.Error](err); ok && refusal.Code == oauth.InvalidScope {
		err = refusal.Found(findScopes(oauth.Split(from.params.Get("scope")), from.client))
	}
	return tokens, err
}

func requireGrantType(c *model.OIDCClient, name string) error {
	if !slices.Contains(c.AllowedGrantTypes, name) {
		return oauth.Errorf(oauth.UnauthorizedClient, "%s is not in this client's allowed_grant_types", name).
			Found(oauth.Finding{Check: "grant_type", Sent: name, Expected: c.AllowedGrantTypes, Fix: "Add the grant type to the client, or set the app to one that it has."})
	}
	return nil
}

// issue signs before it spends: no transaction waits for a signature, and no
// code or refresh token is used up unless its result is ready to send.
func (p *Provider) issue(ctx context.Context, from *caller, judge grantType) (*Tokens, error) {
	is, err := judge(p, ctx, from)
	if err != nil {
		return nil, err
	}
	if is.subject == nil {
		if err := p.noteOwnUse(ctx, from.client); err != nil {
			return nil, err
		}
	}
	order := token.Order{Client: from.client, ClientSecret: from.secret, Scopes: is.scopes, Grant: is.grant, Nonce: is.nonce}
	if is.subject != nil {
		if order.User, err = p.Mint.UserClaims(ctx, from.client, is.subject, is.scopes, is.grant.Claims); err != nil {
			return nil, err
		}
	}
	tokens := &Tokens{TokenType: "Bearer", ExpiresIn: from.client.AccessTokenTTL, Scope: strings.Join(is.scopes, " ")}
	if tokens.AccessToken, err = p.Mint.AccessToken(ctx, order); err != nil || is.grant == nil {
		return tokens, err
	}
	if slices.Contains(client.StillAllowed(from.client, is.grant.Scopes), oauth.ScopeOpenID) {
		if tokens.IDToken, err = p.Mint.IDToken(ctx, order); err != nil {
			return nil, err
		}
	}
	if !is.next.Repeat {
		if err := p.Store.Write(ctx, func(tx *store.Tx) error { return tx.AdvanceGrant(ctx, is.grant, &is.next.Grant) }); err != nil {
			return nil, err
		}
	}
	tokens.RefreshToken = is.next.RefreshToken
	return tokens, nil
}

// ownGrant finds the grant of a code or refresh token, named by what, and its
// user. Another client's is refused and left alone.
func (p *Provider) ownGrant(ctx context.Context, from *caller, what, ticket string,
	find func(context.Context, string) (*model.Grant, error),
) (*issuance, error) {
	if err := from.params.Err(); err != nil {
		return nil, err
	}
	g, err := find(ctx, ticket)
	switch {
	case errors.Is(err, store.ErrNotFound):
		return nil, oauth.Errorf(oauth.InvalidGrant, "the %s is unknown, has expired or was revoked", what).
			Because("grant", "The app must send the user to sign in again. If this follows a logout, a revoked consent or a new password, it is as it should be.")
	case err != nil:
		return nil, err
	case g.ClientID != from.client.ID:
		return nil, oauth.Errorf(oauth.InvalidGrant, "the %s was issued to another client", what).Because("grant", "Have the app use one client_id for signing in and for getting tokens.")
	}
	subject, err := p.grantSubject(ctx, from.client, g)
	if err == nil && subject == nil {
		err = oauth.Errorf(oauth.InvalidGrant, "the user is disabled, has lost access to this client, or must sign in again in a stronger way").
			Because("access", "Use the client's token preview with this user to see which rule refuses them.")
	}
	return &issuance{grant: g, subject: subject}, err
}

// refuseTicket answers a spent or expired code or refresh token. A spent one
// has two holders and there is no telling which is the app, so its grant is
// revoked (RFC 6749 §4.1.2, RFC 9700 §4.14.2).
func (p *Provider) refuseTicket(ctx context.Context, from *caller, what string, g *model.Grant, reason error) error {
	if !errors.Is(reason, grant.ErrSpent) {
		return oauth.Errorf(oauth.InvalidGrant, "the %s %v", what, reason).
			Because("expiry", "The app must send the user to sign in again. A code lasts a minute, and an unused refresh token the client's refresh token lifetime.")
	}
	// Hanging up early must not save the grant.
	ctx, cancel := store.Detach(ctx)
	defer cancel()
	if err := p.revokeGrant(ctx, from, g, audit.TokenReplayed); err != nil {
		return err
	}
	return oauth.Errorf(oauth.InvalidGrant, "the %s %v, so all tokens of this sign-in are revoked", what, reason).
		Because("replay", "The app sent it twice, or it was stolen. Look for a callback that runs twice. If tabs or workers refresh at once, give the client a refresh grace period.")
}
