package portal

import (
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/link"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// RequestVerification mails the user a link that verifies their address.
func (s *Service) RequestVerification(ctx context.Context, actor signin.Actor) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	if user := actor.Session.User; user.Email == "" || user.EmailVerified {
		return fault.New(fault.Conflict, "this account has no address that needs verifying")
	}
	return s.mailUser(ctx, actor.Session, model.LinkVerifyEmail, actor.Session.User.Email)
}

// RequestEmailChange mails a link to a new address, which becomes the user's
// when the link is used. Until then it blocks nobody, and nothing reveals
// whether another account has it.
func (s *Service) RequestEmailChange(ctx context.Context, actor signin.Actor, email string) error {
	if err := actor.RequireCredentialChange(ctx, s.Store.Queries, s.Now()); err != nil {
		return err
	}
	email, err := account.RequireEmail(email)
	if err != nil {
		return err
	}
	return s.mailUser(ctx, actor.Session, model.LinkChangeEmail, email)
}

func (s *Service) mailUser(ctx context.Context, current *session.Current, purpose, email string) error {
	return s.Store.Write(ctx, func(tx *store.Tx) error {
		// Apart from what strangers ask for, which must not use up a user's share.
		if err := s.Throttle.Take(ctx, tx, s.Throttle.Mails("from "+current.UserID), s.Throttle.Mails("to "+email)); err != nil {
			return err
		}
		if _, err := session.Hold(ctx, tx, current); err != nil {
			return err
		}
		if _, err := s.Links.Mail(ctx, tx, model.Link{Purpose: purpose, UserID: model.Nullable(current.UserID), Email: email}); err != nil {
			return err
		}
		return record(ctx, tx, audit.LinkIssued, current.UserID, audit.Details{"kind": purpose, "mailed": true})
	})
}

// ConfirmEmail spends a link that verifies or changes an address. current may be nil.
func (s *Service) ConfirmEmail(ctx context.Context, token string, current *session.Current) error {
	return s.useLink(ctx, token, []string{model.LinkVerifyEmail, model.LinkChangeEmail}, func(tx *store.Tx, l *model.Link, user *model.User) error {
		// Such an account may have been made for the address by a stranger, so the
		// mailbox's owner must not hand it over with one click.
		if user.EmailTentative && (current == nil || current.UserID != user.ID) {
			return fault.New(fault.Forbidden, "sign in to this account in this browser, and then open the link again")
		}
		before, action := *user, audit.EmailVerified
		if l.Purpose == model.LinkChangeEmail {
			action = audit.EmailChanged
		} else if model.Fold(l.Email) != model.Fold(user.Email) {
			return link.ErrGone
		}
		if err := account.Apply(user, account.Changes{Email: &l.Email, EmailVerified: new(true)}); err != nil {
			return err
		}
		if err := s.Keeper.Save(ctx, tx, &before, user, ""); err != nil {
			return err
		}
		return record(ctx, tx, action, user.ID, nil)
	})
}
