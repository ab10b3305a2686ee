package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"gorm.io/driver/postgres"
)

const (
	postgresConnections = 16
	connectTimeout      = 5 * time.Second
)

func (s *Store) openPostgres(ctx context.Context, url string) error {
	settings, err := pgx.ParseConfig(url)
	if err != nil {
		// pgx quotes the URL, and cannot always find the password to mask it.
		return errors.New("the URL is malformed or has a bad option; percent-encode special characters in the password")
	}
	if settings.ConnectTimeout == 0 {
		settings.ConnectTimeout = connectTimeout
	}
	if settings.ValidateConnect == nil && slices.ContainsFunc(settings.Fallbacks, func(f *pgconn.FallbackConfig) bool { return f.Host != settings.Host || f.Port != settings.Port }) {
		settings.ValidateConnect = pgconn.ValidateConnectTargetSessionAttrsReadWrite // of several hosts, the primary
	}
	if err := suitPooler(ctx, settings); err != nil {
		return err
	}
	pool := stdlib.OpenDB(*settings)
	s.pools = append(s.pools, pool)
	pool.SetMaxOpenConns(postgresConnections)
	pool.SetMaxIdleConns(postgresConnections)
	pool.SetConnMaxLifetime(time.Hour)

	var synchronous string
	if err := pool.QueryRowContext(ctx, "SHOW synchronous_commit").Scan(&synchronous); err != nil {
		return err
	}
	s.forceSync = synchronous == "off"
	if s.db, err = s.openGORM(postgresDialect{&postgres.Dialector{Config: &postgres.Config{Conn: pool}}}); err != nil {
		return err
	}
	s.writer = s.db
	return s.migratePostgres(ctx, pool)
}

// migratePostgres holds a lock on one connection while another migrates. Unlike a session lock, a transaction's
// also works through PgBouncer. A node that waits holds no connection, or those waiting could take the pooler's last.
func (s *Store) migratePostgres(ctx context.Context, pool *sql.DB) error {
	for {
		var locked bool
		err := s.Write(ctx, func(tx *Tx) error {
			if err := tx.with(ctx).Raw("SELECT pg_try_advisory_xact_lock(?)", lockKey("migrations")).Scan(&locked).Error; err != nil || !locked {
				return err
			}
			return migrate(ctx, goose.DialectPostgres, pool, "postgres")
		})
		if err != nil || locked {
			return err
		}
		select {
		case <-ctx.Done():
			return fmt.Errorf("wait for another node's migrations: %w", ctx.Err())
		case <-time.After(50 * time.Millisecond):
		}
	}
}

// suitPooler does without named prepared statements behind a pooler, where the next
// transaction may reach another server process. A pooler gives itself away by the process id that it makes up.
func suitPooler(ctx context.Context, settings *pgx.ConnConfig) error {
	conn, err := pgx.ConnectConfig(ctx, settings)
	if err != nil {
		return err
	}
	var process uint32
	err = conn.QueryRow(ctx, "SELECT pg_backend_pid()", pgx.QueryExecModeSimpleProtocol).Scan(&process)
	if process != conn.PgConn().PID() && settings.DefaultQueryExecMode == pgx.QueryExecModeCacheStatement {
		settings.DefaultQueryExecMode = pgx.QueryExecModeCacheDescribe
	}
	return errors.Join(err, conn.Close(ctx))
}

// Lock makes transactions that lock the same name run one after another, on
// every node. SQLite has one writer at a time, so there it does nothing.
func (tx *Tx) Lock(ctx context.Context, name string) error {
	if !tx.postgres {
		return nil
	}
	return tx.with(ctx).Exec("SELECT pg_advisory_xact_lock(?)", lockKey(name)).Error
}

func lockKey(name string) int64 { return int64(crc32.ChecksumIEEE([]byte("signet:" + name))) }

func isDeadlock(err error) bool {
	pgErr, ok := errors.AsType[*pgconn.PgError](err)
	return ok && pgErr.Code == "40P01"
}
