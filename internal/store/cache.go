package store

import (
	"sync"
	"time"
)

// maxCached bounds a Cache's memory. Past it, further values are read each time.
const maxCached = 2000

// Cache keeps values for at most a second from when their read began, and
// not past a Write on this node. It never keeps a miss. The zero value is empty.
type Cache[T any] struct {
	mu      sync.Mutex
	current *cached[T]
}

type cached[T any] struct {
	values     map[string]*T
	since      time.Time
	generation int64
}

// Get returns a shallow copy of the value for a key, or what read returns.
func (c *Cache[T]) Get(s *Store, key string, read func() (*T, error)) (*T, error) {
	c.mu.Lock()
	now, generation := s.now(), s.generation.Load()
	if c.current == nil || c.current.generation != generation || now.Sub(c.current.since).Abs() >= time.Second {
		c.current = &cached[T]{values: map[string]*T{}, since: now, generation: generation}
	}
	// A read that a write overtakes goes into a map that has been dropped.
	values := c.current.values
	value := values[key]
	c.mu.Unlock()
	if value != nil {
		return new(*value), nil
	}
	value, err := read()
	if value != nil && err == nil {
		c.mu.Lock()
		defer c.mu.Unlock()
		if len(values) < maxCached {
			values[key] = new(*value)
		}
	}
	return value, err
}

// Forget has the next Get of a key read afresh.
func (c *Cache[T]) Forget(key string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.current != nil {
		delete(c.current.values, key)
	}
}
