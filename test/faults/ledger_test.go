//go:build faults

package faults

import (
	"slices"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"
)

// ledger writes under load, and keeps what was acknowledged.
type ledger struct {
	t       *testing.T
	browser browser
	begun   atomic.Int64

	mu      sync.Mutex
	stories []*story
}

func newLedger(s *site) *ledger {
	s.t.Helper()
	s.addUser("writer")
	return &ledger{t: s.t, browser: s.signedIn("writer")}
}

// write starts a load whose progress is in acknowledged steps.
func (l *ledger) write(expected func(error) bool) *load {
	return startLoad(l.t, expected, func(running *load, _ int) error {
		s := &story{browser: l.browser}
		defer func() {
			l.mu.Lock()
			defer l.mu.Unlock()
			l.stories = append(l.stories, s)
		}()
		for _, next := range plots[int(l.begun.Add(1))%len(plots)] {
			if err := s.take(next); err != nil {
				return err
			}
			running.progress.Add(1)
		}
		return nil
	})
}

// ended returns the stories that are over, oldest first.
func (l *ledger) ended() []*story {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.Clone(l.stories)
}

// audit checks that nothing acknowledged is lost and nothing spent works. It uses up the stories' tokens.
func audit(t *testing.T, stories []*story) {
	t.Helper()
	for i, s := range stories {
		require.NoError(t, s.checkClient(), "after %v, with %q in doubt", s.acknowledged, s.inDoubt)
		require.NoError(t, s.checkTokens(i%2 == 0), "after %v, with %q in doubt", s.acknowledged, s.inDoubt)
	}
}

// requireEach makes sure that an audit had enough of every kind of write to judge.
func requireEach(t *testing.T, stories []*story, least int) {
	t.Helper()
	acknowledged, inDoubt := map[step]int{}, map[step]int{}
	for _, s := range stories {
		for _, done := range s.acknowledged {
			acknowledged[done]++
		}
		if s.inDoubt != "" {
			inDoubt[s.inDoubt]++
		}
	}
	t.Logf("acknowledged: %v; in doubt: %v", acknowledged, inDoubt)
	for _, kind := range slices.Concat(plots...) {
		require.GreaterOrEqual(t, acknowledged[kind], least, "too few %s", kind)
	}
}
