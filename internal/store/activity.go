package store

import (
	"context"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/signet-oidc/signet/internal/model"
)

// FailureByReference returns an unexpired failure.
func (q Queries) FailureByReference(ctx context.Context, reference string) (*model.SignInFailure, error) {
	return one[model.SignInFailure](q.where(ctx, "reference = ? AND expires_at > ?", reference, q.now.Unix()))
}

// Failures lists the unexpired failures, of one client if its row id is given.
func (q Queries) Failures(ctx context.Context, within Within, clientID string, page Page) (List[model.SignInFailure], error) {
	db := within.on(q.where(ctx, "expires_at > ?", q.now.Unix()), "org_id")
	if clientID != "" {
		db = db.Where("source IN ?", []string{clientID, clientID + model.UsualSource})
	}
	return list[model.SignInFailure](db, page, "search_text")
}

// AddFailures stores failures, and then keeps the newest perSource of each of
// their sources and the newest total of all.
func (tx *Tx) AddFailures(ctx context.Context, bySource map[string][]*model.SignInFailure, perSource, total int) error {
	db := tx.with(ctx)
	for source, failures := range bySource {
		if err := tx.Insert(ctx, failures); err != nil {
			return err
		}
		err := db.Exec(`DELETE FROM sign_in_failures WHERE source = ? AND id <=
			(SELECT id FROM sign_in_failures WHERE source = ? ORDER BY id DESC LIMIT 1 OFFSET ?)`, source, source, perSource).Error
		if err != nil {
			return err
		}
	}
	if len(bySource) == 0 {
		return nil
	}
	return db.Exec("DELETE FROM sign_in_failures WHERE id <= (SELECT id FROM sign_in_failures ORDER BY id DESC LIMIT 1 OFFSET ?)", total).Error
}

// NoteUse moves a last use forward, unless its client is gone.
func (tx *Tx) NoteUse(ctx context.Context, use model.ClientUse) error {
	return tx.with(ctx).Exec(`INSERT INTO client_uses (id, client_id, last_used_at) SELECT ?, id, ? FROM oidc_clients WHERE id = ?
		ON CONFLICT (id) DO UPDATE SET last_used_at = excluded.last_used_at WHERE client_uses.last_used_at < excluded.last_used_at`,
		use.ID, use.LastUsedAt, use.ClientID).Error
}

// ClientUses returns the last uses of a client's secrets and URIs.
func (q Queries) ClientUses(ctx context.Context, clientID string) ([]*model.ClientUse, error) {
	return all[model.ClientUse](q.where(ctx, "client_id = ?", clientID))
}

// KeepUses forgets a client's last uses but those with the given ids, of which there must be one.
func (tx *Tx) KeepUses(ctx context.Context, clientID string, ids []string) error {
	return tx.where(ctx, "client_id = ? AND id NOT IN ?", clientID, ids).Delete(&model.ClientUse{}).Error
}

// AddCount adds to a count.
func (tx *Tx) AddCount(ctx context.Context, count model.ActivityCount) error {
	return tx.with(ctx).Clauses(clause.OnConflict{
		Columns:   []clause.Column{{Name: "id"}},
		DoUpdates: clause.Assignments(map[string]any{"total": gorm.Expr("activity_counts.total + excluded.total")}),
	}).Create(&count).Error
}

// Counts returns the totals by hour and kind from a time on.
func (q Queries) Counts(ctx context.Context, within Within, since int64) ([]*model.ActivityCount, error) {
	if within == nil {
		within = Within{""}
	}
	return all[model.ActivityCount](within.on(q.where(ctx, "hour >= ?", since), "org_id").
		Select("hour, kind, CAST(SUM(total) AS bigint) AS total").Group("hour, kind"))
}
