package client

import (
	"slices"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
)

// GrantableScopes returns what c gets when it asks for requested. A scope that
// Signet does not know is ignored. One that it knows and c lacks is refused,
// except offline_access, which many apps ask for by default and is dropped.
func GrantableScopes(c *model.OIDCClient, requested []string) ([]string, error) {
	for _, scope := range oauth.Without(requested, c.AllowedScopes...) {
		if scope != oauth.ScopeOfflineAccess && oauth.IsStandardScope(scope) {
			return nil, oauth.Errorf(oauth.InvalidScope, "the scope %s is not in this client's allowed_scopes", scope)
		}
	}
	return StillAllowed(c, requested), nil
}

// StillAllowed returns those of scopes that c may have now. An administrator
// may have taken some away since they were granted.
func StillAllowed(c *model.OIDCClient, scopes []string) []string {
	allowed := oauth.Intersect(scopes, c.AllowedScopes)
	if !slices.Contains(c.AllowedGrantTypes, oauth.GrantRefreshToken) {
		return oauth.Without(allowed, oauth.ScopeOfflineAccess)
	}
	return allowed
}
