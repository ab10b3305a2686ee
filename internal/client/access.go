package client

import (
	"context"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// Admits reports whether a user may use c. Administrators are no exception.
func Admits(ctx context.Context, q store.Queries, c *model.OIDCClient, userID string) (bool, error) {
	if c.Access == model.AccessEveryone {
		return true, nil
	}
	return q.IsAssigned(ctx, c.ID, userID)
}

// VisibleGroups returns those of a user's groups that c may learn of: all, or
// with a filter the ones that it names, where a trailing * matches any rest.
func VisibleGroups(c *model.OIDCClient, groups []string) []string {
	visible := []string{}
	for _, group := range groups {
		key := model.Fold(group)
		if len(c.GroupFilter) == 0 || slices.ContainsFunc(c.GroupFilter, func(pattern string) bool {
			prefix, open := strings.CutSuffix(model.Fold(pattern), "*")
			return key == prefix || open && strings.HasPrefix(key, prefix)
		}) {
			visible = append(visible, group)
		}
	}
	return visible
}
