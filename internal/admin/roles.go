package admin

import (
	"cmp"
	"context"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// RoleChanges are the fields to set on a role. A nil field is left as it is.
type RoleChanges struct {
	// ID is nil for a new role.
	ID                *string
	Name, Description *string
	Permissions       []string
}

// Roles lists the roles.
func (s *Service) Roles(ctx context.Context, actor signin.Actor, paging Paging) (*Page[model.Role], error) {
	return list(ctx, actor, paging, s.Store.Roles)
}

// SaveRole creates or changes a role.
func (s *Service) SaveRole(ctx context.Context, actor signin.Actor, ch RoleChanges) (role *model.Role, err error) {
	err = s.change(ctx, actor, func(tx *store.Tx) (audit.Event, error) {
		role = &model.Role{Named: model.Named{ID: model.NewID()}}
		action, err := save(ctx, tx, "role", ch.ID, role, func() error {
			return cmp.Or(setNamed(&role.Named, ch.Name, ch.Description), account.SetPermissions(role, ch.Permissions))
		})
		return audit.Event{Action: action, TargetID: role.ID, Details: audit.Details{"name": role.Name, "permissions": role.Permissions}}, err
	})
	return role, err
}

// DeleteRole removes a role from everyone who has it.
func (s *Service) DeleteRole(ctx context.Context, actor signin.Actor, id string) error {
	return s.change(ctx, actor, func(tx *store.Tx) (audit.Event, error) {
		return remove(ctx, tx, "role", id, func(role *model.Role) string { return role.Name })
	})
}

func setNamed(n *model.Named, name, description *string) error {
	return cmp.Or(account.SetName(n, name, "name"), model.SetText(&n.Description, description, "description", 2000))
}
