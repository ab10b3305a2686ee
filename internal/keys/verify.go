package keys

import (
	"crypto/sha256"
	"encoding/binary"
	"sync/atomic"

	"github.com/golang-jwt/jwt/v5"
)

// verified has the digests of tokens whose signatures a key was found to have
// made, since an API introspects one token many times. A newer one takes an older one's place.
type verified [1024]atomic.Pointer[[sha256.Size]byte]

// Method returns the way to verify the key's signatures.
func (k *Key) Method() jwt.SigningMethod { return method{jwt.GetSigningMethod(k.Algorithm), k} }

type method struct {
	jwt.SigningMethod
	key *Key
}

func (m method) Verify(input string, signature []byte, _ any) error {
	inputDigest := sha256.Sum256([]byte(input))
	digest := sha256.Sum256(append(inputDigest[:], signature...))
	place := &m.key.verified[int(binary.LittleEndian.Uint16(digest[:]))%len(m.key.verified)]
	if known := place.Load(); known != nil && *known == digest {
		return nil
	}
	err := m.SigningMethod.Verify(input, signature, m.key.Public)
	if err == nil {
		place.Store(new(digest))
	}
	return err
}
