package admin

import (
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// adminsLock orders the transactions that decide by whether an administrator exists.
const adminsLock = "admins"

// UserUpdate is changes to one user.
type UserUpdate struct {
	ID string
	account.Changes
}

// Users lists the users.
func (s *Service) Users(ctx context.Context, actor signin.Actor, paging Paging) (*Page[model.User], error) {
	return list(ctx, actor, paging, s.Store.Users)
}

// User returns a user by id.
func (s *Service) User(ctx context.Context, actor signin.Actor, id string) (*model.User, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	user, err := s.Store.User(ctx, id)
	return user, named("user", err)
}

// CreateUser adds a user.
func (s *Service) CreateUser(ctx context.Context, actor signin.Actor, changes account.Changes) (*model.User, error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	user, err := s.newUser(ctx, changes)
	if err == nil && user.IsAdmin {
		err = actor.RequireRecent(s.Now())
	}
	if err != nil {
		return nil, err
	}
	return user, s.Store.Write(ctx, func(tx *store.Tx) error { return insertUser(ctx, tx, actor.ID, user) })
}

func (s *Service) newUser(ctx context.Context, changes account.Changes) (*model.User, error) {
	user := account.New()
	err := account.Apply(user, changes)
	if err == nil && changes.Password != nil {
		user.PasswordHash, err = account.HashPassword(ctx, s.Passwords, *changes.Password)
	}
	return user, err
}

func insertUser(ctx context.Context, tx *store.Tx, actorID string, user *model.User) error {
	if err := account.Insert(ctx, tx, user); err != nil {
		return err
	}
	if err := retireSetupLinks(ctx, tx, user); err != nil {
		return err
	}
	return audit.Record(ctx, tx, userEvent(audit.UserCreated, actorID, user, audit.Details{"is_admin": user.IsAdmin}))
}

// UpdateUser changes the fields that it is given. Disabling the user or setting
// a password ends their sessions and revokes their tokens.
func (s *Service) UpdateUser(ctx context.Context, actor signin.Actor, update UserUpdate) (user *model.User, err error) {
	if err := actor.RequireAdmin(); err != nil {
		return nil, err
	}
	var hash *string
	if update.Password != nil {
		hash = new("")
		if *hash, err = account.HashPassword(ctx, s.Passwords, *update.Password); err != nil {
			return nil, err
		}
	}
	err = s.Store.Write(ctx, func(tx *store.Tx) error {
		before, err := tx.LockUser(ctx, update.ID)
		if err != nil {
			return named("user", err)
		}
		user = new(*before)
		model.Set(&user.PasswordHash, hash)
		if err := account.Apply(user, update.Changes); err != nil {
			return err
		}
		if err := s.saveUser(ctx, tx, actor, before, user); err != nil {
			return err
		}
		return audit.Record(ctx, tx, userEvent(audit.UserUpdated, actor.ID, user, audit.Details{
			"fields": audit.Given(update.Changes), "is_admin": user.IsAdmin, "is_active": user.IsActive,
		}))
	})
	return user, err
}

// saveUser stores a changed user and draws the consequences.
func (s *Service) saveUser(ctx context.Context, tx *store.Tx, actor signin.Actor, before, after *model.User) error {
	newPassword := after.PasswordHash != before.PasswordHash
	if newPassword || after.Email != before.Email || (after.EmailVerified && !before.EmailVerified) || (administers(after) && !administers(before)) {
		if err := actor.RequireRecent(s.Now()); err != nil {
			return err
		}
	}
	err := account.Update(ctx, tx, after)
	switch {
	case err != nil:
	case !after.IsActive:
		err = tx.SignOutEverywhere(ctx, after.ID, "")
	case newPassword:
		err = tx.SignOutEverywhere(ctx, after.ID, actor.SessionID())
	}
	if err != nil {
		return err
	}
	if administers(before) && !administers(after) {
		return keepAnAdmin(ctx, tx, actor)
	}
	return retireSetupLinks(ctx, tx, after)
}

// DeleteUser removes a user, with their sessions, consents and tokens.
func (s *Service) DeleteUser(ctx context.Context, actor signin.Actor, id string) error {
	if err := actor.RequireAdmin(); err != nil {
		return err
	}
	return s.Store.Write(ctx, func(tx *store.Tx) error {
		user, err := tx.LockUser(ctx, id)
		if err != nil {
			return named("user", err)
		}
		if err = tx.DeleteUser(ctx, id); err == nil && administers(user) {
			err = keepAnAdmin(ctx, tx, actor)
		}
		if err != nil {
			return err
		}
		return audit.Record(ctx, tx, userEvent(audit.UserDeleted, actor.ID, user, audit.Details{}))
	})
}

func administers(u *model.User) bool { return u.IsAdmin && u.IsActive }

// keepAnAdmin undoes a change that would lock every administrator out. The
// holder of the admin token cannot be locked out, so may make it.
func keepAnAdmin(ctx context.Context, tx *store.Tx, actor signin.Actor) error {
	if actor.ID == audit.ActorAdminToken {
		return nil
	}
	if err := tx.Lock(ctx, adminsLock); err != nil {
		return err
	}
	left, err := tx.HasAdmin(ctx)
	if err == nil && !left {
		return fault.New(fault.Conflict, "this is the last administrator; make another first")
	}
	return err
}

func userEvent(action, actorID string, u *model.User, details audit.Details) audit.Event {
	details["username"] = u.Username
	return audit.Event{Action: action, ActorID: actorID, TargetID: u.ID, Details: details}
}
