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

// Access names a client by its public identifier, and either a user by id or a
// group by name.
type Access struct{ ClientID, UserID, Group string }

var errNotAssigned = fault.New(fault.NotFound, "this user or group is not assigned to the client")

// ClientAccess lists who is assigned to a client.
func (s *Service) ClientAccess(ctx context.Context, actor signin.Actor, clientID string, paging Paging) (*Page[store.Assignee], error) {
	return list(ctx, actor, paging, func(ctx context.Context, page store.Page) (store.List[store.Assignee], error) {
		c, err := registered(s.Store.ClientByClientID(ctx, clientID))
		if err != nil {
			return store.List[store.Assignee]{}, err
		}
		return s.Store.Assignees(ctx, c.ID, page)
	})
}

// GrantAccess assigns a user or a group, which is made if it is new. It counts
// while the client's access is assigned.
func (s *Service) GrantAccess(ctx context.Context, actor signin.Actor, access Access) error {
	return s.changeAccess(ctx, actor, access, audit.AccessGranted, func(tx *store.Tx, a *model.Assignment) error {
		if access.Group != "" {
			ids, err := account.Ensure(ctx, tx, store.UserGroups, []string{access.Group}, "group")
			if err != nil {
				return err
			}
			a.GroupID = model.Nullable(ids[0])
		}
		return tx.InsertIfAbsent(ctx, a)
	})
}

// RevokeAccess undoes GrantAccess. Tokens that rested on it stop at once.
func (s *Service) RevokeAccess(ctx context.Context, actor signin.Actor, access Access) error {
	return s.changeAccess(ctx, actor, access, audit.AccessRevoked, func(tx *store.Tx, a *model.Assignment) error {
		if access.Group != "" {
			group, err := tx.GroupByName(ctx, access.Group)
			if err != nil {
				return store.NotFoundAs(err, errNotAssigned)
			}
			a.GroupID = model.Nullable(group.ID)
		}
		return store.NotFoundAs(tx.Unassign(ctx, a), errNotAssigned)
	})
}

func (s *Service) changeAccess(ctx context.Context, actor signin.Actor, access Access, action string, apply func(*store.Tx, *model.Assignment) error) error {
	return s.change(ctx, actor, func(tx *store.Tx) (event audit.Event, err error) {
		if (access.UserID == "") == (access.Group == "") {
			return event, fault.Invalid("user_id", "or group is required, and only one of them")
		}
		c, err := registered(tx.ClientByClientID(ctx, access.ClientID))
		if err != nil {
			return event, err
		}
		details := audit.Details{"group": access.Group}
		if access.UserID != "" {
			if _, err := tx.User(ctx, access.UserID); err != nil {
				return event, named("user", err)
			}
			details = audit.Details{"user_id": access.UserID}
		}
		return clientEvent(action, c, details), apply(tx, &model.Assignment{ID: model.NewID(), ClientID: c.ID, UserID: model.Nullable(access.UserID)})
	})
}
