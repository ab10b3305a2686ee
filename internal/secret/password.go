package secret

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync/atomic"
	"time"

	"golang.org/x/text/unicode/norm"
)

// Passwords hashes and verifies passwords. A hash takes 19 MiB and a whole
// core, so at most half the cores hash at once and other callers wait.
type Passwords struct {
	// Idle, unless nil, is called whenever nobody hashes or waits any more.
	Idle  func()
	slots chan struct{}
	// callers counts those who hash or wait.
	callers atomic.Int32
	// slowest is the longest that a refusal by an imported hash has taken. All then take
	// as long, or the time would tell which accounts exist.
	slowest atomic.Int64
}

const maxPadding = 3 * time.Second

// maxCallers is about as many as one core serves before their requests time out.
const maxCallers = 512

// ErrBusy means that too many passwords are waiting to be hashed.
var ErrBusy = errors.New("too many passwords are waiting to be hashed")

// NewPasswords returns a hasher sized for this machine.
func NewPasswords() *Passwords {
	return &Passwords{slots: make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/2))}
}

// Hash returns the stored form of a password.
func (p *Passwords) Hash(ctx context.Context, password string) (string, error) {
	h := newArgonHash()
	if err := p.inTurn(ctx, func() { h.key = h.derive(norm.NFC.String(password)) }); err != nil {
		return "", err
	}
	return h.String(), nil
}

// Verify reports whether password matches a stored hash. An empty hash matches
// nothing and takes as long, which hides whether an account exists.
func (p *Passwords) Verify(ctx context.Context, stored, password string) (right bool, err error) {
	h := storedHash(newArgonHash())
	if stored != "" {
		if h, err = parseHash(stored); err != nil {
			return false, fmt.Errorf("the stored password hash %w", err)
		}
	}
	var took time.Duration
	err = p.inTurn(ctx, func() {
		began := time.Now()
		if right = h.matches(password) && stored != "" && password != ""; !right && IsOutdated(stored) {
			newArgonHash().matches(password)
			p.slowest.Store(max(p.slowest.Load(), int64(time.Since(began))))
		}
		took = time.Since(began)
	})
	if err == nil && !right {
		time.Sleep(min(time.Duration(p.slowest.Load()), maxPadding) - took)
	}
	return right, err
}

func (p *Passwords) inTurn(ctx context.Context, work func()) error {
	defer func() {
		if p.callers.Add(-1) == 0 && p.Idle != nil {
			go p.Idle()
		}
	}()
	if p.callers.Add(1) > maxCallers {
		return ErrBusy
	}
	select {
	case p.slots <- struct{}{}:
		defer func() { <-p.slots }()
	case <-ctx.Done():
		return ctx.Err()
	}
	work()
	return nil
}
