package config

import (
	"slices"
	"strings"
	"time"

	"github.com/signet-oidc/signet/internal/oauth"
)

// Values of SIGNET_REGISTRATION.
const (
	RegistrationOff   = "off"
	RegistrationToken = "token"
	RegistrationOpen  = "open"
)

// Protocol says which parts of OpenID Connect are on.
type Protocol struct {
	// OpenID is false for a plain OAuth server, and then so are the other switches.
	OpenID bool
	// ScopesOff and ClaimsOff are the standard ones that are not supported.
	ScopesOff, ClaimsOff []string
	// IDTokenAlgorithm is the default of a new client.
	IDTokenAlgorithm string
	Registration     string

	// SignInTimeout is how long a user has to finish signing in.
	SignInTimeout time.Duration
	// DPoPNonce is whether DPoP proofs must carry a nonce of the server's.
	DPoPNonce bool

	ClaimsParameter, SessionManagement, CheckSessionFrame bool
	FrontChannelLogout, BackChannelLogout, AppLogout      bool
}

func (r *reader) protocol(f Flags) Protocol {
	p := Protocol{
		OpenID:           r.boolean("SIGNET_OIDC_ENABLED", f.OIDCEnabled),
		ScopesOff:        r.leftOut("SIGNET_SUPPORTED_SCOPES", f.SupportedScopes, oauth.StandardScopeNames()),
		ClaimsOff:        oauth.Without(r.leftOut("SIGNET_SUPPORTED_CLAIMS", f.SupportedClaims, oauth.StandardClaims()), "sub"),
		IDTokenAlgorithm: strings.ToUpper(r.oneOf("SIGNET_ID_TOKEN_SIGNING_ALG", strings.ToLower(f.IDTokenSigningAlg), "rs256", "ps256", "es256", "hs256")),
		Registration:     r.oneOf("SIGNET_REGISTRATION", f.Registration, RegistrationOff, RegistrationToken, RegistrationOpen),
		SignInTimeout:    r.duration("SIGNET_SIGN_IN_TIMEOUT", f.SignInTimeout, day),
		DPoPNonce:        r.boolean("SIGNET_DPOP_NONCE", f.DPoPNonce),
	}
	on := func(setting, raw string) bool { return r.boolean(setting, raw) && p.OpenID }
	p.ClaimsParameter = on("SIGNET_CLAIMS_PARAMETER", f.ClaimsParameter)
	p.SessionManagement = on("SIGNET_SESSION_MANAGEMENT", f.SessionManagement)
	p.CheckSessionFrame = on("SIGNET_CHECK_SESSION_IFRAME", f.CheckSessionIframe) && p.SessionManagement
	p.FrontChannelLogout = on("SIGNET_FRONTCHANNEL_LOGOUT", f.FrontchannelLogout)
	p.BackChannelLogout = on("SIGNET_BACKCHANNEL_LOGOUT", f.BackchannelLogout)
	p.AppLogout = on("SIGNET_RP_INITIATED_LOGOUT", f.RPInitiatedLogout)
	if !p.OpenID {
		p.ScopesOff = append(p.ScopesOff, oauth.ScopeOpenID)
	} else if slices.Contains(p.ScopesOff, oauth.ScopeOpenID) {
		r.refuse("SIGNET_SUPPORTED_SCOPES", "must include openid, unless SIGNET_OIDC_ENABLED is false")
	}
	return p
}

// leftOut returns those of all that a list omits. An empty list omits none.
func (r *reader) leftOut(setting, raw string, all []string) []string {
	listed := splitList(raw)
	if unknown := oauth.Without(listed, all...); len(unknown) > 0 {
		r.refuse(setting, "has %q, which is not one of %s", unknown[0], strings.Join(all, ", "))
	}
	if len(listed) == 0 {
		return nil
	}
	return oauth.Without(all, listed...)
}
