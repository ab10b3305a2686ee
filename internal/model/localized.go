package model

import (
	"database/sql/driver"
	"maps"
	"slices"
	"strings"
)

// Localized are a user's claims in other languages, under names such as name#ja
// (OpenID Connect Core §5.2).
type Localized map[string]string

// Value implements driver.Valuer.
func (l Localized) Value() (driver.Value, error) { return objectValue(l) }

// Scan implements sql.Scanner.
func (l *Localized) Scan(src any) error { return scanObject(l, src) }

// In returns a claim in a language, or "". An exact tag comes before a related one.
func (l Localized) In(claim, tag string) (found string) {
	for _, name := range slices.Sorted(maps.Keys(l)) {
		own, ok := strings.CutPrefix(name, claim+"#")
		if ok && strings.EqualFold(own, tag) {
			return l[name]
		}
		if ok && found == "" && SameLanguage(own, tag) {
			found = l[name]
		}
	}
	return found
}

// SameLanguage reports whether one language tag is the other or narrows it, as de-CH does de.
func SameLanguage(a, b string) bool {
	a, b = strings.ToLower(a)+"-", strings.ToLower(b)+"-"
	return strings.HasPrefix(a, b) || strings.HasPrefix(b, a)
}
