package signin

import (
	"context"
	"time"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/session"
)

// RecentWindow is how long after a sign-in credentials may be changed.
const RecentWindow = 10 * time.Minute

// Actor is who makes a request. The zero value is a stranger, with no rights.
type Actor struct {
	// ID is what the audit log records.
	ID    string
	Admin bool
	// Session is nil unless the actor is a user.
	Session *session.Current
}

// UserActor returns the actor for a browser's session, which may be nil.
func UserActor(s *session.Current) Actor {
	if s == nil {
		return Actor{}
	}
	return Actor{ID: s.UserID, Admin: s.User.IsAdmin, Session: s}
}

var errStranger = fault.New(fault.Unauthenticated, "sign in, or send an admin token as a bearer token")

// RequireAdmin refuses anyone but an instance administrator.
func (a Actor) RequireAdmin() error {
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

// RequireRecent refuses a user who signed in long ago, so that a browser left
// open is not enough to take over an account.
func (a Actor) RequireRecent(now time.Time) error {
	if a.Session != nil && now.Sub(time.Unix(a.Session.AuthTime, 0)) > RecentWindow {
		return fault.New(fault.Forbidden, "this needs a sign-in within the last %.0f minutes; sign in again", RecentWindow.Minutes())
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
