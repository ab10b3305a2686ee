package store

import (
	"fmt"
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"gorm.io/gorm"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/test/testdb"
)

func search(t *testing.T, s *Store, page Page) (ids []string, total int) {
	t.Helper()
	found, err := s.Users(t.Context(), page)
	require.NoError(t, err)
	for _, u := range found.Rows {
		ids = append(ids, u.ID)
	}
	return ids, int(found.Total)
}

func TestASearchCountsTheSameOnEveryPage(t *testing.T) {
	s := open(t, optionsFor(testdb.New(t)))
	for i := range 12 {
		id := fmt.Sprintf("%02d", i)
		insert(t, s, &model.User{ID: id, UsernameKey: id, SearchText: []string{"even one", "odd one жук 東京都"}[i%2]})
	}
	for _, words := range []string{"OD", "ODD", "one od", "ЖУК", "東京都"} {
		for offset, want := range map[int][]string{0: {"11", "09", "07", "05"}, 2: {"07", "05", "03", "01"}, 4: {"03", "01"}, 6: nil, 40: nil} {
			ids, total := search(t, s, Page{Search: words, Offset: offset, Limit: 4})
			assert.Equal(t, want, ids, words)
			assert.Equal(t, 6, total, words)
		}
	}
	for _, literal := range []string{"*", "o?d", "[o]dd", "%", "o_d", "odd%", "odd_", `odd\`} {
		_, total := search(t, s, Page{Search: literal, Limit: 4})
		assert.Zero(t, total, literal)
	}
}

func TestASearchOfManyUsersUsesAnIndex(t *testing.T) {
	db := testdb.New(t)
	s := open(t, optionsFor(db))
	db.Exec(t, fmt.Sprintf(`WITH RECURSIVE numbers(n) AS (SELECT 100000 UNION ALL SELECT n + 1 FROM numbers WHERE n < 100000 + %d)
		INSERT INTO users (id, username, username_key, search_text, created_at, updated_at) SELECT n || '', '', n || '', 'all' || n, 1, 1 FROM numbers`, fewMatches))
	db.Exec(t, "VACUUM")
	db.Exec(t, "ANALYZE users")
	ids, total := search(t, s, Page{Search: "all", Offset: 1, Limit: 2})
	assert.Equal(t, []any{[]string{"149999", "149998"}, fewMatches + 1}, []any{ids, total})

	conn, err := db.SQL(t).Conn(t.Context())
	require.NoError(t, err)
	defer func() { assert.NoError(t, conn.Close()) }()
	explain, index, plans := "EXPLAIN QUERY PLAN ", "COVERING INDEX idx_users_search", []string{}
	if s.postgres {
		explain, index = "EXPLAIN ", "Bitmap Index Scan on idx_users_trigrams"
	}
	require.NoError(t, s.db.Callback().Query().Register("note", func(db *gorm.DB) {
		plans = append(plans, plan(t, conn, explain+db.Statement.SQL.String(), db.Statement.Vars))
	}))
	ids, total = search(t, s, Page{Search: "10047", Limit: 2})
	assert.Equal(t, []any{[]string{"110047", "100479"}, 11}, []any{ids, total})
	require.Len(t, plans, 3) // the last reads the page's rows
	assert.Contains(t, plans[0], index)
	assert.Contains(t, plans[1], index)
}

func TestTheTrigramExtensionMayBeElsewhereOrOutOfReach(t *testing.T) {
	for name, c := range map[string]struct {
		prepare, role string
		indexes       int
	}{
		"in a schema of its own": {`CREATE SCHEMA "Add ons"; CREATE EXTENSION pg_trgm SCHEMA "Add ons"`, "none", 1},
		"made beforehand":        {"CREATE EXTENSION pg_trgm; CREATE TABLE early (t text); CREATE INDEX idx_users_trigrams ON early USING gin (t gin_trgm_ops)", "none", 1},
		"not allowed":            {"GRANT CREATE ON SCHEMA public TO pg_monitor", "pg_monitor", 0},
	} {
		t.Run(name, func(t *testing.T) {
			db := testdb.New(t)
			if db.URL == "" {
				t.Skip("only PostgreSQL has extensions")
			}
			db.Exec(t, c.prepare)
			o := optionsFor(db)
			u, err := url.Parse(o.PostgresURL)
			require.NoError(t, err)
			query := u.Query()
			query.Set("role", c.role)
			u.RawQuery = query.Encode()
			o.PostgresURL = u.String()
			s := open(t, o)
			insert(t, s, &model.User{ID: "1", SearchText: "alice"})
			ids, _ := search(t, s, Page{Search: "lic", Limit: 1})
			assert.Equal(t, []string{"1"}, ids)
			assert.Len(t, db.Rows(t, "SELECT 1 FROM pg_indexes WHERE indexname = 'idx_users_trigrams'"), c.indexes)
		})
	}
}
