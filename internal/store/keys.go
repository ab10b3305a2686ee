package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

// SigningKeys returns every signing key, the active ones first.
func (q Queries) SigningKeys(ctx context.Context) ([]*model.SigningKey, error) {
	return all[model.SigningKey](q.db.WithContext(ctx).Order("state, algorithm DESC, id"))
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
