package e2e

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/test/testdb"
)

// binaryDir holds the real binary, once a test has asked for it.
var binaryDir string

var buildBinary = sync.OnceValues(func() (path string, err error) {
	if binaryDir, err = os.MkdirTemp("", "signet-binary-"); err != nil {
		return "", err
	}
	path = filepath.Join(binaryDir, "signet")
	// With the Makefile's flags it shares the tests' build cache.
	if output, err := exec.Command("go", "build", "-race", "-gcflags=golang.org/x/crypto/argon2=-race=false", "-o", path, "../..").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return path, nil
})

// process is the real binary, running.
type process struct {
	t              testing.TB
	cmd            *exec.Cmd
	stdout, stderr syncBuffer
	exited         chan struct{}
}

func run(t *testing.T, env []string, args ...string) *process {
	t.Helper()
	path, err := buildBinary()
	require.NoError(t, err)
	return runBinary(t, path, env, args...)
}

func runBinary(t testing.TB, path string, env []string, args ...string) *process {
	t.Helper()
	p := &process{t: t, cmd: exec.CommandContext(t.Context(), path, args...), exited: make(chan struct{})}
	p.cmd.Dir, p.cmd.Stdout, p.cmd.Stderr = t.TempDir(), &p.stdout, &p.stderr
	p.cmd.Env = append([]string{"SIGNET_LISTEN=127.0.0.1:0", "SIGNET_LOG_FORMAT=json", "GORACE=atexit_sleep_ms=0"}, env...)
	require.NoError(t, p.cmd.Start())
	go func() {
		_ = p.cmd.Wait()
		close(p.exited)
	}()
	t.Cleanup(func() { <-p.exited })
	return p
}

func settingsFor(db *testdb.Database, more ...string) []string {
	return append([]string{"SIGNET_DATA_DIR=" + db.Dir, "SIGNET_DATABASE_URL=" + db.URL, "SIGNET_ENCRYPTION_KEY=" + encryptionKey, "SIGNET_ADMIN_TOKEN=" + adminToken}, more...)
}

// await returns the first submatch of pattern in what the process has written.
func (p *process) await(pattern string) string {
	p.t.Helper()
	deadline := time.After(2 * time.Minute)
	for gone := false; ; {
		output := p.stdout.String() + p.stderr.String()
		if match := regexp.MustCompile(pattern).FindStringSubmatch(output); match != nil {
			return match[1]
		}
		require.False(p.t, gone, "no %s in: %s", pattern, output)
		select {
		case <-p.exited:
			gone = true
		case <-deadline:
			gone = true
		case <-time.After(10 * time.Millisecond):
		}
	}
}

// server waits until the process serves, and returns the means to drive it.
func (p *process) server() *server {
	p.t.Helper()
	return &server{t: p.t, issuer: p.await(`"issuer":"(.*?)"`), address: p.await(`"address":"(.*?)"`), transport: &http.Transport{DisableKeepAlives: true}}
}

func (p *process) stop() {
	p.t.Helper()
	require.NoError(p.t, p.cmd.Process.Signal(syscall.SIGTERM))
	<-p.exited
	require.Zero(p.t, p.cmd.ProcessState.ExitCode(), p.stderr.String())
}

func (p *process) kill() {
	p.t.Helper()
	require.NoError(p.t, p.cmd.Process.Kill())
	<-p.exited
}

func (p *process) failsWith(phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		p.await("(" + regexp.QuoteMeta(phrase) + ")")
	}
	<-p.exited
	assert.Equal(p.t, 1, p.cmd.ProcessState.ExitCode())
}
