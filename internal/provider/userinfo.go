package provider

import (
	"context"
	"errors"
	"slices"

	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/token"
)

// UserInfo is a userinfo response: its claims, or a JWT of them.
type UserInfo struct {
	Claims token.Claims
	JWT    string
}

// UserInfo serves the userinfo endpoint (OpenID Connect Core §5.3).
func (p *Provider) UserInfo(ctx context.Context, accessToken string, wantsJWT bool) (*UserInfo, error) {
	access, err := p.liveAccess(ctx, accessToken)
	switch {
	case err != nil:
		return nil, err
	case access.subject == nil:
		return nil, oauth.Errorf(oauth.InsufficientScope, "a client_credentials token has no user")
	case !slices.Contains(access.scopes, oauth.ScopeOpenID):
		return nil, oauth.Errorf(oauth.InsufficientScope, "the access token lacks the openid scope")
	}
	c := access.client
	release, err := p.Mint.UserClaims(ctx, c, access.subject, access.scopes, access.grant.Claims)
	if err != nil {
		return nil, err
	}
	if !wantsJWT && c.UserinfoSignedResponseAlg+c.UserinfoEncryptedResponseAlg == "" {
		return &UserInfo{Claims: release.ForUserInfo()}, nil
	}
	signed, err := p.Mint.UserInfoJWT(ctx, c, release.ForUserInfo())
	return &UserInfo{JWT: signed}, err
}

// liveAccess is an access token that is good at this moment.
type liveAccess struct {
	*token.Access
	client *model.OIDCClient
	scopes []string
	// grant and subject are nil for a client_credentials token.
	grant   *model.Grant
	subject *token.Subject
}

var errRevoked = oauth.Errorf(oauth.InvalidToken, "the access token was revoked")

// liveAccess verifies a token and then asks the database, so that a revocation
// counts at once. An *oauth.Error means that the token is no good.
func (p *Provider) liveAccess(ctx context.Context, raw string) (*liveAccess, error) {
	claims, err := p.Mint.VerifyAccess(ctx, raw)
	if token.IsRefusal(err) {
		return nil, oauth.Errorf(oauth.InvalidToken, "the access token %v", err)
	}
	if err != nil {
		return nil, err
	}
	c, err := p.activeClient(ctx, claims.ClientID)
	if c == nil {
		return nil, orRevoked(err)
	}
	access := &liveAccess{Access: claims, client: c, scopes: client.StillAllowed(c, oauth.Split(claims.Scope))}
	if claims.GrantID == "" {
		if revoked, err := p.Store.IsTokenRevoked(ctx, claims.ID); revoked || err != nil {
			return nil, orRevoked(err)
		}
		return access, nil
	}
	if access.grant, err = p.Store.Grant(ctx, claims.GrantID); err != nil {
		return nil, orRevoked(err)
	}
	if access.subject, err = p.grantSubject(ctx, c, access.grant); access.subject == nil {
		return nil, orRevoked(err)
	}
	return access, nil
}

// orRevoked keeps a failure of the database from passing for a revocation.
func orRevoked(err error) error {
	if err == nil || errors.Is(err, store.ErrNotFound) {
		return errRevoked
	}
	return err
}
