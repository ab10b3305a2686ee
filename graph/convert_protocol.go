package graph

import (
	"github.com/signet-oidc/signet/graph/model"
	"github.com/signet-oidc/signet/internal/admin"
	row "github.com/signet-oidc/signet/internal/model"
)

func signingKeysOf(p *admin.Page[row.SigningKey]) *model.SigningKeys {
	return &model.SigningKeys{Pagination: paginationOf(p), Keys: each(p.Rows, func(k *row.SigningKey) *model.SigningKey {
		return &model.SigningKey{ID: k.ID, Algorithm: k.Algorithm, Use: k.Use(), State: k.State, PublishedUntil: optional(k.PublishedUntil), CreatedAt: k.CreatedAt}
	})}
}
