// Package activity keeps what administrators look at but no decision rests on:
// refused requests, the last use of secrets and URIs, and hourly counts.
//
// A request only adds to a bounded batch in memory, which a background job
// writes. A crash loses that batch and nothing else.
package activity

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
	"github.com/signet-oidc/signet/internal/telemetry"
)

const (
	// FlushInterval is how long a batch waits.
	FlushInterval = 250 * time.Millisecond
	// CountLifetime is how far back the counts go.
	CountLifetime = 92 * 24 * time.Hour
	hour          = 3600
)

// Refused is the kind of count for refused requests. The other kinds are audit actions.
const Refused = "refused"

var countedActions = []string{audit.Login, audit.LoginFailed, audit.Authorized}

// Recorder collects one node's activity.
type Recorder struct {
	Store   *store.Store
	Metrics *telemetry.Metrics
	Now     model.Clock

	flushing sync.Mutex
	mu       sync.Mutex
	batch    batch
	// noted has the uses that were batched in notedMinute.
	noted       map[string]bool
	notedMinute int64
}

type batch struct {
	failures     map[string][]*model.SignInFailure
	failureCount int
	uses         map[string]model.ClientUse
	counts       map[string]model.ActivityCount
}

// add lets a change work on the batch.
func (r *Recorder) add(change func(*batch)) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.batch.uses == nil {
		r.batch = batch{failures: map[string][]*model.SignInFailure{}, uses: map[string]model.ClientUse{}, counts: map[string]model.ActivityCount{}}
	}
	change(&r.batch)
}

// Used notes, to the minute, that a client used the secret or URI with an id from client.UseID.
func (r *Recorder) Used(c *model.OIDCClient, id string) {
	now := r.Now.Unix()
	r.add(func(b *batch) {
		if r.noted == nil || r.notedMinute != now/60 {
			r.noted, r.notedMinute = map[string]bool{}, now/60
		}
		if !r.noted[id] {
			r.noted[id], b.uses[id] = true, model.ClientUse{ID: id, ClientID: c.ID, LastUsedAt: now}
		}
	})
}

// Observe counts an audit event, if it is of a kind that is charted.
func (r *Recorder) Observe(e audit.Event) {
	if slices.Contains(countedActions, e.Action) {
		r.count(e.Action, e.OrgID)
	}
}

func (r *Recorder) count(kind, orgID string) {
	start := r.Now.Unix() / hour * hour
	r.add(func(b *batch) {
		for _, owner := range slices.Compact([]string{"", orgID}) {
			id := fmt.Sprint(start, " ", kind, " ", owner)
			b.counts[id] = model.ActivityCount{
				ID: id, OrgID: owner, Hour: start, Kind: kind, Total: b.counts[id].Total + 1, ExpiresAt: start + int64(CountLifetime.Seconds()),
			}
		}
	})
}

// Flush writes the batch. When it returns, this node's activity so far can be read.
func (r *Recorder) Flush(ctx context.Context) error {
	r.flushing.Lock()
	defer r.flushing.Unlock()
	r.mu.Lock()
	b := r.batch
	r.batch = batch{}
	r.mu.Unlock()
	if len(b.uses)+len(b.counts)+b.failureCount == 0 {
		return nil
	}
	ctx, cancel := store.Detach(ctx)
	defer cancel()
	err := r.Store.WriteOften(ctx, func(tx *store.Tx) error { return b.write(ctx, tx) })
	if err != nil {
		// A secret that looks unused might be removed, so uses wait for the next batch.
		r.add(func(next *batch) {
			maps.Copy(b.uses, next.uses)
			next.uses = b.uses
		})
	}
	return err
}

func (b batch) write(ctx context.Context, tx *store.Tx) error {
	if err := tx.Lock(ctx, "activity"); err != nil { // or nodes would take the same rows in different orders
		return err
	}
	for _, use := range b.uses {
		if err := tx.NoteUse(ctx, use); err != nil {
			return err
		}
	}
	for _, count := range b.counts {
		if err := tx.AddCount(ctx, count); err != nil {
			return err
		}
	}
	return tx.AddFailures(ctx, b.failures, keptPerSource, keptInAll)
}
