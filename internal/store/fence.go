package store

import (
	"context"
	"database/sql"
	"fmt"
	"sync/atomic"

	"gorm.io/gorm"
)

// fencedPool begins transactions that stop once SQLite has rolled them back by itself, as
// it may when any statement meets a full disk. It would commit each later one alone.
type fencedPool struct {
	*sql.DB
	// rollbacks counts those of the pool's one connection.
	rollbacks atomic.Int64
}

func (p *fencedPool) BeginTx(ctx context.Context, options *sql.TxOptions) (gorm.ConnPool, error) {
	tx, err := p.DB.BeginTx(ctx, options)
	if err != nil {
		return nil, err
	}
	return &fencedTx{tx, p, p.rollbacks.Load()}, nil
}

type fencedTx struct {
	*sql.Tx
	pool      *fencedPool
	rollbacks int64
}

var errRolledBack = fmt.Errorf("%w: SQLite has rolled the transaction back", ErrUnavailable)

func (tx *fencedTx) isLost() bool { return tx.pool.rollbacks.Load() != tx.rollbacks }

func (tx *fencedTx) ExecContext(ctx context.Context, statement string, args ...any) (sql.Result, error) {
	if tx.isLost() {
		return nil, errRolledBack
	}
	return tx.Tx.ExecContext(ctx, statement, args...)
}

func (tx *fencedTx) QueryContext(ctx context.Context, statement string, args ...any) (*sql.Rows, error) {
	if tx.isLost() {
		return nil, errRolledBack
	}
	return tx.Tx.QueryContext(ctx, statement, args...)
}

func (tx *fencedTx) Commit() error {
	if tx.isLost() {
		return errRolledBack
	}
	return tx.Tx.Commit()
}
