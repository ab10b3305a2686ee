// Package model holds the rows of the database. Times are Unix seconds.
//
// The schema itself is in the store's migrations. No field has GORM's default
// tag, because GORM would then store that default in place of false or 0.
package model

import (
	"time"

	"github.com/google/uuid"
)

// NewID returns a row id. Ids sort by creation time, which keeps indexes
// compact and gives lists their order.
func NewID() string { return uuid.Must(uuid.NewV7()).String() }

// Clock tells the time. Every expiry and timestamp is read from one.
type Clock func() time.Time

// Unix returns the time as it is stored.
func (c Clock) Unix() int64 { return c().Unix() }

// In returns the stored form of the time d from now.
func (c Clock) In(d time.Duration) int64 { return c().Add(d).Unix() }
