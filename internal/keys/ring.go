// Package keys owns the instance's keys: those that sign tokens and decrypt
// request objects, their rotation, and the one for keyed hashes.
package keys

import (
	"context"
	"crypto"
	"crypto/x509"
	"encoding/json"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/go-jose/go-jose/v4"
	"golang.org/x/sync/singleflight"

	"github.com/signet-oidc/signet/internal/config"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// ErrUnknownKey means that no key has the kid that a token names.
var ErrUnknownKey = errors.New("unknown key")

const (
	// maxAge is how long a node goes without seeing another node's change.
	maxAge        = time.Second
	reloadTimeout = 2 * time.Second
	// bookAhead is how much longer than needed a key's publication is booked,
	// in seconds, so that signing rarely writes.
	bookAhead = 3600
)

// Key is a key pair, ready for use.
type Key struct {
	ID, Algorithm string
	Public        crypto.PublicKey
	// Private is nil once a signing key has retired.
	Private        crypto.Signer
	signer         func() crypto.Signer
	verified       *verified
	publishedUntil int64
}

// snapshot is the keys as they were at one time. It is never changed.
type snapshot struct {
	byID, active map[string]*Key
	jwks         []byte
	readAt       time.Time
}

// Ring holds the keys in use in memory and follows the database.
type Ring struct {
	store       *store.Store
	sealer      *secret.Sealer
	schedule    config.KeySchedule
	accelerator *Accelerator
	now         model.Clock
	latest      atomic.Pointer[snapshot]
	reloads     singleflight.Group
	// reading keeps an older snapshot from replacing a newer one.
	reading sync.Mutex
}

// Open loads the keys, and on first start makes them.
func Open(ctx context.Context, db *store.Store, sealer *secret.Sealer, schedule config.KeySchedule, accelerator *Accelerator, now model.Clock) (*Ring, error) {
	r := &Ring{store: db, sealer: sealer, schedule: schedule, accelerator: accelerator, now: now}
	r.latest.Store(&snapshot{})
	if err := r.fillSlots(ctx); err != nil {
		return nil, fmt.Errorf("make signing keys: %w", err)
	}
	if err := r.read(ctx); err != nil {
		return nil, err
	}
	if key := r.latest.Load().active[oauth.RS256]; key != nil {
		key.signer() // so that a library which signs wrongly is found at start-up
	}
	return r, nil
}

// Signer returns the key that signs with an algorithm, once it is certain to
// stay published until validUntil. It must not be called inside a transaction.
func (r *Ring) Signer(ctx context.Context, algorithm string, validUntil int64) (*Key, error) {
	if err := r.refresh(ctx); err != nil {
		return nil, err
	}
	key := r.latest.Load().active[algorithm]
	switch {
	case key == nil:
		return nil, fmt.Errorf("no active %s key", algorithm)
	case key.publishedUntil >= validUntil:
		return key, nil
	}
	if err := r.store.Write(ctx, func(tx *store.Tx) error { return tx.PublishKeyUntil(ctx, key.ID, validUntil+bookAhead) }); err != nil {
		return nil, err
	}
	return key, r.read(ctx)
}

// ByID returns the key in use with a kid.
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

// EverUsed is ByID that also finds the public half of a key that is no longer
// published, unless it was revoked.
func (r *Ring) EverUsed(ctx context.Context, kid string) (*Key, error) {
	if key, err := r.ByID(ctx, kid); !errors.Is(err, ErrUnknownKey) {
		return key, err
	}
	row, err := store.Get[model.SigningKey](ctx, r.store.Queries, kid)
	switch {
	case err != nil:
		return nil, store.NotFoundAs(err, ErrUnknownKey)
	case row.State != model.KeyRetired:
		return nil, ErrUnknownKey
	}
	return r.parse(row)
}

// Decrypter returns the key for something that was encrypted to Signet. Without
// a kid it is the active one.
func (r *Ring) Decrypter(ctx context.Context, algorithm, kid string) (*Key, error) {
	if kid == "" {
		if err := r.refresh(ctx); err != nil {
			return nil, err
		}
		if active := r.latest.Load().active[algorithm]; active != nil {
			kid = active.ID
		}
	}
	key, err := r.ByID(ctx, kid)
	if err == nil && key.Algorithm != algorithm {
		return nil, ErrUnknownKey
	}
	return key, err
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
	_, err, _ := r.reloads.Do("", func() (any, error) { return nil, r.read(ctx) })
	return err
}

func (r *Ring) read(ctx context.Context) error {
	// Other requests share this read, so it outlives the one that began it.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), reloadTimeout)
	defer cancel()
	r.reading.Lock()
	defer r.reading.Unlock()
	next := &snapshot{byID: map[string]*Key{}, active: map[string]*Key{}, readAt: r.now()}
	rows, err := r.store.KeysInUse(ctx)
	if err != nil {
		return fmt.Errorf("read signing keys: %w", err)
	}
	var signing, encrypting []jose.JSONWebKey
	for _, row := range rows {
		known := r.latest.Load().byID[row.ID]
		if known == nil {
			if known, err = r.parse(row); err != nil {
				return fmt.Errorf("signing key %s: %w", row.ID, err)
			}
		}
		key := new(*known)
		key.publishedUntil, next.byID[key.ID] = row.PublishedUntil, key
		if len(row.SealedPrivateKey) == 0 {
			key.Private, key.signer = nil, nil
		}
		if row.State == model.KeyActive {
			next.active[key.Algorithm] = key
		}
		switch jwk := (jose.JSONWebKey{Key: key.Public, KeyID: key.ID, Algorithm: key.Algorithm, Use: row.Use()}); {
		case row.Signs():
			signing = append(signing, jwk)
		case row.State == model.KeyActive: // an app should encrypt to no other
			encrypting = append(encrypting, jwk)
		}
	}
	if next.jwks, err = json.Marshal(jose.JSONWebKeySet{Keys: append(signing, encrypting...)}); err != nil {
		return err
	}
	r.latest.Store(next)
	return nil
}

func (r *Ring) parse(row *model.SigningKey) (*Key, error) {
	public, err := x509.ParsePKIXPublicKey(row.PublicKey)
	key := &Key{ID: row.ID, Algorithm: row.Algorithm, Public: public, verified: new(verified)}
	if err != nil || len(row.SealedPrivateKey) == 0 {
		return key, err
	}
	der, err := r.sealer.Open(model.SealedKey.Name(row.ID), row.SealedPrivateKey)
	if err != nil {
		return nil, err
	}
	private, err := x509.ParsePKCS8PrivateKey(der)
	if key.Private, _ = private.(crypto.Signer); err == nil && key.Private == nil {
		return nil, fmt.Errorf("a %T is neither an RSA nor an EC key", private)
	}
	key.signer = r.accelerator.signerFor(row.Algorithm, key.Private)
	return key, err
}
