//go:build faults

package faults

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestACopyUnderLoadServesFromPostgres(t *testing.T) {
	_, database := startPostgres(t)
	n := newNode(t, "").start(t)
	in := populate(n.site(t))
	before, output := underLoad(t, n, "copy", database)
	require.Contains(t, output, "the counts match")
	require.Contains(t, output, "wrote to SQLite meanwhile")

	n.Stop()
	n.Set("SIGNET_DATABASE_URL="+database, "SIGNET_DATA_DIR="+t.TempDir())
	n.start(t)
	in.requireWhole()
	audit(t, before)
}

func TestACopyAtRestHasEveryRow(t *testing.T) {
	postgres, database := startPostgres(t)
	pooler := must(postgres.StartPgBouncer(t.Context(), 2))(t)
	t.Cleanup(pooler.Kill)
	n := newNode(t, "").start(t)
	populate(n.site(t))
	n.Stop()
	exported := n.run(t, "export")
	require.NotContains(t, n.run(t, "copy", pooler.URL("signet")), "warning")

	var empty []string
	source := n.dir + "/signet.db"
	tables := query(t, database, "SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> 'schema_migrations'")
	for _, table := range tables {
		count := query(t, source, "SELECT count(*) FROM "+table)
		require.Equal(t, count, query(t, database, "SELECT count(*) FROM "+table), table)
		if count[0] == "0" {
			empty = append(empty, table)
		}
	}
	t.Logf("of %d tables, these were empty: %s", len(tables), strings.Join(empty, ", "))
	require.Less(t, len(empty), len(tables)/2)
	n.Set("SIGNET_DATABASE_URL=" + database)
	require.Equal(t, exported, n.run(t, "export"))
}

func TestCopyRefusesAUsedDatabaseAndAWrongKey(t *testing.T) {
	postgres, used := startPostgres(t)
	newNode(t, used).start(t).site(t).addUser("bob")
	n := newNode(t, "").start(t)
	n.site(t).addUser("alice")
	n.refuses(t, "has been used", "copy", used)
	require.Equal(t, []string{"bob"}, query(t, used, "SELECT username FROM users"))

	fresh := must(postgres.CreateDatabase(t.Context(), "fresh"))(t)
	n.refuses(t, "key is not the one", "copy", fresh, "--encryption-key=A"+encryptionKey[1:])
	n.run(t, "copy", fresh)
	n.refuses(t, "has been used", "copy", fresh)
}
