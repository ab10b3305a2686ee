package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

// SealedValue is one row's value in a sealed column.
type SealedValue struct {
	ID     string
	Sealed []byte
}

// SealedValues returns up to limit values of a column, by id, starting after one.
func (q Queries) SealedValues(ctx context.Context, c model.SealedColumn, after string, limit int) (values []SealedValue, err error) {
	err = q.where(ctx, c.IDColumn+" > ? AND length("+c.Column+") > 0", after).Table(c.Table).
		Select(c.IDColumn + " AS id, " + c.Column + " AS sealed").Order(c.IDColumn).Limit(limit).Find(&values).Error
	return values, err
}

// ReplaceSealed replaces a value, unless it has changed since it was read.
func (tx *Tx) ReplaceSealed(ctx context.Context, c model.SealedColumn, old SealedValue, fresh []byte) error {
	return tx.where(ctx, c.IDColumn+" = ? AND "+c.Column+" = ?", old.ID, old.Sealed).Table(c.Table).Update(c.Column, fresh).Error
}
