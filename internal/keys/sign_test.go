package keys

import (
	"bytes"
	"log/slog"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/libcrypto"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

func openRing(t *testing.T, accelerator *Accelerator) *Ring {
	db, err := store.Open(t.Context(), store.Options{SQLitePath: t.TempDir() + "/db", Clock: time.Now})
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, db.Close()) })
	sealer, err := secret.NewSealer(secret.Bytes(secret.KeySize))
	require.NoError(t, err)
	ring, err := Open(t.Context(), db, sealer, config.KeySchedule{Interval: time.Hour, Retention: time.Hour}, accelerator, time.Now)
	require.NoError(t, err)
	return ring
}

func signWithEach(t *testing.T, ring *Ring) {
	for _, algorithm := range oauth.KeyAlgorithms {
		key, err := ring.Signer(t.Context(), algorithm, 0)
		require.NoError(t, err)
		signature, err := key.Sign("a.b")
		require.NoError(t, err)
		require.NoError(t, jwt.GetSigningMethod(algorithm).Verify("a.b", signature, key.Public), algorithm)
	}
}

func TestWithoutLibcryptoGoSignsAndOneLineSaysSo(t *testing.T) {
	for wanted, phrase := range map[bool]string{true: "install OpenSSL 3", false: "SIGNET_LIBCRYPTO is false"} {
		var log bytes.Buffer
		signWithEach(t, openRing(t, NewAccelerator(wanted, slog.New(slog.NewTextHandler(&log, nil)), "libnothing.so.3")))
		assert.Contains(t, log.String(), phrase)
		assert.Equal(t, 1, strings.Count(log.String(), "\n"))
	}
}

func TestLibcryptoHoldsOnlyTheActiveKeysThroughRotations(t *testing.T) {
	accelerator := NewAccelerator(true, slog.Default(), libcrypto.Names...)
	if accelerator == nil {
		t.Skip("the tests of package libcrypto fail for this in CI")
	}
	ring := openRing(t, accelerator)
	for range 3 {
		signWithEach(t, ring)
		require.NoError(t, ring.Rotate(t.Context(), "test"))
	}
	signWithEach(t, ring)
	assert.Eventually(t, func() bool {
		runtime.GC()
		return accelerator.Library.Keys() == 2
	}, 10*time.Second, 10*time.Millisecond)
	runtime.KeepAlive(ring)
}

func TestARememberedSignatureVouchesForNothingElse(t *testing.T) {
	ring := openRing(t, nil)
	key, err := ring.Signer(t.Context(), oauth.RS256, 0)
	require.NoError(t, err)
	other, err := ring.Signer(t.Context(), oauth.PS256, 0)
	require.NoError(t, err)
	signature, err := key.Sign("a.b")
	require.NoError(t, err)
	for range 2 {
		require.NoError(t, key.Method().Verify("a.b", signature, nil))
		require.Error(t, key.Method().Verify("a.c", signature, nil))
		require.Error(t, key.Method().Verify("a.b", signature[1:], nil))
		require.Error(t, other.Method().Verify("a.b", signature, nil))
	}
}
