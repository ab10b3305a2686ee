package token

import (
	"slices"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
)

// Claims are the members of a token or of a userinfo response.
type Claims map[string]any

// ProtocolClaims are what an ID token says of the sign-in, beside the user.
var ProtocolClaims = []string{"iss", "aud", "exp", "iat", "auth_time", "nonce", "sid"}

// UserClaims returns what scopes release about a user. The ID token and
// userinfo both come from here. A claim without a value is left out.
func (m *Mint) UserClaims(u *model.User, scopes []string) Claims {
	known, released := m.everythingAbout(u), Claims{"sub": u.ID}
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
	return released
}

func (m *Mint) everythingAbout(u *model.User) Claims {
	claims := Claims{
		"name": u.DisplayName(), "preferred_username": u.Username,
		"given_name": u.GivenName, "family_name": u.FamilyName, "middle_name": u.MiddleName, "nickname": u.Nickname,
		"profile": u.Profile, "picture": u.Picture, "website": u.Website,
		"gender": u.Gender, "birthdate": u.Birthdate, "zoneinfo": u.Zoneinfo, "locale": u.Locale,
		"updated_at": u.UpdatedAt, "email": u.Email, "email_verified": u.EmailVerified,
		"groups": []string{}, "roles": []string{}, "permissions": []string{},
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
