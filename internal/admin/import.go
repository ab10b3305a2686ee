package admin

import (
	"cmp"
	"context"
	"errors"
	"runtime"

	"golang.org/x/sync/errgroup"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// ImportBatch is how many users ImportUsers takes at once.
const ImportBatch = 200

// ImportedUser is a user from another system.
type ImportedUser struct {
	account.Changes
	// Subject and PasswordHash are that system's, or "".
	Subject, PasswordHash string
	// SelfMade is true if they may have chosen their own address there. Unless verified, it gives way to its owner.
	SelfMade bool
}

// ImportUsers adds users in one transaction. For each it returns nil, account.ErrPresent or a fault.
func (s *Service) ImportUsers(ctx context.Context, actor signin.Actor, batch []ImportedUser) ([]error, error) {
	if err := actor.RequireRecentAdmin(s.Now()); err != nil {
		return nil, err
	}
	users, invalid := make([]*model.User, len(batch)), make([]error, len(batch))
	var hashing errgroup.Group
	hashing.SetLimit(min(runtime.GOMAXPROCS(0), 8))
	for i := range batch {
		hashing.Go(func() error { users[i], invalid[i] = s.importedUser(ctx, batch[i]); return ctx.Err() })
	}
	if err := hashing.Wait(); err != nil {
		return nil, err
	}
	for attempt := 1; ; attempt++ {
		var outcomes []error
		err := s.Store.Write(ctx, func(tx *store.Tx) (err error) {
			outcomes = append([]error{}, invalid...)
			return insertImported(ctx, tx, actor, batch, users, outcomes)
		})
		if !errors.Is(err, store.ErrDuplicate) || attempt == 3 {
			return outcomes, err
		}
	}
}

func (s *Service) importedUser(ctx context.Context, imported ImportedUser) (*model.User, error) {
	user, err := s.newUser(ctx, imported.Changes)
	user.EmailTentative = imported.SelfMade && user.Email != "" && !user.EmailVerified
	if err == nil && imported.Subject != "" {
		err = account.SetSubject(user, imported.Subject)
	}
	if err != nil || imported.PasswordHash == "" {
		return user, err
	}
	if imported.Password != nil {
		return nil, fault.Invalid("password", "and password_hash are both given; keep one")
	}
	if err := secret.CheckHash(imported.PasswordHash); err != nil {
		return nil, fault.Invalid("password_hash", "%v", err)
	}
	user.PasswordHash = imported.PasswordHash
	return user, nil
}

// insertImported adds the users whose outcome is nil so far, and sets that of the ones that it refuses.
func insertImported(ctx context.Context, tx *store.Tx, actor signin.Actor, batch []ImportedUser, users []*model.User, outcomes []error) error {
	groups, roles := account.NewTies(store.UserGroups, "groups"), account.NewTies(store.UserRoles, "roles")
	var wanted []account.Newcomer
	var places []int
	for i, u := range users {
		if outcomes[i] == nil {
			outcomes[i] = cmp.Or(groups.Check(ctx, tx.Queries, batch[i].Groups), roles.Check(ctx, tx.Queries, batch[i].Roles))
		}
		if outcomes[i] == nil {
			wanted, places = append(wanted, account.Newcomer{User: new(*u), HasSubject: batch[i].Subject != "", SelfMade: batch[i].SelfMade}), append(places, i)
		} else if !fault.Is(outcomes[i], fault.BadInput) {
			return outcomes[i]
		}
	}
	if len(wanted) == 0 {
		return nil
	}
	refusals, err := account.InsertMany(ctx, tx, wanted)
	if err != nil {
		return err
	}
	var events []audit.Event
	for at, u := range wanted {
		given := batch[places[at]]
		if outcomes[places[at]] = refusals[at]; refusals[at] != nil {
			continue
		}
		event := userEvent(audit.UserCreated, u.User, audit.Details{"is_admin": u.IsAdmin, "imported": true, "groups": given.Groups, "roles": given.Roles})
		event.ActorID = actor.ID
		events = append(events, event)
		groups.Add(u.ID, given.Groups)
		roles.Add(u.ID, given.Roles)
		if err := retireSetupLinks(ctx, tx, u.User); err != nil {
			return err
		}
	}
	return cmp.Or(groups.Store(ctx, tx), roles.Store(ctx, tx), audit.Record(ctx, tx, events...))
}
