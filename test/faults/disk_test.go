//go:build faults

package faults

import (
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/test/rig"
)

func TestAFullDiskGivesErrorsAndNoCorruption(t *testing.T) {
	const mebibytes = 96
	mountPoint := t.TempDir()
	disk := must(rig.MountDisk(t.Context(), mountPoint, mebibytes))(t)
	t.Cleanup(disk.Unmount)
	n := newNode(t, "", "SIGNET_DATA_DIR="+mountPoint+"/data")
	n.Wrapper = disk.Enter
	s, ballast := n.start(t).site(t), filepath.Join(disk.Path, "ballast")
	book, wiki := newLedger(s), must(s.addApp(""))(t)
	held := must(wiki.finish(book.browser.open(wiki.authorize()).allow()))(t)
	n.run(t, "backup", mountPoint+"/backup.db")
	backup := must(os.ReadFile(disk.Path + "/backup.db"))(t)

	for range 3 {
		audited := len(book.ended())
		writing := book.write(isUnavailable)
		writing.advance(40)
		require.ErrorIs(t, os.WriteFile(ballast, make([]byte, mebibytes<<20), 0o600), syscall.ENOSPC)
		writing.awaitInterruption()

		// Room in the log that is too small for one write can still take a smaller one.
		var err error
		await(t, "a refresh fails", func() bool {
			var next tokens
			if next, err = wiki.refresh(held.refresh); err == nil {
				held = next
			}
			return err != nil
		})
		assert.True(t, isUnavailable(err), "refresh: %v", err)
		err = s.browser().open("/login").signIn("writer").err
		assert.True(t, isUnavailable(err), "login: %v", err)
		must(s.getAs(held.access, "/userinfo"))(t)
		require.NoError(t, wiki.verify(held.id))
		n.refuses(t, "full", "backup", mountPoint+"/backup.db")
		require.Equal(t, backup, must(os.ReadFile(disk.Path+"/backup.db"))(t), "a failed backup keeps the last one")

		require.NoError(t, os.Remove(ballast))
		held = must(wiki.refresh(held.refresh))(t)
		audit(t, book.ended()[audited:])
	}
	requireEach(t, book.ended(), 4)

	n.Kill()
	copied := t.TempDir()
	require.NoError(t, os.CopyFS(copied, os.DirFS(disk.Path+"/data")))
	requireIntact(t, copied+"/signet.db")
	n.start(t)
	must(wiki.refresh(held.refresh))(t)
}
