package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

const keyOrder = "state, algorithm DESC, created_at DESC, id"

// KeysInUse returns the active keys, the next ones, and then the retired ones
// that are still needed.
func (q Queries) KeysInUse(ctx context.Context) ([]*model.SigningKey, error) {
	return all[model.SigningKey](q.where(ctx, "state IN ('active', 'next') OR (state = 'retired' AND published_until > ?)", q.now.Unix()).Order(keyOrder))
}

// SigningKeys lists every key.
func (q Queries) SigningKeys(ctx context.Context, page Page) (List[model.SigningKey], error) {
	return list[model.SigningKey](q.with(ctx).Order("created_at DESC, algorithm DESC, state"), page, "lower(algorithm || ' ' || state)")
}

// LockKeySlots reads the active and then the next keys in order to change them.
func (tx *Tx) LockKeySlots(ctx context.Context) ([]*model.SigningKey, error) {
	if err := tx.Lock(ctx, "signing-keys"); err != nil {
		return nil, err
	}
	return all[model.SigningKey](forUpdate(tx.where(ctx, "state IN ('active', 'next')")).Order(keyOrder))
}

// PublishKeyUntil extends a key's publication, and never shortens it.
func (tx *Tx) PublishKeyUntil(ctx context.Context, id string, until int64) error {
	return tx.where(ctx, "id = ? AND published_until < ?", id, until).Model(&model.SigningKey{}).Update("published_until", until).Error
}

// Secret returns a sealed value by name.
func (q Queries) Secret(ctx context.Context, name string) (*model.Secret, error) {
	return one[model.Secret](q.where(ctx, "name = ?", name))
}

// SecretsAmong returns those of the names that have a value.
func (q Queries) SecretsAmong(ctx context.Context, names []string) (stored []string, err error) {
	err = q.where(ctx, "name IN ?", names).Model(&model.Secret{}).Pluck("name", &stored).Error
	return stored, err
}
