package client

import (
	"context"
	"slices"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// Use is a kind of thing whose last use is kept.
type Use string

// A secret is named by its stored hash, so its last use follows it through a rotation.
const (
	UseSecret    Use = "secret"
	UseRedirect  Use = "redirect"
	UseLogoutURI Use = "logout"
)

// UseID names one of a client's secrets or URIs. A loopback URI on another port
// counts for the registered one that let it through.
func UseID(c *model.OIDCClient, kind Use, value string) string {
	registered := c.RedirectURIs
	if kind == UseLogoutURI {
		registered = c.PostLogoutRedirects
	}
	if kind != UseSecret && !slices.Contains(registered, value) {
		at := slices.IndexFunc(registered, func(r string) bool { return oauth.SameButForPort(r, value) })
		if value = ""; at >= 0 {
			value = registered[at]
		}
	}
	return secret.Hash(c.ID + " " + string(kind) + " " + value)
}

// Usage is when a client's secrets and URIs were last used, or 0.
type Usage struct {
	Secret, PreviousSecret            int64
	RedirectURIs, PostLogoutRedirects []*URIUse
}

// URIUse is a URI and its last use.
type URIUse struct {
	URI        string
	LastUsedAt int64
}

// UsageOf reads a client's usage.
func UsageOf(ctx context.Context, q store.Queries, c *model.OIDCClient) (*Usage, error) {
	rows, err := q.ClientUses(ctx, c.ID)
	last := map[string]int64{}
	for _, row := range rows {
		last[row.ID] = row.LastUsedAt
	}
	of := func(kind Use, uris []string) (uses []*URIUse) {
		for _, uri := range uris {
			uses = append(uses, &URIUse{uri, last[UseID(c, kind, uri)]})
		}
		return uses
	}
	return &Usage{
		Secret: last[UseID(c, UseSecret, c.ClientSecretHash)], PreviousSecret: last[UseID(c, UseSecret, c.PreviousSecretHash)],
		RedirectURIs: of(UseRedirect, c.RedirectURIs), PostLogoutRedirects: of(UseLogoutURI, c.PostLogoutRedirects),
	}, err
}

// forgetRemoved drops the last uses of what a client no longer has.
func forgetRemoved(ctx context.Context, tx *store.Tx, c *model.OIDCClient) error {
	kept := []string{UseID(c, UseSecret, c.ClientSecretHash), UseID(c, UseSecret, c.PreviousSecretHash)}
	for kind, uris := range map[Use][]string{UseRedirect: c.RedirectURIs, UseLogoutURI: c.PostLogoutRedirects} {
		for _, uri := range uris {
			kept = append(kept, UseID(c, kind, uri))
		}
	}
	return tx.KeepUses(ctx, c.ID, kept)
}
