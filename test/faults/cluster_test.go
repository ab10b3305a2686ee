//go:build faults

package faults

import (
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/signet-oidc/signet/test/rig"
)

// cluster is three nodes behind deploy/nginx.conf, with a user and an organization.
type cluster struct {
	*site
	nodes        []*node
	wiki, portal *app
}

// startCluster starts the nodes together, so on an empty database they race to migrate it.
func startCluster(t *testing.T, databaseURL string) *cluster {
	dir, address := t.TempDir(), "127.0.0.1:"+must(rig.FreePort(t.Context()))(t)
	c := &cluster{site: &site{t: t, issuer: "https://" + address + "/auth", transport: writeCertificate(t, dir)}}
	changes := map[string]string{"listen 443": "listen " + address, "/etc/ssl/example.com": dir}
	var starting errgroup.Group
	for i := range 3 {
		n := newNode(t, databaseURL, "SIGNET_PUBLIC_BASE_URL="+c.issuer, "SIGNET_TRUSTED_PROXIES=127.0.0.1")
		c.nodes, changes[fmt.Sprintf("node%d:8080", i+1)] = append(c.nodes, n), strings.TrimPrefix(n.Issuer, "http://")
		starting.Go(func() error { return n.Restart(t.Context()) })
	}
	require.NoError(t, starting.Wait())

	settings := string(must(os.ReadFile(checkout + "/deploy/nginx.conf"))(t))
	for example, actual := range changes {
		require.Contains(t, settings, example)
		settings = strings.ReplaceAll(settings, example, actual)
	}
	t.Cleanup(must(rig.StartNginx(t.Context(), dir, address, settings))(t).Kill)

	c.addUser("alice")
	c.wiki = must(c.addApp(""))(t)
	_, c.portal = c.addOrganization()
	return c
}

// writeCertificate borrows httptest's certificate for loopback, and returns a transport that trusts it.
func writeCertificate(t *testing.T, dir string) http.RoundTripper {
	lender := httptest.NewTLSServer(nil)
	lender.Close()
	key := must(x509.MarshalPKCS8PrivateKey(lender.TLS.Certificates[0].PrivateKey))(t)
	for name, block := range map[string]*pem.Block{"fullchain.pem": {Type: "CERTIFICATE", Bytes: lender.Certificate().Raw}, "key.pem": {Type: "PRIVATE KEY", Bytes: key}} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), pem.EncodeToMemory(block), 0o600))
	}
	transport := lender.Client().Transport.(*http.Transport)
	transport.MaxIdleConnsPerHost = workers
	return transport
}

func (c *cluster) passwordFlow(pairs ...string) (tokens, error) {
	return c.wiki.useAndLogOut(c.browser().open(c.wiki.authorize(append(pairs, "prompt", "consent")...)).signIn("alice").allow())
}

func (c *cluster) ssoFlow() (tokens, error) {
	return c.portal.useAndLogOut(c.browser().open(c.portal.authorize()).signInUpstream().allow())
}

// startFlows starts a load in which none may fail. Its progress is in whole flows.
func (c *cluster) startFlows() *load {
	return startLoad(c.t, never, func(l *load, worker int) (err error) {
		if worker == 0 {
			_, err = c.passwordFlow()
		} else {
			_, err = c.ssoFlow()
		}
		if err == nil {
			l.progress.Add(1)
		}
		return err
	})
}
