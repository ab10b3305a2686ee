package store

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"fmt"
	"net/url"
	"os"
	"runtime"
	"time"

	"github.com/gofrs/flock"
	"github.com/mattn/go-sqlite3"
	"github.com/pressly/goose/v3"
	"gorm.io/driver/sqlite"
)

// openSQLite opens one connection for writes and a pool for reads. Writers
// queue in Go, which is fairer and faster than SQLite's own busy loop.
func (s *Store) openSQLite(ctx context.Context, path string) error {
	// The lock keeps two processes from migrating at once.
	lock := flock.New(path + ".lock")
	if _, err := lock.TryLockContext(ctx, 20*time.Millisecond); err != nil {
		return fmt.Errorf("lock %s: %w", path, err)
	}
	defer lock.Close() //nolint:errcheck // the lock also ends with the process

	if err := createPrivate(path); err != nil {
		return err
	}
	dsn := "file:" + (&url.URL{Path: path}).EscapedPath() + "?_foreign_keys=on&_busy_timeout=10000&_stmt_cache_size=64"
	pool := &fencedPool{}
	pool.DB = s.openSQLitePool(dsn+"&_journal_mode=WAL&_synchronous=FULL&_txlock=immediate", 1, func(conn *sqlite3.SQLiteConn) error {
		conn.RegisterRollbackHook(func() { pool.rollbacks.Add(1) })
		// A checkpoint holds up every writer. One in 32 MiB of log, not in 4, copies a busy page once for more commits.
		_, err := conn.Exec("PRAGMA wal_autocheckpoint = 8000", nil)
		return err
	})
	writer, err := s.openGORM(sqliteDialect{&sqlite.Dialector{Conn: pool}})
	if err == nil {
		err = checkPragmas(ctx, pool.DB)
	}
	if err != nil {
		return fmt.Errorf("open %s: %w", path, err)
	}
	if err := migrate(ctx, goose.DialectSQLite3, pool.DB, "sqlite"); err != nil {
		return err
	}
	s.writer, s.group = writer, &group{writer: writer}
	s.db, err = s.openGORM(sqliteDialect{&sqlite.Dialector{Conn: s.openSQLitePool(dsn+"&_query_only=true", max(4, runtime.GOMAXPROCS(0)), nil)}})
	return err
}

// createPrivate creates the database file, which SQLite would leave readable
// by everyone. An existing file is not opened: closing any descriptor of it
// would drop the POSIX locks that SQLite holds in this process.
func createPrivate(path string) error {
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600) //nolint:gosec // the operator names the folder
	if os.IsExist(err) {
		return nil
	}
	if err != nil {
		return err
	}
	return file.Close()
}

// openSQLitePool runs prepare on each connection, since a cancelled transaction costs the pool one.
func (s *Store) openSQLitePool(dsn string, size int, prepare func(*sqlite3.SQLiteConn) error) *sql.DB {
	pool := sql.OpenDB(sqliteConnector{&sqlite3.SQLiteDriver{ConnectHook: prepare}, dsn})
	s.pools = append(s.pools, pool)
	pool.SetMaxOpenConns(size)
	pool.SetMaxIdleConns(size)
	return pool
}

type sqliteConnector struct {
	driver driver.Driver
	dsn    string
}

func (c sqliteConnector) Connect(context.Context) (driver.Conn, error) { return c.driver.Open(c.dsn) }
func (c sqliteConnector) Driver() driver.Driver                        { return c.driver }

// checkPragmas reads back what durability rests on, since the driver ignores
// an option that it cannot apply.
func checkPragmas(ctx context.Context, pool *sql.DB) error {
	for pragma, want := range map[string]string{"journal_mode": "wal", "synchronous": "2", "foreign_keys": "1"} {
		var got string
		if err := pool.QueryRowContext(ctx, "PRAGMA "+pragma).Scan(&got); err != nil {
			return err
		}
		if got != want {
			return fmt.Errorf("SQLite has %s=%s instead of %s; keep the data folder on a local disk", pragma, got, want)
		}
	}
	return nil
}
