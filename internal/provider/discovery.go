package provider

import (
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/token"
)

// Metadata returns the document of OpenID Connect Discovery and RFC 8414. Each
// value comes from the list that the protocol itself runs on. endpoints maps
// metadata names to the paths that the transport serves.
func (p *Provider) Metadata(endpoints map[string]string) map[string]any {
	claims := slices.Clone(token.ProtocolClaims)
	for _, scope := range oauth.StandardScopes {
		claims = append(claims, scope.Claims...)
	}
	metadata := map[string]any{
		"issuer":                                         p.Issuer.URL,
		"scopes_supported":                               oauth.StandardScopeNames(),
		"claims_supported":                               claims,
		"claim_types_supported":                          []string{"normal"},
		"response_types_supported":                       oauth.ResponseTypes,
		"response_modes_supported":                       oauth.ResponseModes,
		"prompt_values_supported":                        oauth.Prompts,
		"grant_types_supported":                          grantTypeNames(),
		"acr_values_supported":                           oauth.ACRValues(p.BestLevel),
		"subject_types_supported":                        []string{"public"},
		"id_token_signing_alg_values_supported":          oauth.IDTokenAlgorithms,
		"token_endpoint_auth_methods_supported":          oauth.AuthMethods,
		"revocation_endpoint_auth_methods_supported":     oauth.AuthMethods,
		"introspection_endpoint_auth_methods_supported":  oauth.SecretMethods,
		"code_challenge_methods_supported":               []string{oauth.ChallengeS256},
		"authorization_response_iss_parameter_supported": true,
		"claims_parameter_supported":                     false,
		"request_parameter_supported":                    false,
		"request_uri_parameter_supported":                false, // left out, it would mean true
	}
	for name, path := range endpoints {
		metadata[name] = p.Issuer.URL + path
	}
	return metadata
}

// JWKS returns the public signing keys.
func (p *Provider) JWKS(ctx context.Context) []byte { return p.Mint.Keys.JWKS(ctx) }
