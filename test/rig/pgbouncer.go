package rig

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// PgBouncer pools the connections to a cluster in transaction mode.
type PgBouncer struct {
	*Process
	port string
}

// StartPgBouncer starts one with size server connections for each database. They
// are used in turn, so that a client's next transaction reaches another.
func (p *Postgres) StartPgBouncer(ctx context.Context, size int) (*PgBouncer, error) {
	program, findErr := daemon("pgbouncer")
	port, err := FreePort(ctx)
	if err := errors.Join(findErr, err); err != nil {
		return nil, err
	}
	base := filepath.Join(p.dir, "pgbouncer-"+port)
	settings := fmt.Appendf(nil, `[databases]
* = host=127.0.0.1 port=%s user=signet
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = %s
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = %d
server_round_robin = 1
`, p.Port, port, size)
	if err := os.WriteFile(base+".ini", settings, 0o644); err != nil {
		return nil, err
	}
	args := []string{base + ".ini"}
	if os.Geteuid() == 0 { // PgBouncer refuses to run as root
		args = append([]string{"-u", "nobody"}, args...)
	}
	process, err := start(ctx, exec.CommandContext(ctx, program, args...), base+".log", "127.0.0.1:"+port, accepts)
	return &PgBouncer{Process: process, port: port}, err
}

// URL returns the URL of a database, with no options.
func (b *PgBouncer) URL(name string) string {
	return "postgres://signet@127.0.0.1:" + b.port + "/" + name
}
