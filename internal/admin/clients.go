package admin

import (
	"context"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

const maxSecretOverlapSeconds = 90 * 24 * 60 * 60

// ClientUpdate is changes to one client.
type ClientUpdate struct {
	ID string
	client.Changes
}

// ClientWithSecret is a client and its new secret, which cannot be read later.
type ClientWithSecret struct {
	Client *model.OIDCClient
	// ClientSecret is "" for a public client.
	ClientSecret string
}

// Clients lists the clients.
func (s *Service) Clients(ctx context.Context, actor signin.Actor, paging Paging) (*Page[model.OIDCClient], error) {
	return list(ctx, actor, paging, s.Store.Clients)
}

// Client returns a client by row id.
func (s *Service) Client(ctx context.Context, actor signin.Actor, id string) (*model.OIDCClient, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	return registered(s.Store.Client(ctx, id))
}

// CreateClient registers an app.
func (s *Service) CreateClient(ctx context.Context, actor signin.Actor, changes client.Changes) (*ClientWithSecret, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	c := client.New()
	c.CreatedBy = actor.ID
	if err := client.Apply(c, changes); err != nil {
		return nil, err
	}
	created := &ClientWithSecret{Client: c, ClientSecret: s.Secrets.Rotate(c, 0)}
	return created, s.Store.Write(ctx, func(tx *store.Tx) error {
		if err := tx.Insert(ctx, c); err != nil {
			return err
		}
		return audit.Record(ctx, tx, clientEvent(audit.ClientCreated, actor.ID, c, audit.Details{}))
	})
}

// UpdateClient changes the fields that it is given.
func (s *Service) UpdateClient(ctx context.Context, actor signin.Actor, update ClientUpdate) (*model.OIDCClient, error) {
	return s.changeClient(ctx, actor, update.ID, audit.ClientUpdated, audit.Details{"fields": audit.Given(update.Changes)},
		func(c *model.OIDCClient) error { return client.Apply(c, update.Changes) })
}

// RotateClientSecret gives a client a new secret. The old one works for
// keepSeconds longer.
func (s *Service) RotateClientSecret(ctx context.Context, actor signin.Actor, id string, keepSeconds int) (*ClientWithSecret, error) {
	var plain string
	c, err := s.changeClient(ctx, actor, id, audit.SecretRotated, audit.Details{"keep_previous_seconds": keepSeconds},
		func(c *model.OIDCClient) error {
			if keepSeconds < 0 || keepSeconds > maxSecretOverlapSeconds {
				return fault.Invalid("keep_previous_seconds", "must be between 0 and %d", maxSecretOverlapSeconds)
			}
			plain = s.Secrets.Rotate(c, time.Duration(keepSeconds)*time.Second)
			return nil
		})
	return &ClientWithSecret{Client: c, ClientSecret: plain}, err
}

func (s *Service) changeClient(ctx context.Context, actor signin.Actor, id, action string, details audit.Details,
	change func(*model.OIDCClient) error,
) (c *model.OIDCClient, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	err = s.Store.Write(ctx, func(tx *store.Tx) error {
		if c, err = registered(tx.LockClient(ctx, id)); err != nil {
			return err
		}
		if err := change(c); err != nil {
			return err
		}
		if err := tx.Update(ctx, c); err != nil {
			return err
		}
		return audit.Record(ctx, tx, clientEvent(action, actor.ID, c, details))
	})
	return c, err
}

// DeleteClient removes a client, with its consents and tokens.
func (s *Service) DeleteClient(ctx context.Context, actor signin.Actor, id string) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	return s.Store.Write(ctx, func(tx *store.Tx) error {
		c, err := registered(tx.LockClient(ctx, id))
		if err != nil {
			return err
		}
		if err := tx.DeleteClient(ctx, id); err != nil {
			return err
		}
		return audit.Record(ctx, tx, clientEvent(audit.ClientDeleted, actor.ID, c, audit.Details{}))
	})
}

// registered hides the instance client, which only the settings change.
func registered(c *model.OIDCClient, err error) (*model.OIDCClient, error) {
	if err == nil && c.IsInstance {
		c, err = nil, store.ErrNotFound
	}
	return c, named("client", err)
}

func clientEvent(action, actorID string, c *model.OIDCClient, details audit.Details) audit.Event {
	details["client_id"], details["name"] = c.ClientID, c.Name
	return audit.Event{Action: action, ActorID: actorID, TargetID: c.ID, Details: details}
}
