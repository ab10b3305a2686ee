package keys

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"log/slog"
	"sync"

	"github.com/signet-oidc/signet/internal/libcrypto"
	"github.com/signet-oidc/signet/internal/oauth"
)

// Accelerator hands RSA keys to libcrypto. A nil one leaves them with Go.
type Accelerator struct {
	Library *libcrypto.Library
	Log     *slog.Logger
	warned  sync.Once
}

// NewAccelerator returns nil, with a line in the log, unless one of the named libraries is wanted and loads.
func NewAccelerator(wanted bool, log *slog.Logger, names ...string) *Accelerator {
	if !wanted {
		log.Info("RSA signatures use Go's own code, since SIGNET_LIBCRYPTO is false")
		return nil
	}
	library, err := libcrypto.Load(names...)
	if err != nil {
		log.Warn("RSA signatures use Go's own code, which is slower; install OpenSSL 3", "error", err)
		return nil
	}
	return &Accelerator{Library: library, Log: log}
}

// signerFor returns the fastest signer for a key. Only one that comes to sign is handed over.
func (a *Accelerator) signerFor(algorithm string, private crypto.Signer) func() crypto.Signer {
	return sync.OnceValue(func() crypto.Signer {
		key, isRSA := private.(*rsa.PrivateKey)
		if a == nil || !isRSA {
			return private
		}
		fast, err := a.Library.Signer(key, algorithm == oauth.PS256)
		if err != nil {
			a.warned.Do(func() { a.Log.Warn("RSA signatures use Go's own code, which is slower", "error", err) })
			return private
		}
		return fast
	})
}

// Sign returns the JWS signature of a signing input.
func (k *Key) Sign(input string) ([]byte, error) {
	digest := sha256.Sum256([]byte(input))
	if key, isEC := k.Private.(*ecdsa.PrivateKey); isEC {
		r, s, err := ecdsa.Sign(rand.Reader, key, digest[:])
		if err != nil {
			return nil, err
		}
		signature := make([]byte, 64) // RFC 7518 §3.4
		r.FillBytes(signature[:32])
		s.FillBytes(signature[32:])
		return signature, nil
	}
	if k.Algorithm == oauth.PS256 {
		return k.signer().Sign(rand.Reader, digest[:], libcrypto.PSS)
	}
	return k.signer().Sign(rand.Reader, digest[:], crypto.SHA256)
}
