package token

import (
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/store"
)

// Claims are the members of a token or of a userinfo response.
type Claims map[string]any

// ProtocolClaims are what an ID token says of the sign-in, beside the user.
var ProtocolClaims = []string{"iss", "aud", "exp", "iat", "auth_time", "nonce", "sid", "acr", "amr"}

// UserClaims returns what scopes release to a client about a user. The ID token
// and userinfo both come from here. A claim without a value is left out.
func (m *Mint) UserClaims(ctx context.Context, c *model.OIDCClient, u *model.User, scopes []string) (Claims, error) {
	known, released := m.profileOf(u), Claims{}
	if err := m.addRights(ctx, known, c, u, scopes); err != nil {
		return nil, err
	}
	// Custom claims go in first, so that they could not replace a standard one.
	released.add(c.CustomClaims)
	if slices.Contains(scopes, oauth.ScopeProfile) {
		released.add(u.CustomClaims)
	}
	released["sub"] = u.ID
	for _, scope := range oauth.StandardScopes {
		if !slices.Contains(scopes, scope.Name) {
			continue
		}
		for _, name := range scope.Claims {
			if value, ok := known[name]; ok && value != "" {
				released[name] = value
			}
		}
	}
	return released, nil
}

func (c Claims) add(custom model.CustomClaims) {
	for name, value := range custom {
		c[name] = value
	}
}

func (m *Mint) profileOf(u *model.User) Claims {
	claims := Claims{
		"name": u.DisplayName(), "preferred_username": u.Username,
		"given_name": u.GivenName, "family_name": u.FamilyName, "middle_name": u.MiddleName, "nickname": u.Nickname,
		"profile": u.Profile, "picture": u.Picture, "website": u.Website,
		"gender": u.Gender, "birthdate": u.Birthdate, "zoneinfo": u.Zoneinfo, "locale": u.Locale,
		"updated_at": u.UpdatedAt, "email": u.Email, "email_verified": u.EmailVerified,
	}
	if u.Email == "" {
		// Many apps cannot do without an address. This one is no mailbox.
		claims["email"], claims["email_verified"] = u.Username+"@"+m.Issuer.Host, false
	}
	if u.PhoneNumber != "" {
		claims["phone_number"], claims["phone_number_verified"] = u.PhoneNumber, u.PhoneNumberVerified
	}
	if u.Address != (model.Address{}) {
		claims["address"] = u.Address
	}
	return claims
}

// addRights reads only the lists that scopes ask for. An empty one is [], never null.
func (m *Mint) addRights(ctx context.Context, claims Claims, c *model.OIDCClient, u *model.User, scopes []string) error {
	if slices.Contains(scopes, oauth.ScopeGroups) {
		groups, err := m.Store.Names(ctx, store.UserGroups, u.ID)
		if err != nil {
			return err
		}
		claims["groups"] = client.VisibleGroups(c, groups[u.ID])
	}
	if !slices.Contains(scopes, oauth.ScopeRoles) && !slices.Contains(scopes, oauth.ScopePermissions) {
		return nil
	}
	roles, err := m.Store.EffectiveRoles(ctx, u.ID)
	names := make([]string, len(roles))
	for i, role := range roles {
		names[i] = role.Name
	}
	claims["roles"], claims["permissions"] = names, account.Permissions(roles)
	return err
}
