package store

import (
	"context"

	"github.com/signet-oidc/signet/internal/model"
)

// User returns a user by id.
func (q Queries) User(ctx context.Context, id string) (*model.User, error) {
	return one[model.User](q.where(ctx, "id = ?", id))
}

// UserByUsername returns the user with a folded user name.
func (q Queries) UserByUsername(ctx context.Context, key string) (*model.User, error) {
	return one[model.User](q.where(ctx, "username_key = ?", key))
}

// UserByEmail returns the user with a folded email address.
func (q Queries) UserByEmail(ctx context.Context, key string) (*model.User, error) {
	return one[model.User](q.where(ctx, "email_key = ?", key))
}

// Users lists users.
func (q Queries) Users(ctx context.Context, page Page) (List[model.User], error) {
	return list[model.User](q.db.WithContext(ctx), page, "search_text")
}

// HasAdmin reports whether an active administrator exists.
func (q Queries) HasAdmin(ctx context.Context) (bool, error) {
	return exists[model.User](q.where(ctx, "is_admin AND is_active"))
}

// LockUser reads a user in order to change it.
func (tx *Tx) LockUser(ctx context.Context, id string) (*model.User, error) {
	return one[model.User](forUpdate(tx.where(ctx, "id = ?", id)))
}

// NoteSignIn records a sign-in, unless the user was disabled or got another
// password since being read.
func (tx *Tx) NoteSignIn(ctx context.Context, user *model.User) error {
	return affected(tx.where(ctx, "id = ? AND is_active AND password_hash = ?", user.ID, user.PasswordHash).
		Model(&model.User{}).UpdateColumn("last_sign_in_at", tx.now.Unix()))
}

// DeleteUser removes a user with their sessions, consents and grants.
func (tx *Tx) DeleteUser(ctx context.Context, id string) error {
	return affected(tx.where(ctx, "id = ?", id).Delete(&model.User{}))
}
