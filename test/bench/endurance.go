package main

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"golang.org/x/sync/errgroup"
)

var soakedTables = []string{"grants", "sessions", "session_clients", "auth_requests", "audit_events", "sign_in_failures"}

// mixed does a little of everything, a refusal and an abandoned sign-in included.
var mixed = workload{"mixed", func(w *worker) (func() error, error) {
	turn, machine := 0, w.machineToken("RS256")
	return func() error {
		if turn++; turn%20 == 0 {
			clear(w.cookies)
			if _, err := w.send(w.target.authorization, "", ""); err != nil {
				return err
			}
		}
		_, err := w.send(w.target.token, w.basic("app"), "grant_type=refresh_token&refresh_token=unknown")
		return cmp.Or(err, w.codeFlow(), w.userinfo(), w.introspect(), w.refresh(), machine())
	}, nil
}}

// soak keeps a steady load on servers whose rows expire within a minute or two.
func (s *stage) soak(ctx context.Context) error {
	for _, engine := range s.engines() {
		short := map[string]any{"access_token_ttl": 30, "refresh_token_ttl": 60}
		if _, err := s.startSignet(ctx, engine, short, "SIGNET_SESSION_LIFETIME=1m", "SIGNET_SIGN_IN_TIMEOUT=1m", "SIGNET_AUDIT_RETENTION=1m"); err != nil {
			return err
		}
	}
	head(append([]string{"server", "minute", "rounds a second (p99 in ms)", "own MiB"}, soakedTables...)...)
	group, ctx := errgroup.WithContext(ctx)
	for _, t := range s.targets {
		group.Go(func() error {
			for minute := range int(s.soakFor.Minutes()) {
				measured, err := t.drive(ctx, mixed, load{connections: connections, duration: time.Minute, pause: 400 * time.Millisecond})
				counts, countErr := t.countRows(ctx)
				if err := cmp.Or(err, countErr); err != nil {
					return err
				}
				row(append([]string{t.name, fmt.Sprint(minute + 1), measured.String(), whole(t.process.Memory().Own)}, counts...)...)
			}
			return nil
		})
	}
	return group.Wait()
}

func (t *target) countRows(ctx context.Context) ([]string, error) {
	db, err := t.signet.Database()
	if err != nil {
		return nil, err
	}
	counts := make([]string, len(soakedTables))
	for i, table := range soakedTables {
		err = cmp.Or(err, db.QueryRowContext(ctx, "SELECT count(*) FROM "+table).Scan(&counts[i]))
	}
	return counts, cmp.Or(err, db.Close())
}

// overload takes each workload to ten times the connections, and back.
func (s *stage) overload(ctx context.Context) error {
	for _, engine := range s.engines() {
		t, err := s.startSignet(ctx, engine, nil)
		if err != nil {
			return err
		}
		head(engine+": operations a second (p99 in ms)", "16 connections", "160", "16 again", "503s", "peak, MiB")
		for _, w := range s.workloads() {
			cells, shed := []string{w.name}, 0
			for _, n := range []int{connections, 10 * connections, connections} {
				measured, err := t.drive(ctx, w, load{connections: n, duration: s.duration})
				if err != nil {
					return err
				}
				cells, shed = append(cells, measured.String()), shed+measured.shed
			}
			row(append(cells, fmt.Sprint(shed), whole(t.process.Memory().Peak))...)
		}
	}
	return nil
}
