//go:build faults

package faults

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTheArchiveWorksOutsideTheCheckout(t *testing.T) {
	dir := t.TempDir()
	execute(t, checkout, nil, "make", "dist", "DIST="+dir)
	archives := must(filepath.Glob(dir + "/*.tar.gz"))(t)
	require.Len(t, archives, 1)
	require.Equal(t, filepath.Base(archives[0])+": OK", execute(t, dir, []string{"LC_ALL=C"}, "sha256sum", "--check", archives[0]+".sha256"))
	execute(t, dir, nil, "tar", "-xzf", archives[0])
	folder := strings.TrimSuffix(archives[0], ".tar.gz")
	for _, name := range []string{"README.md", "docs/install.md", "deploy/signet.service"} {
		require.FileExists(t, filepath.Join(folder, name))
	}
	require.Contains(t, filepath.Base(folder), "-"+strings.Fields(execute(t, dir, nil, folder+"/signet", "version"))[1]+"-")
	requireFirstSignIn(t, folder+"/signet")
}

// It installs a commit of the working tree, so a file that the build needs and Git ignores is found.
func TestGoInstallWorksFromAGitURL(t *testing.T) {
	const module = "github.com/signet-oidc/signet"
	dir := t.TempDir()
	git := func(args ...string) string {
		options := []string{"--git-dir", dir + "/signet.git", "--work-tree", ".", "-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"}
		return execute(t, checkout, nil, "git", append(options, args...)...)
	}
	execute(t, dir, nil, "git", "init", "--quiet", "--bare", "signet.git")
	git("add", "--all")
	git("commit", "--quiet", "--no-verify", "--message", "Snapshot")
	commit := git("rev-parse", "HEAD")
	execute(t, checkout, nil, "go", "list", "-deps", ".") // fills the module cache, so that no proxy is needed
	execute(t, dir, []string{
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + dir + "/signet.git.insteadOf", "GIT_CONFIG_VALUE_0=https://" + module, "GIT_ALLOW_PROTOCOL=file",
		"GOPRIVATE=" + module, "GONOPROXY=" + module, "GOPROXY=off", "GOSUMDB=off", "GOBIN=" + dir,
		// The first lets the source be removed. The rest, with the usual module cache, saves compiling SQLite again.
		"GOFLAGS=-modcacherw -trimpath " + os.Getenv("GOFLAGS"),
	}, "go", "install", module+"@"+commit)
	version, cache := strings.Fields(execute(t, dir, nil, dir+"/signet", "version"))[1], execute(t, dir, nil, "go", "env", "GOMODCACHE")
	require.Regexp(t, `^v\d+\.`, version)
	downloaded := must(filepath.Glob(filepath.Join(cache, "cache/download", module, "@v", version+".*")))(t)
	for _, path := range append(downloaded, filepath.Join(cache, module+"@"+version)) { // the binary must need none of it
		require.NoError(t, os.RemoveAll(path))
	}
	requireFirstSignIn(t, dir+"/signet")
}

func execute(t *testing.T, dir string, env []string, program string, args ...string) string {
	t.Helper()
	var complaints strings.Builder
	command := exec.CommandContext(t.Context(), program, args...)
	command.Dir, command.Stderr = dir, &complaints
	command.Env = append(command.Environ(), env...)
	output, err := command.Output()
	require.NoError(t, err, "%s: %s%s", command, output, &complaints)
	return strings.TrimSpace(string(output))
}

// requireFirstSignIn goes from the link that a first start prints to the dashboard and an app's tokens.
func requireFirstSignIn(t *testing.T, binary string) {
	t.Chdir(t.TempDir())
	n := nodeOf(t, binary, "", "SIGNET_ENCRYPTION_KEY=").start(t)
	s := n.site(t)
	link := regexp.MustCompile(`(?m)^  (http://\S+)$`).FindSubmatch(must(os.ReadFile(n.Log))(t))
	require.NotNil(t, link)
	require.NoError(t, s.browser().open(string(link[1])).submit("username", "root", "email", "root@example.com", "password", password).err)

	dashboard := s.browser().open("/admin").signIn("root")
	require.Equal(t, "true", must(dashboard.graphQL("{ me { is_admin } }"))(t).get("data.me.is_admin"))
	require.Equal(t, "/admin", dashboard.page.url.Path)
	script := dashboard.follow("script[type=module][src]", "src")
	require.NoError(t, script.err)
	require.Contains(t, script.page.header.Get("Content-Type"), "javascript")
	require.NotEmpty(t, script.page.body)

	wiki := must(s.addApp(""))(t)
	require.NoError(t, wiki.verify(must(wiki.useAndLogOut(s.browser().open(wiki.authorize()).signIn("root").allow()))(t).id))
}
