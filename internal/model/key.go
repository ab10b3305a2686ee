package model

// States of a signing key. Each algorithm has one key in each.
const (
	KeyNext   = "next"   // published, so that clients know it before it signs
	KeyActive = "active" // signs
)

// SigningKey is a key pair that signs tokens.
type SigningKey struct {
	// ID is the kid: the public key's RFC 7638 thumbprint.
	ID        string `gorm:"primaryKey"`
	Algorithm string
	State     string
	// PublicKey is PKIX DER; SealedPrivateKey is sealed PKCS #8 DER.
	PublicKey        []byte
	SealedPrivateKey []byte
	CreatedAt        int64 `gorm:"autoCreateTime"`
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
