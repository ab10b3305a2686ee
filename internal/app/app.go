package app

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"time"

	"github.com/signet-oidc/signet/internal/activity"
	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/keys"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/outbox"
	"github.com/signet-oidc/signet/internal/provider"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// App is one node of Signet.
type App struct {
	cfg      *config.Config
	log      *slog.Logger
	now      model.Clock
	store    *store.Store
	sealer   *secret.Sealer
	keys     *keys.Ring
	outbox   *outbox.Outbox
	recorder *activity.Recorder
	admin    *admin.Service
	provider *provider.Provider
	handler  http.Handler
}

// Open returns a node that is ready to serve. The settings must have their issuer.
func Open(ctx context.Context, cfg *config.Config, log *slog.Logger, now model.Clock) (*App, error) {
	a, err := open(ctx, cfg, log, now)
	if err != nil {
		return nil, err
	}
	if err := a.admin.SyncInstanceClient(ctx, cfg.InstanceClient); err != nil {
		return nil, errors.Join(err, a.Close())
	}
	return a, nil
}

// open opens the database, prepares it on first start, and wires everything
// together. It leaves the instance client alone, which only serve defines.
func open(ctx context.Context, cfg *config.Config, log *slog.Logger, now model.Clock) (*App, error) {
	key, err := cfg.PrepareDataDir()
	if err != nil {
		return nil, err
	}
	sealer, err := secret.NewSealer(key)
	if err == nil && cfg.SecondaryKey != nil {
		err = sealer.AlsoOpenWith(cfg.SecondaryKey)
	}
	if err != nil {
		return nil, err
	}
	db, err := store.Open(ctx, store.Options{PostgresURL: cfg.DatabaseURL, SQLitePath: cfg.SQLitePath(), Clock: now})
	if err != nil {
		if cfg.DatabaseURL != "" {
			return nil, fmt.Errorf("SIGNET_DATABASE_URL: %w", err)
		}
		return nil, fmt.Errorf("SIGNET_DATA_DIR: %w", err)
	}
	a := &App{cfg: cfg, log: log, now: now, store: db, sealer: sealer}
	if err := a.wire(ctx); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return a, nil
}

func (a *App) ready(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
	defer cancel()
	return a.store.Ping(ctx)
}

// SetupLink returns a new link that creates the first administrator, or "" if
// there is one.
func (a *App) SetupLink(ctx context.Context) (string, error) { return a.admin.SetupLink(ctx) }

// Close closes the database.
func (a *App) Close() error { return a.store.Close() }
