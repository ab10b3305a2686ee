package e2e

import (
	"crypto/rand"
	"crypto/rsa"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/go-jose/go-jose/v4"
	"github.com/stretchr/testify/require"
	"github.com/tidwall/gjson"
)

// appServer is the server side of an app, on loopback: it serves documents and
// takes logout tokens.
type appServer struct {
	url       string
	mu        sync.Mutex
	documents map[string]string
	status    int
	hits      int
	logouts   []string
}

func startAppServer(t testing.TB) *appServer {
	a := &appServer{documents: map[string]string{}, status: http.StatusOK}
	server := httptest.NewServer(a)
	t.Cleanup(server.Close)
	a.url = server.URL
	return a
}

func (a *appServer) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.hits++
	if w.WriteHeader(a.status); r.Method == http.MethodPost && a.status == http.StatusOK {
		a.logouts = append(a.logouts, r.PostFormValue("logout_token"))
	}
	_, _ = w.Write([]byte(a.documents[r.URL.Path]))
}

// serve publishes a string as it is, or anything else as JSON, and returns its URL.
func (a *appServer) serve(path string, document any) string {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.documents[path], _ = document.(string); a.documents[path] == "" {
		a.documents[path] = string(must(json.Marshal(document)))
	}
	return a.url + path
}

func (a *appServer) answer(status int) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.status = status
}

func (a *appServer) seen() (hits int, logouts []string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.hits, append([]string{}, a.logouts...)
}

func (a *appServer) listens() obj { return obj{"backchannel_logout_uri": a.url + "/logout"} }

// awaitLogouts waits for n logout tokens and returns them.
func (a *appServer) awaitLogouts(s *server, n int) (logouts []string) {
	s.t.Helper()
	s.eventually(func() bool {
		_, logouts = a.seen()
		return len(logouts) >= n
	})
	return logouts
}

// appKeys are an app's private keys.
type appKeys struct{ rsa, ec jose.JSONWebKey }

var sharedRSAKey = sync.OnceValue(func() *rsa.PrivateKey { return must(rsa.GenerateKey(rand.Reader, 2048)) })

func newAppKeys() *appKeys {
	return &appKeys{jose.JSONWebKey{Key: sharedRSAKey(), KeyID: "rsa"}, jose.JSONWebKey{Key: newKey(), KeyID: rand.Text()}}
}

func (k *appKeys) public() jose.JSONWebKeySet {
	return jose.JSONWebKeySet{Keys: []jose.JSONWebKey{k.rsa.Public(), k.ec.Public()}}
}

func (k *appKeys) registered() obj { return obj{"jwks": k.public()} }

func (k *appKeys) of(algorithm string) jose.JSONWebKey {
	if strings.HasPrefix(algorithm, "E") {
		return k.ec
	}
	return k.rsa
}

// sign signs as the app, with its secret for HS256.
func (rp *relyingParty) sign(k *appKeys, algorithm string, payload obj) string {
	var key any = []byte(rp.secret)
	if algorithm != "HS256" {
		key = k.of(algorithm)
	}
	for name, value := range payload {
		if value == nil {
			delete(payload, name)
		}
	}
	signer := must(jose.NewSigner(jose.SigningKey{Algorithm: jose.SignatureAlgorithm(algorithm), Key: key}, nil))
	return must(must(signer.Sign(must(json.Marshal(payload)))).CompactSerialize())
}

// assertion returns a form that authenticates by a JWT.
func (rp *relyingParty) assertion(k *appKeys, algorithm string, changes ...obj) url.Values {
	payload := merged(obj{"iss": rp.clientID, "sub": rp.clientID, "aud": rp.s.issuer, "jti": rand.Text(), "exp": rp.s.clock.now().Unix() + 60}, changes...)
	return values("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer", "client_assertion", rp.sign(k, algorithm, payload))
}

// requestObject returns a valid authorization request as a JWT.
func (rp *relyingParty) requestObject(k *appKeys, algorithm string, changes ...obj) string {
	payload := obj{"iss": rp.clientID, "aud": rp.s.issuer}
	for name, value := range rp.params("state", "inside") {
		payload[name] = value[0]
	}
	return rp.sign(k, algorithm, merged(payload, changes...))
}

func (k *appKeys) decrypt(t testing.TB, token, algorithm, cipher string) string {
	t.Helper()
	envelope, err := jose.ParseEncryptedCompact(token, []jose.KeyAlgorithm{jose.KeyAlgorithm(algorithm)}, []jose.ContentEncryption{jose.ContentEncryption(cipher)})
	require.NoError(t, err)
	return string(must(envelope.Decrypt(k.of(algorithm))))
}

// encrypt encrypts to the server's published key.
func (s *server) encrypt(payload, algorithm, cipher string) string {
	for _, key := range s.jwks().Keys {
		if key.Algorithm == algorithm {
			encrypter := must(jose.NewEncrypter(jose.ContentEncryption(cipher), jose.Recipient{Algorithm: jose.KeyAlgorithm(algorithm), Key: key.Key, KeyID: key.KeyID}, nil))
			return must(must(encrypter.Encrypt([]byte(payload))).CompactSerialize())
		}
	}
	require.FailNow(s.t, "no key for "+algorithm)
	return ""
}

// verified checks a JWT from the server as the app does, and returns its claims.
func (rp *relyingParty) verified(token, algorithm string) gjson.Result {
	t := rp.s.t
	t.Helper()
	var key any = rp.s.jwks()
	if algorithm == "HS256" {
		key = []byte(rp.secret)
	}
	signed, err := jose.ParseSignedCompact(token, []jose.SignatureAlgorithm{jose.SignatureAlgorithm(algorithm)})
	require.NoError(t, err)
	said := gjson.ParseBytes(must(signed.Verify(key)))
	require.Equal(t, []string{rp.s.issuer, rp.clientID}, []string{said.Get("iss").String(), said.Get("aud").String()})
	return said
}

// fragment returns the authorization response in the fragment that the app is sent to.
func (p *page) fragment() url.Values {
	p.t.Helper()
	address, encoded, found := strings.Cut(p.header.Get("Location"), "#")
	require.True(p.t, found && !strings.Contains(address, "?"), "got %d %s\n%s", p.status, address, p.text())
	return must(url.ParseQuery(encoded))
}

func (s *server) register(metadata any, token string) reply {
	s.t.Helper()
	return s.manage(http.MethodPost, "/oauth/register", metadata, token)
}

func (s *server) manage(method, target string, metadata any, token string) reply {
	s.t.Helper()
	headers := []string{"Content-Type", "application/json"}
	if token != "" {
		headers = append(headers, "Authorization", "Bearer "+token)
	}
	return s.send(method, target, string(must(json.Marshal(metadata))), headers...)
}

// registered returns the app of a successful registration.
func (s *server) registered(r reply) *relyingParty {
	s.t.Helper()
	require.Equal(s.t, http.StatusCreated, r.status, r.body)
	id := s.db.Rows(s.t, "SELECT id FROM oidc_clients WHERE client_id = '"+r.str("client_id")+"'")[0][0]
	return &relyingParty{s: s, id: id, clientID: r.str("client_id"), secret: r.str("client_secret"), redirectURI: r.str("redirect_uris.0")}
}
