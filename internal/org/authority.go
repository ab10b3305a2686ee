package org

import (
	"slices"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
)

// Authority is what someone is to an organization.
type Authority struct {
	// Role is owner for an instance administrator.
	Role     model.OrgRole
	Instance bool
}

// Change is a provider before and after a change. Before is zero for a new one.
type Change struct{ Before, After *model.Connection }

// Reconnects reports whether the provider may now be another party altogether.
func (c Change) Reconnects() bool {
	return c.Before.IssuerURL != c.After.IssuerURL || c.Before.DiscoveryURL != c.After.DiscoveryURL || c.Before.ClientID != c.After.ClientID
}

// Rewires reports whether the change bears on whom the provider can pass for.
func (c Change) Rewires() bool {
	b, a := c.Before, c.After
	return c.Reconnects() || b.EmailClaim != a.EmailClaim || b.GroupsClaim != a.GroupsClaim ||
		b.TrustEmails != a.TrustEmails || b.AllowGuests != a.AllowGuests || !slices.Equal(b.Domains, a.Domains) || !slices.Equal(b.Scopes, a.Scopes)
}

// Remaps reports whether groups now give other roles.
func (c Change) Remaps() bool { return !slices.Equal(c.Before.GroupRoles, c.After.GroupRoles) }

// MakesOwners reports whether a provider's groups can give the owner role.
func MakesOwners(c *model.Connection) bool {
	return slices.ContainsFunc(c.GroupRoles, func(rule model.GroupRole) bool { return rule.Role == model.RoleOwner })
}

// Authorize refuses a change that someone may not make. An admin must not gain,
// by way of a provider that they control, an owner's account or an owner's role.
// linked is whether the provider has linked users.
func (c Change) Authorize(by Authority, linked bool) error {
	b, a := c.Before, c.After
	ownersOnly := func(what string) error {
		return fault.New(fault.Forbidden, "only an owner of the organization can %s", what)
	}
	switch {
	case !by.Instance && (a.Trusted && !b.Trusted || a.Listed && !b.Listed):
		return fault.New(fault.Forbidden, "only an instance administrator can mark a provider as trusted or listed")
	case by.Role == model.RoleOwner:
	case a.AutoLink && !b.AutoLink:
		return ownersOnly("turn on auto_link")
	case c.Remaps() && (MakesOwners(a) || MakesOwners(b)):
		return ownersOnly("change a mapping that makes owners")
	case c.Reconnects() && linked:
		return ownersOnly("change the issuer or the client of a provider with linked users")
	case c.Rewires() && (a.AutoLink || MakesOwners(a)):
		return ownersOnly("change the issuer, client, scopes, claims or domains of a provider that auto-links or makes owners")
	}
	return nil
}

// Settle withdraws from the changed provider what was granted to it as it was.
func (c Change) Settle(by Authority, ch ConnectionChanges) {
	b, a := c.Before, c.After
	if vouched := by.Instance && ch.Trusted != nil; !vouched && (c.Reconnects() || !by.Instance && (c.Rewires() || a.Enabled && !b.Enabled)) {
		a.Trusted = false
	}
	if !by.Instance && (c.Reconnects() || b.DisplayName != a.DisplayName) {
		a.Listed = false
	}
	if by.Role == model.RoleOwner {
		a.OwnerApproved = a.OwnerApproved || ch.IssuerURL != nil // merely touching a provider does not vouch for it
	} else if c.Rewires() {
		a.OwnerApproved = false
	}
	if c.Rewires() || ch.ClientSecret != nil || b.TokenAuthMethod != a.TokenAuthMethod || b.ShortCallback != a.ShortCallback {
		a.Revision, a.RehearsedAt = b.Revision+1, 0
	}
}
