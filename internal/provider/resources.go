package provider

import (
	"context"

	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/oauth"
)

const clientsResources = "this client's allowed_resources"

// checkResources finds the APIs that a request names (RFC 8707 §2.1).
func (p *Provider) checkResources(ctx context.Context, f *flow) (err error) {
	if f.resources, err = client.Targets(f.req.Resources, f.client.AllowedResources, clientsResources); err == nil {
		f.apis, err = p.Store.APIsIdentified(ctx, f.resources)
	}
	return err
}

// aimAtGrant is aim for a code or a refresh token. A request that names no API
// gets all that were granted and are still allowed.
func (p *Provider) aimAtGrant(ctx context.Context, from *caller, is *issuance) error {
	requested, allowed := from.params.All("resource"), oauth.Intersect(is.grant.Resources, from.client.AllowedResources)
	if len(requested) == 0 {
		if requested = allowed; len(allowed) == 0 {
			requested = is.grant.Resources // so that it is refused
		}
	}
	return p.aim(ctx, from, is, requested, allowed, "what was granted at sign-in and is still allowed")
}

// aim makes the requested APIs an issuance's audience, and drops the scopes of others.
func (p *Provider) aim(ctx context.Context, from *caller, is *issuance, requested, allowed []string, limit string) (err error) {
	if err := from.params.Err(); err != nil {
		return err
	}
	if is.audience, err = client.Targets(requested, allowed, limit); err != nil {
		return err
	}
	apis, err := p.Store.APIsIdentified(ctx, is.audience)
	is.scopes = client.ScopesAt(apis, is.scopes)
	return err
}
