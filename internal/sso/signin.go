package sso

import (
	"cmp"
	"context"
	"errors"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/org"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/upstream"
)

var errDisabled = refuse("disabled", "this account is disabled")

// signIn decides and carries out a sign-in in one transaction, so a refusal
// leaves nothing behind.
func (s *Service) signIn(ctx context.Context, seen *model.Connection, person *upstream.Person, previous *session.Current) (started *session.Current, err error) {
	err = s.write(ctx, seen, person, func(tx *store.Tx, o *model.Org, c *model.Connection) error {
		p, err := s.decideLocked(ctx, tx, c, person)
		if err == nil {
			err = s.provideAccount(ctx, tx, c, person, p)
		}
		if err == nil {
			err = s.attach(ctx, tx, o, c, person, p)
		}
		if err != nil {
			return err
		}
		how := model.SignIn{Methods: []string{oauth.MethodFederated}, Through: c}
		if person.MFA && c.Trusted { // any other provider could just say so
			how.Methods = append(how.Methods, oauth.MethodMFA)
		}
		started, err = s.Sessions.Start(ctx, tx, p.user, how, previous)
		return err
	})
	return started, err
}

// write runs a transaction in which the provider is as it was seen and is
// usable, and in which nobody else acts for the same person.
func (s *Service) write(ctx context.Context, seen *model.Connection, person *upstream.Person, change func(*store.Tx, *model.Org, *model.Connection) error) error {
	err := s.Store.Write(ctx, func(tx *store.Tx) error {
		c, err := tx.HoldConnection(ctx, seen.ID)
		if err != nil {
			return err
		}
		o, err := tx.Org(ctx, c.OrgID)
		if err != nil {
			return err
		}
		if c.Revision != seen.Revision {
			return errChanged
		}
		if err := cmp.Or(checkUsable(o, c), tx.Lock(ctx, "identity:"+c.ID+person.Subject)); err != nil {
			return err
		}
		return change(tx, o, c)
	})
	if errors.Is(err, store.ErrNotFound) || errors.Is(err, store.ErrDangling) {
		return refuse("changed", "the account or the organization changed during this sign-in; start again")
	}
	return err
}

// decideLocked decides again once the user is locked, since whatever gives a
// user other rights takes that lock too.
func (s *Service) decideLocked(ctx context.Context, tx *store.Tx, c *model.Connection, person *upstream.Person) (*plan, error) {
	first, err := s.decide(ctx, tx.Queries, c, person)
	if err != nil || first.user == nil {
		return first, err
	}
	if _, err := tx.LockUser(ctx, first.user.ID); err != nil {
		return nil, err
	}
	p, err := s.decide(ctx, tx.Queries, c, person)
	switch {
	case err != nil:
		return nil, err
	case p.user == nil || p.user.ID != first.user.ID:
		return nil, store.ErrNotFound
	case !p.user.IsActive:
		return nil, errDisabled
	}
	return p, nil
}

// provideAccount creates the plan's user, or verifies the address that an
// earlier sign-in could not.
func (s *Service) provideAccount(ctx context.Context, tx *store.Tx, c *model.Connection, person *upstream.Person, p *plan) error {
	if u := p.user; u != nil {
		if !p.proven || !u.EmailTentative || string(u.EmailKey) != model.Fold(person.Email) {
			return nil
		}
		before := *u
		u.EmailVerified = true
		if err := s.Keeper.Save(ctx, tx, &before, u, ""); err != nil {
			return err
		}
		return audit.Record(ctx, tx, audit.Event{Action: audit.EmailVerified, ActorID: u.ID, TargetID: u.ID, OrgID: c.OrgID})
	}
	p.user = account.New()
	if err := account.Apply(p.user, account.Changes{Email: &person.Email, EmailVerified: &p.proven}); err != nil {
		return err
	}
	p.user.EmailTentative = !p.proven
	for target, name := range map[*string]*string{&p.user.Name: &person.Name, &p.user.GivenName: &person.GivenName, &p.user.FamilyName: &person.FamilyName} {
		_ = model.SetLine(target, name, "", account.MaxNameLength) // a name that does not fit is no reason to refuse someone
	}
	if err := account.InsertSelfMade(ctx, tx, p.user); err != nil {
		return err
	}
	return audit.Record(ctx, tx, audit.Event{
		Action: audit.UserCreated, ActorID: p.user.ID, TargetID: p.user.ID, OrgID: c.OrgID,
		Details: audit.Details{"username": p.user.Username, "provider": c.ProviderID},
	})
}

// attach gives the plan's user their identity, membership, groups and role.
func (s *Service) attach(ctx context.Context, tx *store.Tx, o *model.Org, c *model.Connection, person *upstream.Person, p *plan) error {
	if err := s.saveIdentity(ctx, tx, c, person, p); err != nil {
		return err
	}
	var member *model.Member
	var err error
	if p.invitation != nil {
		member, err = org.Accept(ctx, tx, p.invitation, p.user.ID)
	} else {
		member, err = org.Join(ctx, tx, o.ID, p.user.ID, model.RoleMember)
	}
	if err != nil {
		return err
	}
	groupIDs, err := account.EnsureOrgGroups(ctx, tx, o, person.Groups)
	if err == nil {
		err = tx.MapGroups(ctx, c, p.user.ID, groupIDs)
	}
	if err != nil {
		return err
	}
	return mapRole(ctx, tx, c, person, member)
}

func (s *Service) saveIdentity(ctx context.Context, tx *store.Tx, c *model.Connection, person *upstream.Person, p *plan) error {
	identity := &model.Identity{ID: model.NewID(), UserID: p.user.ID, ConnectionID: c.ID, OrgID: c.OrgID, Provider: c.ProviderID, Issuer: c.IssuerURL, Subject: person.Subject}
	model.Set(identity, p.identity)
	identity.Email, identity.TenantID, identity.ObjectID, identity.LastSignInAt = person.Email, person.TenantID, person.ObjectID, s.Now.Unix()
	if p.identity != nil {
		return tx.Update(ctx, identity)
	}
	if err := tx.Insert(ctx, identity); err != nil {
		return err
	}
	return audit.Record(ctx, tx, audit.Event{
		Action: audit.IdentityLinked, ActorID: p.user.ID, TargetID: p.user.ID, OrgID: c.OrgID, Details: audit.Details{"provider": c.ProviderID},
	})
}

// mapRole follows the user's groups, and withdraws only a role that this
// provider gave. If the groups are unknown, it tells the organization's admins.
func mapRole(ctx context.Context, tx *store.Tx, c *model.Connection, person *upstream.Person, member *model.Member) error {
	event := audit.Event{Action: audit.OrgMemberUpdated, ActorID: c.ID, TargetID: member.UserID, OrgID: c.OrgID, Details: audit.Details{"provider": c.ProviderID}}
	if person.GroupsUnknown {
		warning := event
		warning.Action, warning.Details = audit.GroupsUnknown, audit.Details{"provider": c.ProviderID, "message": upstream.OverageAdvice}
		if err := audit.Record(ctx, tx, warning); err != nil {
			return err
		}
	}
	role := org.MappedRole(c, person.Groups)
	if role == member.MappedRole || (member.MappedBy != c.ID && member.MappedRole.AtLeast(role)) {
		return nil
	}
	member.MappedRole, member.MappedBy, event.Details["mapped_role"] = role, c.ID, role
	if err := tx.Update(ctx, member); err != nil {
		return err
	}
	return audit.Record(ctx, tx, event)
}
