package rig

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// StartNginx serves a site that listens on address, keeping its files in dir. It is
// one process, so round robin is strict. X-Upstream names the servers that were tried.
func StartNginx(ctx context.Context, dir, address, site string) (*Process, error) {
	program, err := daemon("nginx")
	if err != nil {
		return nil, err
	}
	settings := fmt.Appendf(nil, `daemon off;
master_process off;
pid nginx.pid;
error_log stderr;
events {}
http {
	access_log off;
	client_body_temp_path body;
	proxy_temp_path proxy;
	fastcgi_temp_path fastcgi;
	uwsgi_temp_path uwsgi;
	scgi_temp_path scgi;
	add_header X-Upstream $upstream_addr always;
%s
}
`, site)
	path := filepath.Join(dir, "nginx.conf")
	if err := os.WriteFile(path, settings, 0o600); err != nil {
		return nil, err
	}
	return start(ctx, exec.CommandContext(ctx, program, "-p", dir, "-c", path, "-e", "stderr"), filepath.Join(dir, "nginx.log"), address, accepts)
}
