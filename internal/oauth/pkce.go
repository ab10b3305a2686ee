package oauth

import (
	"crypto/sha256"
	"crypto/subtle"
	"encoding/base64"
	"regexp"
)

// ChallengeS256 is the only PKCE method that Signet accepts.
const ChallengeS256 = "S256"

var (
	challengeSyntax = regexp.MustCompile(`^[A-Za-z0-9_-]{43}$`)
	verifierSyntax  = regexp.MustCompile(`^[A-Za-z0-9._~-]{43,128}$`) // RFC 7636 §4.1
)

// IsChallenge reports whether s can be an S256 code challenge.
func IsChallenge(s string) bool { return challengeSyntax.MatchString(s) }

// VerifyPKCE checks a code verifier against the challenge of the authorization
// request, which is empty if there was none.
func VerifyPKCE(challenge, verifier string) error {
	switch {
	case challenge == "" && verifier == "":
		return nil
	case challenge == "": // a downgrade, RFC 9700 §4.8.2
		return Errorf(InvalidGrant, "code_verifier was sent, but the authorization request had no code_challenge")
	case verifier == "":
		return Errorf(InvalidGrant, "code_verifier is required, because the authorization request had a code_challenge")
	case !verifierSyntax.MatchString(verifier):
		return Errorf(InvalidGrant, "code_verifier must be 43 to 128 letters, digits or characters of -._~")
	}
	sum := sha256.Sum256([]byte(verifier))
	if subtle.ConstantTimeCompare([]byte(base64.RawURLEncoding.EncodeToString(sum[:])), []byte(challenge)) != 1 {
		return Errorf(InvalidGrant, "code_verifier does not match the code_challenge")
	}
	return nil
}
