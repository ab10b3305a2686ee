package libcrypto

import (
	"crypto"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"os"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func setUp(t testing.TB) (*Library, *rsa.PrivateKey) {
	library, err := Load(Names...)
	if err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	require.NoError(t, err)
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	require.NoError(t, err)
	return library, key
}

func TestGoVerifiesWhatManyGoroutinesSign(t *testing.T) {
	library, key := setUp(t)
	plain, err := library.Signer(key, false)
	require.NoError(t, err)
	pss, err := library.Signer(key, true)
	require.NoError(t, err)
	var group sync.WaitGroup
	for i := range 64 {
		group.Go(func() {
			digest := sha256.Sum256([]byte{byte(i)})
			signature, err := plain.Sign(nil, digest[:], crypto.SHA256)
			assert.NoError(t, err)
			assert.NoError(t, rsa.VerifyPKCS1v15(&key.PublicKey, crypto.SHA256, digest[:], signature))
			signature, err = pss.Sign(nil, digest[:], PSS)
			assert.NoError(t, err)
			assert.NoError(t, rsa.VerifyPSS(&key.PublicKey, crypto.SHA256, digest[:], signature, PSS))
		})
	}
	group.Wait()

	for size, options := range map[int]crypto.SignerOpts{32: PSS, 48: crypto.SHA384, 0: crypto.SHA256} {
		_, err := plain.Sign(nil, make([]byte, size), options)
		assert.ErrorContains(t, err, "another digest or padding")
	}
}

func TestASignerThatDisagreesWithGoIsFoundOut(t *testing.T) {
	library, key := setUp(t)
	_, other := setUp(t)
	s, err := library.Signer(key, false)
	require.NoError(t, err)
	assert.False(t, s.(*signer).agreesWith(other))
}

func TestAMissingOrWrongLibraryIsAnError(t *testing.T) {
	_, err := Load("libnothing.so.3", "libm.so.6")
	assert.ErrorContains(t, err, "libnothing.so.3")
}

func BenchmarkSign(b *testing.B) {
	library, key := setUp(b)
	fast, err := library.Signer(key, false)
	require.NoError(b, err)
	for name, s := range map[string]crypto.Signer{"libcrypto": fast, "go": key} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				_, _ = s.Sign(nil, make([]byte, 32), crypto.SHA256)
			}
		})
	}
}
