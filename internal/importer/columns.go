package importer

import (
	"cmp"
	"errors"
	"regexp"
	"strings"
	"time"
	"unicode"

	"github.com/signet-oidc/signet/internal/admin"
)

type user = admin.ImportedUser

// A column stores a cell that is not empty. Its error continues the column's name.
type column func(u *user, cell string) error

func text(field func(*user) **string) column {
	return func(u *user, cell string) error {
		*field(u) = &cell
		return nil
	}
}

// truths has what spreadsheets write in several languages.
var truths = map[string]bool{
	"true": true, "yes": true, "y": true, "t": true, "1": true, "on": true, "wahr": true, "vrai": true, "verdadero": true, "waar": true, "vero": true,
	"false": false, "no": false, "n": false, "f": false, "0": false, "off": false, "falsch": false, "faux": false, "falso": false, "onwaar": false,
}

func flag(field func(*user) **bool) column {
	return func(u *user, cell string) error {
		truth, known := truths[strings.ToLower(cell)]
		if !known {
			return errors.New("must be true or false")
		}
		*field(u) = &truth
		return nil
	}
}

func list(field func(*user) *[]string) column {
	return func(u *user, cell string) error {
		for name := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(",;|\n", r) }) {
			if name = strings.TrimSpace(name); name != "" {
				*field(u) = append(*field(u), name)
			}
		}
		return nil
	}
}

var scientific = regexp.MustCompile(`^\d[.,]\d+[Ee]\+\d+$`)

// exact refuses a long number that a spreadsheet has rounded.
func exact(store column) column {
	return func(u *user, cell string) error {
		if scientific.MatchString(cell) {
			return errors.New("was rounded by a spreadsheet; format that column as text")
		}
		return store(u, cell)
	}
}

// date takes the spellings in which day and month cannot be mixed up.
func date(store column) column {
	return func(u *user, cell string) error {
		for _, layout := range []string{"2006/1/2", "2.1.2006", "2 Jan 2006", "2-Jan-2006", "2 January 2006", "Jan 2, 2006", "January 2, 2006"} {
			if day, err := time.Parse(layout, cell); err == nil {
				return store(u, day.Format(time.DateOnly))
			}
		}
		return store(u, cell)
	}
}

// columns are by the names of _create_user's fields.
var columns = map[string]column{
	"id":                    exact(func(u *user, cell string) error { u.Subject = cell; return nil }),
	"password_hash":         func(u *user, cell string) error { u.PasswordHash = cell; return nil },
	"username":              text(func(u *user) **string { return &u.Username }),
	"email":                 text(func(u *user) **string { return &u.Email }),
	"password":              text(func(u *user) **string { return &u.Password }),
	"name":                  text(func(u *user) **string { return &u.Name }),
	"given_name":            text(func(u *user) **string { return &u.GivenName }),
	"family_name":           text(func(u *user) **string { return &u.FamilyName }),
	"middle_name":           text(func(u *user) **string { return &u.MiddleName }),
	"nickname":              text(func(u *user) **string { return &u.Nickname }),
	"profile":               text(func(u *user) **string { return &u.Profile }),
	"picture":               text(func(u *user) **string { return &u.Picture }),
	"website":               text(func(u *user) **string { return &u.Website }),
	"gender":                text(func(u *user) **string { return &u.Gender }),
	"birthdate":             date(text(func(u *user) **string { return &u.Birthdate })),
	"zoneinfo":              text(func(u *user) **string { return &u.Zoneinfo }),
	"locale":                text(func(u *user) **string { return &u.Locale }),
	"phone_number":          exact(text(func(u *user) **string { return &u.PhoneNumber })),
	"email_verified":        flag(func(u *user) **bool { return &u.EmailVerified }),
	"phone_number_verified": flag(func(u *user) **bool { return &u.PhoneNumberVerified }),
	"is_admin":              flag(func(u *user) **bool { return &u.IsAdmin }),
	"is_active":             flag(func(u *user) **bool { return &u.IsActive }),
	"groups":                list(func(u *user) *[]string { return &u.Groups }),
	"roles":                 list(func(u *user) *[]string { return &u.Roles }),
}

// spellings lead from a header's letters to its column.
var spellings = func() map[string]string {
	known := map[string]string{
		"sub": "id", "subject": "id", "login": "username", "mail": "email", "emailaddress": "email", "fullname": "name", "displayname": "name",
		"firstname": "given_name", "lastname": "family_name", "surname": "family_name", "phone": "phone_number", "active": "is_active", "enabled": "is_active",
	}
	for name := range columns {
		known[letters(name)] = name
	}
	return known
}()

func letters(header string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == '@' {
			return unicode.ToLower(r)
		}
		return -1
	}, header)
}

// columnNames has the bare letters for a header that is unknown.
func columnNames(header []string) []string {
	names := make([]string, len(header))
	for i, cell := range header {
		bare := letters(cell)
		names[i] = cmp.Or(spellings[bare], bare)
	}
	return names
}
