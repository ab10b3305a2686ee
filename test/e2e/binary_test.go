package e2e

import (
	"bufio"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"

	"github.com/signet-oidc/signet/test/testdb"
)

// binaryDir holds the real binary, once a test has asked for it.
var binaryDir string

var binary = sync.OnceValues(func() (path string, err error) {
	if binaryDir, err = os.MkdirTemp("", "signet-binary-"); err != nil {
		return "", err
	}
	path = filepath.Join(binaryDir, "signet")
	// With the race detector it shares the tests' build cache.
	if output, err := exec.Command("go", "build", "-race", "-o", path, "../..").CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, output)
	}
	return path, nil
})

// process is the real binary, running.
type process struct {
	t              *testing.T
	cmd            *exec.Cmd
	stdout, stderr syncBuffer
	exited         chan struct{}
}

func run(t *testing.T, env []string, args ...string) *process {
	t.Helper()
	path, err := binary()
	require.NoError(t, err)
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
	s := &server{t: p.t, issuer: p.await(`"issuer":"(.*?)"`), address: p.await(`"address":"(.*?)"`), transport: &http.Transport{DisableKeepAlives: true}}
	return s
}

func (p *process) stop() {
	p.t.Helper()
	require.NoError(p.t, p.cmd.Process.Signal(syscall.SIGTERM))
	<-p.exited
	require.Zero(p.t, p.cmd.ProcessState.ExitCode(), p.stderr.String())
}

func (p *process) failsWith(phrases ...string) {
	p.t.Helper()
	for _, phrase := range phrases {
		p.await("(" + regexp.QuoteMeta(phrase) + ")")
	}
	<-p.exited
	assert.Equal(p.t, 1, p.cmd.ProcessState.ExitCode())
}

func TestFirstStartNeedsNoSettings(t *testing.T) {
	t.Parallel()
	p := run(t, []string{"SIGNET_DATA_DIR=", "SIGNET_RATE_LIMIT= "}, "serve")
	s, link := p.server(), p.await(`(http://localhost:\d+/setup\?token=\S+)`)
	s.browser().open(link).submit("username", "root", "password", password).at("/account")
	requestID := s.get("/login").ok().header.Get("X-Request-Id")

	data := filepath.Join(p.cmd.Dir, "data")
	files, err := filepath.Glob(data + "/*")
	require.NoError(t, err)
	require.Contains(t, files, filepath.Join(data, "signet.db-wal"))
	for _, path := range append(files, data) {
		info, err := os.Stat(path)
		require.NoError(t, err)
		assert.Zero(t, info.Mode().Perm()&0o077, "%s is private to its owner", path)
	}
	p.stop()
	for line := range strings.Lines(p.stderr.String()) {
		assert.True(t, gjson.Valid(line), line)
	}
	assert.Contains(t, p.stderr.String(), `"request_id":"`+requestID+`"`)
	assert.NotContains(t, p.stderr.String(), link[strings.Index(link, "=")+1:])

	again := run(t, nil, "serve", "--data-dir", data, "--log-format", "text")
	again.await(`(msg=serving)`)
	again.stop()
	assert.Empty(t, again.stdout.String(), "there is an administrator, so no link")

	require.NoError(t, os.Remove(filepath.Join(data, "encryption.key")))
	run(t, nil, "serve", "--data-dir", data).failsWith("its encryption key does not")
	assert.NoFileExists(t, filepath.Join(data, "encryption.key"))
}

func TestTwoNodesMayMakeTheFirstStartTogether(t *testing.T) {
	t.Parallel()
	settings := settingsFor(testdb.New(t), "SIGNET_CLIENT_ID=app", "SIGNET_ALLOWED_ORIGINS=https://app.example.com")
	one, two := run(t, settings, "serve"), run(t, settings, "serve")
	assert.JSONEq(t, one.server().get("/.well-known/jwks.json").ok().body, two.server().get("/.well-known/jwks.json").ok().body)
	one.server().client(machine).on(two.server()).machineToken().ok()
	one.stop()
	two.stop()
}

func TestBadStartsNameTheirCause(t *testing.T) {
	t.Parallel()
	db := template.Copy(t)
	run(t, settingsFor(db, "SIGNET_ADMIN_TOKEN=short", "PUBLIC_BASE_URL=http://id.example.com"), "serve", "--session-lifetime", "soon").
		failsWith("SIGNET_ADMIN_TOKEN", "SIGNET_PUBLIC_BASE_URL", "SIGNET_SESSION_LIFETIME (--session-lifetime)")
	run(t, nil, "serve", "--lisen", ":1").failsWith("--lisen")
	run(t, settingsFor(db, "SIGNET_ENCRYPTION_KEY="+strings.Repeat("A", 43)+"="), "serve").failsWith("SIGNET_ENCRYPTION_KEY: the encryption key is not the one")

	unreachable := run(t, settingsFor(db, "SIGNET_DATABASE_URL=postgres://signet:hunter2@/signet?host="+t.TempDir()), "serve")
	unreachable.failsWith("SIGNET_DATABASE_URL")
	assert.NotContains(t, unreachable.stderr.String(), "hunter2")

	running := run(t, settingsFor(db), "serve") // the wrong key changed nothing
	run(t, settingsFor(db, "SIGNET_LISTEN="+running.server().address), "serve").failsWith("SIGNET_LISTEN", "in use")
	running.stop()

	db.Exec(t, "INSERT INTO schema_migrations (version_id, is_applied) VALUES (9999, true)")
	run(t, settingsFor(db), "serve").failsWith("schema version 9999, which is newer")
}

func TestShutdownLetsARequestInProgressFinish(t *testing.T) {
	t.Parallel()
	p := run(t, settingsFor(template.Copy(t)), "serve")
	s := p.server()
	rp, dialer := s.client(machine), &net.Dialer{}
	conn, err := dialer.DialContext(t.Context(), "tcp", s.address)
	require.NoError(t, err)
	defer func() { _ = conn.Close() }()
	responses := bufio.NewReader(conn)
	status := func() int {
		response, err := http.ReadResponse(responses, nil)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		return response.StatusCode
	}

	const body = "grant_type=client_credentials"
	_, err = fmt.Fprintf(conn, "POST /oauth/token HTTP/1.1\r\nHost: x\r\nExpect: 100-continue\r\nAuthorization: %s\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n",
		basic(rp.clientID, rp.secret), formType, len(body))
	require.NoError(t, err)
	require.Equal(t, http.StatusContinue, status(), "the handler is waiting for the body")

	require.NoError(t, p.cmd.Process.Signal(syscall.SIGTERM))
	p.await(`("msg":"shutting down")`)
	_, err = io.WriteString(conn, body)
	require.NoError(t, err)
	assert.Equal(t, http.StatusOK, status())
	<-p.exited
	assert.Zero(t, p.cmd.ProcessState.ExitCode())
}

func TestWhatWasAcknowledgedSurvivesAKill(t *testing.T) {
	t.Parallel()
	settings := settingsFor(template.Copy(t), "SIGNET_PUBLIC_BASE_URL=https://id.example.com")
	p := run(t, settings, "serve")
	s := p.server()
	rp, alice, b := s.client(), s.user("alice"), s.browser()
	revoked, rotated := rp.signIn(b, alice), rp.refresh(rp.signIn(b, alice).refresh).tokens()
	rp.revoke(revoked.refresh).ok()
	require.NoError(t, p.cmd.Process.Kill())
	<-p.exited

	p = run(t, settings, "serve")
	rp = rp.on(p.server())
	rp.assertRevoked(revoked)
	rp.assertLive(rotated)
	p.stop()
}

func TestServesHTTPSDirectly(t *testing.T) {
	t.Parallel()
	donor := httptest.NewTLSServer(nil) // for its certificate, which is good for 127.0.0.1
	donor.Close()
	key, err := x509.MarshalPKCS8PrivateKey(donor.TLS.Certificates[0].PrivateKey)
	require.NoError(t, err)
	write := func(kind string, der []byte) string {
		path := filepath.Join(t.TempDir(), "file.pem")
		require.NoError(t, os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}), 0o600))
		return path
	}
	p := run(t, settingsFor(template.Copy(t)), "serve", "--tls-cert", write("CERTIFICATE", donor.Certificate().Raw), "--tls-key", write("PRIVATE KEY", key))
	s, roots := p.server(), x509.NewCertPool()
	roots.AddCert(donor.Certificate())
	s.transport.DialContext = (&tls.Dialer{Config: &tls.Config{RootCAs: roots}}).DialContext
	assert.Regexp(t, `^https://localhost:\d+$`, s.get(discoveryPath).ok().str("issuer"))
	p.stop()
}

func TestDemoIsLoopbackOnlyAndLeavesNothingBehind(t *testing.T) {
	t.Parallel()
	for _, address := range []string{":0", "0.0.0.0:0", "[::]:0"} {
		run(t, nil, "demo", "--listen", address).failsWith("loopback")
	}
	temp, db := t.TempDir(), testdb.New(t)
	p := run(t, settingsFor(db, "TMPDIR="+temp), "demo")
	issuer := p.await(`issuer +(\S+)\n`)
	s := &server{t: t, issuer: issuer, address: strings.Replace(issuer, "http://localhost", "127.0.0.1", 1), transport: &http.Transport{DisableKeepAlives: true}}
	s.signedIn(&user{username: "demo", password: p.await(`password +(\S+)\n`)})
	p.stop()

	left, err := os.ReadDir(temp)
	require.NoError(t, err)
	assert.Empty(t, left)
	assert.Empty(t, db.Tables(t), "the configured database was not touched")
}
