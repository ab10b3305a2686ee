package client

import (
	"errors"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
)

// ErrSecretNotKept continues a sentence about something that is signed with HS256.
var ErrSecretNotKept = errors.New("uses HS256, which needs a client that is set to it and whose secret was made or rotated since")

// Secrets sets and checks client secrets. It changes rows in memory; the caller
// stores them.
//
// A secret is stored as a keyed hash, which is fast and still protects a weak
// one that an operator chose. It is also kept sealed only if it signs.
type Secrets struct {
	HashKey secret.HashKey
	Sealer  *secret.Sealer
	Now     model.Clock
}

// Rotate gives a confidential client a new secret and returns it. The one it
// replaces works for keep longer; any older one stops at once.
func (s *Secrets) Rotate(c *model.OIDCClient, keep time.Duration) string {
	if !c.HasSecret() {
		return ""
	}
	DropPreviousSecret(c)
	if keep > 0 && c.ClientSecretHash != "" {
		c.PreviousSecretHash, c.SealedPreviousSecret = c.ClientSecretHash, c.SealedSecret
		c.PreviousSecretExpiresAt = s.Now.In(keep)
	}
	plain := secret.Token()
	s.Set(c, plain)
	return plain
}

// DropPreviousSecret ends any overlap.
func DropPreviousSecret(c *model.OIDCClient) {
	c.PreviousSecretHash, c.SealedPreviousSecret, c.PreviousSecretExpiresAt = "", nil, 0
}

// Set makes plain the client's current secret.
func (s *Secrets) Set(c *model.OIDCClient, plain string) {
	c.ClientSecretHash, c.SealedSecret = s.hash(c, plain), nil
	if c.UsesHMAC() {
		c.SealedSecret = s.Sealer.Seal(sealName(c), []byte(plain))
	}
}

// Verify reports whether plain is the current secret or, during an overlap, the
// previous one.
func (s *Secrets) Verify(c *model.OIDCClient, plain string) bool {
	hash := s.hash(c, plain)
	return secret.Equal(hash, c.ClientSecretHash) || s.overlaps(c) && secret.Equal(hash, c.PreviousSecretHash)
}

// IsCurrent is Verify without the previous secret.
func (s *Secrets) IsCurrent(c *model.OIDCClient, plain string) bool {
	return secret.Equal(s.hash(c, plain), c.ClientSecretHash)
}

// UseID names a secret that Verify has accepted.
func (s *Secrets) UseID(c *model.OIDCClient, plain string) string {
	return UseID(c, UseSecret, s.hash(c, plain))
}

// Signer returns the secret under which c signed a JWT with HS256, or "".
func (s *Secrets) Signer(c *model.OIDCClient, raw string) string {
	keys, _ := s.HMACKeys(c) // without them there is no signer
	for _, key := range keys {
		if _, err := jwt.Parse(raw, func(*jwt.Token) (any, error) { return key, nil }, jwt.WithoutClaimsValidation(), jwt.WithValidMethods([]string{oauth.HS256})); err == nil {
			return string(key)
		}
	}
	return ""
}

// NeedsSealing reports whether c was switched to HS256 after its secret was
// made, and plain is that secret, of which only the hash is stored.
func (s *Secrets) NeedsSealing(c *model.OIDCClient, plain string) bool {
	return c.UsesHMAC() && len(c.SealedSecret) == 0 && s.IsCurrent(c, plain)
}

// HMACKeys returns the secrets that may have signed HS256 for or by c, the
// current one first.
func (s *Secrets) HMACKeys(c *model.OIDCClient) ([][]byte, error) {
	var keys [][]byte
	for i, sealed := range [][]byte{c.SealedSecret, c.SealedPreviousSecret} {
		if len(sealed) == 0 || (i > 0 && !s.overlaps(c)) {
			continue
		}
		key, err := s.Sealer.Open(sealName(c), sealed)
		if err != nil {
			return nil, err
		}
		keys = append(keys, key)
	}
	return keys, nil
}

func (s *Secrets) overlaps(c *model.OIDCClient) bool { return s.Now.Unix() < c.PreviousSecretExpiresAt }

func (s *Secrets) hash(c *model.OIDCClient, plain string) string {
	return secret.Encode(s.HashKey.Sum(sealName(c), []byte(plain)))
}

func sealName(c *model.OIDCClient) string { return model.SealedClientSecret.Name(c.ID) }

func dropUnneededSecrets(c *model.OIDCClient) {
	if !c.HasSecret() {
		c.ClientSecretHash, c.PreviousSecretHash, c.PreviousSecretExpiresAt = "", "", 0
	}
	if !c.UsesHMAC() {
		c.SealedSecret, c.SealedPreviousSecret = nil, nil
	}
}
