package activity

import (
	"fmt"
	"maps"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/google/uuid"
)

const maxParameters = 24

var (
	// shown are the parameters that never hold a credential or personal data. Every other is masked.
	shown = strings.Fields(`redirect_uri response_type response_mode scope grant_type prompt max_age acr_values
		code_challenge_method organization client_assertion_type iss error resource audience dpop_jkt
		subject_token_type actor_token_type requested_token_type`)
	// A body that is no form at all arrives as one long name, secrets included.
	parameterName = regexp.MustCompile(`^[a-z_]{1,24}$`)
)

// Masked stands in for a value that may be secret. Its length often shows a stray space or a cut.
func Masked(value string) string {
	if value == "" {
		return ""
	}
	return fmt.Sprintf("•••• (%d bytes)", len(value))
}

// MaskedID shows a client_id that no client has only if it has the form of one,
// since it may be the secret in the wrong field.
func MaskedID(id string) string {
	if uuid.Validate(strings.Trim(id, " \t\r\n\"'")) == nil {
		return id
	}
	return Masked(id)
}

// nested finds what follows an equals sign, encoded or not, and the credentials in a URL.
var nested = regexp.MustCompile(`(?i)(=|%(?:25)*3D)[^&]*|(//)[^/@]*(@)`)

// withoutValues masks what has strayed into a harmless parameter: the code in the
// query of a redirect_uri, or the rest of a form that was encoded twice.
func withoutValues(value string) string { return nested.ReplaceAllString(value, "$1$2••••$3") }

func mask(params url.Values) map[string]string {
	masked := map[string]string{}
	for _, name := range slices.Sorted(maps.Keys(params)) {
		switch value := strings.Join(params[name], ", "); {
		case value == "" || !parameterName.MatchString(name) || len(masked) == maxParameters:
		case name == "client_id":
			masked[name] = legible(MaskedID(value), 200)
		case slices.Contains(shown, name):
			masked[name] = legible(withoutValues(value), 200)
		default:
			masked[name] = Masked(value)
		}
	}
	return masked
}

// legible spells out the characters that cannot be seen or stored, and cuts the text after about limit bytes.
func legible(s string, limit int) string {
	var text strings.Builder
	for _, r := range s {
		switch {
		case text.Len() >= limit:
			return text.String() + "…"
		case unicode.IsPrint(r):
			text.WriteRune(r)
		default:
			fmt.Fprintf(&text, "<%U>", r)
		}
	}
	return text.String()
}
