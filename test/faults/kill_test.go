//go:build faults

package faults

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

const kills = 55

func TestKillsLoseNothingOnSQLite(t *testing.T) { survivesKills(t, "") }

func TestKillsLoseNothingOnPostgres(t *testing.T) {
	_, database := startPostgres(t)
	survivesKills(t, database)
}

func survivesKills(t *testing.T, databaseURL string) {
	n := newNode(t, databaseURL).start(t)
	book := newLedger(n.site(t))
	for range kills {
		audited := len(book.ended())
		writing := book.write(isCutOff)
		writing.advance(15 + rand.IntN(30))
		n.Kill()
		require.Equal(t, -1, n.ExitCode(), "it had ended by itself")
		writing.awaitInterruption()
		n.start(t)
		audit(t, book.ended()[audited:])
	}
	for _, s := range book.ended() { // a later kill must not undo what an earlier one left
		require.NoError(t, s.checkClient())
	}
	requireEach(t, book.ended(), kills)
	if databaseURL == "" {
		n.Kill()
		requireIntact(t, n.dir+"/signet.db")
	}
}

func requireIntact(t *testing.T, file string) {
	t.Helper()
	require.NotEmpty(t, query(t, file, "SELECT id FROM users"))
	require.Equal(t, []string{"ok"}, query(t, file, "PRAGMA integrity_check"))
	require.Empty(t, query(t, file, `SELECT "table" FROM pragma_foreign_key_check`))
}
