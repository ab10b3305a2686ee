package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

// Grant returns a grant by id.
func (q Queries) Grant(ctx context.Context, id string) (*model.Grant, error) {
	return Get[model.Grant](ctx, q, id)
}

// AdvanceGrant spends the code or refresh token that a grant held when it was
// read as before, and stores what after holds in its place. Of racing callers,
// one succeeds.
func (tx *Tx) AdvanceGrant(ctx context.Context, before, after *model.Grant) error {
	return affected(tx.where(ctx, "code_hash = ? AND refresh_hash = ?", before.CodeHash, before.RefreshHash).
		Select("code_hash", "nonce", "refresh_hash", "refresh_issued_at", "refresh_expires_at", "key_thumbprint", "expires_at").
		Updates(after))
}

// DeleteUserGrants revokes everything that was issued for a user.
func (tx *Tx) DeleteUserGrants(ctx context.Context, userID string) error {
	return tx.where(ctx, "user_id = ?", userID).Delete(&model.Grant{}).Error
}

// DeleteGrantsBetween revokes everything that was issued to a client for one user.
func (tx *Tx) DeleteGrantsBetween(ctx context.Context, userID, clientID string) error {
	return tx.where(ctx, ofUserAndClient, userID, clientID).Delete(&model.Grant{}).Error
}

// DeleteClientGrants revokes everything that was issued to a client for its users.
func (tx *Tx) DeleteClientGrants(ctx context.Context, clientID string) error {
	return tx.where(ctx, "client_id = ?", clientID).Delete(&model.Grant{}).Error
}

// IsAnyTokenRevoked reports whether a token with one of the jtis was revoked by itself.
func (q Queries) IsAnyTokenRevoked(ctx context.Context, jtis []string) (bool, error) {
	return exists[model.RevokedToken](q.where(ctx, "id IN ?", jtis))
}
