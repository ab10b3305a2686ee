package admin

import (
	"context"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/brand"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// UpdateBranding changes the instance's name, colour or logo.
func (s *Service) UpdateBranding(ctx context.Context, actor signin.Actor, ch brand.Changes) error {
	return s.change(ctx, actor, func(tx *store.Tx) (none audit.Event, err error) {
		b, err := store.Lock[model.Branding](ctx, tx, model.BrandingID)
		if err == nil {
			err = brand.Apply(b, ch)
		}
		if err != nil {
			return none, err
		}
		tx.AfterCommit(s.Brand.Expire)
		return audit.Event{Action: "branding" + audit.Updated, Details: audit.Details{"fields": audit.Given(ch)}}, tx.Update(ctx, b)
	})
}
