package model

import (
	"slices"

	"github.com/signet-oidc/signet/internal/oauth"
)

// States of a key. Each algorithm has one key in each of the first two.
const (
	KeyNext    = "next"   // published, so that clients know it before it signs
	KeyActive  = "active" // signs
	KeyRetired = "retired"
	KeyRevoked = "revoked"
)

// SigningKey is a key pair that signs tokens or, by its algorithm, decrypts.
type SigningKey struct {
	// ID is the kid: the public key's RFC 7638 thumbprint.
	ID        string `gorm:"primaryKey"`
	Algorithm string
	State     string
	// PublicKey is PKIX DER; SealedPrivateKey is sealed PKCS #8 DER, or empty.
	PublicKey        []byte
	SealedPrivateKey []byte
	// PublishedUntil is no earlier than the expiry of anything that it has signed.
	PublishedUntil int64
	CreatedAt      int64 `gorm:"autoCreateTime"`
	// ExpiresAt is nil while the key is next or active.
	ExpiresAt *int64
}

// Signs reports whether the key is for signatures.
func (k *SigningKey) Signs() bool { return slices.Contains(oauth.KeyAlgorithms, k.Algorithm) }

// Use returns the key's use member as a JWK.
func (k *SigningKey) Use() string {
	if k.Signs() {
		return "sig"
	}
	return "enc"
}

// TableName implements GORM's Tabler.
func (SigningKey) TableName() string { return "signing_keys" }

// Secret is a sealed value under a name.
type Secret struct {
	Name   string `gorm:"primaryKey"`
	Sealed []byte
}

// TableName implements GORM's Tabler.
func (Secret) TableName() string { return "secrets" }
