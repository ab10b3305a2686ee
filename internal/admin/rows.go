package admin

import (
	"context"
	"errors"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// These serve the subjects that are one plain row. what names the subject, in
// messages and in audit actions such as role.created.

// save applies a change to row and inserts it. If id is given, the row with
// that id is read into row first, and is updated.
func save[T any](ctx context.Context, tx *store.Tx, what string, id *string, row *T, apply func() error) (action string, err error) {
	action, write := what+audit.Created, tx.Insert
	if id != nil {
		stored, err := store.Lock[T](ctx, tx, *id)
		if err != nil {
			return "", named(what, err)
		}
		*row, action, write = *stored, what+audit.Updated, tx.Update
	}
	if err = apply(); err == nil {
		err = write(ctx, row)
	}
	if errors.Is(err, store.ErrDuplicate) {
		err = fault.Taken("name")
	}
	return action, err
}

// remove deletes the row with an id.
func remove[T any](ctx context.Context, tx *store.Tx, what, id string, name func(*T) string) (audit.Event, error) {
	row, err := store.Lock[T](ctx, tx, id)
	if err != nil {
		return audit.Event{}, named(what, err)
	}
	return audit.Event{Action: what + audit.Deleted, TargetID: id, Details: audit.Details{"name": name(row)}}, tx.Delete(ctx, row)
}

// exists tells an administrator whether there is a row with an id.
func exists[T any](ctx context.Context, s *Service, actor signin.Actor, what, id string) error {
	if err := actor.RequireReader(); err != nil {
		return err
	}
	_, err := store.Get[T](ctx, s.Store.Queries, id)
	return named(what, err)
}

// named turns the store's ErrNotFound into a fault that names what is missing.
func named(what string, err error) error {
	return store.NotFoundAs(err, fault.New(fault.NotFound, "there is no %s with this id", what))
}
