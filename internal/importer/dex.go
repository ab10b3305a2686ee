package importer

import (
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/admin"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/textfile"
)

type dexConfig struct {
	StaticClients   []yaml.Node `yaml:"staticClients"`
	StaticPasswords []yaml.Node `yaml:"staticPasswords"`
	Connectors      []yaml.Node
	OAuth2          struct {
		SkipApprovalScreen bool `yaml:"skipApprovalScreen"`
	}
	getenv func(string) string
}

func readDex(text []byte, getenv func(string) string) (File, error) {
	roots, err := textfile.YAML(text)
	if err != nil {
		return nil, err
	}
	config := dexConfig{getenv: getenv}
	if len(roots) != 1 || roots[0].Decode(&config) != nil {
		return nil, errors.New("is not a Dex config: one YAML mapping, in which staticClients and staticPasswords are lists")
	}
	var records []record
	for _, section := range []struct {
		nodes []yaml.Node
		read  func(*yaml.Node) record
	}{{config.StaticClients, config.client}, {config.StaticPasswords, config.user}, {config.Connectors, dexConnector}} {
		for _, node := range section.nodes {
			records = append(records, section.read(&node))
			records[len(records)-1].line = node.Line
		}
	}
	return File(slices.Values(records)), nil
}

// errDexEntry stands in for the library's message, which would quote a secret.
var errDexEntry = errors.New("it is not a mapping, or one of its values has the wrong type")

func dexConnector(*yaml.Node) record {
	return record{notes: []string{"connectors are not imported; add an OpenID Connect one to an organization"}}
}

// valueOr returns a value, or else that of a variable.
func (c dexConfig) valueOr(r *record, value, variable string) string {
	if value == "" && variable != "" {
		if value = c.getenv(variable); value == "" {
			r.refusal = fmt.Errorf("the variable %.80q is not set", variable)
		}
	}
	return value
}

func (c dexConfig) client(node *yaml.Node) (r record) {
	var entry struct {
		ID, Name, Secret string
		Public           bool
		IDEnv            string   `yaml:"idEnv"`
		SecretEnv        string   `yaml:"secretEnv"`
		LogoURL          string   `yaml:"logoURL"`
		RedirectURIs     []string `yaml:"redirectURIs"`
		TrustedPeers     []string `yaml:"trustedPeers"`
	}
	if node.Decode(&entry) != nil {
		return record{refusal: errDexEntry}
	}
	d := &admin.ClientDefinition{ClientID: c.valueOr(&r, entry.ID, entry.IDEnv)}
	r.client, r.label = d, d.ClientID
	d.Name, d.LogoURL, d.RequirePKCE, d.RequireConsent = new(cmp.Or(entry.Name, d.ClientID)), given(entry.LogoURL), new(false), new(!c.OAuth2.SkipApprovalScreen)
	if slices.Contains(entry.RedirectURIs, "/device/callback") {
		d.AllowedGrantTypes = []string{oauth.GrantAuthorizationCode, oauth.GrantRefreshToken, oauth.GrantDeviceCode}
	}
	d.RedirectURIs = r.exactURIs("", oauth.Without(entry.RedirectURIs, "/device/callback"))
	if entry.Public {
		d.ClientType = new(oauth.Public)
		r.note("a public client must use PKCE and a listed redirect URI, and send no secret")
	} else if d.Secret = c.valueOr(&r, entry.Secret, entry.SecretEnv); strings.HasPrefix(d.Secret, "{{") {
		r.refusal = errors.New("its secret is a template; import the rendered config")
	}
	if len(entry.TrustedPeers) > 0 {
		r.note("trustedPeers is not imported; use an API or token exchange")
	}
	return r
}

func (c dexConfig) user(node *yaml.Node) (r record) {
	var entry struct {
		Email, Hash, Username, Name string
		Groups                      []string
		UserID                      string `yaml:"userID"`
		HashFromEnv                 string `yaml:"hashFromEnv"`
		PreferredUsername           string `yaml:"preferredUsername"`
		EmailVerified               *bool  `yaml:"emailVerified"`
	}
	if node.Decode(&entry) != nil {
		return record{refusal: errDexEntry}
	}
	u := &admin.ImportedUser{PasswordHash: c.valueOr(&r, entry.Hash, entry.HashFromEnv), Subject: dexSubject(entry.UserID)}
	r.user, r.label = u, entry.Email
	if decoded, err := base64.StdEncoding.DecodeString(u.PasswordHash); err == nil {
		u.PasswordHash = strings.TrimSpace(string(decoded))
	}
	// Dex's username is what it shows as the name.
	u.Email, u.EmailVerified, u.Name, u.Groups = given(entry.Email), cmp.Or(entry.EmailVerified, new(true)), given(cmp.Or(entry.Name, entry.Username)), entry.Groups
	if name := given(cmp.Or(entry.PreferredUsername, entry.Username)); account.Apply(account.New(), account.Changes{Username: name}) == nil {
		u.Username = name
	}
	return r
}

// dexSubject returns the sub that Dex gives a static user: a protobuf of their id and the connector's.
func dexSubject(userID string) string {
	if userID == "" {
		return ""
	}
	const connector = "local"
	return base64.RawURLEncoding.EncodeToString(fmt.Appendf(nil, "\x0a%c%s\x12%c%s", len(userID), userID, len(connector), connector))
}
