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
	if err := actor.RequireReader(); err != nil {
		return nil, err
	}
	return registered(s.Store.Client(ctx, id))
}

// CreateClient registers an app.
func (s *Service) CreateClient(ctx context.Context, actor signin.Actor, changes client.Changes) (*ClientWithSecret, error) {
	c := client.New()
	created := &ClientWithSecret{Client: c}
	return created, s.change(ctx, actor, func(tx *store.Tx) (none audit.Event, err error) {
		if err := client.Apply(c, changes); err != nil {
			return none, err
		}
		if err := checkScopes(ctx, tx, c); err != nil {
			return none, err
		}
		c.CreatedBy, created.ClientSecret = actor.ID, s.Secrets.Rotate(c, 0)
		return clientEvent(audit.ClientCreated, c, audit.Details{}), tx.Insert(ctx, c)
	})
}

// UpdateClient changes the fields that it is given.
func (s *Service) UpdateClient(ctx context.Context, actor signin.Actor, update ClientUpdate) (*model.OIDCClient, error) {
	return s.changeClient(ctx, actor, update.ID, audit.ClientUpdated, audit.Details{"fields": audit.Given(update.Changes)},
		func(tx *store.Tx, c *model.OIDCClient) error {
			before := *c
			if err := client.Apply(c, update.Changes); err != nil {
				return err
			}
			if err := checkScopes(ctx, tx, c); err != nil {
				return err
			}
			return updateClient(ctx, tx, &before, c)
		})
}

// updateClient revokes the grants of a client that turns public. They relied on
// its secret, and anyone holding one of its tokens could now use it without.
func updateClient(ctx context.Context, tx *store.Tx, before, after *model.OIDCClient) error {
	if err := tx.Update(ctx, after); err != nil || before.IsPublic() || !after.IsPublic() {
		return err
	}
	return tx.DeleteClientGrants(ctx, after.ID)
}

// RotateClientSecret gives a client a new secret. The old one works for
// keepSeconds longer.
func (s *Service) RotateClientSecret(ctx context.Context, actor signin.Actor, id string, keepSeconds int) (*ClientWithSecret, error) {
	if err := actor.RequireRecentAdmin(s.Now()); err != nil {
		return nil, err
	}
	if keepSeconds < 0 || keepSeconds > maxSecretOverlapSeconds {
		return nil, fault.Invalid("keep_previous_seconds", "must be between 0 and %d", maxSecretOverlapSeconds)
	}
	var plain string
	c, err := s.changeClient(ctx, actor, id, audit.SecretRotated, audit.Details{"keep_previous_seconds": keepSeconds},
		func(tx *store.Tx, c *model.OIDCClient) error {
			plain = s.Secrets.Rotate(c, time.Duration(keepSeconds)*time.Second)
			return tx.Update(ctx, c)
		})
	return &ClientWithSecret{Client: c, ClientSecret: plain}, err
}

// DeleteClient removes a client, with its consents and tokens.
func (s *Service) DeleteClient(ctx context.Context, actor signin.Actor, id string) error {
	_, err := s.changeClient(ctx, actor, id, audit.ClientDeleted, audit.Details{},
		func(tx *store.Tx, c *model.OIDCClient) error { return tx.Delete(ctx, c) })
	return err
}

// changeClient is change for one client, which is locked.
func (s *Service) changeClient(ctx context.Context, actor signin.Actor, id, action string, details audit.Details,
	apply func(*store.Tx, *model.OIDCClient) error,
) (c *model.OIDCClient, err error) {
	err = s.change(ctx, actor, func(tx *store.Tx) (none audit.Event, err error) {
		if c, err = registered(tx.LockClient(ctx, id)); err != nil {
			return none, err
		}
		err = apply(tx, c)
		return clientEvent(action, c, details), err
	})
	return c, err
}

// registered hides the instance client, which only the settings change.
func registered(c *model.OIDCClient, err error) (*model.OIDCClient, error) {
	if err == nil && c.IsInstance {
		c, err = nil, store.ErrNotFound
	}
	return c, named("client", err)
}

func clientEvent(action string, c *model.OIDCClient, details audit.Details) audit.Event {
	details["client_id"], details["name"] = c.ClientID, c.Name
	return audit.Event{Action: action, TargetID: c.ID, Details: details}
}
