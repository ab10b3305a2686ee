package secret

import (
	"crypto/subtle"
	"encoding/base64"
	"fmt"
	"strings"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"
)

type argonCost struct {
	variant           string
	memoryKiB, passes uint32
	lanes             uint8
}

// ownCost is the one that OWASP recommends.
var ownCost = argonCost{variant: "argon2id", memoryKiB: 19 << 10, passes: 2, lanes: 1}

const argonCostFormat = "m=%d,t=%d,p=%d"

type argonHash struct {
	argonCost
	salt, key []byte
}

// newArgonHash has a fresh salt, and a key that no password is known to match.
func newArgonHash() argonHash { return argonHash{ownCost, Bytes(16), Bytes(KeySize)} }

// String returns the hash in the PHC string format.
func (h argonHash) String() string {
	return fmt.Sprintf("$%s$v=%d$"+argonCostFormat+"$%s$%s", h.variant, argon2.Version, h.memoryKiB, h.passes, h.lanes,
		base64.RawStdEncoding.EncodeToString(h.salt), base64.RawStdEncoding.EncodeToString(h.key))
}

func parseArgonHash(encoded string) (storedHash, error) {
	parts := strings.Split(encoded, "$")
	if len(parts) != 6 || parts[1] != "argon2id" && parts[1] != "argon2i" || parts[2] != "v=19" {
		return nil, fmt.Errorf("%w, or is not argon2id or argon2i of version 19", errHashMalformed)
	}
	h := argonHash{argonCost{variant: parts[1]}, decodePart(parts[4]), decodePart(parts[5])}
	switch _, err := fmt.Sscanf(parts[3], argonCostFormat, &h.memoryKiB, &h.passes, &h.lanes); {
	case err != nil || parts[3] != fmt.Sprintf(argonCostFormat, h.memoryKiB, h.passes, h.lanes) || h.passes == 0 || h.lanes == 0 || h.memoryKiB < 8*uint32(h.lanes) || len(h.salt) == 0 || !isKeyLength(len(h.key)):
		return nil, errHashMalformed
	case h.memoryKiB > maxArgonKiB || uint64(h.memoryKiB)*uint64(h.passes) > maxArgonWorkKiB:
		return nil, errHashCost
	}
	return h, nil
}

func (h argonHash) derive(password string) []byte {
	derive := argon2.IDKey
	if h.variant == "argon2i" {
		derive = argon2.Key
	}
	return derive([]byte(password), h.salt, h.passes, h.memoryKiB, h.lanes, uint32(len(h.key))) //nolint:gosec // at most 64
}

// matches allows for keyboards, which differ on whether é is one code point or two.
// Signet hashes the first form, and another system whatever it was sent.
func (h argonHash) matches(password string) bool {
	is := func(form string) bool { return subtle.ConstantTimeCompare(h.derive(form), h.key) == 1 }
	return is(norm.NFC.String(password)) || !norm.NFC.IsNormalString(password) && is(password)
}
