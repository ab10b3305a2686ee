// Package secret makes random values, hashes them and passwords, and seals what
// must be read back.
package secret

import (
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/base64"
	"encoding/binary"
)

// KeySize is the length of every symmetric key and random token, in bytes.
const KeySize = 32

// Bytes returns n random bytes.
func Bytes(n int) []byte {
	b := make([]byte, n)
	rand.Read(b) // documented never to fail
	return b
}

// Token returns 256 random bits as 43 characters of A-Za-z0-9_-, which need no
// escaping in URLs, forms, cookies or HTTP Basic credentials.
func Token() string { return Encode(Bytes(KeySize)) }

// Encode returns b in unpadded base64url.
func Encode(b []byte) string { return base64.RawURLEncoding.EncodeToString(b) }

// Hash returns the stored form of a random token. It is fast and unsalted, so
// it is not for anything that a person chose.
func Hash(token string) string {
	sum := sha256.Sum256([]byte(token))
	return Encode(sum[:])
}

// Equal compares two strings in a time that reveals neither content nor length.
func Equal(a, b string) bool {
	x, y := sha256.Sum256([]byte(a)), sha256.Sum256([]byte(b))
	return subtle.ConstantTimeCompare(x[:], y[:]) == 1
}

// HashKey keys the hashes that a copy of the database alone must not be able
// to compute.
type HashKey []byte

// Sum returns the HMAC-SHA256 of data. Sums for different purposes are unrelated.
func (k HashKey) Sum(purpose string, data []byte) []byte {
	mac := hmac.New(sha256.New, k)
	mac.Write(binary.AppendUvarint(nil, uint64(len(purpose))))
	mac.Write([]byte(purpose))
	mac.Write(data)
	return mac.Sum(nil)
}
