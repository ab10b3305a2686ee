// Package session holds the rules for browser sessions, which give single
// sign-on across clients.
package session

import (
	"context"
	"errors"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// Current is a live session with its user.
type Current struct {
	model.Session
	User *model.User
	// Token is the value of the session's cookie.
	Token string
	// Partial is true while a second factor is due. Such a session gives no
	// rights, and serves only to finish signing in.
	Partial bool
}

// Level returns how strongly the user has proved who they are.
func (c *Current) Level() oauth.Level { return oauth.LevelOf(c.Methods) }

// MaxListed is how many of a user's sessions are listed.
const MaxListed = 200

// partialLifetime is how long a user has for the second factor.
const partialLifetime = 15 * time.Minute

// Manager starts and finds sessions.
type Manager struct {
	Store *store.Store
	Now   model.Clock
	// Lifetime counts from the last sign-in, whatever happens in between.
	Lifetime time.Duration
	// RequireMFA demands a second factor of every user.
	RequireMFA bool
}

// current works Partial out each time, so that a new requirement counts at once.
func (m *Manager) current(row model.Session, user *model.User, token string) *Current {
	c := &Current{Session: row, User: user, Token: token}
	c.Partial = c.Level() < oauth.LevelMFA && (m.RequireMFA || user.HasTOTP())
	return c
}

// Find returns the session that a cookie names, or nil if there is none that
// is live and has an active user.
func (m *Manager) Find(ctx context.Context, token string) (*Current, error) {
	if token == "" {
		return nil, nil
	}
	row, err := m.Store.SessionByToken(ctx, secret.Hash(token))
	if err != nil {
		return nil, store.IgnoreNotFound(err)
	}
	user, err := m.Store.User(ctx, row.UserID)
	if err != nil || !user.IsActive {
		return nil, store.IgnoreNotFound(err)
	}
	return m.current(*row, user, token), nil
}

// Start gives a user who has just proved methods a session with a new token.
// previous is the browser's session until now, or nil. If it is the same
// user's it goes on, so that apps signed in through it stay so; if it is
// another's it ends.
func (m *Manager) Start(ctx context.Context, tx *store.Tx, user *model.User, methods []string, previous *Current) (*Current, error) {
	source, token := audit.SourceOf(ctx), secret.Token()
	started := m.current(model.Session{
		ID: model.NewID(), TokenHash: secret.Hash(token), UserID: user.ID, IP: source.IP, UserAgent: source.UserAgent,
		Methods: methods, AuthTime: m.Now.Unix(), ExpiresAt: m.Now.In(m.Lifetime),
	}, user, token)
	if started.Partial {
		started.ExpiresAt = m.Now.In(min(m.Lifetime, partialLifetime))
	}
	switch {
	case previous == nil:
	case previous.UserID == user.ID:
		renewed := *started
		renewed.ID, renewed.CreatedAt, renewed.SealedTOTPSeed = previous.ID, previous.CreatedAt, previous.SealedTOTPSeed
		// Not found means that another tab renewed or ended it a moment ago.
		if err := tx.RenewSession(ctx, &renewed.Session, previous.TokenHash); !errors.Is(err, store.ErrNotFound) {
			return &renewed, err
		}
	default:
		if err := End(ctx, tx, previous); err != nil {
			return nil, err
		}
	}
	return started, tx.Insert(ctx, &started.Session)
}

// End signs a session's user out of it. Ending it twice does nothing.
func End(ctx context.Context, tx *store.Tx, s *Current) error {
	if err := tx.EndSession(ctx, s.UserID, s.ID); err != nil {
		return store.IgnoreNotFound(err)
	}
	return audit.Record(ctx, tx, audit.Event{Action: audit.Logout, ActorID: s.UserID, TargetID: s.UserID, Details: audit.Details{"session_id": s.ID}})
}
