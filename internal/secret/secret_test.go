package secret

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/crypto/bcrypt"
	"pgregory.net/rapid"

	"github.com/signet-oidc/signet/test/property"
)

func TestSealedValueOpensOnlyWholeWithItsKeyAndRow(t *testing.T) {
	sealer, err := NewSealer(Bytes(KeySize))
	require.NoError(t, err)
	other, err := NewSealer(Bytes(KeySize))
	require.NoError(t, err)
	property.Check(t, func(t *rapid.T) {
		row, plaintext := rapid.String().Draw(t, "row"), rapid.String().Draw(t, "plaintext")
		sealed := sealer.Seal(row, []byte(plaintext))
		opened, err := sealer.Open(row, sealed)
		require.NoError(t, err)
		assert.Equal(t, plaintext, string(opened))
		assert.NotEqual(t, sealed, sealer.Seal(row, []byte(plaintext)))

		_, wrongKey := other.Open(row, sealed)
		_, wrongRow := sealer.Open(row+"x", sealed)
		at := rapid.IntRange(0, len(sealed)-1).Draw(t, "at")
		_, cut := sealer.Open(row, sealed[:at])
		sealed[at] ^= 1
		_, altered := sealer.Open(row, sealed)
		assert.Equal(t, []error{ErrUnseal, ErrUnseal, ErrUnseal, ErrUnseal}, []error{wrongKey, wrongRow, cut, altered})
	})
}

func TestPurposeAndDataCannotBeTraded(t *testing.T) {
	key := HashKey(Bytes(KeySize))
	assert.NotEqual(t, key.Sum("ab", []byte("c")), key.Sum("a", []byte("bc")))
}

func TestPasswords(t *testing.T) {
	passwords := NewPasswords()
	hash, err := passwords.Hash(t.Context(), "password")
	require.NoError(t, err)
	// From the test suite of the Argon2 reference implementation, with another cost than ours.
	const reference = "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4"
	for stored, exists := range map[string]bool{hash: true, reference: true, "": false} {
		for attempt, right := range map[string]bool{"password": true, "Password": false, "": false} {
			ok, err := passwords.Verify(t.Context(), stored, attempt)
			require.NoError(t, err)
			assert.Equal(t, exists && right, ok, "%q against %q", attempt, stored)
		}
	}
	for _, malformed := range []string{"password", "$argon2id$v=19$m=256,t=0,p=1$c29tZXNhbHQ$", "$argon2id$v=19$m=256,t=2,p=1$c29tZXNhbHQ$"} {
		_, err := passwords.Verify(t.Context(), malformed, "password")
		require.Error(t, err)
	}
}

func TestHashingWaitsForAFreeSlot(t *testing.T) {
	passwords := NewPasswords()
	for range cap(passwords.slots) {
		passwords.slots <- struct{}{}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := passwords.Hash(ctx, "password")
	require.ErrorIs(t, err, context.Canceled)

	passwords.callers.Add(maxCallers)
	_, err = passwords.Verify(t.Context(), "", "password")
	require.ErrorIs(t, err, ErrBusy)
}

func TestAnImportedHashNeverTakesAnEmptyPasswordAndSetsThePaceOfRefusals(t *testing.T) {
	passwords := NewPasswords()
	ofNothing, err := bcrypt.GenerateFromPassword(nil, bcrypt.MinCost)
	require.NoError(t, err)
	assert.Zero(t, passwords.slowest.Load())
	right, err := passwords.Verify(t.Context(), string(ofNothing), "")
	require.NoError(t, err)
	assert.False(t, right)
	assert.Positive(t, passwords.slowest.Load())

	const key = "$c29tZXNhbHQ$nf65EOgLrQMR/uIPnA4rEsF5h7TKyQwu9U1bMCHGi/4"
	for _, bad := range []string{"$argon2id$v=19$m=256,t=2,p=1,x" + key, "$argon2d$v=19$m=256,t=2,p=1" + key, "$argon2id$v=19$m=4194304,t=1,p=1" + key, "$pbkdf2$999999999" + key, "pbkdf2$1$\x00" + key[12:]} {
		require.Error(t, CheckHash(bad), bad)
	}
}
