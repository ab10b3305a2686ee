package account

import (
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
)

const maxLocalized = 50

// localizable are the claims that can be given in several languages and scripts.
var localizable = []string{"name", "given_name", "family_name", "middle_name", "nickname"}

// setLocalized replaces all of a user's localized claims, if any were given.
func setLocalized(u *model.User, given map[string]any) error {
	const field = "localized_claims"
	if given == nil {
		return nil
	}
	if len(given) > maxLocalized {
		return fault.Invalid(field, "has more than %d claims", maxLocalized)
	}
	u.LocalizedClaims = model.Localized{}
	for name, value := range given {
		claim, tag, _ := strings.Cut(name, "#")
		text, isText := value.(string)
		if !slices.Contains(localizable, claim) || len(tag) > 35 || !isLocale(tag) || !isText {
			return fault.Invalid(field, "has %.80q; it takes strings under names such as name#ja, for %s", name, strings.Join(localizable, ", "))
		}
		if err := model.SetLine(&text, &text, field, MaxNameLength); err != nil {
			return err
		}
		if text != "" {
			u.LocalizedClaims[name] = text
		}
	}
	return nil
}
