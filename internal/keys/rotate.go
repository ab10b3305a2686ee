package keys

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

const (
	// hintLifetime is how long a public half is kept for id_token_hint after its
	// publication ends. No session lasts longer.
	hintLifetime = 400 * 24 * time.Hour
	// publicationLag is how long, in seconds, until every node serves a new key.
	publicationLag = 2
)

var errNotDue = errors.New("another node has rotated the keys")

// Rotate retires the active keys, activates the next ones and makes new next ones.
func (r *Ring) Rotate(ctx context.Context, actorID string) error {
	return r.rotate(ctx, actorID, func([]*model.SigningKey) bool { return true })
}

// RotateIfDue rotates once every next key has been published for a whole
// interval. Of nodes that race, one does.
func (r *Ring) RotateIfDue(ctx context.Context) error {
	due := func(rows []*model.SigningKey) bool {
		return !slices.ContainsFunc(rows, func(k *model.SigningKey) bool {
			return k.State == model.KeyNext && k.CreatedAt+publicationLag > r.now.In(-r.schedule.Interval)
		})
	}
	rows, err := r.store.KeysInUse(ctx)
	if err != nil || !due(rows) {
		return err
	}
	if err := r.rotate(ctx, audit.ActorSystem, due); !errors.Is(err, errNotDue) {
		return err
	}
	return nil
}

func (r *Ring) rotate(ctx context.Context, actorID string, due func([]*model.SigningKey) bool) error {
	fresh, err := r.generate(algorithms...)
	if err != nil {
		return err
	}
	return r.change(ctx, func(tx *store.Tx, slots []*model.SigningKey) error {
		if !due(slots) {
			return errNotDue
		}
		for _, row := range slots { // the active ones come first, and make room
			if row.State == model.KeyActive {
				r.retire(row, model.KeyRetired, max(row.PublishedUntil, r.now.In(r.schedule.Retention)))
			} else {
				row.State = model.KeyActive
			}
			if err := tx.Update(ctx, row); err != nil {
				return err
			}
		}
		if err := tx.Insert(ctx, fresh); err != nil {
			return err
		}
		return audit.Record(ctx, tx, audit.Event{Action: audit.KeysRotated, ActorID: actorID})
	})
}

// Revoke withdraws a key at once, so that nothing it signed counts any more. If
// it is in a slot, the next key moves up.
func (r *Ring) Revoke(ctx context.Context, actorID, kid string) error {
	missing := fault.New(fault.NotFound, "no key has this id")
	seen, err := store.Get[model.SigningKey](ctx, r.store.Queries, kid)
	if err != nil {
		return store.NotFoundAs(err, missing)
	}
	fresh, err := r.generate(seen.Algorithm)
	if err != nil {
		return err
	}
	return r.change(ctx, func(tx *store.Tx, slots []*model.SigningKey) error {
		row, err := store.Lock[model.SigningKey](ctx, tx, kid)
		if err != nil {
			return store.NotFoundAs(err, missing)
		}
		was := row.State
		r.retire(row, model.KeyRevoked, r.now.Unix())
		if err := tx.Update(ctx, row); err != nil {
			return err
		}
		for _, next := range slots {
			if was == model.KeyActive && next.Algorithm == row.Algorithm && next.State == model.KeyNext {
				next.State = model.KeyActive
				if err := tx.Update(ctx, next); err != nil {
					return err
				}
			}
		}
		if err := tx.InsertIfAbsent(ctx, fresh); err != nil {
			return err
		}
		return audit.Record(ctx, tx, audit.Event{Action: audit.KeyRevoked, ActorID: actorID, TargetID: kid, Details: audit.Details{"algorithm": row.Algorithm, "state": was}})
	})
}

// retire destroys a private half, unless apps may still encrypt to it.
func (*Ring) retire(row *model.SigningKey, state string, publishedUntil int64) {
	row.State, row.PublishedUntil, row.ExpiresAt = state, publishedUntil, &publishedUntil
	if row.Signs() || state == model.KeyRevoked {
		row.SealedPrivateKey, row.ExpiresAt = []byte{}, new(publishedUntil+int64(hintLifetime.Seconds()))
	}
}

// change hands apply the active and next keys, locked, and reads the result.
func (r *Ring) change(ctx context.Context, apply func(*store.Tx, []*model.SigningKey) error) error {
	err := r.store.Write(ctx, func(tx *store.Tx) error {
		slots, err := tx.LockKeySlots(ctx)
		if err != nil {
			return err
		}
		return apply(tx, slots)
	})
	if err != nil {
		return err
	}
	return r.read(ctx)
}
