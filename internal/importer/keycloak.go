package importer

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/textfile"
)

// readKeycloak reads a realm export, or one of its files of users.
func readKeycloak(text []byte) (File, error) {
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(text, new(struct{}))); ok {
		return nil, fmt.Errorf("line %d: %w", textfile.LineAt(text, int(syntax.Offset)), syntax)
	}
	realm := gjson.ParseBytes(text)
	if realm.IsArray() {
		var names []string
		realm.ForEach(func(_, each gjson.Result) bool {
			if each.Get("realm").Str != "master" {
				realm, names = each, append(names, each.Get("realm").Str)
			}
			return len(names) < 2
		})
		if len(names) != 1 {
			return nil, errors.New("must have one realm beside master; export it with --realm")
		}
	}
	return func(yield func(record) bool) {
		more := yield(aboutRealm(realm))
		for _, section := range []struct {
			name string
			read func(gjson.Result) record
		}{{"clients", keycloakClient}, {"users", keycloakUser}} {
			line, counted, entries := 1, 0, realm.Get(section.name)
			if !more || !entries.IsArray() {
				continue
			}
			entries.ForEach(func(_, entry gjson.Result) bool {
				r := record{refusal: fmt.Errorf("it is not an object of at most %d MiB", maxRecord>>20)}
				if entry.IsObject() && len(entry.Raw) <= maxRecord {
					r = section.read(entry)
				}
				offset := min(max(entry.Index, counted), len(text))
				line, counted = line+bytes.Count(text[counted:offset], []byte("\n")), offset
				r.line = line
				more = yield(r)
				return more
			})
		}
	}, nil
}

func aboutRealm(realm gjson.Result) record {
	r := record{line: 1, label: realm.Get("realm").Str}
	if realm.Get("identityProviders.0").Exists() {
		r.note("identity providers are not imported; add each to an organization")
	}
	if realm.Get(`groups.#(realmRoles.#>0)`).Exists() {
		r.note("the roles of groups are not imported; set them with signet apply")
	}
	if !realm.Get("users").Exists() {
		r.note("this export has no users; kc.sh export writes them, and the admin console does not")
	}
	return r
}

func texts(list gjson.Result) (items []string) {
	for _, item := range list.Array() {
		items = append(items, item.String())
	}
	return items
}

func keycloakUser(entry gjson.Result) record {
	u := &admin.ImportedUser{Subject: entry.Get("id").Str, SelfMade: true}
	r := record{label: entry.Get("username").Str, user: u}
	if entry.Get("serviceAccountClientId").Exists() {
		return record{}
	}
	u.Username, u.Email, u.EmailVerified, u.IsActive = given(r.label), given(entry.Get("email").Str), new(entry.Get("emailVerified").Bool() && entry.Get("email").Str != ""), new(entry.Get("enabled").Bool())
	u.GivenName, u.FamilyName = given(entry.Get("firstName").Str), given(entry.Get("lastName").Str)
	u.Name = given(strings.TrimSpace(entry.Get("firstName").Str + " " + entry.Get("lastName").Str))
	u.Locale, u.PhoneNumber = given(entry.Get("attributes.locale.0").Str), given(entry.Get("attributes.phoneNumber.0").Str)
	for _, path := range texts(entry.Get("groups")) {
		u.Groups = append(u.Groups, strings.TrimPrefix(path, "/"))
	}
	u.Roles = slices.DeleteFunc(texts(entry.Get("realmRoles")), func(role string) bool {
		return strings.HasPrefix(role, "default-roles-") || role == "offline_access" || role == "uma_authorization"
	})
	for _, credential := range entry.Get("credentials").Array() {
		switch kind := credential.Get("type").Str; {
		case kind == "password-history":
		case kind != "password":
			r.note("the %.40q credential is not imported; they must set it up again", kind)
		case credential.Get("temporary").Bool() || slices.Contains(texts(entry.Get("requiredActions")), "UPDATE_PASSWORD"):
			r.note("the password had to be changed, so it is not imported; they need a recovery link")
		case credential.Get("value").Exists():
			u.Password = given(credential.Get("value").Str)
		default:
			u.PasswordHash = keycloakHash(gjson.Parse(credential.Get("credentialData").Str), gjson.Parse(credential.Get("secretData").Str))
		}
	}
	if entry.Get("federatedIdentities.0").Exists() || entry.Get("federationLink").Exists() {
		r.note("the link to an outside provider is not imported")
	}
	if len(entry.Get("clientRoles").Map()) > 0 {
		r.note("client roles are not imported")
	}
	r.takeAddressAsName()
	return r
}

// keycloakHash returns a credential in the PHC string format.
func keycloakHash(data, secret gjson.Result) string {
	algorithm, value, iterations := data.Get("algorithm").Str, secret.Get("value").Str, data.Get("hashIterations").Int()
	parameter := func(name string) string { return data.Get("additionalParameters." + name + ".0").String() }
	switch ending := "$" + secret.Get("salt").Str + "$" + value; {
	case strings.HasPrefix(value, "$"): // as plug-ins store it
		return value
	case algorithm == "argon2":
		version := map[string]string{"": "19", "1.3": "19"}[parameter("version")]
		return fmt.Sprintf("$argon2%s$v=%s$m=%s,t=%d,p=%s", cmp.Or(parameter("type"), "id"), version, parameter("memory"), iterations, parameter("parallelism")) + ending
	default:
		return fmt.Sprintf("$%s$i=%d", algorithm, iterations) + ending
	}
}
