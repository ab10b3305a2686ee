package portal

import (
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/outbox"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// ChangePassword sets the user's password.
func (s *Service) ChangePassword(ctx context.Context, actor signin.Actor, password string) error {
	if err := actor.RequireRecentUser(s.Now()); err != nil {
		return err
	}
	hash, err := account.HashPassword(ctx, s.Passwords, password)
	if err != nil {
		return err
	}
	return s.changeCredential(ctx, actor.Session, audit.PasswordChanged, func(e *edit) error {
		e.session.User.PasswordHash = hash
		return nil
	})
}

// RemovePassword leaves the user with passkeys alone.
func (s *Service) RemovePassword(ctx context.Context, actor signin.Actor) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	return s.changeCredential(ctx, actor.Session, audit.PasswordRemoved, func(e *edit) error {
		e.session.User.PasswordHash = ""
		return keepAWayIn(e.session.User)
	})
}

func keepAWayIn(u *model.User) error {
	if u.PasswordHash == "" && u.PasskeyCount == 0 {
		return fault.New(fault.Conflict, "this is your only way to sign in; add a passkey or a password first")
	}
	return nil
}

// RequestReset mails a reset link to the account with a user name or email. It
// answers the same whether or not there is one. requestID is the authorization
// request that the user came from, or "".
func (s *Service) RequestReset(ctx context.Context, login, requestID string) error {
	return s.mailStranger(ctx, login, func(tx *store.Tx, user *model.User) error {
		if user == nil {
			return nil
		}
		return s.mailReset(ctx, tx, user, requestID)
	})
}

// mailStranger serves someone who is not signed in and asks for mail. It counts
// by what was typed, account or not, and hands send the locked account or nil.
func (s *Service) mailStranger(ctx context.Context, login string, send func(*store.Tx, *model.User) error) error {
	if !s.Links.Outbox.SendsMail() {
		return outbox.ErrNoMail
	}
	return s.Store.Write(ctx, func(tx *store.Tx) error {
		if err := s.Throttle.Take(ctx, tx, s.Throttle.Mails(login)); err != nil {
			return err
		}
		user, err := account.Find(ctx, tx.Queries, login)
		if err == nil {
			user, err = tx.LockUser(ctx, user.ID)
		}
		if store.IgnoreNotFound(err) != nil {
			return err
		}
		return send(tx, user)
	})
}

// mailReset sends nothing to an account that has passkeys alone: a new password
// would be a way round them for whoever reads the mailbox.
func (s *Service) mailReset(ctx context.Context, tx *store.Tx, user *model.User, requestID string) error {
	if !user.IsActive || user.Email == "" || (user.PasswordHash == "" && user.PasskeyCount > 0) {
		return nil
	}
	reset := model.Link{Purpose: model.LinkResetPassword, UserID: model.Nullable(user.ID), Email: user.Email, RequestID: requestID}
	if _, err := s.Links.Mail(ctx, tx, reset); err != nil {
		return err
	}
	return audit.Record(ctx, tx, audit.Event{Action: audit.LinkIssued, TargetID: user.ID, Details: audit.Details{"kind": reset.Purpose, "mailed": true}})
}
