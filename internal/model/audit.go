package model

// AuditEvent records a change or a sign-in. It has no foreign keys, because it
// outlives what it speaks of.
type AuditEvent struct {
	ID        string `gorm:"primaryKey"`
	Action    string
	ActorID   string
	TargetID  string
	OrgID     string
	IP        string
	RequestID string
	Details   map[string]any `gorm:"serializer:json"`
	CreatedAt int64          `gorm:"autoCreateTime"`
}

// TableName implements GORM's Tabler.
func (AuditEvent) TableName() string { return "audit_events" }
