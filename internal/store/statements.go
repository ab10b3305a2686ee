package store

import (
	"context"
	"sync/atomic"
	"time"

	"gorm.io/gorm/logger"
)

type statementsKey struct{}

// CountStatements returns a context under which each SQL statement adds to the counter.
func CountStatements(ctx context.Context) (context.Context, *atomic.Int64) {
	counter := new(atomic.Int64)
	return context.WithValue(ctx, statementsKey{}, counter), counter
}

// tally takes the place of GORM's logger, which prints bound values.
type tally struct{ logger.Interface }

func (tally) Trace(ctx context.Context, _ time.Time, _ func() (string, int64), _ error) {
	if counter, ok := ctx.Value(statementsKey{}).(*atomic.Int64); ok {
		counter.Add(1)
	}
}
