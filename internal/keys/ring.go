// Package keys owns the instance's keys: those that sign tokens, with their
// published halves, and the one for keyed hashes.
package keys

import (
	"context"
	"crypto"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/go-jose/go-jose/v4"
	"golang.org/x/sync/singleflight"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// ErrUnknownKey means that no key has the kid that a token names.
var ErrUnknownKey = errors.New("unknown key")

const (
	// maxAge is how long a node goes without seeing another node's change.
	maxAge        = time.Second
	reloadTimeout = 2 * time.Second
)

// Key is a signing key, ready for use.
type Key struct {
	ID, Algorithm string
	Signer        crypto.Signer
}

// snapshot is the keys as they were at one time. It is never changed.
type snapshot struct {
	byID, active map[string]*Key
	jwks         []byte
	readAt       time.Time
}

// Ring holds the signing keys in memory and follows the database.
type Ring struct {
	store   *store.Store
	sealer  *secret.Sealer
	now     model.Clock
	latest  atomic.Pointer[snapshot]
	reloads singleflight.Group
}

// Open loads the signing keys, and on first start makes them.
func Open(ctx context.Context, db *store.Store, sealer *secret.Sealer, now model.Clock) (*Ring, error) {
	r := &Ring{store: db, sealer: sealer, now: now}
	r.latest.Store(&snapshot{})
	if err := r.fillSlots(ctx); err != nil {
		return nil, fmt.Errorf("make signing keys: %w", err)
	}
	return r, r.read(ctx)
}

// Active returns the key that signs with an algorithm.
func (r *Ring) Active(ctx context.Context, algorithm string) (*Key, error) {
	if err := r.refresh(ctx); err != nil {
		return nil, err
	}
	if key := r.latest.Load().active[algorithm]; key != nil {
		return key, nil
	}
	return nil, fmt.Errorf("no active %s key", algorithm)
}

// ByID returns the key with a kid.
func (r *Ring) ByID(ctx context.Context, kid string) (*Key, error) {
	refresh := r.refresh
	if r.latest.Load().byID[kid] == nil {
		refresh = r.reload // another node may have just made it
	}
	if err := refresh(ctx); err != nil {
		return nil, err
	}
	if key := r.latest.Load().byID[kid]; key != nil {
		return key, nil
	}
	return nil, ErrUnknownKey
}

// JWKS returns the public keys as a JSON Web Key Set. While the database is
// away it returns the last one read, so that apps go on verifying tokens.
func (r *Ring) JWKS(ctx context.Context) []byte {
	_ = r.refresh(ctx)
	return r.latest.Load().jwks
}

func (r *Ring) refresh(ctx context.Context) error {
	if age := r.now().Sub(r.latest.Load().readAt); age >= 0 && age < maxAge {
		return nil
	}
	return r.reload(ctx)
}

func (r *Ring) reload(ctx context.Context) error {
	_, err, _ := r.reloads.Do("", func() (any, error) {
		// Other requests share this read, so it outlives the one that began it.
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), reloadTimeout)
		defer cancel()
		return nil, r.read(ctx)
	})
	return err
}

func (r *Ring) read(ctx context.Context) error {
	next := &snapshot{byID: map[string]*Key{}, active: map[string]*Key{}, readAt: r.now()}
	rows, err := r.store.SigningKeys(ctx)
	if err != nil {
		return fmt.Errorf("read signing keys: %w", err)
	}
	var published jose.JSONWebKeySet
	for _, row := range rows {
		key := r.latest.Load().byID[row.ID]
		if key == nil {
			if key, err = r.unseal(row); err != nil {
				return fmt.Errorf("signing key %s: %w", row.ID, err)
			}
		}
		next.byID[key.ID] = key
		if row.State == model.KeyActive {
			next.active[key.Algorithm] = key
		}
		published.Keys = append(published.Keys, jose.JSONWebKey{Key: key.Signer.Public(), KeyID: key.ID, Algorithm: key.Algorithm, Use: "sig"})
	}
	if next.jwks, err = json.Marshal(published); err != nil {
		return err
	}
	r.latest.Store(next)
	return nil
}

func (r *Ring) unseal(row *model.SigningKey) (*Key, error) {
	der, err := r.sealer.Open(sealName(row), row.SealedPrivateKey)
	if err != nil {
		return nil, err
	}
	private, err := x509.ParsePKCS8PrivateKey(der)
	if err != nil {
		return nil, err
	}
	signer, ok := private.(crypto.Signer)
	if !ok {
		return nil, fmt.Errorf("a %T cannot sign", private)
	}
	return &Key{ID: row.ID, Algorithm: row.Algorithm, Signer: signer}, nil
}
