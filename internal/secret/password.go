package secret

import (
	"context"
	"crypto/subtle"
	"encoding/base64"
	"errors"
	"fmt"
	"runtime"
	"strings"
	"sync/atomic"

	"golang.org/x/crypto/argon2"
	"golang.org/x/text/unicode/norm"
)

// argonHash is an argon2id hash with its parameters.
type argonHash struct {
	memoryKiB, passes uint32
	lanes             uint8
	salt, key         []byte
}

const argonCostFormat = "m=%d,t=%d,p=%d"

// newArgonHash has a fresh salt, the cost that OWASP recommends and no key.
func newArgonHash() argonHash {
	return argonHash{memoryKiB: 19 << 10, passes: 2, lanes: 1, salt: Bytes(16)}
}

// String returns the hash in the PHC string format.
func (h argonHash) String() string {
	return fmt.Sprintf("$argon2id$v=%d$"+argonCostFormat+"$%s$%s", argon2.Version, h.memoryKiB, h.passes, h.lanes,
		base64.RawStdEncoding.EncodeToString(h.salt), base64.RawStdEncoding.EncodeToString(h.key))
}

func parseArgonHash(encoded string) (argonHash, error) {
	var h argonHash
	malformed := errors.New("the stored password hash is not argon2id in PHC format")
	parts := strings.Split(encoded, "$")
	if len(parts) != 6 || parts[1] != "argon2id" {
		return h, malformed
	}
	var costErr, saltErr, keyErr error
	_, costErr = fmt.Sscanf(parts[3], argonCostFormat, &h.memoryKiB, &h.passes, &h.lanes)
	h.salt, saltErr = base64.RawStdEncoding.DecodeString(parts[4])
	h.key, keyErr = base64.RawStdEncoding.DecodeString(parts[5])
	if errors.Join(costErr, saltErr, keyErr) != nil || h.passes == 0 || h.lanes == 0 || len(h.key) != KeySize {
		return h, malformed
	}
	return h, nil
}

// Passwords hashes and verifies passwords. A hash takes 19 MiB and a whole
// core, so at most half the cores hash at once and other callers wait.
type Passwords struct {
	slots chan struct{}
	// callers counts those who hash or wait.
	callers atomic.Int32
}

// maxCallers is about as many as one core serves before their requests time out.
const maxCallers = 512

// ErrBusy means that too many passwords are waiting to be hashed.
var ErrBusy = errors.New("too many passwords are waiting to be hashed")

// NewPasswords returns a hasher sized for this machine.
func NewPasswords() *Passwords {
	return &Passwords{slots: make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/2))}
}

// Hash returns the stored form of a password.
func (p *Passwords) Hash(ctx context.Context, password string) (string, error) {
	h := newArgonHash()
	key, err := p.derive(ctx, h, password)
	if err != nil {
		return "", err
	}
	h.key = key
	return h.String(), nil
}

// Verify reports whether password matches a stored hash. An empty hash matches
// nothing and takes as long, which hides whether an account exists.
func (p *Passwords) Verify(ctx context.Context, stored, password string) (bool, error) {
	h := newArgonHash()
	if stored != "" {
		var err error
		if h, err = parseArgonHash(stored); err != nil {
			return false, err
		}
	}
	key, err := p.derive(ctx, h, password)
	if err != nil {
		return false, err
	}
	return subtle.ConstantTimeCompare(key, h.key) == 1, nil
}

func (p *Passwords) derive(ctx context.Context, h argonHash, password string) ([]byte, error) {
	defer func() {
		if p.callers.Add(-1) == 0 {
			go runtime.GC() // so that the next hash finds this one's memory free
		}
	}()
	if p.callers.Add(1) > maxCallers {
		return nil, ErrBusy
	}
	select {
	case p.slots <- struct{}{}:
		defer func() { <-p.slots }()
	case <-ctx.Done():
		return nil, ctx.Err()
	}
	// Keyboards differ on whether é is one code point or two.
	return argon2.IDKey(norm.NFC.Bytes([]byte(password)), h.salt, h.passes, h.memoryKiB, h.lanes, KeySize), nil
}
