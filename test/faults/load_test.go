//go:build faults

package faults

import (
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

const (
	workers = 4
	// A load stops by itself at either bound.
	maxRounds   = 20_000
	maxDuration = 3 * time.Minute
)

// load is workers that each repeat a job.
type load struct {
	t *testing.T
	// progress is for the job to count what has been acknowledged.
	progress atomic.Int64
	stopping atomic.Bool
	running  sync.WaitGroup
	// interrupted counts the workers that an expected error has ended.
	interrupted atomic.Int64
}

// never expects no error.
func never(error) bool { return false }

// startLoad runs each worker until its first error, which fails the test unless it is expected.
func startLoad(t *testing.T, expected func(error) bool, job func(l *load, worker int) error) *load {
	l, began := &load{t: t}, time.Now()
	for worker := range workers {
		l.running.Go(func() {
			for round := 0; round < maxRounds && time.Since(began) < maxDuration && !l.stopping.Load(); round++ {
				if err := job(l, worker); err != nil {
					if expected(err) {
						l.interrupted.Add(1)
					} else if t.Context().Err() == nil {
						t.Errorf("under load: %v", err)
					}
					return
				}
			}
		})
	}
	t.Cleanup(l.stop)
	return l
}

// advance waits for more progress.
func (l *load) advance(by int) {
	l.t.Helper()
	goal := l.progress.Load() + int64(by)
	await(l.t, "the load has made progress", func() bool { return l.progress.Load() >= goal || l.t.Failed() })
	if l.t.Failed() {
		l.t.FailNow()
	}
}

// awaitInterruption waits until every worker has met the expected error.
func (l *load) awaitInterruption() {
	l.t.Helper()
	await(l.t, "every worker has met the fault", func() bool { return l.interrupted.Load() == workers || l.t.Failed() })
	l.stop()
}

func (l *load) stop() {
	l.stopping.Store(true)
	l.running.Wait()
}
