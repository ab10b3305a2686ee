package store

import (
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"
	"io"
	"net"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/mattn/go-sqlite3"
	"gorm.io/driver/postgres"
	"gorm.io/driver/sqlite"
)

// ErrUnavailable marks a failure that says nothing about the request, which may work later.
var ErrUnavailable = errors.New("the database is unavailable")

// The dialects see every error that GORM returns.
type (
	postgresDialect struct{ *postgres.Dialector }
	sqliteDialect   struct{ *sqlite.Dialector }
)

func (d postgresDialect) Translate(err error) error { return markOutage(d.Dialector.Translate(err)) }
func (d sqliteDialect) Translate(err error) error   { return markOutage(d.Dialector.Translate(err)) }

func markOutage(err error) error {
	if !errors.Is(err, ErrUnavailable) && isOutage(err) {
		return fmt.Errorf("%w: %w", ErrUnavailable, err)
	}
	return err
}

func isOutage(err error) bool {
	if _, ok := errors.AsType[*pgconn.ConnectError](err); ok {
		return true
	}
	if e, ok := errors.AsType[*pgconn.PgError](err); ok {
		// Connection, rollback, resources, shutdown, I/O; a standby; and a statement that another node's migration has outdated.
		return slices.ContainsFunc([]string{"08", "40", "53", "57", "58", "25006"}, func(class string) bool { return strings.HasPrefix(e.Code, class) }) ||
			e.Routine == "RevalidateCachedQuery"
	}
	if e, ok := errors.AsType[sqlite3.Error](err); ok {
		return slices.Contains([]sqlite3.ErrNo{sqlite3.ErrBusy, sqlite3.ErrFull, sqlite3.ErrIoErr, sqlite3.ErrReadonly, sqlite3.ErrCantOpen}, e.Code)
	}
	_, ofNetwork := errors.AsType[net.Error](err)
	return ofNetwork || slices.ContainsFunc([]error{io.EOF, io.ErrUnexpectedEOF, driver.ErrBadConn, sql.ErrConnDone, pgconn.ErrConnClosed},
		func(cause error) bool { return errors.Is(err, cause) })
}
