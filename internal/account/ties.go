package account

import (
	"context"
	"maps"
	"slices"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// Ties collects the groups, or the roles, of many new users, to store them in a few statements.
type Ties struct {
	relation store.Relation
	field    string
	// Both are by the folded name.
	rows   map[string]model.Group
	owners map[string][]string
}

// NewTies returns an empty collection. field names it in refusals.
func NewTies(r store.Relation, field string) *Ties {
	return &Ties{relation: r, field: field, rows: map[string]model.Group{}, owners: map[string][]string{}}
}

// Check refuses names that Ensure would.
func (t *Ties) Check(ctx context.Context, q store.Queries, names []string) error {
	if len(names) <= maxNames {
		names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return t.rows[model.Fold(name)].Name != "" })
	}
	rows, err := namedRows(ctx, q, t.relation, names, t.field)
	for _, row := range slices.Backward(rows) { // the first spelling stays
		t.rows[row.NameKey] = row
	}
	return err
}

// Add notes checked names for a user.
func (t *Ties) Add(userID string, names []string) {
	for _, name := range names {
		t.owners[model.Fold(name)] = append(t.owners[model.Fold(name)], userID)
	}
}

// Store makes the groups or roles that are new, and ties the users to them.
func (t *Ties) Store(ctx context.Context, tx *store.Tx) error {
	for keys := range slices.Chunk(slices.Sorted(maps.Keys(t.owners)), maxNames) {
		rows := make([]model.Group, len(keys))
		for i, key := range keys {
			rows[i] = t.rows[key]
		}
		ids, err := ensure(ctx, tx, t.relation, rows)
		if err == nil {
			err = tx.TieMany(ctx, t.relation, ids, t.owners)
		}
		if err != nil {
			return err
		}
	}
	return nil
}
