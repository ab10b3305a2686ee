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

// PushedRequest is an authorization request that a client has pushed (RFC 9126).
// It is deleted when it is answered.
type PushedRequest struct {
	// ID is the hash of its request_uri.
	ID      string            `gorm:"primaryKey"`
	Request oauth.AuthRequest `gorm:"serializer:json"`
	// A browser must arrive before ValidUntil, and finish before ExpiresAt.
	ValidUntil int64
	ExpiresAt  int64
}

// TableName implements GORM's Tabler.
func (PushedRequest) TableName() string { return "pushed_requests" }

// States of a device's request.
const (
	DevicePending = "pending"
	DeviceAllowed = "allowed"
	DeviceDenied  = "denied"
)

// DeviceRequest is a device that waits for its user (RFC 8628).
type DeviceRequest struct {
	// ID is that of the grant which it becomes.
	ID           string `gorm:"primaryKey"`
	ClientID     string
	CodeHash     string
	UserCodeHash string
	Request      oauth.AuthRequest `gorm:"serializer:json"`
	Status       string
	PolledAt     int64
	ExpiresAt    int64
}

// TableName implements GORM's Tabler.
func (DeviceRequest) TableName() string { return "device_requests" }
