package client

import (
	"context"
	"encoding/json"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/outbound"
)

// Sector returns what a client's pairwise subjects depend on (OpenID Connect
// Core §8.1), or "" if its subjects are public. Anyone can have a loopback host
// or an app's scheme, so a client with nothing else is a sector of its own.
func Sector(c *model.OIDCClient) string {
	if c.SubjectType != oauth.SubjectPairwise {
		return ""
	}
	// A device's tokens go to no redirect URI, so naming one proves nothing.
	if !isVetted(c) && slices.Contains(c.AllowedGrantTypes, oauth.GrantDeviceCode) {
		return ownSector(c)
	}
	if c.SectorIdentifierURI != "" {
		return hostOf(c.SectorIdentifierURI)
	}
	// With a loopback URI beside it, a client could name a host that is not its own.
	if hosts := redirectHosts(c); len(hosts) == 1 && hosts[0] != "" {
		return hosts[0]
	}
	return ownSector(c)
}

// isVetted reports whether only instance administrators set a client's URIs.
func isVetted(c *model.OIDCClient) bool { return !c.IsSelfRegistered() && c.OrganizationID == "" }

func ownSector(c *model.OIDCClient) string { return "client " + c.ID }

// redirectHosts has "" for every URI that is not on a host of the internet.
func redirectHosts(c *model.OIDCClient) (hosts []string) {
	for _, uri := range c.RedirectURIs {
		host := hostOf(uri)
		if oauth.HasCustomScheme(uri) || config.IsLoopback(host) {
			host = ""
		}
		hosts = append(hosts, host)
	}
	return oauth.Unique(hosts)
}

func hostOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil {
		return ""
	}
	return strings.ToLower(u.Hostname())
}

func checkSector(c *model.OIDCClient) error {
	if c.SubjectType == oauth.SubjectPairwise && c.SectorIdentifierURI == "" && len(oauth.Without(redirectHosts(c), "")) > 1 {
		return fault.Invalid("sector_identifier_uri", "is required for pairwise subjects with redirect URIs on several hosts")
	}
	// Anyone can name another app's redirect URIs, and would get its subjects in their own logouts.
	if sector := Sector(c); sector == "" || sector == ownSector(c) || isVetted(c) {
		return nil
	}
	for field, uri := range map[string]string{"frontchannel_logout_uri": c.FrontchannelLogoutURI, "backchannel_logout_uri": c.BackchannelLogoutURI} {
		if uri != "" && !slices.ContainsFunc(c.RedirectURIs, func(r string) bool { return hostOf(r) == hostOf(uri) }) {
			return fault.Invalid(field, "must be on the host of a redirect URI, for pairwise subjects")
		}
	}
	return nil
}

// SectorList is what a sector_identifier_uri answered. It is fetched before a
// change's transaction, and checked within it.
type SectorList struct {
	uri    string
	listed []string
}

// FetchSector returns the list that changes to c will be checked against.
func FetchSector(ctx context.Context, outboundClient *http.Client, c *model.OIDCClient, ch Changes) (list SectorList, err error) {
	const field = "sector_identifier_uri"
	list.uri = c.SectorIdentifierURI
	if err := setSecureEndpoint(&list.uri, ch.SectorIdentifierURI, field); err != nil || list.uri == "" || ch.SectorIdentifierURI == nil && ch.RedirectURIs == nil {
		return SectorList{}, err
	}
	document, err := outbound.Get(ctx, outboundClient, list.uri)
	if err != nil {
		return list, fault.Invalid(field, "cannot be read: %v", err)
	}
	if json.Unmarshal(document, &list.listed) != nil {
		return list, fault.Invalid(field, "must answer with a JSON array of redirect URIs")
	}
	return list, nil
}

// Check refuses a changed client whose sector does not vouch for its redirect URIs.
func (list SectorList) Check(before, after *model.OIDCClient) error {
	switch unlisted := oauth.Without(after.RedirectURIs, list.listed...); {
	case after.SectorIdentifierURI == "" || after.SectorIdentifierURI == before.SectorIdentifierURI && slices.Equal(after.RedirectURIs, before.RedirectURIs):
	case after.SectorIdentifierURI != list.uri:
		return fault.New(fault.Conflict, "sector_identifier_uri was changed a moment ago; try again")
	case len(unlisted) > 0:
		return fault.Invalid("sector_identifier_uri", "does not list the redirect URI %s", unlisted[0])
	}
	return nil
}
