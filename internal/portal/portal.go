// Package portal holds the use cases of a user's own account. Each acts on the
// actor alone, owns its transaction and writes its audit event in it.
package portal

import (
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// Service serves users their own accounts.
type Service struct {
	Store    *store.Store
	Verifier *signin.Verifier
	Sessions *session.Manager
}

// Me returns the signed-in user.
func (*Service) Me(actor signin.Actor) (*model.User, error) {
	if err := actor.RequireUser(); err != nil {
		return nil, err
	}
	return actor.Session.User, nil
}
