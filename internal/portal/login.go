package portal

import (
	"context"
	"errors"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/store"
)

// The same for an unknown, a disabled and a mistyped account.
var errWrongPassword = fault.New(fault.Unauthenticated, "the user name or password is not right")

// SignIn starts a session for a user name or email and its password. previous
// is the browser's session until now, or nil.
func (s *Service) SignIn(ctx context.Context, login, password string, previous *session.Current) (*session.Current, error) {
	user, ok, err := s.Verifier.Password(ctx, login, password)
	switch {
	case err != nil:
		return nil, err
	case user == nil:
		return nil, s.refuseSignIn(ctx, "", "unknown_user")
	case !ok:
		return nil, s.refuseSignIn(ctx, user.ID, "wrong_password")
	}
	started, err := s.startSession(ctx, user, previous)
	if errors.Is(err, store.ErrNotFound) {
		return nil, s.refuseSignIn(ctx, user.ID, "disabled")
	}
	return started, err
}

func (s *Service) startSession(ctx context.Context, user *model.User, previous *session.Current) (started *session.Current, err error) {
	err = s.Store.Write(ctx, func(tx *store.Tx) error {
		if err := tx.NoteSignIn(ctx, user); err != nil {
			return err
		}
		if started, err = s.Sessions.Start(ctx, tx, user, previous); err != nil {
			return err
		}
		return audit.Record(ctx, tx, audit.Event{
			Action: audit.Login, ActorID: user.ID, TargetID: user.ID, Details: audit.Details{"method": "password", "session_id": started.ID},
		})
	})
	return started, err
}

// refuseSignIn records a failure without what was typed, which is sometimes a
// password in the wrong field.
func (s *Service) refuseSignIn(ctx context.Context, userID, reason string) error {
	ctx = context.WithoutCancel(ctx) // hanging up must not hide an attempt
	event := audit.Event{Action: audit.LoginFailed, TargetID: userID, Details: audit.Details{"method": "password", "reason": reason}}
	if err := s.Store.Write(ctx, func(tx *store.Tx) error { return audit.Record(ctx, tx, event) }); err != nil {
		return err
	}
	return errWrongPassword
}
