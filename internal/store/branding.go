package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

// BrandingSince returns the branding, or ErrNotFound if it still has a version.
func (q Queries) BrandingSince(ctx context.Context, version string) (*model.Branding, error) {
	return one[model.Branding](q.where(ctx, "id = ? AND version <> ?", model.BrandingID, version))
}
