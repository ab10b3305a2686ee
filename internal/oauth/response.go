package oauth

import (
	"slices"
	"strings"
)

// What a response type can ask for.
const (
	ResponseCode    = "code"
	ResponseIDToken = "id_token"
	ResponseToken   = "token"
)

// ResponseTypes are all that Signet implements, as ResponseType spells them.
var ResponseTypes = []string{"code", "id_token", "token", "code id_token", "code token", "id_token token", "code id_token token"}

// ResponseType spells a response type in one way. The order of its words does not matter.
func ResponseType(raw string) string {
	words := strings.Fields(raw)
	slices.Sort(words)
	return strings.Join(words, " ")
}

// Wants reports whether the request's response type includes a part.
func (r *AuthRequest) Wants(part string) bool {
	return slices.Contains(strings.Fields(r.ResponseType), part)
}

// WantsTokens reports whether a token would travel through the browser.
func (r *AuthRequest) WantsTokens() bool { return r.Wants(ResponseIDToken) || r.Wants(ResponseToken) }

// AskedMode returns the response mode without its JARM part, and whether it has that.
func (r *AuthRequest) AskedMode() (mode string, signed bool) {
	if r.ResponseMode == ModeJWT {
		return "", true
	}
	return strings.CutSuffix(r.ResponseMode, "."+ModeJWT)
}

// Mode returns how the answer travels, be it a success or an error.
func (r *AuthRequest) Mode() string {
	switch asked, _ := r.AskedMode(); {
	case asked == ModeFormPost && !HasCustomScheme(r.RedirectURI): // a form cannot be posted to an app
		return ModeFormPost
	case asked == ModeFragment || r.WantsTokens(): // a token in a query would reach logs
		return ModeFragment
	}
	return ModeQuery
}
