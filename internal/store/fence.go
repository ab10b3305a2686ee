package store

import (
	"context"
	"database/sql"

	"gorm.io/gorm"
)

// fencedPool begins transactions that stop at a failure of the disk. SQLite may
// then have rolled back by itself, and would commit each later statement alone.
type fencedPool struct{ *sql.DB }

func (p fencedPool) BeginTx(ctx context.Context, options *sql.TxOptions) (gorm.ConnPool, error) {
	tx, err := p.DB.BeginTx(ctx, options)
	if err != nil {
		return nil, err
	}
	return &fencedTx{Tx: tx}, nil
}

type fencedTx struct {
	*sql.Tx
	failure error
}

func (tx *fencedTx) ExecContext(ctx context.Context, statement string, args ...any) (sql.Result, error) {
	if tx.failure != nil {
		return nil, tx.failure
	}
	result, err := tx.Tx.ExecContext(ctx, statement, args...)
	if isOutage(err) {
		tx.failure = err
	}
	return result, err
}

func (tx *fencedTx) Commit() error {
	if tx.failure != nil {
		return tx.failure
	}
	return tx.Tx.Commit()
}
