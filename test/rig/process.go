// Package rig runs real processes on loopback, for benchmarks and fault tests.
package rig

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"syscall"
	"time"
)

// Process is a server that was started here. Its output goes to a file, as a service's would.
type Process struct {
	command *exec.Cmd
	ended   chan struct{}
	// Log is the path of that file.
	Log string
	// Ready is how long it took to answer.
	Ready time.Duration
}

// Start runs a command until it answers a URL with 200.
func Start(ctx context.Context, command *exec.Cmd, log, url string) (*Process, error) {
	return start(ctx, command, log, url, answers)
}

// start runs a command until a probe of its address succeeds.
func start(ctx context.Context, command *exec.Cmd, log, address string, probe func(context.Context, string) bool) (*Process, error) {
	file, err := os.OpenFile(log, os.O_CREATE|os.O_WRONLY|os.O_APPEND, 0o600)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // the child has its own descriptor
	command.Stdout, command.Stderr = file, file
	p, began := &Process{command: command, ended: make(chan struct{}), Log: log}, time.Now()
	if err := command.Start(); err != nil {
		return nil, err
	}
	go func() {
		_ = command.Wait() // the log says why
		close(p.ended)
	}()
	for !probe(ctx, address) {
		select {
		case <-p.ended:
			output, _ := os.ReadFile(log)
			return nil, fmt.Errorf("%s ended: %s", command, output[max(0, len(output)-2000):])
		case <-time.After(max(2*time.Millisecond, time.Since(began)/50)):
		}
		if ctx.Err() != nil || time.Since(began) > 5*time.Minute {
			p.Stop()
			return nil, fmt.Errorf("%s did not answer %s", command, address)
		}
	}
	p.Ready = time.Since(began)
	return p, nil
}

func answers(ctx context.Context, url string) bool {
	request, _ := http.NewRequestWithContext(ctx, http.MethodGet, url, nil) // the URL was built here
	request.Close = true
	response, err := http.DefaultClient.Do(request)
	return err == nil && response.Body.Close() == nil && response.StatusCode == http.StatusOK
}

func accepts(ctx context.Context, address string) bool {
	conn, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	return err == nil && conn.Close() == nil
}

// daemon finds a program that Debian keeps off an ordinary user's PATH.
func daemon(name string) (string, error) {
	for _, candidate := range []string{name, "/usr/sbin/" + name} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path, nil
		}
	}
	return "", fmt.Errorf("%s was not found; install it (Debian package: %[1]s)", name)
}

// Kill is kill -9, and waits for the end.
func (p *Process) Kill() {
	_ = p.command.Process.Kill() // it may have ended
	<-p.ended
}

// ExitCode is -1 after a signal that the process did not handle. It must have ended.
func (p *Process) ExitCode() int { return p.command.ProcessState.ExitCode() }

// Stop ends the process and waits for that.
func (p *Process) Stop() {
	_ = p.command.Process.Signal(syscall.SIGTERM) // it may have ended
	<-p.ended
}

// Memory is in MiB. Own is the part of Resident that is no mapped file, such as the binary.
type Memory struct{ Resident, Own, Peak float64 }

// Memory reads Linux's /proc. With a wrapper, it is that of the server below it.
func (p *Process) Memory() Memory {
	pid := strconv.Itoa(p.command.Process.Pid)
	for {
		children, _ := os.ReadFile("/proc/" + pid + "/task/" + pid + "/children")
		if len(bytes.Fields(children)) == 0 {
			break
		}
		pid = string(bytes.Fields(children)[0])
	}
	status, _ := os.ReadFile("/proc/" + pid + "/status")
	field := func(name string) (kibibytes float64) {
		_, rest, _ := strings.Cut(string(status), name)
		_, _ = fmt.Sscan(rest, &kibibytes) // 0 stands for unknown
		return kibibytes / 1024
	}
	return Memory{field("VmRSS:"), field("RssAnon:"), field("VmHWM:")}
}

// FreePort returns a loopback port that was free a moment ago.
func FreePort(ctx context.Context) (string, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	_, port, err := net.SplitHostPort(listener.Addr().String())
	return port, errors.Join(err, listener.Close())
}
