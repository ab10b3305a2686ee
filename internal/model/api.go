package model

// API is a resource server (RFC 8707).
type API struct {
	ID   string `gorm:"primaryKey"`
	Name string
	// Identifier is what apps send as resource, and the audience of its tokens. It never changes.
	Identifier          string
	Scopes              CommaList `gorm:"type:text"`
	OpenToOrganizations bool
	OpenToRegistration  bool
	SearchText          string
	CreatedAt           int64 `gorm:"autoCreateTime"`
}

// TableName implements GORM's Tabler.
func (API) TableName() string { return "apis" }

// AnyHost is the MetadataHost that stands for all.
const AnyHost = "*"

// MetadataHost is a host whose client ID metadata documents are accepted.
type MetadataHost struct {
	ID        string `gorm:"primaryKey"`
	Host      string
	CreatedAt int64 `gorm:"autoCreateTime"`
}

// TableName implements GORM's Tabler.
func (MetadataHost) TableName() string { return "metadata_hosts" }
