package store

import (
	"context"
	"sync"

	"gorm.io/gorm/schema"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
)

type grantAndUser struct {
	model.Grant
	Holder model.User `gorm:"embedded;embeddedPrefix:holder_"`
}

// selectGrant leaves out the user's columns that no token needs.
var selectGrant = sync.OnceValue(func() string {
	users, _ := schema.Parse(&model.User{}, &sync.Map{}, schema.NamingStrategy{}) // every test parses it
	columns := "g.*"
	for _, name := range oauth.Without(users.DBNames, "password_hash", "totp_last_step", "username_key", "email_key", "search_text", "last_sign_in_at", "created_at") {
		columns += ", u." + name + " AS holder_" + name
	}
	// With a bare parameter, SQLite would plan the join anew for each value.
	return "SELECT " + columns + " FROM grants g JOIN users u ON u.id = g.user_id WHERE g.id = ? || ''"
})

// Grant returns a grant by id, with its user.
func (q Queries) Grant(ctx context.Context, id string) (*model.Grant, error) {
	var row grantAndUser
	if err := affected(q.with(ctx).Raw(selectGrant(), id).Find(&row)); err != nil {
		return nil, err
	}
	row.User = &row.Holder
	return &row.Grant, nil
}

// AdvanceGrant spends the code or refresh token that a grant held when it was
// read as before, and stores what after holds in its place. Of racing callers,
// one succeeds.
func (s *Store) AdvanceGrant(ctx context.Context, before, after *model.Grant) error {
	return s.writeStatement(ctx, func(tx *Tx) error {
		return affected(tx.where(ctx, "code_hash = ? AND refresh_hash = ?", before.CodeHash, before.RefreshHash).
			Select("code_hash", "nonce", "refresh_hash", "refresh_issued_at", "refresh_expires_at", "key_thumbprint", "expires_at").
			Updates(after))
	})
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

// CountGrantsWithScope reads every grant.
func (q Queries) CountGrantsWithScope(ctx context.Context, scope string) (int64, error) {
	return count(q.where(ctx, `',' || scopes || ',' LIKE ? ESCAPE '\'`, "%,"+likeEscaper.Replace(scope)+",%").Model(&model.Grant{}))
}

// CountGrantsWithResource reads every grant.
func (q Queries) CountGrantsWithResource(ctx context.Context, identifier string) (int64, error) {
	return count(q.where(ctx, `resources LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(opening(identifier))+`"%`).Model(&model.Grant{}))
}
