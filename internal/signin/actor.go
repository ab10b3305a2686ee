package signin

import (
	"context"
	"time"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/session"
)

// RecentWindow is how long after a sign-in credentials may be changed.
const RecentWindow = 10 * time.Minute

// Actor is who makes a request. The zero value is a stranger, with no rights.
type Actor struct {
	// ID is what the audit log records.
	ID    string
	Admin bool
	// ReadOnly is true for an API key that may change nothing.
	IsAPIKey, ReadOnly bool
	// Session is nil unless the actor is a user.
	Session *session.Current
}

// UserActor returns the actor for a browser's session, which may be nil.
func UserActor(s *session.Current) Actor {
	if s == nil || s.Partial {
		return Actor{}
	}
	return Actor{ID: s.UserID, Admin: s.User.IsAdmin, Session: s}
}

var errStranger = fault.New(fault.Unauthenticated, "sign in, or send an API key as a bearer token")

// RequireAdmin refuses anyone but an instance administrator who may change things.
func (a Actor) RequireAdmin() error {
	if a.ReadOnly {
		return fault.New(fault.Forbidden, "this API key is read-only")
	}
	return a.RequireReader()
}

// RequireReader is RequireAdmin for something that changes nothing.
func (a Actor) RequireReader() error {
	switch {
	case a.ID == "":
		return errStranger
	case !a.Admin:
		return fault.New(fault.Forbidden, "only an administrator can do this")
	}
	return nil
}

// RequireUser refuses anyone but a signed-in user.
func (a Actor) RequireUser() error {
	switch {
	case a.ID == "":
		return errStranger
	case a.Session == nil:
		return fault.New(fault.Forbidden, "this needs a signed-in user, and a token has no account")
	}
	return nil
}

// RequireRecentAdmin is RequireAdmin and CheckRecent. A token passes the
// latter, having no sign-in.
func (a Actor) RequireRecentAdmin(now time.Time) error {
	if err := a.RequireAdmin(); err != nil || a.Session == nil {
		return err
	}
	return CheckRecent(a.Session, now)
}

// RequireRecentUser is RequireUser and CheckRecent.
func (a Actor) RequireRecentUser(now time.Time) error {
	if err := a.RequireUser(); err != nil {
		return err
	}
	return CheckRecent(a.Session, now)
}

// ErrNotRecent asks for a new sign-in.
var ErrNotRecent = fault.New(fault.Forbidden, "this needs a sign-in within the last %.0f minutes; sign in again", RecentWindow.Minutes())

// CheckRecent refuses a session that may not change credentials: neither a
// browser left open nor a stolen password must be enough to take an account over.
func CheckRecent(s *session.Current, now time.Time) error {
	switch {
	case s.User.HasFactor() && s.Level() < oauth.LevelMFA:
		return fault.New(fault.Forbidden, "this needs a sign-in with your passkey or second factor")
	case now.Sub(time.Unix(s.AuthTime, 0)) > RecentWindow:
		return ErrNotRecent
	}
	return nil
}

// SessionID returns the id of the actor's session, or "".
func (a Actor) SessionID() string {
	if a.Session == nil {
		return ""
	}
	return a.Session.ID
}

type actorKey struct{}

// WithActor hands the actor from one transport to another.
func WithActor(ctx context.Context, a Actor) context.Context {
	return context.WithValue(ctx, actorKey{}, a)
}

// ActorOf returns the actor of a request.
func ActorOf(ctx context.Context) Actor {
	a, _ := ctx.Value(actorKey{}).(Actor)
	return a
}
