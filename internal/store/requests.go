package store

import (
	"context"

	"gorm.io/gorm"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
)

// AuthRequest returns a stored authorization request, even a finished or
// expired one.
func (q Queries) AuthRequest(ctx context.Context, id string) (*model.AuthRequest, error) {
	return Get[model.AuthRequest](ctx, q, id)
}

// NoteRequestSignIn records that a session was signed in to for a pending request.
func (tx *Tx) NoteRequestSignIn(ctx context.Context, id, sessionID string) error {
	return affected(tx.pendingRequest(ctx, id).Update("session_id", sessionID))
}

// AmendRequest replaces what a pending request asks for.
func (tx *Tx) AmendRequest(ctx context.Context, id string, request oauth.AuthRequest) error {
	return affected(tx.pendingRequest(ctx, id).Select("request").Updates(&model.AuthRequest{Request: request}))
}

// FinishRequest ends a pending request. Of racing callers, one succeeds.
func (tx *Tx) FinishRequest(ctx context.Context, id string) error {
	return affected(tx.pendingRequest(ctx, id).Update("finished", true))
}

func (tx *Tx) pendingRequest(ctx context.Context, id string) *gorm.DB {
	return tx.where(ctx, "id = ? AND NOT finished AND expires_at > ?", id, tx.now.Unix()).Model(&model.AuthRequest{})
}
