package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"time"
)

const (
	manyUsers = 1_000_000
	// zeros pads a number to an id that sorts before any real one.
	zeros = "00000000-0000-7000-8000-"
)

// scale compares an instance of a million users with one of a tenth of that.
func (s *stage) scale(ctx context.Context) error {
	for _, engine := range s.engines() {
		var pair []*target
		for _, size := range []int{manyUsers / 10, manyUsers} {
			t, err := s.startSignet(ctx, engine, nil)
			if err == nil {
				err = t.populate(ctx, size)
			}
			if err != nil {
				return err
			}
			pair = append(pair, t)
		}
		head(engine+": operations a second (p99 in ms)", "100,000 users", "1,000,000 users", "ratio")
		for _, w := range s.workloads() {
			samples, err := inTurns(ctx, w, pair, s.options)
			if err != nil {
				return err
			}
			row(w.name, samples[pair[0]].String(), samples[pair[1]].String(), ratio(samples[pair[1]], samples[pair[0]]))
		}
		if err := pair[1].timeLists(ctx, engine); err != nil {
			return err
		}
	}
	return nil
}

// populate adds users, two grants for each, and a client and an organization for
// every hundred. It writes SQL, since hashing that many passwords would take hours.
// Each row is a copy of a real one but for the columns given, in which n counts from 0.
func (t *target) populate(ctx context.Context, size int) error {
	if _, err := t.signet.Admin(ctx, `mutation { _create_organization(params: {name: "Example", slug: "example"}) { id } }`, nil); err != nil {
		return err
	}
	if _, err := t.drive(ctx, workloads[2], load{connections: 1}); err != nil { // for a grant to copy
		return err
	}
	t.process.Stop()
	id := func(n string) string { return fmt.Sprintf("'%s' || (100000000000 + %s)", zeros, n) }
	person, few := "'person' || n", size/100
	for _, table := range []copies{
		{"users", size, map[string]string{
			"id": id("n"), "username": person, "username_key": person, "email": person + " || '@example.org'", "email_key": person + " || '@example.org'",
			"name": "'Given Family' || n", "search_text": person + " || ' ' || " + person + " || '@example.org given family' || n",
		}},
		{"organizations", few, map[string]string{"id": id("n"), "slug": "'org' || n", "name": "'Organization ' || n", "search_text": "'organization org' || n"}},
		{"org_settings", few, map[string]string{"org_id": id("n")}},
		{"oidc_clients", few, map[string]string{"id": id("n"), "client_id": id("n"), "name": "'App ' || n", "search_text": "'app' || n || ' ' || " + id("n")}},
		{"grants", 2 * size, map[string]string{"id": id("n"), "user_id": id("n / 2"), "client_id": id(fmt.Sprint("n % ", few)), "session_id": "NULL"}},
	} {
		if err := table.insert(ctx, t); err != nil {
			return fmt.Errorf("fill %s: %w", table.name, err)
		}
	}
	return t.restart(ctx)
}

type copies struct {
	name    string
	count   int
	columns map[string]string
}

func (c copies) insert(ctx context.Context, t *target) error {
	db, err := t.signet.Database()
	if err != nil {
		return err
	}
	defer db.Close() //nolint:errcheck // everything is committed
	rows, err := db.QueryContext(ctx, "SELECT * FROM "+c.name+" LIMIT 0")
	if err != nil {
		return err
	}
	defer rows.Close() //nolint:errcheck // there are none
	values, err := rows.Columns()
	if rows.Next() || err != nil || rows.Err() != nil {
		return cmp.Or(err, rows.Err())
	}
	for i, column := range values {
		values[i] = cmp.Or(c.columns[column], "sample."+column)
	}
	statement := fmt.Sprintf(`WITH RECURSIVE numbers(n) AS (SELECT 0 UNION ALL SELECT n + 1 FROM numbers WHERE n + 1 < %d)
		INSERT INTO %s SELECT %s FROM (SELECT * FROM %[2]s LIMIT 1) AS sample CROSS JOIN numbers`, c.count, c.name, strings.Join(values, ", "))
	if !t.signet.OnPostgres() {
		_, err = db.ExecContext(ctx, statement)
		return err
	}
	// The references are right by construction. VACUUM is what autovacuum would soon do.
	if _, err = db.ExecContext(ctx, "SET session_replication_role = replica; "+statement); err == nil {
		_, err = db.ExecContext(ctx, "VACUUM ANALYZE "+c.name)
	}
	if err == nil {
		_, err = db.ExecContext(ctx, "CHECKPOINT")
	}
	return err
}

// timeLists asks what the dashboard's lists ask.
func (t *target) timeLists(ctx context.Context, engine string) error {
	head(engine+": list", "search", "rows found", "median of 5, ms")
	for _, l := range []struct {
		field, rows string
		searches    []string
	}{
		{"_users", "users { id username name email groups last_sign_in_at }", []string{"", "person", "person12", "person4711@", "given 4711", "nobody", "71"}},
		{"_oidc_clients", "clients { id name client_id }", []string{"", "app4711"}},
		{"_organizations", "organizations { id name slug }", []string{"", "org4711"}},
		{"_sessions", "sessions { username session { id } }", []string{"", "user7"}},
		{"_audit_events", "events { action actor_name target_name }", []string{"", "client"}},
	} {
		for _, search := range l.searches {
			var took []time.Duration
			var total string
			for range 5 {
				began := time.Now()
				data, err := t.signet.Admin(ctx, fmt.Sprintf(`{ l: %s(params: {search: %q}) { %s pagination { total } } }`, l.field, search, l.rows), nil)
				if err != nil {
					return err
				}
				took, total = append(took, time.Since(began)), data.Get("l.pagination.total").Raw
			}
			row(l.field, search, total, fmt.Sprint(median(took, time.Duration.Milliseconds)))
		}
	}
	return nil
}
