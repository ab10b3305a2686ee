package admin

import (
	"context"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

// LogoutReceipts lists the back-channel logouts of a client, named by its public identifier.
func (s *Service) LogoutReceipts(ctx context.Context, actor signin.Actor, clientID string, paging Paging) (*Page[model.LogoutReceipt], error) {
	c, err := s.Store.ClientByClientID(ctx, clientID)
	if err := mayManage(ctx, s.Store.Queries, actor, c, err); err != nil {
		return nil, err
	}
	return paged(ctx, paging, func(ctx context.Context, page store.Page) (store.List[model.LogoutReceipt], error) {
		receipts, err := s.Store.LogoutReceipts(ctx, c.ID, page)
		for _, r := range receipts.Rows {
			r.Status = r.StatusAt(s.Now.Unix())
		}
		return receipts, err
	})
}

// ResendLogout sends a logout again, under a new receipt.
func (s *Service) ResendLogout(ctx context.Context, actor signin.Actor, id string) (fresh *model.LogoutReceipt, err error) {
	err = s.write(ctx, actor, func(tx *store.Tx) (none audit.Event, err error) {
		r, err := store.Get[model.LogoutReceipt](ctx, tx.Queries, id)
		if err := hidden(actor, "receipt", err); err != nil {
			return none, err
		}
		c, err := tx.Client(ctx, r.ClientID)
		if err := mayManage(ctx, tx.Queries, actor, c, err); err != nil {
			return none, err
		}
		if c.BackchannelLogoutURI == "" || !s.Links.Outbox.SendsLogouts() {
			return none, fault.New(fault.Conflict, "the client has no backchannel_logout_uri, or SIGNET_BACKCHANNEL_LOGOUT is off")
		}
		fresh, err = s.Links.Outbox.Logout(ctx, tx, c.ID, r.UserID, r.SID)
		return clientEvent(audit.LogoutResent, c, audit.Details{"receipt_id": id}), err
	})
	return fresh, err
}
