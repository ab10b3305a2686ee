package client

import (
	"slices"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
)

// fapiAlgorithms are those of Signet's that the FAPI 2.0 Security Profile allows.
var fapiAlgorithms = []string{oauth.PS256, oauth.ES256}

// KeyAlgorithms returns the algorithms with which a client may sign by its own keys.
func KeyAlgorithms(c *model.OIDCClient) []string {
	if c.FAPI2 {
		return fapiAlgorithms
	}
	return oauth.KeyAlgorithms
}

// setFAPI moves the tokens of a client that takes up the profile off the default algorithm.
func setFAPI(c *model.OIDCClient, ch Changes) {
	if model.Set(&c.FAPI2, ch.FAPI2); !c.FAPI2 {
		return
	}
	for _, algorithm := range []*string{&c.IDTokenSignedResponseAlg, &c.AccessTokenSignedResponseAlg} {
		if !slices.Contains(fapiAlgorithms, *algorithm) {
			*algorithm = oauth.PS256
		}
	}
}

// checkFAPI refuses the settings that the profile forbids. The rest of it is enforced on each request.
func checkFAPI(c *model.OIDCClient) error {
	switch {
	case !c.FAPI2:
		return nil
	case c.TokenEndpointAuth != oauth.AuthPrivateKeyJWT:
		return fault.Invalid("token_endpoint_auth", "must be private_key_jwt under FAPI 2.0")
	case len(oauth.Without(c.AllowedResponseTypes, oauth.ResponseCode)) > 0:
		return fault.Invalid("allowed_response_types", "must be code alone under FAPI 2.0")
	case slices.Contains(c.AllowedGrantTypes, oauth.GrantDeviceCode):
		return fault.Invalid("allowed_grant_types", "cannot have the device grant under FAPI 2.0")
	case slices.ContainsFunc(c.RedirectURIs, func(uri string) bool { return !oauth.IsSecureURI(uri) }):
		return fault.Invalid("redirect_uris", "must all be https or loopback under FAPI 2.0")
	}
	for _, setting := range [][2]string{
		{"id_token_signed_response_alg", c.IDTokenSignedResponseAlg}, {"access_token_signed_response_alg", c.AccessTokenSignedResponseAlg},
		{"userinfo_signed_response_alg", c.UserinfoSignedResponseAlg}, {"authorization_signed_response_alg", c.AuthorizationSignedResponseAlg},
		{"request_object_signing_alg", c.RequestObjectSigningAlg}, {"token_endpoint_auth_signing_alg", c.TokenEndpointAuthSigningAlg},
	} {
		if setting[1] != "" && !slices.Contains(fapiAlgorithms, setting[1]) {
			return fault.Invalid(setting[0], "must be PS256 or ES256 under FAPI 2.0")
		}
	}
	return nil
}
