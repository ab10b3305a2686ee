package account

import (
	"context"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/store"
)

// maxNames bounds one list of groups, roles or permissions.
const maxNames = 1000

// Details is a user with the names of their groups and their own roles.
type Details struct {
	*model.User
	Groups, Roles []string
}

// Describe returns the details of users, with two queries for any number.
func Describe(ctx context.Context, q store.Queries, users ...*model.User) ([]*Details, error) {
	ids := make([]string, len(users))
	for i, u := range users {
		ids[i] = u.ID
	}
	groups, err := q.Names(ctx, store.UserGroups, ids...)
	if err != nil {
		return nil, err
	}
	roles, err := q.Names(ctx, store.UserRoles, ids...)
	details := make([]*Details, len(users))
	for i, u := range users {
		details[i] = &Details{User: u, Groups: groups[u.ID], Roles: roles[u.ID]}
	}
	return details, err
}

// DescribeOne is Describe for one user.
func DescribeOne(ctx context.Context, q store.Queries, u *model.User) (*Details, error) {
	details, err := Describe(ctx, q, u)
	if err != nil {
		return nil, err
	}
	return details[0], nil
}

// SetName gives a role or a group, as r says, a name if one was given.
func SetName(n *model.Named, r store.Relation, given *string, field string) error {
	if err := model.SetLine(&n.Name, given, field, 128); err != nil {
		return err
	}
	switch n.NameKey = model.Fold(n.Name); {
	case n.NameKey == "":
		return fault.Invalid(field, "cannot be empty")
	case r == store.UserGroups && strings.Contains(n.NameKey, ":"):
		return fault.Invalid(field, "has %q; a colon is reserved for the groups of organizations", n.Name)
	}
	return nil
}

// Ensure returns the ids of roles or groups by name, in any letter case, and
// makes those that are used for the first time.
func Ensure(ctx context.Context, tx *store.Tx, r store.Relation, names []string, field string) ([]string, error) {
	if len(names) > maxNames {
		return nil, fault.Invalid(field, "has more than %d names", maxNames)
	}
	rows := make([]model.Named, len(names))
	for i := range rows {
		rows[i].ID = model.NewID()
		if err := SetName(&rows[i], r, &names[i], field); err != nil {
			return nil, err
		}
	}
	// Transactions that insert in one order cannot deadlock.
	slices.SortStableFunc(rows, func(a, b model.Named) int { return strings.Compare(a.NameKey, b.NameKey) })
	return tx.Ensure(ctx, r, rows)
}

// SetTies replaces the roles or groups of a locked owner, if names were given.
func SetTies(ctx context.Context, tx *store.Tx, r store.Relation, ownerID string, names []string, field string) error {
	if names == nil {
		return nil
	}
	ids, err := Ensure(ctx, tx, r, names, field)
	if err != nil {
		return err
	}
	if err := tx.UntieAll(ctx, r, ownerID); err != nil {
		return err
	}
	return tx.Tie(ctx, r, ownerID, ids...)
}

// SetPermissions replaces a role's permissions, if any were given.
func SetPermissions(role *model.Role, given []string) error {
	return model.SetList(&role.Permissions, given, "permissions", maxNames)
}

// Permissions returns everything that any of the roles permits, sorted.
func Permissions(roles []*model.Role) []string {
	var all []string
	for _, role := range roles {
		all = append(all, role.Permissions...)
	}
	slices.Sort(all)
	return oauth.Unique(all)
}
