// Package signin proves who someone is, and says what that makes them.
package signin

import (
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// Verifier checks credentials.
type Verifier struct {
	Store     *store.Store
	Passwords *secret.Passwords
	// AdminToken is "" if there is none.
	AdminToken string
}

// Password reports whether password is that of the user with a user name or
// email, and takes as long if there is no such user. The user is returned
// either way, or nil, for the audit log.
func (v *Verifier) Password(ctx context.Context, login, password string) (*model.User, bool, error) {
	user, err := account.Find(ctx, v.Store.Queries, login)
	if store.IgnoreNotFound(err) != nil {
		return nil, false, err
	}
	hash := ""
	if user != nil {
		hash = user.PasswordHash
	}
	ok, err := v.Passwords.Verify(ctx, hash, password)
	return user, ok, err
}

// Bearer returns the actor that a bearer token stands for. Tokens issued to
// apps stand for none.
func (v *Verifier) Bearer(token string) (Actor, error) {
	if v.AdminToken == "" || !secret.Equal(token, v.AdminToken) {
		return Actor{}, fault.New(fault.Unauthenticated, "the bearer token is not an admin token")
	}
	return Actor{ID: audit.ActorAdminToken, Admin: true}, nil
}
