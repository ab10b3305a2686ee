package app

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/url"
	"time"

	"github.com/signet-oidc/signet/graph"
	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/grant"
	"github.com/signet-oidc/signet/internal/httpapi"
	"github.com/signet-oidc/signet/internal/keys"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/portal"
	"github.com/signet-oidc/signet/internal/provider"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/token"
)

// App is one node of Signet, ready to serve.
type App struct {
	cfg     *config.Config
	log     *slog.Logger
	store   *store.Store
	admin   *admin.Service
	handler http.Handler
}

// Open opens the database, prepares it on first start, and wires everything
// together. The settings must have their issuer.
func Open(ctx context.Context, cfg *config.Config, log *slog.Logger, now model.Clock) (*App, error) {
	key, err := cfg.PrepareDataDir()
	if err != nil {
		return nil, err
	}
	sealer, err := secret.NewSealer(key)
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
	a := &App{cfg: cfg, log: log, store: db}
	if err := a.wire(ctx, sealer, now); err != nil {
		return nil, errors.Join(err, db.Close())
	}
	return a, nil
}

func (a *App) wire(ctx context.Context, sealer *secret.Sealer, now model.Clock) error {
	cfg, db := a.cfg, a.store
	hashKey, err := keys.LoadHashKey(ctx, db, sealer)
	if errors.Is(err, keys.ErrWrongKey) {
		return fmt.Errorf("SIGNET_ENCRYPTION_KEY: %w; nothing was changed, so start again with the right key", err)
	}
	if err != nil {
		return err
	}
	ring, err := keys.Open(ctx, db, sealer, now)
	if err != nil {
		return err
	}
	secrets := &client.Secrets{HashKey: hashKey, Sealer: sealer, Now: now}
	passwords := secret.NewPasswords()
	sessions := &session.Manager{Store: db, Now: now, Lifetime: cfg.SessionLifetime}
	verifier := &signin.Verifier{Store: db, Passwords: passwords, AdminToken: cfg.AdminToken}
	accounts := &portal.Service{Store: db, Verifier: verifier, Sessions: sessions}
	a.admin = &admin.Service{Store: db, Secrets: secrets, Passwords: passwords, Now: now}
	if err := a.admin.SyncInstanceClient(ctx, cfg.InstanceClient); err != nil {
		return err
	}
	a.handler, err = httpapi.New(httpapi.Deps{
		Config: cfg, Log: a.log, Now: now, Ready: a.ready,
		Admin: a.admin, Portal: accounts, Sessions: sessions, Verifier: verifier,
		GraphQL: graph.NewHandler(&graph.Resolver{Admin: a.admin, Portal: accounts}, a.log),
		Provider: &provider.Provider{
			Issuer: cfg.Issuer, Store: db, Secrets: secrets, Now: now,
			Grants: &grant.Rules{Store: db, HashKey: hashKey, Now: now},
			Mint:   &token.Mint{Issuer: cfg.Issuer, Keys: ring, Secrets: secrets, Now: now, IDTokenTTL: cfg.IDTokenTTL},
		},
	})
	return err
}

func (a *App) ready(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, 2*time.Second)
	defer cancel()
	return a.store.Ping(ctx)
}

// SetupLink returns a new link that creates the first administrator, or "" if
// there is one.
func (a *App) SetupLink(ctx context.Context) (string, error) {
	setupToken, err := a.admin.NewSetupToken(ctx)
	if setupToken == "" || err != nil {
		return "", err
	}
	return oauth.WithQuery(a.cfg.Issuer.URL+httpapi.PathSetup, url.Values{"token": {setupToken}}), nil
}

// Close closes the database.
func (a *App) Close() error { return a.store.Close() }
