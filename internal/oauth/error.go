package oauth

import (
	"fmt"
	"strings"
)

// ErrorCode is the error member of an OAuth error response.
type ErrorCode string

// Error codes of OAuth, its extensions and OpenID Connect.
const (
	AccessDenied             ErrorCode = "access_denied"
	AuthorizationPending     ErrorCode = "authorization_pending"
	ConsentRequired          ErrorCode = "consent_required"
	ExpiredToken             ErrorCode = "expired_token"
	InsufficientScope        ErrorCode = "insufficient_scope"
	InteractionRequired      ErrorCode = "interaction_required"
	InvalidClient            ErrorCode = "invalid_client"
	InvalidClientMetadata    ErrorCode = "invalid_client_metadata"
	InvalidDPoPProof         ErrorCode = "invalid_dpop_proof"
	InvalidGrant             ErrorCode = "invalid_grant"
	InvalidRedirectURI       ErrorCode = "invalid_redirect_uri"
	InvalidRequest           ErrorCode = "invalid_request"
	InvalidRequestObject     ErrorCode = "invalid_request_object"
	InvalidRequestURI        ErrorCode = "invalid_request_uri"
	InvalidScope             ErrorCode = "invalid_scope"
	InvalidTarget            ErrorCode = "invalid_target"
	InvalidToken             ErrorCode = "invalid_token"
	LoginRequired            ErrorCode = "login_required"
	RegistrationNotSupported ErrorCode = "registration_not_supported"
	SlowDown                 ErrorCode = "slow_down"
	UnauthorizedClient       ErrorCode = "unauthorized_client"
	UnmetAuthentication      ErrorCode = "unmet_authentication_requirements"
	UnsupportedGrantType     ErrorCode = "unsupported_grant_type"
	UnsupportedResponseType  ErrorCode = "unsupported_response_type"
	UseDPoPNonce             ErrorCode = "use_dpop_nonce"
)

// IsRoutine reports whether a code only tells the client to ask again.
func (c ErrorCode) IsRoutine() bool {
	return c == AuthorizationPending || c == SlowDown || c == UseDPoPNonce
}

// Error is a refusal in the protocol's terms.
type Error struct {
	Code ErrorCode
	// Description goes to the client.
	Description string
	// Detail goes to the operator's log only. It never holds a credential.
	Detail string
	Finding
	// Reference is set once the refusal has been noted for the debugger.
	Reference string
}

// Finding explains a refusal to an administrator. It never holds a credential.
type Finding struct {
	// Check names what refused.
	Check string
	// Sent is the value that was judged, and Expected are those that would have passed.
	Sent     string
	Expected []string
	Fix      string
}

// Found returns a copy of e with a finding.
func (e *Error) Found(f Finding) *Error {
	explained := *e
	explained.Finding = f
	return &explained
}

// Because is Found for a check that compares no values.
func (e *Error) Because(check, fix string) *Error { return e.Found(Finding{Check: check, Fix: fix}) }

// WithReference ends a description with a reference, if there is one. Apps show
// the description and drop any other member.
func WithReference(description, reference string) string {
	if reference == "" {
		return description
	}
	return description + " (reference " + reference + ")"
}

func (e *Error) Error() string { return string(e.Code) + ": " + e.Description }

// Errorf returns an Error whose description keeps to the characters that
// RFC 6749 §5.2 allows, so that it is also safe in a WWW-Authenticate header.
func Errorf(code ErrorCode, format string, args ...any) *Error {
	description := strings.Map(func(r rune) rune {
		switch {
		case r == '"':
			return '\''
		case r < ' ' || r > '~' || r == '\\':
			return '?'
		}
		return r
	}, fmt.Sprintf(format, args...))
	return &Error{Code: code, Description: description}
}

// WithDetail returns a copy of e with a note for the operator.
func (e *Error) WithDetail(format string, args ...any) *Error {
	detailed := *e
	detailed.Detail = fmt.Sprintf(format, args...)
	return &detailed
}
