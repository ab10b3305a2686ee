package portal

import (
	"context"
	"errors"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// secondFactorWindow is how long after the first factor the second may follow.
const secondFactorWindow = 15 * time.Minute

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
	if onlyPasskey || (user.HasFactor() && current.Partial) {
		c = &Challenge{Code: user.HasTOTP() && !onlyPasskey}
		if err = s.checkWindow(current); err == nil && user.PasskeyCount > 0 {
			c.Passkey, err = s.Passkeys.BeginSignIn(binding)
		}
		return c, err
	}
	if err := signin.CheckCredentialChange(ctx, s.Store.Queries, current, s.Now()); err != nil {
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

func (s *Service) checkWindow(current *session.Current) error {
	if current.Partial && s.Now().Sub(time.Unix(current.AuthTime, 0)) >= secondFactorWindow {
		return signin.ErrNotRecent
	}
	return nil
}

// EnterCode finishes a partial session with a code from the user's app, or a
// recovery code, and brings current up to date.
func (s *Service) EnterCode(ctx context.Context, current *session.Current, code string) error {
	if !current.Partial { // otherwise a code alone would make an old sign-in recent
		return nil
	}
	return s.prove(ctx, current, oauth.MethodOTP, []signin.Counter{s.Throttle.Codes(current.UserID, code)}, func(ctx context.Context, tx *store.Tx, user *model.User) error {
		recovery, err := s.TOTP.Spend(ctx, tx, user, code)
		if errors.Is(err, signin.ErrWrongCode) {
			return &refusal{userID: user.ID, method: "totp", reason: "wrong_code", answer: errWrongCode}
		}
		if err == nil && recovery {
			err = record(ctx, tx, audit.RecoveryCodeUsed, user.ID, nil)
		}
		return err
	})
}

// ProvePasskey strengthens a session with one of its user's passkeys, and
// brings current up to date.
func (s *Service) ProvePasskey(ctx context.Context, current *session.Current, answer signin.Answer) error {
	proof, verdict := s.Passkeys.Verify(ctx, s.Store.Queries, answer)
	return s.prove(ctx, current, oauth.MethodPasskey, nil, func(ctx context.Context, tx *store.Tx, user *model.User) error {
		switch {
		case verdict != nil:
			return passkeyRefusal(user, verdict)
		case proof.User.ID != user.ID:
			return passkeyRefusal(user, signin.ErrPasskeyRefused)
		}
		return passkeyRefusal(user, s.Passkeys.Spend(ctx, tx, proof))
	})
}

func (s *Service) prove(ctx context.Context, current *session.Current, method string, counters []signin.Counter,
	spend func(context.Context, *store.Tx, *model.User) error,
) error {
	if err := s.checkWindow(current); err != nil {
		return err
	}
	stronger, err := s.attempt(ctx, counters, func(ctx context.Context, tx *store.Tx) (*session.Current, error) {
		held, err := session.Hold(ctx, tx, current)
		if err == nil {
			err = spend(ctx, tx, held.User)
		}
		if err != nil {
			return nil, err
		}
		return s.Sessions.Strengthen(ctx, tx, held, method)
	})
	model.Set(current, stronger)
	return err
}
