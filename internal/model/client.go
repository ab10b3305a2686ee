package model

import "github.com/signet-oidc/signet/internal/oauth"

// OIDCClient is an app that signs users in through Signet.
type OIDCClient struct {
	ID                  string    `json:"id" gorm:"primaryKey"`
	Name                string    `json:"name"`
	ClientID            string    `json:"client_id"`
	ClientSecretHash    string    `json:"-"`
	ClientType          string    `json:"client_type"`
	RedirectURIs        JSONList  `json:"redirect_uris" gorm:"type:text"`
	PostLogoutRedirects JSONList  `json:"post_logout_redirects" gorm:"type:text"`
	AllowedScopes       CommaList `json:"allowed_scopes" gorm:"type:text"`
	AllowedGrantTypes   CommaList `json:"allowed_grant_types" gorm:"type:text"`
	LogoURL             string    `json:"logo_url"`
	Description         string    `json:"description"`
	OrganizationID      Nullable  `json:"organization_id"`
	RequirePKCE         bool      `json:"require_pkce"`
	RequireConsent      bool      `json:"require_consent"`
	TokenEndpointAuth   string    `json:"token_endpoint_auth"`
	AccessTokenTTL      int64     `json:"access_token_ttl"`
	RefreshTokenTTL     int64     `json:"refresh_token_ttl"`
	IsActive            bool      `json:"is_active"`
	CreatedBy           string    `json:"created_by"`
	CreatedAt           int64     `json:"created_at" gorm:"autoCreateTime"`
	UpdatedAt           int64     `json:"updated_at" gorm:"autoUpdateTime"`

	// IDTokenTTL is 0 where the instance's setting applies.
	IDTokenTTL                   int64  `json:"id_token_ttl"`
	RefreshGraceSeconds          int64  `json:"refresh_grace_seconds"`
	IDTokenSignedResponseAlg     string `json:"id_token_signed_response_alg"`
	AccessTokenSignedResponseAlg string `json:"access_token_signed_response_alg"`
	MinimalIDToken               bool   `json:"minimal_id_token"`
	IntrospectAllTokens          bool   `json:"introspect_all_tokens"`

	Access string `json:"access"`
	// AccessContact is whom a refused user should ask.
	AccessContact string `json:"access_contact"`
	RequireMFA    bool   `json:"require_mfa"`
	// DefaultScopes are added to every authorization request.
	DefaultScopes CommaList    `json:"default_scopes" gorm:"type:text"`
	GroupFilter   JSONList     `json:"group_filter" gorm:"type:text"`
	CustomClaims  CustomClaims `json:"custom_claims" gorm:"type:text"`

	// The previous secret works until PreviousSecretExpiresAt.
	PreviousSecretHash      string `json:"-"`
	PreviousSecretExpiresAt int64  `json:"previous_secret_expires_at"`
	// Secrets are kept sealed only while they sign HS256 ID tokens.
	SealedSecret         []byte `json:"-"`
	SealedPreviousSecret []byte `json:"-"`

	// IsInstance marks the client that the settings define. It alone has
	// RedirectOrigins, on which any URI is accepted.
	IsInstance      bool     `json:"-"`
	RedirectOrigins JSONList `json:"-" gorm:"type:text"`

	SearchText string `json:"-"`
}

// TableName implements GORM's Tabler.
func (OIDCClient) TableName() string { return "oidc_clients" }

// IsPublic reports whether the client cannot keep a secret.
func (c *OIDCClient) IsPublic() bool { return c.ClientType == oauth.Public }

// OIDCConsent records the scopes that a user allowed a client.
type OIDCConsent struct {
	ID     string `json:"id" gorm:"primaryKey"`
	UserID string `json:"user_id"`
	// ClientID is the client's row id, as in every table but oidc_clients.
	ClientID  string    `json:"client_id"`
	Scopes    CommaList `json:"scopes" gorm:"type:text"`
	GrantedAt int64     `json:"granted_at" gorm:"autoCreateTime"`
}

// TableName implements GORM's Tabler.
func (OIDCConsent) TableName() string { return "oidc_consents" }
