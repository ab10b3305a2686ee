package keys

import (
	"context"
	"fmt"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

const resealBatch = 200

// Reseal seals with the primary encryption key whatever only the secondary one
// opens, and returns how many values that was. It can run beside serving nodes,
// and again after an interruption.
func Reseal(ctx context.Context, db *store.Store, sealer *secret.Sealer) (total int, err error) {
	for _, column := range model.SealedColumns {
		for after := ""; ; {
			values, err := db.SealedValues(ctx, column, after, resealBatch)
			if err != nil {
				return total, err
			}
			if len(values) == 0 {
				break
			}
			changed, err := resealValues(ctx, db, sealer, column, values)
			if err != nil {
				return total, err
			}
			total, after = total+changed, values[len(values)-1].ID
		}
	}
	return total, db.Write(ctx, func(tx *store.Tx) error {
		return audit.Record(ctx, tx, audit.Event{Action: audit.Resealed, ActorID: audit.ActorSystem, Details: audit.Details{"values": total}})
	})
}

func resealValues(ctx context.Context, db *store.Store, sealer *secret.Sealer, column model.SealedColumn, values []store.SealedValue) (changed int, err error) {
	err = db.Write(ctx, func(tx *store.Tx) error {
		changed = 0
		for _, value := range values {
			fresh, err := sealer.Reseal(column.Name(value.ID), value.Sealed)
			if err != nil {
				return fmt.Errorf("neither encryption key opens %s.%s of %s", column.Table, column.Column, value.ID)
			}
			if fresh == nil {
				continue
			}
			if err := tx.ReplaceSealed(ctx, column, value, fresh); err != nil {
				return err
			}
			changed++
		}
		return nil
	})
	return changed, err
}
