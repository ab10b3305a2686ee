// Package session holds the rules for browser sessions, which give single
// sign-on across clients.
package session

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// MaxListed is how many of a user's sessions are listed.
const MaxListed = 200

// Current is a live session with its user.
type Current struct {
	model.Session
	User *model.User
	How  model.SignIn
	// Token is the value of the session's cookie.
	Token string
	// Partial is true while a second factor is due. Such a session gives no
	// rights, and serves only to finish signing in.
	Partial bool
}

// Level returns how strongly the user has proved who they are.
func (c *Current) Level() oauth.Level { return c.How.Level() }

// Manager starts and finds sessions.
type Manager struct {
	Store *store.Store
	Now   model.Clock
	// Lifetime counts from the last whole sign-in, whatever happens in between.
	Lifetime time.Duration
	// RequireMFA demands a second factor of every user.
	RequireMFA bool
}

// current works Partial out each time, so that a new requirement counts at once.
func (m *Manager) current(row model.Session, user *model.User, how model.SignIn, token string) *Current {
	row.Methods, row.ConnectionID = how.Methods, how.ConnectionID()
	return &Current{Session: row, User: user, How: how, Token: token, Partial: IsPartial(user, how, m.RequireMFA)}
}

// IsPartial reports whether a second factor is still due after a sign-in.
func IsPartial(user *model.User, how model.SignIn, requireMFA bool) bool {
	return how.Level() < oauth.LevelMFA && (requireMFA || user.HasFactor())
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
	how, err := m.Store.SignInOf(ctx, row.Methods, row.ConnectionID)
	if err != nil {
		return nil, store.IgnoreNotFound(err)
	}
	return m.current(*row, user, how, token), nil
}

// Hold locks a session's user and reads the session again. Whatever ends a
// user's other sessions takes the same lock, so a session that was shut out a
// moment ago can do nothing more.
func Hold(ctx context.Context, tx *store.Tx, s *Current) (*Current, error) {
	held := *s
	var row *model.Session
	var err error
	if held.User, err = tx.LockUser(ctx, s.UserID); err == nil {
		row, err = tx.LockSession(ctx, s.TokenHash)
	}
	if err != nil {
		return nil, store.NotFoundAs(err, fault.New(fault.Unauthenticated, "this session has ended; sign in again"))
	}
	held.Session = *row
	return &held, nil
}

// Start gives a locked user who has just signed in a session with a new token.
// previous is the browser's session until now, or nil. If it is the same user's
// it goes on, so that apps signed in through it stay so; if it is another's it ends.
func (m *Manager) Start(ctx context.Context, tx *store.Tx, user *model.User, how model.SignIn, previous *Current) (*Current, error) {
	started := m.proved(ctx, model.Session{ID: model.NewID(), UserID: user.ID, ExpiresAt: m.Now.In(m.Lifetime)}, user, how)
	err := store.ErrNotFound
	if previous != nil && previous.UserID == user.ID {
		renewed := *started
		renewed.ID, renewed.CreatedAt = previous.ID, previous.CreatedAt
		// Not found means that another tab renewed or ended it a moment ago.
		if err = tx.RenewSession(ctx, &renewed.Session, previous.TokenHash); err == nil {
			started = &renewed
		}
	} else if previous != nil {
		if err := End(ctx, tx, previous); err != nil {
			return nil, err
		}
	}
	if errors.Is(err, store.ErrNotFound) {
		err = tx.Insert(ctx, &started.Session)
	}
	if err != nil {
		return nil, err
	}
	return started, record(ctx, tx, started)
}

// Strengthen adds a factor to a held session and gives it a new token. It does
// not extend the session, so a factor cannot keep up a sign-in that an
// organization's provider would no longer give.
func (m *Manager) Strengthen(ctx context.Context, tx *store.Tx, held *Current, method string) (*Current, error) {
	stronger := m.proved(ctx, held.Session, held.User, held.How.And(method))
	if err := tx.RenewSession(ctx, &stronger.Session, held.TokenHash); err != nil {
		return nil, err
	}
	return stronger, record(ctx, tx, stronger)
}

func (m *Manager) proved(ctx context.Context, row model.Session, user *model.User, how model.SignIn) *Current {
	source, token := audit.SourceOf(ctx), secret.Token()
	row.TokenHash, row.AuthTime, row.IP, row.UserAgent, row.SealedTOTPSeed = secret.Hash(token), m.Now.Unix(), source.IP, source.UserAgent, nil
	return m.current(row, user, how, token)
}

func record(ctx context.Context, tx *store.Tx, s *Current) error {
	event := audit.Event{Action: audit.FirstFactor, ActorID: s.UserID, TargetID: s.UserID, Details: audit.Details{"method": model.AuthPassword, "session_id": s.ID}}
	switch {
	case s.How.Through != nil:
		event.OrgID, event.Details["method"], event.Details["provider"] = s.How.Through.OrgID, model.AuthOIDC, s.How.Through.ProviderID
	case s.Level() == oauth.LevelPasskey:
		event.Details["method"] = model.AuthPasskey
	case slices.Contains(s.Methods, oauth.MethodOTP):
		event.Details["method"] = "totp"
	}
	if !s.Partial {
		event.Action = audit.Login
		if err := tx.NoteSignIn(ctx, s.UserID); err != nil {
			return err
		}
	}
	return audit.Record(ctx, tx, event)
}

// End signs a session's user out of it. Ending it twice does nothing.
func End(ctx context.Context, tx *store.Tx, s *Current) error {
	if err := tx.EndSession(ctx, s.UserID, s.ID); err != nil {
		return store.IgnoreNotFound(err)
	}
	return audit.Record(ctx, tx, audit.Event{Action: audit.Logout, ActorID: s.UserID, TargetID: s.UserID, Details: audit.Details{"session_id": s.ID}})
}
