package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
	"time"
)

const importedUsers = 100_000

// importUsers times signet import beside a running server. Each user has a hash, two groups and a role.
func (s *stage) importUsers(ctx context.Context) error {
	text, path := bytes.NewBufferString("username,email,name,email_verified,groups,roles,password_hash\n"), filepath.Join(s.dir, "users.csv")
	for i := range importedUsers {
		fmt.Fprintf(text, "person%d,person%[1]d@example.org,Given Family%[1]d,true,staff|team%d,reader,$2a$10$%053[1]d\n", i, i%50)
	}
	if err := os.WriteFile(path, text.Bytes(), 0o600); err != nil {
		return err
	}
	head("100,000 users into", "seconds", "peak, MiB")
	for _, engine := range s.engines() {
		t, err := s.startSignet(ctx, engine, nil)
		if err != nil {
			return err
		}
		command, began := t.signet.Command(ctx, "import", path), time.Now()
		if output, err := command.CombinedOutput(); err != nil || !bytes.Contains(output, fmt.Append(nil, "Imported ", importedUsers)) {
			return fmt.Errorf("the import ended with %s: %.500s", command.ProcessState, output)
		}
		row(engine, whole(time.Since(began).Seconds()), whole(float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)/1024))
	}
	return nil
}
