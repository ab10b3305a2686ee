package store

import (
	"context"
	"fmt"
	"runtime/debug"
	"sync"

	"gorm.io/gorm"
)

// group lets the writers that wait for SQLite's one connection share a
// transaction. Each has a savepoint, so one that fails undoes only its own work.
type group struct {
	writer *gorm.DB

	mu      sync.Mutex
	waiting []*member
	running bool
}

type member struct {
	ctx  context.Context //nolint:containedctx // it is dropped if this ends before its turn
	run  func(*gorm.DB) error
	err  error
	done chan struct{}
}

// transact returns once the transaction that run was part of has ended.
func (g *group) transact(ctx context.Context, run func(*gorm.DB) error) error {
	m := &member{ctx: ctx, run: run, done: make(chan struct{})}
	g.mu.Lock()
	if g.waiting = append(g.waiting, m); !g.running {
		g.running = true
		go g.drain()
	}
	g.mu.Unlock()
	<-m.done
	return m.err
}

func (g *group) drain() {
	for {
		g.mu.Lock()
		members := g.waiting
		g.waiting, g.running = nil, len(members) > 0
		g.mu.Unlock()
		if len(members) == 0 {
			return
		}
		err := g.writer.Transaction(func(db *gorm.DB) error {
			for _, m := range members {
				if err := m.take(db); err != nil {
					return err
				}
			}
			return nil
		})
		for _, m := range members {
			if err != nil { // also for one that was refused, perhaps on account of work that is now undone
				m.err = err
			}
			close(m.done)
		}
	}
}

// take gives a member its turn. An error means that the whole transaction is
// lost, as when SQLite has rolled it back on a full disk.
func (m *member) take(db *gorm.DB) error {
	exec := func(statement string) error {
		_, err := db.Statement.ConnPool.ExecContext(context.Background(), statement)
		return markOutage(err)
	}
	if m.err = m.ctx.Err(); m.err != nil {
		return nil //nolint:nilerr // it is the member's alone
	}
	if err := exec("SAVEPOINT member"); err != nil {
		return err
	}
	if m.attempt(db); m.err != nil {
		if err := exec("ROLLBACK TO member"); err != nil {
			return fmt.Errorf("%w: a shared transaction was lost: %s", ErrUnavailable, m.err.Error()) // the others must not take that for their own
		}
	}
	return exec("RELEASE member")
}

func (m *member) attempt(db *gorm.DB) {
	defer func() {
		if cause := recover(); cause != nil {
			m.err = fmt.Errorf("panic: %v\n%s", cause, debug.Stack())
		}
	}()
	m.err = m.run(db)
}
