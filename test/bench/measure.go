package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"
)

// sample is one timed run.
type sample struct {
	rate float64
	p99  time.Duration
	// shed counts the answers that were 503.
	shed int
}

// load is how hard to drive a server.
type load struct {
	connections int
	duration    time.Duration
	// pause follows each operation.
	pause time.Duration
}

// drive runs a workload with every connection sending its next request as soon
// as the last is answered. A wrong answer ends the run.
func (t *target) drive(ctx context.Context, w workload, l load) (sample, error) {
	for len(t.workers) < l.connections { // each keeps its session from run to run
		t.workers = append(t.workers, &worker{conn: newConn(t.issuer), target: t, username: fmt.Sprint("user", len(t.workers)%users)})
	}
	operations := make([]func() error, l.connections)
	for i, worker := range t.workers[:l.connections] {
		defer worker.close()
		var err error
		if operations[i], err = w.begin(worker); err != nil {
			return sample{}, fmt.Errorf("%s on %s: %w", w.name, t.name, err)
		}
	}
	s, err := timed(ctx, operations, l)
	if err != nil {
		return s, fmt.Errorf("%s on %s: %w", w.name, t.name, err)
	}
	return s, nil
}

func timed(ctx context.Context, operations []func() error, l load) (s sample, _ error) {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var mu sync.Mutex
	var all []time.Duration
	var group sync.WaitGroup
	began := time.Now()
	for _, operation := range operations {
		group.Go(func() {
			var took []time.Duration
			shed := 0
			for start := time.Now(); start.Sub(began) < l.duration && ctx.Err() == nil; start = time.Now() {
				switch err := operation(); {
				case errors.Is(err, errShed):
					shed++
				case err != nil:
					stop(err)
				default:
					took = append(took, time.Since(start))
				}
				time.Sleep(l.pause)
			}
			mu.Lock()
			defer mu.Unlock()
			all, s.shed = append(all, took...), s.shed+shed
		})
	}
	group.Wait()
	if slices.Sort(all); len(all) > 0 {
		s.rate, s.p99 = float64(len(all))/time.Since(began).Seconds(), all[len(all)*99/100]
	}
	return s, context.Cause(ctx)
}

// inTurns measures each target once a round, so that a noisy minute costs all
// alike, and returns each one's medians.
func inTurns(ctx context.Context, w workload, targets []*target, o options) (map[*target]sample, error) {
	samples := map[*target][]sample{}
	for round := range 1 + o.rounds {
		for _, t := range targets {
			l := load{connections: connections, duration: o.duration}
			if round == 0 {
				l.duration = t.warmUp
			}
			s, err := t.drive(ctx, w, l)
			if err != nil {
				return nil, err
			}
			if round > 0 {
				samples[t] = append(samples[t], s)
			}
		}
	}
	medians := map[*target]sample{}
	for t, runs := range samples {
		medians[t] = sample{rate: median(runs, func(s sample) float64 { return s.rate }), p99: median(runs, func(s sample) time.Duration { return s.p99 })}
	}
	return medians, nil
}

func median[S any, T cmp.Ordered](samples []S, of func(S) T) T {
	values := make([]T, len(samples))
	for i, s := range samples {
		values[i] = of(s)
	}
	slices.Sort(values)
	return values[len(values)/2]
}
