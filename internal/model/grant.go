package model

import "github.com/signet-oidc/signet/internal/oauth"

// AuthRequest is an authorization request that waits for its user, in one tab
// of one browser.
type AuthRequest struct {
	ID       string `gorm:"primaryKey"`
	ClientID string
	// BindingHash is the hash of the cookie that ties the request to its browser.
	BindingHash string
	Request     oauth.AuthRequest `gorm:"serializer:json"`
	// SessionID is the session that was signed in to for this very request.
	SessionID string
	Finished  bool
	ExpiresAt int64
}

// TableName implements GORM's Tabler.
func (AuthRequest) TableName() string { return "auth_requests" }

// Grant is one sign-in of a user to a client. It holds the authorization code
// and then the current refresh token, and access tokens name it: deleting the
// row revokes them all.
type Grant struct {
	ID       string `gorm:"primaryKey"`
	UserID   string
	ClientID string
	// ConsentID is empty if the client needed no consent.
	ConsentID Nullable
	// SID, the claim, stays when the browser session ends and SessionID is emptied.
	SID       string `gorm:"column:sid"`
	SessionID Nullable
	Scopes    CommaList         `gorm:"type:text"`
	Claims    oauth.NamedClaims `gorm:"serializer:json"`
	// Sector is the client's at the time. In another, the grant does not count.
	Sector string
	// Offline is whether Scopes has offline_access, so that it outlives a logout.
	Offline bool
	// OrgID is the organization that was in play, or "".
	OrgID Nullable
	// AuthTime, Methods, ACR and ConnectionID are the session's at the time of the sign-in.
	AuthTime     int64
	Methods      CommaList `gorm:"type:text"`
	ConnectionID Nullable
	ACR          string

	// CodeHash is empty once the code has been redeemed.
	CodeHash      string
	CodeExpiresAt int64
	RedirectURI   string
	CodeChallenge string
	Nonce         string

	RefreshHash      string
	RefreshIssuedAt  int64
	RefreshExpiresAt int64

	CreatedAt int64 `gorm:"autoCreateTime"`
	// ExpiresAt is when the last thing issued from the grant expires.
	ExpiresAt int64
}

// TableName implements GORM's Tabler.
func (Grant) TableName() string { return "grants" }

// RevokedToken marks a revoked client_credentials token, which has no grant.
type RevokedToken struct {
	// ID is the token's jti.
	ID        string `gorm:"primaryKey"`
	ExpiresAt int64
}

// TableName implements GORM's Tabler.
func (RevokedToken) TableName() string { return "revoked_tokens" }
