package store

import (
	"context"
	"slices"
)

// NamesOf returns, by id, the names of the users, clients, API keys and
// organizations among ids. With a limit, it names only those organizations, their members and their clients.
func (q Queries) NamesOf(ctx context.Context, within Within, ids []string) (map[string]string, error) {
	var rows []struct{ ID, Name string }
	err := q.with(ctx).Raw(`
		SELECT id, username AS name FROM users WHERE id IN @ids
			AND (@all OR EXISTS (SELECT 1 FROM org_members WHERE user_id = users.id AND org_id IN @orgs))
		UNION ALL SELECT id, name FROM oidc_clients WHERE id IN @ids AND (@all OR organization_id IN @orgs)
		UNION ALL SELECT id, name FROM organizations WHERE id IN @ids AND (@all OR id IN @orgs)
		UNION ALL SELECT id, name FROM api_keys WHERE id IN @ids AND @all`,
		map[string]any{"ids": slices.Concat(ids, []string{"-"}), "orgs": slices.Concat([]string(within), []string{"-"}), "all": within == nil}).Find(&rows).Error
	names := make(map[string]string, len(rows))
	for _, row := range rows {
		names[row.ID] = row.Name
	}
	return names, err
}
