package app

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/store"
)

type copyCommand struct {
	URL          string `arg:"" optional:"" help:"An empty PostgreSQL database. Default: SIGNET_DATABASE_URL."`
	config.Flags `embed:""`
}

func (cmd *copyCommand) Run(ctx context.Context, out console) error {
	url, err := config.PostgresURL(cmd.Flags, cmd.URL)
	if err != nil {
		return err
	}
	cmd.DatabaseURL, cmd.DatabaseURLFile = "", ""
	a, err := openExisting(ctx, cmd.Flags, out)
	if err != nil {
		return err
	}
	defer a.Close() //nolint:errcheck // it is only read
	target, err := store.Open(ctx, store.Options{PostgresURL: url, Clock: time.Now})
	if err != nil {
		return fmt.Errorf("the PostgreSQL database: %w", err)
	}
	bar := newProgress(out.Err)
	copied, err := a.store.CopyTo(ctx, target, bar.show)
	bar.end()
	if err := errors.Join(err, target.Close()); err != nil {
		return err
	}
	var total int64
	for _, table := range copied.Tables {
		if total += table.Rows; table.Rows > 0 {
			err = cmp.Or(err, out.say("%10d %s", table.Rows, table.Name))
		}
	}
	if copied.Outdated {
		err = cmp.Or(err, out.say("warning: Signet wrote to SQLite meanwhile, and the copy lacks that. To lose nothing, stop it and copy into a new database."))
	}
	return cmp.Or(err, out.say("Copied %d rows, and the counts match. Serve with SIGNET_DATABASE_URL and the same SIGNET_ENCRYPTION_KEY.", total))
}
