//go:build faults

package faults

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

// underLoad runs a command amid writes, and returns the stories that had ended before it.
func underLoad(t *testing.T, n *node, args ...string) (before []*story, output string) {
	t.Helper()
	book := newLedger(n.site(t))
	writing := book.write(never)
	writing.advance(120)
	before, began := book.ended(), writing.progress.Load()
	output = n.run(t, args...)
	require.Greater(t, writing.progress.Load(), began, "nothing was written meanwhile")
	writing.stop()
	requireEach(t, before, 4)
	return before, output
}

func TestABackupUnderLoadRestores(t *testing.T) {
	for name, restore := range map[string]func(t *testing.T, n *node, file string){
		"into a new folder": func(t *testing.T, n *node, file string) {
			n.Stop()
			n.Set("SIGNET_DATA_DIR=" + filepath.Join(t.TempDir(), "new"))
			n.run(t, "restore", file)
			n.start(t)
		},
		"over a running server": func(t *testing.T, n *node, file string) {
			n.run(t, "restore", file)
			kept := must(filepath.Glob(n.dir + "/signet.db.before-restore-*"))(t)
			require.Len(t, kept, 1)
			require.Contains(t, query(t, kept[0], "SELECT username FROM users"), "latecomer")
		},
		"over a corrupted database": func(t *testing.T, n *node, file string) {
			// A restart empties the log, which would mask the damage. The kill leaves a short one, which must not be replayed.
			n.start(t).site(t).addUser("another-latecomer")
			n.Kill()
			live := n.dir + "/signet.db"
			require.NoError(t, os.WriteFile(live, bytes.Repeat([]byte("damage"), 50_000), 0o600))
			n.refuses(t, "not an intact Signet database", "backup", file)
			require.Contains(t, n.run(t, "restore", file), "damaged")
			n.start(t)
		},
	} {
		t.Run(name, func(t *testing.T) {
			n, file := newNode(t, "").start(t), filepath.Join(t.TempDir(), "backup.db")
			in := populate(n.site(t))
			before, _ := underLoad(t, n, "backup", file)
			require.EqualValues(t, 0o600, must(os.Stat(file))(t).Mode())
			requireIntact(t, file)
			in.addUser("latecomer")
			in.mutate("_rotate_signing_keys { message }")
			must(in.wiki.refresh(in.held.refresh))(t)

			restore(t, n, file)
			require.NotContains(t, must(in.admin("{ _users { users { username } } }"))(t).body, "latecomer")
			in.requireWhole()
			audit(t, before)
		})
	}
}

func TestRestoreRefusesWhatItCannotUse(t *testing.T) {
	n, dir := newNode(t, "").start(t), t.TempDir()
	s, good := n.site(t), dir+"/good.db"
	s.addUser("alice")
	n.run(t, "backup", good)
	s.addUser("bob")
	whole := must(os.ReadFile(good))(t)

	for name, content := range map[string][]byte{"half": whole[:len(whole)/2], "nearly-all": whole[:len(whole)-100], "empty": nil, "text": []byte("no database")} {
		require.NoError(t, os.WriteFile(dir+"/"+name, content, 0o600))
		n.refuses(t, "not an intact Signet database", "restore", dir+"/"+name)
	}
	query(t, dir+"/foreign.db", "CREATE TABLE invoices (id)")
	n.refuses(t, "not an intact Signet database", "restore", dir+"/foreign.db")
	n.refuses(t, "no such file", "restore", dir+"/missing.db")
	require.NoError(t, os.WriteFile(dir+"/newer.db", whole, 0o600))
	query(t, dir+"/newer.db", "INSERT INTO schema_migrations (version_id, is_applied) VALUES (9999, 1)")
	n.refuses(t, "newer than this Signet", "restore", dir+"/newer.db")

	n.Set("SIGNET_ENCRYPTION_KEY=A" + encryptionKey[1:])
	n.refuses(t, "key is not the one", "restore", good)
	n.Set("SIGNET_ENCRYPTION_KEY=")
	n.refuses(t, "encryption key is needed", "restore", good)
	s.signedIn("bob")

	fresh := newNode(t, "", "SIGNET_ENCRYPTION_KEY=")
	fresh.refuses(t, "encryption key is needed", "restore", good)
	require.Empty(t, must(os.ReadDir(fresh.dir))(t))
}

func TestBackupReplacesOnlyABackup(t *testing.T) {
	n, dir := newNode(t, "").start(t), t.TempDir()
	s, live := n.site(t), n.dir+"/signet.db"
	s.addUser("alice")
	require.NoError(t, os.Symlink(live, dir+"/link"))
	for _, own := range []string{live, live + "-wal", dir + "/link"} {
		n.refuses(t, "the database itself", "backup", own)
	}
	n.refuses(t, "not a file", "backup", dir)

	require.NoError(t, os.WriteFile(dir+"/notes.txt", []byte("notes"), 0o600))
	query(t, dir+"/foreign.db", "CREATE TABLE invoices (id)")
	other := newNode(t, "").start(t)
	other.Stop()
	for _, unrelated := range []string{dir + "/notes.txt", dir + "/foreign.db", other.dir + "/signet.db"} {
		content := must(os.ReadFile(unrelated))(t)
		n.refuses(t, "is no backup", "backup", unrelated)
		require.Equal(t, content, must(os.ReadFile(unrelated))(t))
	}

	n.run(t, "backup", dir+"/backup.db")
	s.addUser("bob")
	n.run(t, "backup", dir+"/backup.db")
	require.Len(t, query(t, dir+"/backup.db", "SELECT id FROM users"), 2)

	n.Stop() // SQLite would take a file of that name for its log, and delete it
	require.NoFileExists(t, live+"-wal")
	n.refuses(t, "the database itself", "backup", live+"-wal")
}
