package portal

import (
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/signin"
)

// Me returns the signed-in user.
func (s *Service) Me(ctx context.Context, actor signin.Actor) (*account.Details, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	return account.DescribeOne(ctx, s.Store.Queries, actor.Session.User)
}

// UpdateProfile changes the profile fields that it is given.
func (s *Service) UpdateProfile(ctx context.Context, actor signin.Actor, changes account.ProfileChanges) (*account.Details, error) {
	if err := actor.RequireUser(); err != nil {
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
