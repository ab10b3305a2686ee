package account

import (
	"context"
	"strings"
	"unicode/utf8"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/secret"
)

// Limits, in characters.
const (
	MinPasswordLength = 8
	maxPasswordLength = 256
)

// HashPassword checks a new password and returns its stored form.
func HashPassword(ctx context.Context, hasher *secret.Passwords, password string) (string, error) {
	if n := utf8.RuneCountInString(password); n < MinPasswordLength || n > maxPasswordLength {
		return "", fault.Invalid("password", "must have %d to %d characters", MinPasswordLength, maxPasswordLength)
	}
	if strings.ContainsAny(password, "\x00\r\n") {
		return "", fault.Invalid("password", "cannot contain line breaks or NUL, which no sign-in form can send")
	}
	return hasher.Hash(ctx, password)
}
