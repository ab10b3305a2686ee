package account

import (
	"cmp"
	"encoding/json"
	"maps"
	"slices"

	"github.com/golang-jwt/jwt/v5"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
)

const maxSources = 10

// ClaimSource is another party's claims about a user (OpenID Connect Core
// §5.6.2): aggregated if it has a JWT, and distributed if it has an Endpoint.
type ClaimSource struct {
	Name string `json:"name"`
	// Scope is the one that releases it.
	Scope       string   `json:"scope"`
	Claims      []string `json:"claims"`
	JWT         string   `json:"jwt,omitempty"`
	Endpoint    string   `json:"endpoint,omitempty"`
	AccessToken string   `json:"access_token,omitempty"`
	// ExpiresAt is the JWT's, or 0.
	ExpiresAt int64 `json:"expires_at,omitempty"`
}

// Sources returns a user's claim sources. They are sealed, since they hold credentials.
func Sources(sealer *secret.Sealer, u *model.User) (sources []*ClaimSource, err error) {
	if len(u.SealedClaimSources) == 0 {
		return nil, nil
	}
	encoded, err := sealer.Open(model.SealedClaimSources.Name(u.ID), u.SealedClaimSources)
	if err != nil {
		return nil, err
	}
	return sources, json.Unmarshal(encoded, &sources)
}

// SetSource replaces the source with a name in memory, or with nil removes it.
func SetSource(sealer *secret.Sealer, u *model.User, name string, source *ClaimSource) error {
	sources, err := Sources(sealer, u)
	if err != nil {
		return err
	}
	others := slices.DeleteFunc(slices.Clone(sources), func(s *ClaimSource) bool { return s.Name == name })
	switch {
	case source == nil && len(others) == len(sources):
		return fault.New(fault.NotFound, "the user has no claim source of this name")
	case len(others) >= maxSources:
		return fault.New(fault.Conflict, "a user can have %d claim sources", maxSources)
	case source != nil:
		others = append(others, source)
	}
	encoded, err := json.Marshal(others) //nolint:gosec // it is sealed at once
	if u.SealedClaimSources = nil; len(others) > 0 {
		u.SealedClaimSources = sealer.Seal(model.SealedClaimSources.Name(u.ID), encoded)
	}
	return err
}

// Check cleans a source that an administrator gave. The JWT's signature is the app's to verify.
func (s *ClaimSource) Check() error {
	var claims model.JSONList
	if err := cmp.Or(
		model.SetLine(&s.Name, &s.Name, "name", 64),
		model.SetLine(&s.JWT, &s.JWT, "jwt", 8<<10),
		model.SetURL(&s.Endpoint, &s.Endpoint, "endpoint"),
		model.SetLine(&s.AccessToken, &s.AccessToken, "access_token", 4<<10),
		model.SetList(&claims, s.Claims, "claims", 100),
	); err != nil {
		return err
	}
	switch s.Claims = claims; {
	case s.Name == "":
		return fault.Invalid("name", "is required")
	case (s.JWT == "") == (s.Endpoint == ""):
		return fault.Invalid("jwt", "or endpoint must be given, and not both")
	case slices.ContainsFunc(s.Claims, model.IsProtocolClaim):
		return fault.Invalid("claims", "cannot name a claim of the protocol itself, such as sub")
	case s.JWT != "":
		return s.readJWT()
	case !oauth.IsSecureURI(s.Endpoint):
		return fault.Invalid("endpoint", "must start with https://")
	case len(s.Claims) == 0:
		return fault.Invalid("claims", "must name what the endpoint gives")
	}
	return nil
}

func (s *ClaimSource) readJWT() error {
	said := jwt.MapClaims{}
	parsed, _, err := jwt.NewParser().ParseUnverified(s.JWT, said)
	if err != nil || parsed.Method == jwt.SigningMethodNone {
		return fault.Invalid("jwt", "must be a signed JWT")
	}
	if expiry, _ := said.GetExpirationTime(); expiry != nil {
		s.ExpiresAt = expiry.Unix()
	}
	held := slices.DeleteFunc(slices.Sorted(maps.Keys(said)), model.IsProtocolClaim)
	if len(s.Claims) == 0 {
		s.Claims = held
	}
	if len(s.Claims) == 0 || len(oauth.Without(s.Claims, held...)) > 0 {
		return fault.Invalid("jwt", "must hold the claims that it is the source of")
	}
	return nil
}
