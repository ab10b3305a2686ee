package store

import (
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/model"
)

// Client returns a client by row id.
func (q Queries) Client(ctx context.Context, id string) (*model.OIDCClient, error) {
	return Get[model.OIDCClient](ctx, q, id)
}

// ClientByClientID returns a client by its public identifier.
func (q Queries) ClientByClientID(ctx context.Context, clientID string) (*model.OIDCClient, error) {
	return one[model.OIDCClient](q.where(ctx, "client_id = ?", clientID))
}

// ClientsByID returns the clients with the given row ids.
func (q Queries) ClientsByID(ctx context.Context, ids []string) ([]*model.OIDCClient, error) {
	return all[model.OIDCClient](q.where(ctx, "id IN ?", ids))
}

// Clients lists the registered clients, which the instance client is not.
func (q Queries) Clients(ctx context.Context, within Within, page Page) (List[model.OIDCClient], error) {
	return list[model.OIDCClient](within.on(q.where(ctx, "NOT is_instance"), "organization_id"), page, "search_text")
}

// LockClient reads a client in order to change it.
func (tx *Tx) LockClient(ctx context.Context, id string) (*model.OIDCClient, error) {
	return Lock[model.OIDCClient](ctx, tx, id)
}

// DisableInstanceClients disables every instance client but the one named, and
// reports whether there was any.
func (tx *Tx) DisableInstanceClients(ctx context.Context, keptClientID string) (bool, error) {
	result := tx.where(ctx, "is_instance AND is_active AND client_id <> ?", keptClientID).
		Model(&model.OIDCClient{}).Update("is_active", false)
	return result.RowsAffected > 0, result.Error
}

// ClientIDsAmong returns those of ids that are a client's public identifier.
func (q Queries) ClientIDsAmong(ctx context.Context, ids []string) (found []string, err error) {
	err = q.where(ctx, "client_id IN ?", ids).Model(&model.OIDCClient{}).Pluck("client_id", &found).Error
	return found, err
}

// DeleteClient removes a client with its tokens.
func (tx *Tx) DeleteClient(ctx context.Context, c *model.OIDCClient) error {
	if err := tx.Delete(ctx, c); err != nil {
		return err
	}
	return tx.ForgetDeletedClients(ctx)
}

// ForgetDeletedClients must follow whatever deletes clients. It takes them out
// of every delegation_from, since another client can come to have the same id.
func (tx *Tx) ForgetDeletedClients(ctx context.Context) error {
	delegates, err := all[model.OIDCClient](forUpdate(tx.where(ctx, "delegation_from <> '[]'").Select("id", "delegation_from").Order("id")))
	if err != nil {
		return err
	}
	for _, c := range delegates {
		left, err := tx.ClientIDsAmong(ctx, c.DelegationFrom)
		if err == nil && len(left) < len(c.DelegationFrom) {
			c.DelegationFrom = slices.DeleteFunc(c.DelegationFrom, func(id string) bool { return !slices.Contains(left, id) })
			err = tx.with(ctx).Select("delegation_from").Updates(c).Error
		}
		if err != nil {
			return err
		}
	}
	return nil
}
