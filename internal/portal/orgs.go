package portal

import (
	"cmp"
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/org"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// MyOrgs lists the user's organizations in which this sign-in carries rights.
func (s *Service) MyOrgs(ctx context.Context, actor signin.Actor) ([]*store.Membership, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	return org.Reachable(ctx, s.Store.Queries, actor.ID, actor.Session.How)
}

// MyInvitations lists the open invitations of the user's address.
func (s *Service) MyInvitations(ctx context.Context, actor signin.Actor) ([]*store.NamedInvitation, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	invitations, err := s.Store.OpenInvitations(ctx, actor.Session.User.Email)
	return slices.DeleteFunc(invitations, func(i *store.NamedInvitation) bool {
		return !org.Awaits(&i.Invitation, actor.Session.User) || !actor.Session.How.Reaches(i.OrgID)
	}), err
}

// AcceptInvitation accepts one of MyInvitations.
func (s *Service) AcceptInvitation(ctx context.Context, actor signin.Actor, id string) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	i, err := store.Get[model.Invitation](ctx, s.Store.Queries, id)
	if err == nil && !org.Awaits(i, actor.Session.User) {
		err = store.ErrNotFound
	}
	if err != nil {
		return store.NotFoundAs(err, org.ErrInvitationGone)
	}
	return s.accept(ctx, actor.Session, i, false)
}

// AcceptInvitationByLink accepts an invitation for the signed-in user who has its address.
func (s *Service) AcceptInvitationByLink(ctx context.Context, actor signin.Actor, token string) error {
	i, _, err := s.invitation(ctx, token)
	if err := cmp.Or(err, actor.RequireUser()); err != nil {
		return err
	}
	return s.accept(ctx, actor.Session, i, i.Mailed)
}

func (s *Service) accept(ctx context.Context, current *session.Current, i *model.Invitation, provesAddress bool) error {
	return s.change(ctx, current, "", func(e *edit) error {
		user := e.session.User
		switch {
		case i.EmailKey != model.Fold(user.Email):
			return fault.New(fault.Forbidden, "this invitation is for another address than your account's")
		case !e.session.How.Reaches(i.OrgID):
			return fault.New(fault.Forbidden, "a sign-in through one organization cannot join another; sign in with a password or a passkey, which you can add to your account first")
		}
		user.EmailVerified = user.EmailVerified || provesAddress
		_, err := org.Accept(ctx, e.tx, i, user.ID)
		return err
	})
}

// Welcome is what an invitation's link offers.
type Welcome struct {
	Invitation *model.Invitation
	Org        *model.Org
	// Passkey is set if a new account may have one.
	Passkey *signin.Ceremony
}

// OpenInvitation describes an invitation and spends nothing. It is the same
// whether or not the address has an account.
func (s *Service) OpenInvitation(ctx context.Context, token string) (w *Welcome, err error) {
	w = &Welcome{}
	if w.Invitation, w.Org, err = s.invitation(ctx, token); err == nil && w.Org.Allows(model.AuthPasskey) && s.Passkeys.Available() {
		// The account will have the invitation's id, which the passkey must know beforehand.
		w.Passkey, err = s.Passkeys.BeginEnrolment(ctx, s.Store.Queries, &model.User{ID: w.Invitation.ID, Username: w.Invitation.Email}, token)
	}
	return w, err
}

func (s *Service) invitation(ctx context.Context, token string) (i *model.Invitation, o *model.Org, err error) {
	if i, err = s.Store.InvitationByToken(ctx, secret.Hash(token)); err == nil && i.StatusAt(s.Now.Unix()) != model.InvitationPending {
		err = store.ErrNotFound
	}
	if err == nil {
		o, err = s.Store.Org(ctx, i.OrgID)
	}
	return i, o, store.NotFoundAs(err, org.ErrInvitationGone)
}

// Newcomer is how an invited person wants their account.
type Newcomer struct {
	Name, Password string
	// Passkey is nil if they chose a password.
	Passkey *NewPasskey
}

// Join accepts an invitation by creating an account, and signs it in. It never
// touches an existing account, and a copied link does not verify the address.
func (s *Service) Join(ctx context.Context, token string, n Newcomer, b Browser) (started *session.Current, err error) {
	i, o, err := s.invitation(ctx, token)
	if err != nil {
		return nil, err
	}
	draft, how, err := s.newcomer(ctx, i, o, n)
	if err != nil {
		return nil, err
	}
	err = s.Store.Write(ctx, func(tx *store.Tx) error {
		user := new(*draft)
		if holder, err := tx.UserByEmail(ctx, i.EmailKey); err == nil && !holder.EmailTentative {
			return fault.New(fault.Conflict, "this address already has an account; sign in to it to accept the invitation")
		} else if store.IgnoreNotFound(err) != nil {
			return err
		}
		details := audit.Details{"invitation_id": i.ID}
		if err := s.insertNewcomer(ctx, tx, user, n, token, details); err != nil {
			return err
		}
		if _, err := org.Accept(ctx, tx, i, user.ID); err != nil {
			return err
		}
		started, err = s.Sessions.Start(ctx, tx, user, how, b.Session)
		return err
	})
	return started, err
}

func (s *Service) newcomer(ctx context.Context, i *model.Invitation, o *model.Org, n Newcomer) (*model.User, model.SignIn, error) {
	user, how := account.New(), byPassword
	if n.Passkey != nil {
		how = byPasskey
	}
	if !org.Accepts(o, how) {
		return nil, how, fault.New(fault.Forbidden, "this organization does not allow signing in with a %s", how.Ways()[0])
	}
	err := account.Apply(user, account.Changes{Email: &i.Email, EmailVerified: &i.Mailed, ProfileChanges: account.ProfileChanges{Name: &n.Name}})
	if user.ID, user.EmailTentative = i.ID, !i.Mailed; err == nil && n.Passkey == nil {
		user.PasswordHash, err = account.HashPassword(ctx, s.Passwords, n.Password)
	}
	return user, how, err
}

func (s *Service) insertNewcomer(ctx context.Context, tx *store.Tx, user *model.User, n Newcomer, token string, details audit.Details) error {
	if err := account.InsertSelfMade(ctx, tx, user); err != nil {
		return err
	}
	if details["username"] = user.Username; n.Passkey != nil {
		if _, err := s.enrol(ctx, tx, user, *n.Passkey, token, details); err != nil {
			return err
		}
		if err := tx.Update(ctx, user); err != nil {
			return err
		}
	}
	return record(ctx, tx, audit.UserCreated, user.ID, details)
}
