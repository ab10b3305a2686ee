package oauth

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// ClaimsParameter is the claims parameter (OpenID Connect Core §5.5).
type ClaimsParameter struct {
	IDToken  map[string]ClaimRequest `json:"id_token"`
	UserInfo map[string]ClaimRequest `json:"userinfo"`
}

// ClaimRequest is what is asked of one claim.
type ClaimRequest struct {
	Essential bool  `json:"essential"`
	Value     any   `json:"value"`
	Values    []any `json:"values"`
}

// Texts returns those of the acceptable values that are strings.
func (c ClaimRequest) Texts() (texts []string) {
	for _, value := range append([]any{c.Value}, c.Values...) {
		if text, ok := value.(string); ok {
			texts = append(texts, text)
		}
	}
	return texts
}

// ParseClaims reads the claims parameter, which may be "".
func ParseClaims(raw string) (p ClaimsParameter, err error) {
	if raw != "" && json.Unmarshal([]byte(raw), &p) != nil {
		return p, Errorf(InvalidRequest, "claims must be a JSON object whose id_token and userinfo members map names to null or to an object")
	}
	return p, nil
}

// NamedClaims are the claims that a grant releases beside those of its scopes,
// and the languages that it wants them in.
type NamedClaims struct {
	IDToken  []string `json:"id_token,omitempty"`
	UserInfo []string `json:"userinfo,omitempty"`
	Locales  []string `json:"locales,omitempty"`
}

// Named returns the names that keep accepts, sorted. keep gets them without their language tag.
func (p ClaimsParameter) Named(keep func(claim string) bool) NamedClaims {
	names := func(asked map[string]ClaimRequest) []string {
		return slices.DeleteFunc(slices.Sorted(maps.Keys(asked)), func(name string) bool { return !IsText(name) || !keep(Untagged(name)) })
	}
	return NamedClaims{IDToken: names(p.IDToken), UserInfo: names(p.UserInfo)}
}

// IsEssential reports whether a claim is essential anywhere, in any language.
func (p ClaimsParameter) IsEssential(claim string) bool {
	for _, asked := range []map[string]ClaimRequest{p.IDToken, p.UserInfo} {
		for name, request := range asked {
			if request.Essential && Untagged(name) == claim {
				return true
			}
		}
	}
	return false
}

// Untagged returns name#ja as name.
func Untagged(name string) string {
	claim, _, _ := strings.Cut(name, "#")
	return claim
}

// StandardClaims returns every claim that a standard scope releases.
func StandardClaims() (claims []string) {
	for _, scope := range StandardScopes {
		claims = append(claims, scope.Claims...)
	}
	return claims
}

// ScopeOf returns the standard scope that releases a claim, or "".
func ScopeOf(claim string) string {
	for _, scope := range StandardScopes {
		if slices.Contains(scope.Claims, claim) {
			return scope.Name
		}
	}
	return ""
}

// claimMeanings has the claims whose name is not plain English.
var claimMeanings = map[string]string{
	"name": "full name", "preferred_username": "user name", "profile": "profile page", "birthdate": "date of birth",
	"zoneinfo": "time zone", "locale": "language", "updated_at": "profile's date", "email": "email address",
	"email_verified": "email address's status", "phone_number_verified": "phone number's status", "address": "postal address",
	"org_id": "organization's id", "org_slug": "organization's short name", "org_role": "role in the organization",
}

// ClaimMeaning returns a claim's line on the consent page.
func ClaimMeaning(claim string) string {
	if meaning, listed := claimMeanings[claim]; listed {
		return "See your " + meaning
	}
	return "See your " + strings.ReplaceAll(claim, "_", " ")
}
