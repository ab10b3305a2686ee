package model

import (
	"encoding/json"
	"errors"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/oauth"
)

// Fold returns the form in which names and addresses are compared and
// searched. It is computed here because SQLite folds ASCII letters only.
// Full case folding would go too far, and make one name of Maße and Masse.
func Fold(s string) string {
	return strings.ReplaceAll(strings.ToLower(norm.NFKC.String(strings.TrimSpace(s))), "ς", "σ")
}

// SearchText returns the value of a search_text column.
func SearchText(parts ...string) string { return Fold(strings.Join(parts, "\n")) }

// Set assigns a value if one was given.
func Set[T any](target, given *T) {
	if given != nil {
		*target = *given
	}
}

// SetLine assigns one line of text, trimmed, if it was given and fits. Lengths
// are checked here because PostgreSQL enforces them and SQLite does not.
func SetLine(target, given *string, field string, limit int) error {
	if given != nil && strings.ContainsAny(strings.TrimSpace(*given), "\r\n") {
		return fault.Invalid(field, "must be a single line")
	}
	return SetText(target, given, field, limit)
}

// SetText is SetLine for text that may have several lines.
func SetText(target, given *string, field string, limit int) error {
	if given == nil {
		return nil
	}
	text := strings.TrimSpace(*given)
	isControl := func(r rune) bool { return unicode.IsControl(r) && !strings.ContainsRune("\r\n\t", r) }
	if !utf8.ValidString(text) || strings.ContainsFunc(text, isControl) {
		return fault.Invalid(field, "must be UTF-8 text without control characters")
	}
	if utf8.RuneCountInString(text) > limit {
		return fault.Invalid(field, "is longer than %d characters", limit)
	}
	*target = text
	return nil
}

// SetChoice assigns one of a few values, if it was given.
func SetChoice(target, given *string, field string, choices []string) error {
	if given != nil && !slices.Contains(choices, *given) {
		return fault.Invalid(field, "must be one of %s", strings.Join(choices, ", "))
	}
	Set(target, given)
	return nil
}

// SetList assigns at most limit short names, without repeats, if they were given.
func SetList(target *JSONList, given []string, field string, limit int) error {
	if given == nil {
		return nil
	}
	if len(given) > limit {
		return fault.Invalid(field, "has more than %d names", limit)
	}
	names := make([]string, len(given))
	for i := range names {
		if err := SetLine(&names[i], &given[i], field, 128); err != nil {
			return err
		}
		if names[i] == "" {
			return fault.Invalid(field, "cannot have an empty name")
		}
	}
	*target = oauth.Unique(names)
	return nil
}

// SetURL assigns an http or https URL, or nothing, if it was given.
func SetURL(target, given *string, field string) error {
	if given == nil {
		return nil
	}
	text := strings.TrimSpace(*given)
	if _, err := oauth.ParseWebURL(text); text != "" && err != nil {
		return fault.Invalid(field, "%v", err)
	}
	*target = text
	return nil
}

// embeddedName is the Go name of an embedded struct, which encoding/json puts before a member's.
var embeddedName = regexp.MustCompile(`^[A-Z]\w*\.`)

// DecodeChanges reads a JSON object into a struct of changes, and names a member of the wrong type.
func DecodeChanges(document []byte, changes any) error {
	err := json.Unmarshal(document, changes)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		return fault.Invalid(embeddedName.ReplaceAllString(mismatch.Field, ""), "has the wrong JSON type")
	} else if err != nil {
		return fault.New(fault.BadInput, "the body must be a JSON object")
	}
	return nil
}
