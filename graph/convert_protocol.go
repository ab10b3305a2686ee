package graph

import (
	"github.com/signet-oidc/signet/graph/model"
	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/admin"
	row "github.com/signet-oidc/signet/internal/model"
)

func signingKeysOf(p *admin.Page[row.SigningKey]) *model.SigningKeys {
	return &model.SigningKeys{Pagination: paginationOf(p), Keys: each(p.Rows, func(k *row.SigningKey) *model.SigningKey {
		return &model.SigningKey{ID: k.ID, Algorithm: k.Algorithm, Use: k.Use(), State: k.State, PublishedUntil: optional(k.PublishedUntil), CreatedAt: k.CreatedAt}
	})}
}

func receiptOf(r *admin.Receipt) *model.LogoutReceipt {
	return &model.LogoutReceipt{
		ID: r.ID, UserID: r.UserID, Username: optional(r.Username), ClientName: r.ClientName, SessionID: r.SID, Status: r.Status, Attempts: r.Attempts,
		Outcome: optional(r.Outcome), LastAttemptAt: optional(r.LastAttemptAt), CreatedAt: r.CreatedAt,
	}
}

func receiptsOf(p *admin.Page[admin.Receipt]) *model.LogoutReceipts {
	return &model.LogoutReceipts{Receipts: each(p.Rows, receiptOf), Pagination: paginationOf(p)}
}

func initialTokenOf(t *row.InitialAccessToken) *model.InitialAccessToken {
	return &model.InitialAccessToken{ID: t.ID, Name: t.Name, Uses: t.Uses, MaxUses: t.MaxUses, ExpiresAt: t.ExpiresAt, CreatedAt: t.CreatedAt}
}

func initialTokenWithValueOf(t *admin.InitialToken) *model.InitialAccessTokenWithValue {
	return &model.InitialAccessTokenWithValue{InitialAccessToken: initialTokenOf(t.Row), Token: t.Token}
}

func initialTokensOf(p *admin.Page[row.InitialAccessToken]) *model.InitialAccessTokens {
	return &model.InitialAccessTokens{InitialAccessTokens: each(p.Rows, initialTokenOf), Pagination: paginationOf(p)}
}

func claimSourceOf(s *account.ClaimSource) *model.ClaimSource {
	return &model.ClaimSource{Name: s.Name, Scope: s.Scope, Claims: s.Claims, Endpoint: optional(s.Endpoint), ExpiresAt: optional(s.ExpiresAt)}
}

func apiOf(a *row.API) *model.API {
	return &model.API{
		ID: a.ID, Name: a.Name, Identifier: a.Identifier, Scopes: a.Scopes, CreatedAt: a.CreatedAt,
		OpenToOrganizations: a.OpenToOrganizations, OpenToRegistration: a.OpenToRegistration,
	}
}

func apisOf(p *admin.Page[row.API]) *model.APIs {
	return &model.APIs{Apis: each(p.Rows, apiOf), Pagination: paginationOf(p)}
}

func hostOf(h *row.MetadataHost) *model.MetadataHost {
	return &model.MetadataHost{ID: h.ID, Host: h.Host, CreatedAt: h.CreatedAt}
}

func hostsOf(p *admin.Page[row.MetadataHost]) *model.MetadataHosts {
	return &model.MetadataHosts{Hosts: each(p.Rows, hostOf), Pagination: paginationOf(p)}
}
