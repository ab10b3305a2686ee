package app

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/config"
)

type userCommands struct {
	Recover recoverCommand `cmd:"" help:"Print a one-time link that sets a user's password. It reads the settings of serve, and works while that runs."`
}

type recoverCommand struct {
	Login         string `arg:"" help:"User name or email."`
	RemoveFactors bool   `help:"Also remove the user's passkeys and authenticator app, if those are lost too."`
	config.Flags  `embed:""`
}

func (cmd *recoverCommand) Run(ctx context.Context, out console) error {
	a, err := openExisting(ctx, cmd.Flags, out)
	if err != nil {
		return err
	}
	link, err := a.admin.Recover(ctx, admin.System, cmd.Login, cmd.RemoveFactors)
	if err == nil {
		_, err = fmt.Fprintln(out.Out, link.URL)
	}
	return errors.Join(err, a.Close())
}

// openExisting opens an instance for a command other than serve.
func openExisting(ctx context.Context, flags config.Flags, out console) (*App, error) {
	cfg, err := config.Load(flags)
	if err != nil {
		return nil, err
	}
	if _, err := os.Stat(cfg.SQLitePath()); err != nil && cfg.DatabaseURL == "" {
		return nil, fmt.Errorf("SIGNET_DATA_DIR (--data-dir) has no database; use the same settings as for serve: %w", err)
	}
	if err := cfg.ListeningOn(cfg.Listen); err != nil {
		return nil, err
	}
	return open(ctx, cfg, NewLogger(cfg, out.Err), time.Now)
}
