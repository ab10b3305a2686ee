package provider

import (
	"context"

	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/oauth"
)

// clientCredentials is RFC 6749 §4.4. Nothing is stored.
func (*Provider) clientCredentials(_ context.Context, from *caller) (*issuance, error) {
	requested := oauth.Split(from.params.Get("scope"))
	if err := from.params.Err(); err != nil {
		return nil, err
	}
	if from.secret == "" {
		return nil, oauth.Errorf(oauth.UnauthorizedClient, "a public client cannot use client_credentials")
	}
	scopes, err := client.GrantableScopes(from.client, requested)
	// With no user there is no ID token, and nobody to be away.
	return &issuance{scopes: oauth.Without(scopes, oauth.ScopeOpenID, oauth.ScopeOfflineAccess)}, err
}
