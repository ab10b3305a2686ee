package rig

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// Postgres is a throw-away cluster with PostgreSQL's own defaults, so every commit waits for the disk.
type Postgres struct {
	Port     string
	dir, bin string
}

// StartPostgres makes and starts one.
func StartPostgres(ctx context.Context) (*Postgres, error) {
	return startPostgres(ctx, "initdb", "-D", "data", "-U", "signet", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync")
}

// StartStandby makes and starts a cluster that streams from this one.
func (p *Postgres) StartStandby(ctx context.Context) (*Postgres, error) {
	return startPostgres(ctx, "pg_basebackup", "-D", "data", "-d", p.URL("postgres"), "--write-recovery-conf", "--checkpoint=fast", "--no-sync")
}

// startPostgres starts the cluster that a program makes.
func startPostgres(ctx context.Context, program string, args ...string) (*Postgres, error) {
	found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb") // the pattern is well-formed
	if onPath, err := exec.LookPath("initdb"); err == nil {
		found = append(found, onPath)
	}
	if len(found) == 0 {
		return nil, errors.New("initdb was not found; install PostgreSQL (Debian package: postgresql)")
	}
	initdb, linkErr := filepath.EvalSymlinks(found[len(found)-1])
	port, portErr := FreePort(ctx)
	dir, err := os.MkdirTemp("", "signet-postgres")
	if err := errors.Join(linkErr, portErr, err); err != nil {
		return nil, err
	}
	p := &Postgres{Port: port, dir: dir, bin: filepath.Dir(initdb)}
	if os.Geteuid() == 0 {
		err = exec.CommandContext(ctx, "chown", "nobody", dir).Run()
	}
	if err == nil {
		err = p.run(ctx, program, args...)
	}
	if err == nil {
		err = p.run(ctx, "pg_ctl", "-D", "data", "start", "-w", "-l", "log", "-o", "-k '' -h 127.0.0.1 -c max_connections=300 -p "+port)
	}
	return p, err
}

func (p *Postgres) run(ctx context.Context, program string, args ...string) error {
	args = append([]string{filepath.Join(p.bin, program)}, args...)
	if os.Geteuid() == 0 { // PostgreSQL refuses to run as root
		args = append([]string{"runuser", "-u", "nobody", "--"}, args...)
	}
	command := exec.CommandContext(ctx, args[0], args[1:]...)
	command.Dir = p.dir
	if output, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w: %s", program, err, output)
	}
	return nil
}

// CreateDatabase returns the URL of a new database.
func (p *Postgres) CreateDatabase(ctx context.Context, name string) (string, error) {
	return p.URL(name), p.run(ctx, "createdb", "-h", "127.0.0.1", "-p", p.Port, "-U", "signet", name)
}

// URL returns the URL of a database.
func (p *Postgres) URL(name string) string {
	return "postgres://signet@127.0.0.1:" + p.Port + "/" + name + "?sslmode=disable"
}

// Promote turns a standby into a primary.
func (p *Postgres) Promote(ctx context.Context) error {
	return p.run(ctx, "pg_ctl", "-D", "data", "promote", "-w")
}

// Crash ends the cluster with no checkpoint, and without waiting for a standby.
func (p *Postgres) Crash(ctx context.Context) error {
	return p.run(ctx, "pg_ctl", "-D", "data", "stop", "-m", "immediate")
}

// Stop ends the cluster and removes it.
func (p *Postgres) Stop() {
	_ = p.Crash(context.Background()) // it may never have started
	_ = os.RemoveAll(p.dir)
}
