package e2e

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// BenchmarkWrongPasswordBurst sends the real binary 500 wrong passwords at once,
// each for another name so that every one is hashed, and asks for machine tokens
// meanwhile. It reads the peak memory from /proc, so it needs Linux.
func BenchmarkWrongPasswordBurst(b *testing.B) {
	const attempts, limitMB = 500, 400
	path := filepath.Join(b.TempDir(), "signet") // without the race detector, which multiplies memory
	output, err := exec.CommandContext(b.Context(), "go", "build", "-o", path, "../..").CombinedOutput()
	require.NoError(b, err, string(output))
	p := runBinary(b, path, settingsFor(template.Copy(b), "SIGNET_RATE_LIMIT=0", "SIGNET_PUBLIC_BASE_URL=https://id.example.com"), "serve")
	s := p.server()
	rp, login := s.client(machine), s.browser().open("/login")

	var slowestToken time.Duration
	round := 0
	for b.Loop() {
		round++
		answered := make(chan []reply)
		go func() {
			answered <- race(attempts, func(i int) reply {
				return login.submit("username", fmt.Sprint("user", round, "-", i), "password", "wrong").reply
			})
		}()
		for waiting := true; waiting; {
			select {
			case replies := <-answered:
				require.Equal(b, map[int]int{400: attempts}, statuses(replies))
				waiting = false
			case <-time.After(100 * time.Millisecond):
				began := time.Now()
				rp.machineToken().ok()
				slowestToken = max(slowestToken, time.Since(began))
			}
		}
	}

	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.cmd.Process.Pid))
	require.NoError(b, err)
	peakMB := must(strconv.ParseFloat(string(regexp.MustCompile(`VmHWM:\s*(\d+) kB`).FindSubmatch(status)[1]), 64)) * 1024 / 1e6
	b.ReportMetric(peakMB, "peak-MB")
	b.ReportMetric(float64(slowestToken.Milliseconds()), "slowest-token-ms")
	require.Less(b, peakMB, float64(limitMB))
	p.stop()
}
