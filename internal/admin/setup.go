package admin

import (
	"context"
	"errors"
	"time"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// SetupLifetime is how long a first-administrator link works.
const SetupLifetime = 24 * time.Hour

var errSetupLink = fault.New(fault.NotFound, "this link has been used or has expired; while no administrator exists, each start of Signet prints a new one")

// NewSetupToken returns the token of a link that creates the first
// administrator, or "" if there already is one.
func (s *Service) NewSetupToken(ctx context.Context) (string, error) {
	if exists, err := s.Store.HasAdmin(ctx); exists || err != nil {
		return "", err
	}
	token := secret.Token()
	link := &model.Link{ID: secret.Hash(token), Purpose: model.LinkFirstAdmin, ExpiresAt: s.Now.In(SetupLifetime)}
	return token, s.Store.Write(ctx, func(tx *store.Tx) error { return tx.Insert(ctx, link) })
}

// CheckSetupToken refuses a token that CreateFirstAdmin would, and spends nothing.
func (s *Service) CheckSetupToken(ctx context.Context, token string) error {
	_, err := s.Store.Link(ctx, secret.Hash(token), model.LinkFirstAdmin)
	return setupError(err)
}

// CreateFirstAdmin spends a setup link. Of racing callers one succeeds, even if
// each holds a link of its own.
func (s *Service) CreateFirstAdmin(ctx context.Context, token string, changes account.Changes) (*model.User, error) {
	if err := s.CheckSetupToken(ctx, token); err != nil {
		return nil, err
	}
	changes.IsAdmin = new(true)
	user, err := s.newUser(ctx, changes)
	if err != nil {
		return nil, err
	}
	return user, setupError(s.Store.Write(ctx, func(tx *store.Tx) error {
		if err := tx.Lock(ctx, adminsLock); err != nil {
			return err
		}
		if exists, err := tx.HasAdmin(ctx); err != nil {
			return err
		} else if exists {
			return errSetupLink
		}
		if err := tx.SpendLink(ctx, secret.Hash(token), model.LinkFirstAdmin); err != nil {
			return err
		}
		return insertUser(ctx, tx, audit.ActorSystem, user)
	}))
}

// retireSetupLinks ends every setup link once user is an administrator.
func retireSetupLinks(ctx context.Context, tx *store.Tx, user *model.User) error {
	if !administers(user) {
		return nil
	}
	return tx.DeleteLinks(ctx, model.LinkFirstAdmin)
}

func setupError(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return errSetupLink
	}
	return err
}
