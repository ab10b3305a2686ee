package rig

import (
	"bytes"
	"context"
	"crypto/rand"
	"database/sql"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os/exec"
	"path/filepath"
	"slices"

	_ "github.com/jackc/pgx/v5/stdlib" // for Database
	_ "github.com/mattn/go-sqlite3"    // likewise
	"github.com/tidwall/gjson"
)

// Signet is the real binary, with its default settings but for those given.
type Signet struct {
	*Process
	// Issuer is the node's own URL, and its issuer unless a setting names another.
	Issuer string
	// Wrapper is a command that runs the binary in its own place.
	Wrapper                            []string
	binary, dir, databaseURL, adminKey string
	env                                []string
}

// StartSignet serves from a folder, or from PostgreSQL if databaseURL is not "".
func StartSignet(ctx context.Context, binary, dir, databaseURL string, env ...string) (*Signet, error) {
	s, err := NewSignet(ctx, binary, dir, databaseURL, env...)
	if err != nil {
		return nil, err
	}
	return s, s.Restart(ctx)
}

// NewSignet is StartSignet that leaves the start to Restart.
func NewSignet(ctx context.Context, binary, dir, databaseURL string, env ...string) (*Signet, error) {
	port, err := FreePort(ctx)
	if err != nil {
		return nil, err
	}
	s := &Signet{Issuer: "http://127.0.0.1:" + port, binary: binary, dir: dir, databaseURL: databaseURL, adminKey: rand.Text() + rand.Text()}
	s.env = append([]string{
		"SIGNET_LISTEN=127.0.0.1:" + port, "SIGNET_PUBLIC_BASE_URL=" + s.Issuer, "SIGNET_DATA_DIR=" + dir, "SIGNET_DATABASE_URL=" + databaseURL,
		"SIGNET_ADMIN_TOKEN=" + s.adminKey, "SIGNET_ENCRYPTION_KEY=" + base64.StdEncoding.EncodeToString([]byte(s.adminKey[:32])),
	}, env...)
	return s, nil
}

// Set changes settings for the commands that follow.
func (s *Signet) Set(env ...string) { s.env = append(s.env, env...) }

// Command returns a command of the binary with the node's settings.
func (s *Signet) Command(ctx context.Context, args ...string) *exec.Cmd {
	args = slices.Concat(s.Wrapper, []string{s.binary}, args)
	command := exec.CommandContext(ctx, args[0], args[1:]...)
	command.Env = slices.Clone(s.env)
	return command
}

// Restart stops the process if it runs, and starts it.
func (s *Signet) Restart(ctx context.Context) (err error) {
	if s.Process != nil {
		s.Stop()
	}
	command := s.Command(ctx, "serve")
	s.Process, err = Start(ctx, command, s.dir+".log", s.Issuer+"/readyz")
	return err
}

// Admin runs GraphQL with the admin token, and returns its data.
func (s *Signet) Admin(ctx context.Context, query string, variables map[string]any) (gjson.Result, error) {
	body, err := json.Marshal(map[string]any{"query": query, "variables": variables})
	request, requestErr := http.NewRequestWithContext(ctx, http.MethodPost, s.Issuer+"/graphql", bytes.NewReader(body))
	if err := errors.Join(err, requestErr); err != nil {
		return gjson.Result{}, err
	}
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + s.adminKey}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return gjson.Result{}, err
	}
	defer response.Body.Close() //nolint:errcheck // it is only read
	answer, err := io.ReadAll(response.Body)
	if err == nil && gjson.GetBytes(answer, "errors").Exists() {
		err = fmt.Errorf("%s: %s", query, answer)
	}
	return gjson.GetBytes(answer, "data"), err
}

// OnPostgres reports which engine it uses.
func (s *Signet) OnPostgres() bool { return s.databaseURL != "" }

// Database opens its database from outside.
func (s *Signet) Database() (*sql.DB, error) {
	if s.OnPostgres() {
		return sql.Open("pgx", s.databaseURL)
	}
	return sql.Open("sqlite3", "file:"+filepath.Join(s.dir, "signet.db")+"?_busy_timeout=10000&_cache_size=-500000")
}
