//go:build faults

// Package faults runs the real binary on loopback, and kills it, takes its database away and fills its disk.
package faults

import (
	"database/sql"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/test/rig"
)

const (
	checkout      = "../.."
	adminToken    = "an-admin-token-for-the-fault-tests"
	encryptionKey = "ZmF1bHQtdGVzdHMtZW5jcnlwdGlvbi1rZXktMzJieXQ="
	// patience only bounds a wait for what must happen. It is no measure of speed.
	patience = time.Minute
)

type obj = map[string]any

// must(f())(t) is f's value, or ends the test with its error.
func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		require.NoError(t, err)
		return value
	}
}

func await(t *testing.T, what string, happened func() bool) {
	t.Helper()
	for deadline := time.Now().Add(patience); !happened(); time.Sleep(5 * time.Millisecond) {
		require.True(t, time.Now().Before(deadline), "gave up waiting until %s", what)
	}
}

// node is a Signet and its data folder.
type node struct {
	*rig.Signet
	dir string
}

// newNode returns a node that has not started. All have the same admin token and key.
func newNode(t *testing.T, databaseURL string, env ...string) *node {
	t.Helper()
	return nodeOf(t, must(filepath.Abs(checkout+"/bin/signet"))(t), databaseURL, env...)
}

func nodeOf(t *testing.T, binary, databaseURL string, env ...string) *node {
	t.Helper()
	n := &node{dir: filepath.Join(t.TempDir(), "data")}
	n.Signet = must(rig.NewSignet(t.Context(), binary, n.dir, databaseURL,
		"SIGNET_ADMIN_TOKEN="+adminToken, "SIGNET_ENCRYPTION_KEY="+encryptionKey, "SIGNET_RATE_LIMIT=0"))(t)
	n.Set(env...)
	t.Cleanup(func() {
		if n.Process != nil {
			n.Kill()
		}
		if t.Failed() {
			t.Logf("the last errors of %s:\n%s", n.Issuer, lastErrors(n.dir+".log"))
		}
	})
	return n
}

func lastErrors(log string) string {
	text, _ := os.ReadFile(log) // a node that never started has none
	var found []string
	for line := range strings.Lines(string(text)) {
		if strings.Contains(line, "level=ERROR") || strings.HasPrefix(line, "signet:") || strings.HasPrefix(line, "panic") {
			found = append(found, line)
		}
	}
	return strings.Join(found[max(0, len(found)-10):], "")
}

func (n *node) start(t *testing.T) *node {
	t.Helper()
	require.NoError(t, n.Restart(t.Context()))
	return n
}

// run returns the output of a command that must succeed.
func (n *node) run(t *testing.T, args ...string) string {
	t.Helper()
	output, err := n.Command(t.Context(), args...).CombinedOutput()
	require.NoError(t, err, "%v: %s", args, output)
	return string(output)
}

// refuses asserts that a command fails, and says why.
func (n *node) refuses(t *testing.T, why string, args ...string) {
	t.Helper()
	output, err := n.Command(t.Context(), args...).CombinedOutput()
	require.EqualError(t, err, "exit status 1", "%v: %s", args, output)
	require.Contains(t, string(output), why)
}

// startPostgres returns a cluster, and the URL of its empty database, signet.
func startPostgres(t *testing.T) (*rig.Postgres, string) {
	t.Helper()
	cluster, err := rig.StartPostgres(t.Context())
	if cluster != nil {
		t.Cleanup(cluster.Stop)
	}
	require.NoError(t, err)
	return cluster, must(cluster.CreateDatabase(t.Context(), "signet"))(t)
}

// query runs one statement on a PostgreSQL URL or an SQLite file, and returns its first column.
func query(t *testing.T, database, statement string) (values []string) {
	t.Helper()
	driver := "sqlite3"
	if strings.HasPrefix(database, "postgres://") {
		driver = "pgx"
	}
	db := must(sql.Open(driver, database))(t)
	defer db.Close() //nolint:errcheck // the statement has ended
	rows, err := db.QueryContext(t.Context(), statement)
	require.NoError(t, err)
	defer rows.Close() //nolint:errcheck // Err has it
	for rows.Next() {
		var value string
		require.NoError(t, rows.Scan(&value))
		values = append(values, value)
	}
	require.NoError(t, rows.Err())
	return values
}
