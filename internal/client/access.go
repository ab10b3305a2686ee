package client

import (
	"context"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// Admits reports whether a user may use c. Administrators are no exception.
// memberOf is the organization in play if the user is its member, and confinedTo
// the one that their sign-in is confined to; either may be "".
func Admits(ctx context.Context, q store.Queries, c *model.OIDCClient, userID, memberOf, confinedTo string) (bool, error) {
	switch {
	case c.Access == model.AccessEveryone:
		return true, nil
	case c.OrganizationID == "":
		return q.IsAssigned(ctx, c.ID, userID, confinedTo)
	case string(c.OrganizationID) != memberOf:
		return false, nil
	case c.Access == model.AccessOrganization:
		return true, nil
	}
	return q.IsAssigned(ctx, c.ID, userID, "")
}

// setAccess closes a client that is given to an organization, unless told otherwise.
func setAccess(c *model.OIDCClient, ch Changes) error {
	if ch.OrganizationID != nil && c.OrganizationID != "" && c.Access == model.AccessEveryone {
		c.Access = model.AccessOrganization
	}
	err := model.SetChoice(&c.Access, ch.Access, "access", []string{model.AccessEveryone, model.AccessOrganization, model.AccessAssigned})
	if err == nil && c.Access == model.AccessOrganization && c.OrganizationID == "" {
		return fault.Invalid("access", "can be organization only for a client with an organization_id")
	}
	return err
}

// VisibleGroups returns those of a user's groups that c may learn of: for an
// organization's client only that one's, and with a filter only the ones that it names, where a
// trailing * matches any rest.
func VisibleGroups(c *model.OIDCClient, how model.SignIn, groups []*model.Group) []string {
	visible := []string{}
	for _, group := range groups {
		if foreign := c.OrganizationID != "" && group.OrgID != c.OrganizationID; foreign || !how.Reaches(string(group.OrgID)) {
			continue
		}
		key := group.NameKey
		if len(c.GroupFilter) == 0 || slices.ContainsFunc(c.GroupFilter, func(pattern string) bool {
			prefix, open := strings.CutSuffix(model.Fold(pattern), "*")
			return key == prefix || open && strings.HasPrefix(key, prefix)
		}) {
			visible = append(visible, group.Name)
		}
	}
	return visible
}
