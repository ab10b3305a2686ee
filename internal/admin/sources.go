package admin

import (
	"cmp"
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// SourceOrder attaches a claim source to a user.
type SourceOrder struct {
	UserID string
	account.ClaimSource
}

// ClaimSources lists a user's claim sources.
func (s *Service) ClaimSources(ctx context.Context, actor signin.Actor, userID string) ([]*account.ClaimSource, error) {
	if err := actor.RequireReader(); err != nil {
		return nil, err
	}
	user, err := s.Store.User(ctx, userID)
	if err != nil {
		return nil, named("user", err)
	}
	return account.Sources(s.Secrets.Sealer, user)
}

// SetClaimSource attaches a source, in place of any with its name.
func (s *Service) SetClaimSource(ctx context.Context, actor signin.Actor, order SourceOrder) (*account.ClaimSource, error) {
	source := &order.ClaimSource
	if err := cmp.Or(actor.RequireAdmin(), source.Check()); err != nil {
		return nil, err
	}
	if known, err := client.Known(ctx, s.Store.Queries, []string{source.Scope}); len(known) == 0 {
		return nil, cmp.Or[error](err, fault.Invalid("scope", "is neither a standard scope nor one made with _create_scope"))
	}
	return source, s.changeSource(ctx, actor, order.UserID, source.Name, source)
}

// RemoveClaimSource detaches one.
func (s *Service) RemoveClaimSource(ctx context.Context, actor signin.Actor, userID, name string) error {
	return s.changeSource(ctx, actor, userID, name, nil)
}

func (s *Service) changeSource(ctx context.Context, actor signin.Actor, userID, name string, source *account.ClaimSource) error {
	return s.changeUser(ctx, actor, userID, audit.UserUpdated, func(tx *store.Tx, user *model.User, details audit.Details) error {
		if err := account.SetSource(s.Secrets.Sealer, user, name, source); err != nil {
			return err
		}
		details["fields"], details["claim_source"] = []string{"claim_sources"}, name
		return tx.Update(ctx, user)
	})
}
