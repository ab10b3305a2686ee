package graph

import (
	"github.com/signet-oidc/signet/graph/model"
	"github.com/signet-oidc/signet/internal/admin"
	row "github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/store"
)

func roleOf(r *row.Role) *model.Role {
	return &model.Role{ID: r.ID, Name: r.Name, Description: optional(r.Description), Permissions: r.Permissions, CreatedAt: r.CreatedAt}
}

func rolesOf(p *admin.Page[row.Role]) *model.Roles {
	return &model.Roles{Roles: each(p.Rows, roleOf), Pagination: paginationOf(p)}
}

func groupOf(g *admin.Group) *model.Group {
	return &model.Group{ID: g.ID, Name: g.Name, Description: optional(g.Description), Roles: g.Roles, CreatedAt: g.CreatedAt}
}

func groupsOf(p *admin.Page[admin.Group]) *model.Groups {
	return &model.Groups{Groups: each(p.Rows, groupOf), Pagination: paginationOf(p)}
}

func scopeOf(s *row.APIScope) *model.Scope {
	return &model.Scope{
		ID: s.ID, Name: s.Name, Description: optional(s.Description), CreatedAt: s.CreatedAt,
		OpenToOrganizations: s.OpenToOrganizations, OpenToRegistration: s.OpenToRegistration,
	}
}

func scopesOf(p *admin.Page[row.APIScope]) *model.Scopes {
	return &model.Scopes{Scopes: each(p.Rows, scopeOf), Pagination: paginationOf(p)}
}

func assignmentOf(a *store.Assignee) *model.Assignment {
	return &model.Assignment{UserID: optional(string(a.UserID)), Username: optional(a.Username), Group: optional(a.GroupName), CreatedAt: a.CreatedAt}
}

func assignmentsOf(p *admin.Page[store.Assignee]) *model.Assignments {
	return &model.Assignments{Assignments: each(p.Rows, assignmentOf), Pagination: paginationOf(p)}
}

func apiKeyOf(k *row.APIKey) *model.APIKey {
	return &model.APIKey{
		ID: k.ID, Name: k.Name, ReadOnly: k.ReadOnly, OwnerID: optional(string(k.OwnerID)),
		ExpiresAt: k.ValidUntil, LastUsedAt: optional(k.LastUsedAt), CreatedAt: k.CreatedAt,
	}
}

func apiKeyWithTokenOf(k *admin.KeyWithToken) *model.APIKeyWithToken {
	return &model.APIKeyWithToken{APIKey: apiKeyOf(k.Key), Token: k.Token}
}

func apiKeysOf(p *admin.Page[row.APIKey]) *model.APIKeys {
	return &model.APIKeys{APIKeys: each(p.Rows, apiKeyOf), Pagination: paginationOf(p)}
}

func scopeChoiceOf(s *oauth.Scope) *model.ScopeChoice {
	return &model.ScopeChoice{Name: s.Name, Meaning: s.Meaning}
}
