package portal

import (
	"context"

	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
)

// Challenge is the ways in which a session can reach a level: by proving a
// factor that the user has, or else by enrolling one.
type Challenge struct {
	Enrolling bool
	// Code is true if a one-time code will do. Seed goes with it when enrolling.
	Code bool
	Seed *signin.Enrolment
	// Passkey is nil if no passkey will do.
	Passkey *signin.Ceremony
}

// Challenge says how a session reaches a level. For one that is there already,
// it offers to enrol another factor. It returns signin.ErrNotRecent if the user
// must sign in again first. binding ties a sign-in ceremony to the browser.
func (s *Service) Challenge(ctx context.Context, current *session.Current, level oauth.Level, binding string) (c *Challenge, err error) {
	user := current.User
	onlyPasskey := level == oauth.LevelPasskey && user.PasskeyCount > 0
	// A password alone never adds a factor beside an existing one.
	if onlyPasskey || (user.HasFactor() && current.Level() < oauth.LevelMFA) {
		c = &Challenge{Code: user.HasTOTP() && !onlyPasskey}
		if user.PasskeyCount > 0 {
			c.Passkey, err = s.Passkeys.BeginSignIn(binding)
		}
		return c, err
	}
	if err := signin.CheckRecent(current, s.Now()); err != nil {
		return nil, err
	}
	c = &Challenge{Enrolling: true, Code: !user.HasTOTP() && level < oauth.LevelPasskey}
	if c.Code {
		c.Seed, err = s.beginTOTP(ctx, current)
	}
	if err == nil && s.Passkeys.Available() {
		c.Passkey, err = s.Passkeys.BeginEnrolment(ctx, s.Store.Queries, user, current.ID)
	}
	return c, err
}
