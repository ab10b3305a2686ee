package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

// SessionByToken returns the unexpired session with a token hash.
func (q Queries) SessionByToken(ctx context.Context, hash string) (*model.Session, error) {
	return one[model.Session](q.where(ctx, "token_hash = ? AND expires_at > ?", hash, q.now.Unix()))
}

// RenewSession rewrites a session, if its token is still the one with oldHash.
func (tx *Tx) RenewSession(ctx context.Context, session *model.Session, oldHash string) error {
	return affected(tx.where(ctx, "token_hash = ?", oldHash).Select("*").Updates(session))
}

// EndSession removes a session and its grants that lack offline access.
func (tx *Tx) EndSession(ctx context.Context, id string) error {
	// Locking the session first waits for a grant that is being inserted.
	if _, err := one[model.Session](forDelete(tx.where(ctx, "id = ?", id))); err != nil {
		return err
	}
	if err := tx.where(ctx, "session_id = ? AND NOT offline", id).Delete(&model.Grant{}).Error; err != nil {
		return err
	}
	return tx.where(ctx, "id = ?", id).Delete(&model.Session{}).Error
}

// SignOutEverywhere removes all of a user's grants, and all sessions but one,
// which may be "".
func (tx *Tx) SignOutEverywhere(ctx context.Context, userID, keptSessionID string) error {
	// Sessions go first: once they are gone, no new grant can refer to them.
	if err := tx.where(ctx, "user_id = ? AND id <> ?", userID, keptSessionID).Delete(&model.Session{}).Error; err != nil {
		return err
	}
	return tx.where(ctx, "user_id = ?", userID).Delete(&model.Grant{}).Error
}
