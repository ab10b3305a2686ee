package sso

import (
	"cmp"
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/link"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/org"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/upstream"
)

var (
	errOtherUser = fault.New(fault.Forbidden, "this link works only in a browser where the user who asked for it is signed in")
	errOutsider  = fault.New(fault.Forbidden, "you can link only an enabled provider of an organization that you belong to or are invited to")
)

// MyIdentities lists the provider accounts that are linked to the user.
func (s *Service) MyIdentities(ctx context.Context, actor signin.Actor) ([]*model.Identity, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	identities, err := s.Store.Identities(ctx, actor.ID)
	return slices.DeleteFunc(identities, func(i *model.Identity) bool { return !actor.Session.How.Reaches(i.OrgID) }), err
}

// MyProviders lists the providers that the user may link: those of the
// organizations that they belong to or are invited to.
func (s *Service) MyProviders(ctx context.Context, actor signin.Actor) ([]*store.NamedConnection, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	user := actor.Session.User
	invitations, err := s.Store.OpenInvitations(ctx, user.Email)
	if err != nil {
		return nil, err
	}
	inviting := []string{""}
	for _, i := range invitations {
		if org.Awaits(&i.Invitation, user) {
			inviting = append(inviting, i.OrgID)
		}
	}
	connections, err := s.Store.UsableConnectionsOf(ctx, user.ID, inviting)
	return slices.DeleteFunc(connections, func(c *store.NamedConnection) bool { return !actor.Session.How.Reaches(c.OrgID) }), err
}

// BeginLink returns a link that takes the user to a provider, and ties the
// account that they sign in with there to their own.
func (s *Service) BeginLink(ctx context.Context, actor signin.Actor, orgRef, providerID string) (issued *link.Issued, err error) {
	if err := actor.RequireCredentialChange(ctx, s.Store.Queries, s.Now()); err != nil {
		return nil, err
	}
	c, err := s.usable(ctx, orgRef, providerID)
	if reason, _ := explain(err); reason != "" || fault.Is(err, fault.NotFound) {
		err = errOutsider
	}
	if err != nil {
		return nil, err
	}
	err = s.Store.Write(ctx, func(tx *store.Tx) error {
		if _, err := s.standing(ctx, tx.Queries, c, actor.Session.User); err != nil {
			return err
		}
		issued, err = s.Links.Issue(ctx, tx, model.Link{Purpose: model.LinkIdentity, UserID: model.Nullable(actor.ID), TargetID: c.ID})
		return err
	})
	return issued, err
}

// standing refuses a user who is neither a member of a provider's organization
// nor invited to it, and returns the invitation of one who is no member yet.
func (s *Service) standing(ctx context.Context, q store.Queries, c *model.Connection, user *model.User) (*model.Invitation, error) {
	if member, err := q.Member(ctx, c.OrgID, user.ID); member != nil || err != nil {
		return nil, err
	}
	var p plan
	if _, err := s.findInvitation(ctx, q, c, user.Email, &p); err != nil {
		return nil, err
	}
	if p.invitation == nil || !org.Awaits(p.invitation, user) {
		return nil, errOutsider
	}
	return p.invitation, nil
}

// linkDeliberately needs no matching address: the user has just proved both accounts.
func (s *Service) linkDeliberately(ctx context.Context, seen *model.Connection, state *model.SSOState, person *upstream.Person, current *session.Current) error {
	if current == nil || current.Partial || current.UserID != state.UserID {
		return errOtherUser
	}
	return s.write(ctx, seen, person, func(tx *store.Tx, o *model.Org, c *model.Connection) error {
		held, err := s.holdForChange(ctx, tx, current)
		if err == nil {
			err = checkOrigin(ctx, tx.Queries, c, person)
		}
		if err != nil {
			return err
		}
		p := &plan{user: held.User}
		if p.invitation, err = s.standing(ctx, tx.Queries, c, p.user); err != nil {
			return err
		}
		if p.identity, err = tx.Identity(ctx, c, person.Subject); err != nil {
			return err
		}
		if p.identity != nil && p.identity.UserID != p.user.ID {
			return refuse("identity_taken", "this account at the identity provider is already linked to another user")
		}
		if err := s.attach(ctx, tx, o, c, person, p); err != nil {
			return err
		}
		return s.Keeper.CredentialChanged(ctx, tx, p.user, held.ID, "An identity provider was linked")
	})
}

func (s *Service) holdForChange(ctx context.Context, tx *store.Tx, current *session.Current) (*session.Current, error) {
	held, err := session.Hold(ctx, tx, current)
	if err != nil {
		return nil, err
	}
	return held, signin.CheckCredentialChange(ctx, tx.Queries, held, s.Now())
}

// Unlink removes one of the user's identities, unless it is their only way in.
// Sessions and tokens that came through its provider end.
func (s *Service) Unlink(ctx context.Context, actor signin.Actor, id string) error {
	if err := actor.RequireUser(); err != nil {
		return err
	}
	return s.Store.Write(ctx, func(tx *store.Tx) error {
		held, err := s.holdForChange(ctx, tx, actor.Session)
		if err != nil {
			return err
		}
		identity, err := store.Get[model.Identity](ctx, tx.Queries, id)
		if err == nil && identity.UserID != held.UserID {
			err = store.ErrNotFound
		}
		if err != nil {
			return store.NotFoundAs(err, fault.New(fault.NotFound, "you have no identity with this id"))
		}
		// The link is what keeps a removed member from joining anew as someone else.
		if member, err := tx.Member(ctx, identity.OrgID, held.UserID); member == nil {
			return cmp.Or[error](err, fault.New(fault.Forbidden, "you were removed from this provider's organization, so the link stays as a record of that"))
		}
		if err := tx.DeleteIdentity(ctx, identity); err != nil {
			return err
		}
		if err := account.KeepAWayIn(ctx, tx.Queries, held.User); err != nil {
			return err
		}
		if err := s.Keeper.CredentialChanged(ctx, tx, held.User, held.ID, "An identity provider was unlinked"); err != nil {
			return err
		}
		return audit.Record(ctx, tx, audit.Event{
			Action: audit.IdentityUnlinked, ActorID: held.UserID, TargetID: held.UserID, OrgID: identity.OrgID, Details: audit.Details{"provider": identity.Provider},
		})
	})
}
