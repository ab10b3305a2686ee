package provider

import (
	"context"

	"github.com/signet-oidc/signet/internal/client"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/org"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/token"
)

// grantSubject returns whom a grant for c is about, or nil if they could not get
// that grant now. Every use of a token asks, so a change counts at once.
func (p *Provider) grantSubject(ctx context.Context, c *model.OIDCClient, g *model.Grant) (*token.Subject, error) {
	s, err := p.readSubject(ctx, g)
	if err != nil || !s.User.IsActive || g.Sector != client.Sector(c) || s.How.Level() < p.leastLevel(c, s.Org) {
		return nil, store.IgnoreNotFound(err)
	}
	if s.Org != nil && (s.Role == "" || !org.Accepts(s.Org, s.How)) {
		return nil, nil
	}
	if admitted, err := p.admits(ctx, c, s); !admitted {
		return nil, err
	}
	return s, nil
}

func (p *Provider) readSubject(ctx context.Context, g *model.Grant) (s *token.Subject, err error) {
	s = &token.Subject{User: g.User}
	if s.How, err = p.Store.SignInOf(ctx, g.Methods, g.ConnectionID); err != nil || g.OrgID == "" {
		return s, err
	}
	if s.Org, err = p.Store.Org(ctx, string(g.OrgID)); err != nil {
		return nil, err
	}
	member, err := p.Store.Member(ctx, s.Org.ID, s.User.ID)
	s.Role = member.Standing()
	return s, err
}

// admits reports whether a subject may use c.
func (p *Provider) admits(ctx context.Context, c *model.OIDCClient, s *token.Subject) (bool, error) {
	memberOf := ""
	if s.Role != "" {
		memberOf = s.Org.ID
	}
	return client.Admits(ctx, p.Store.Queries, c, s.User.ID, memberOf, s.How.ConfinedTo())
}

// leastLevel returns the weakest sign-in that will do for c in o, which may be nil.
func (p *Provider) leastLevel(c *model.OIDCClient, o *model.Org) oauth.Level {
	if p.RequireMFA || c.RequireMFA {
		return oauth.LevelMFA
	}
	return org.LeastLevel(o)
}
