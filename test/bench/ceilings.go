package main

import (
	"cmp"
	"context"
	"crypto"
	"crypto/rand"
	"crypto/rsa"
	"maps"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/signet-oidc/signet/internal/libcrypto"
	"github.com/signet-oidc/signet/test/rig"
)

// ceilings measures what no provider in Go could pass on this machine.
func (s *stage) ceilings(ctx context.Context) error {
	head("ceiling", "a second (p99 in ms)")
	empty, err := s.emptyHandler(ctx)
	key, keyErr := rsa.GenerateKey(rand.Reader, 2048)
	if err := cmp.Or(err, keyErr); err != nil {
		return err
	}
	row("an empty Go handler", empty.String())
	signers := map[string]crypto.Signer{"Go": key}
	if library, err := libcrypto.Load(libcrypto.Names...); err == nil {
		if signers["libcrypto"], err = library.Signer(key, false); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(signers)) {
		sign := func() error { _, err := signers[name].Sign(nil, make([]byte, 32), crypto.SHA256); return err }
		signed, err := timed(ctx, slices.Repeat([]func() error{sign}, runtime.NumCPU()), load{duration: s.duration})
		if err != nil {
			return err
		}
		row("RSA-2048 signatures by "+name+", on every core", signed.String())
	}
	return nil
}

func (s *stage) emptyHandler(ctx context.Context) (sample, error) {
	port, err := rig.FreePort(ctx)
	if err != nil {
		return sample{}, err
	}
	t := &target{name: "an empty handler", issuer: "http://127.0.0.1:" + port}
	if t.process, err = rig.Start(ctx, exec.CommandContext(ctx, os.Args[0], "empty", port), filepath.Join(s.dir, "empty.log"), t.issuer); err != nil {
		return sample{}, err
	}
	defer t.process.Stop()
	return t.drive(ctx, workload{"GET", func(w *worker) (func() error, error) {
		return func() error { _, err := w.send("/", "", ""); return err }, nil
	}}, load{connections: connections, duration: s.duration})
}

func serveEmpty(port string) error {
	server := &http.Server{Addr: "127.0.0.1:" + port, Handler: http.HandlerFunc(func(http.ResponseWriter, *http.Request) {}), ReadHeaderTimeout: time.Minute}
	return server.ListenAndServe()
}
