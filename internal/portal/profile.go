package portal

import (
	"context"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
)

// Me returns the signed-in user.
func (s *Service) Me(ctx context.Context, actor signin.Actor) (*account.Details, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	me, err := account.DescribeOne(ctx, s.Store.Queries, actor.Session.User)
	orgID := actor.Session.How.ConfinedTo()
	if err != nil || orgID == "" {
		return me, err
	}
	// An organization's provider does not learn of rights elsewhere.
	o, err := s.Store.Org(ctx, orgID)
	if err != nil {
		return nil, err
	}
	me.User = new(*me.User)
	me.IsAdmin, me.Roles = false, nil
	me.Groups = slices.DeleteFunc(me.Groups, func(name string) bool { return !strings.HasPrefix(model.Fold(name), o.Slug+":") })
	return me, nil
}

// UpdateProfile changes the profile fields that it is given.
func (s *Service) UpdateProfile(ctx context.Context, actor signin.Actor, changes account.ProfileChanges) (*account.Details, error) {
	if err := actor.RequireWholeAccount(ctx, s.Store.Queries); err != nil {
		return nil, err
	}
	err := s.change(ctx, actor.Session, audit.UserUpdated, func(e *edit) error {
		e.details["fields"] = audit.Given(changes)
		return account.Apply(e.session.User, account.Changes{ProfileChanges: changes})
	})
	if err != nil {
		return nil, err
	}
	return s.Me(ctx, actor)
}
