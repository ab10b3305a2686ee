package store

import (
	"context"
	"sync"
	"time"

	"github.com/signet-oidc/signet/internal/model"
)

// Recent holds one value that is read at most once a second. While the database
// is away, it keeps the last.
type Recent[T any] struct {
	Now model.Clock
	// Read gets the last value too. After an error, that one stays.
	Read func(ctx context.Context, last T) (T, error)

	mu     sync.Mutex
	value  T
	readAt time.Time
}

// Get returns the value, which the caller must not change.
func (r *Recent[T]) Get(ctx context.Context) T {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.Now().Sub(r.readAt).Abs() < time.Second {
		return r.value
	}
	// Others wait for this read, so it is short, and does not end with its request.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), 500*time.Millisecond)
	defer cancel()
	if fresh, err := r.Read(ctx, r.value); err == nil {
		r.value = fresh
	}
	r.readAt = r.Now()
	return r.value
}

// Expire has the next Get read afresh, as it must after this node has changed the value.
func (r *Recent[T]) Expire() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.readAt = time.Time{}
}
