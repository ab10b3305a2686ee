package store

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
)

// Table is a table and its number of rows.
type Table struct {
	Name string
	Rows int64
}

// Copy is the outcome of CopyTo.
type Copy struct {
	Tables []Table
	// Outdated is true if the source was written to meanwhile.
	Outdated bool
}

// seededTable has a row from the migrations, which the source's replaces.
const seededTable = "branding"

// CopyTo copies an SQLite store, as it is at one instant, into an empty PostgreSQL one. It
// commits only if every table then has as many rows there. progress is called for each row.
func (s *Store) CopyTo(ctx context.Context, target *Store, progress func(done, total int64)) (result Copy, err error) {
	source, err := s.pools[1].Conn(ctx)
	if err != nil {
		return result, err
	}
	defer source.Close() //nolint:errcheck // it is only read
	snapshot, err := source.BeginTx(ctx, nil)
	if err != nil {
		return result, err
	}
	defer snapshot.Rollback() //nolint:errcheck // likewise
	var before, after int64
	if err := snapshot.QueryRowContext(ctx, "PRAGMA data_version").Scan(&before); err != nil {
		return result, err
	}
	if result.Tables, err = tablesInOrder(ctx, snapshot); err != nil {
		return result, err
	}
	conn, err := target.pools[0].Conn(ctx)
	if err != nil {
		return result, err
	}
	defer conn.Close() //nolint:errcheck // the transaction has ended
	err = conn.Raw(func(raw any) error {
		return pgx.BeginFunc(ctx, raw.(*stdlib.Conn).Conn(), func(tx pgx.Tx) error { return copyTables(ctx, snapshot, tx, result.Tables, progress) })
	})
	err = cmp.Or(err, snapshot.Rollback(), source.QueryRowContext(ctx, "PRAGMA data_version").Scan(&after))
	result.Outdated = before != after
	return result, err
}

// tablesInOrder puts each table after those that it refers to.
func tablesInOrder(ctx context.Context, source *sql.Tx) (tables []Table, _ error) {
	rows, err := source.QueryContext(ctx, `WITH RECURSIVE levels(name, depth) AS (
			SELECT name, 0 FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%' AND name <> 'schema_migrations'
			UNION SELECT t.name, depth + 1 FROM levels, sqlite_schema t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table' AND k."table" = levels.name
		) SELECT name FROM levels GROUP BY name ORDER BY max(depth), name`)
	if err != nil {
		return nil, err
	}
	defer rows.Close() //nolint:errcheck // Err has it
	for rows.Next() {
		var t Table
		if err := rows.Scan(&t.Name); err != nil {
			return nil, err
		}
		if err := source.QueryRowContext(ctx, "SELECT count(*) FROM "+t.Name).Scan(&t.Rows); err != nil {
			return nil, err
		}
		tables = append(tables, t)
	}
	return tables, rows.Err()
}

func copyTables(ctx context.Context, source *sql.Tx, target pgx.Tx, tables []Table, progress func(done, total int64)) error {
	count := func(table string) (rows int64, err error) {
		return rows, target.QueryRow(ctx, "SELECT count(*) FROM "+table).Scan(&rows)
	}
	var done, total int64
	for _, t := range tables {
		if _, err := target.Exec(ctx, "LOCK TABLE "+t.Name); err != nil {
			return err
		}
		if rows, err := count(t.Name); err != nil || rows > 0 && t.Name != seededTable {
			return cmp.Or(err, errors.New("the PostgreSQL database has been used; copy into a new one, before any node starts on it"))
		}
		total += t.Rows
	}
	if _, err := target.Exec(ctx, "SET LOCAL synchronous_commit = on; DELETE FROM "+seededTable); err != nil {
		return err
	}
	for _, t := range tables {
		if err := copyTable(ctx, source, target, t.Name, func() { done++; progress(done, total) }); err != nil {
			return fmt.Errorf("copy %s: %w", t.Name, err)
		}
		if rows, err := count(t.Name); err != nil || rows != t.Rows {
			return cmp.Or(err, fmt.Errorf("%s has %d rows, and its copy %d", t.Name, t.Rows, rows))
		}
		if _, err := target.Exec(ctx, "ANALYZE "+t.Name); err != nil {
			return err
		}
	}
	return nil
}

func copyTable(ctx context.Context, source *sql.Tx, target pgx.Tx, table string, onRow func()) error {
	rows, err := source.QueryContext(context.WithoutCancel(ctx), "SELECT * FROM "+table) //nolint:gosec,sqlclosecheck // a name from the schema; it is closed below
	if err != nil {
		return err
	}
	defer rows.Close() //nolint:errcheck // Err has it
	columns, err := rows.Columns()
	if err != nil {
		return err
	}
	values, places := make([]any, len(columns)), make([]any, len(columns))
	for i := range places {
		places[i] = &values[i]
	}
	_, err = target.CopyFrom(ctx, pgx.Identifier{table}, columns, pgx.CopyFromFunc(func() ([]any, error) {
		if !rows.Next() {
			return nil, rows.Err()
		}
		onRow()
		err := rows.Scan(places...)
		return slices.Clone(values), err
	}))
	return err
}
