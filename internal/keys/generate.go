package keys

import (
	"context"
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/x509"
	"errors"
	"slices"

	"github.com/go-jose/go-jose/v4"
	"golang.org/x/sync/errgroup"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// ErrWrongKey means that the database was made with another encryption key.
var ErrWrongKey = errors.New("the encryption key is not the one that this database was created with")

const hashKeyName = "hash-key"

// LoadHashKey returns the instance's key for keyed hashes, which the first
// start makes. It is stored sealed, not derived from the encryption key, so that
// the encryption key can change while stored hashes stay valid.
func LoadHashKey(ctx context.Context, db *store.Store, sealer *secret.Sealer) (secret.HashKey, error) {
	row, err := db.Secret(ctx, hashKeyName)
	if errors.Is(err, store.ErrNotFound) {
		fresh := &model.Secret{Name: hashKeyName, Sealed: sealer.Seal(hashKeyName, secret.Bytes(secret.KeySize))}
		if err := db.Write(ctx, func(tx *store.Tx) error { return tx.InsertIfAbsent(ctx, fresh) }); err != nil {
			return nil, err
		}
		row, err = db.Secret(ctx, hashKeyName) // another node may have been first
	}
	if err != nil {
		return nil, err
	}
	key, err := sealer.Open(hashKeyName, row.Sealed)
	if err != nil {
		return nil, ErrWrongKey
	}
	return key, nil
}

// algorithms each have an active and a next key.
var algorithms = slices.Concat(oauth.KeyAlgorithms, oauth.EncryptionAlgorithms)

// fillSlots makes the keys that are missing. Where nodes race, a unique index
// keeps one key for each slot.
func (r *Ring) fillSlots(ctx context.Context) error {
	existing, err := r.store.KeysInUse(ctx)
	if err != nil {
		return err
	}
	for _, state := range []string{model.KeyActive, model.KeyNext} {
		missing, err := r.generate(slices.DeleteFunc(slices.Clone(algorithms), func(algorithm string) bool {
			return slices.ContainsFunc(existing, func(k *model.SigningKey) bool { return k.Algorithm == algorithm && k.State == state })
		})...)
		for _, row := range missing {
			row.State = state
		}
		if err == nil && len(missing) > 0 {
			err = r.store.Write(ctx, func(tx *store.Tx) error { return tx.InsertIfAbsent(ctx, missing) })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// generate returns a new next key for each algorithm.
func (r *Ring) generate(algorithms ...string) ([]*model.SigningKey, error) {
	rows := make([]*model.SigningKey, len(algorithms))
	var group errgroup.Group
	for i, algorithm := range algorithms {
		rows[i] = &model.SigningKey{Algorithm: algorithm, State: model.KeyNext}
		group.Go(func() error { return r.fill(rows[i]) })
	}
	return rows, group.Wait()
}

// fill gives row a new key pair for its algorithm.
func (r *Ring) fill(row *model.SigningKey) error {
	var signer crypto.Signer
	var err error
	if row.Algorithm == oauth.ES256 || row.Algorithm == oauth.ECDHES {
		signer, err = ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	} else {
		signer, err = rsa.GenerateKey(rand.Reader, 2048)
	}
	if err != nil {
		return err
	}
	thumbprint, thumbprintErr := (&jose.JSONWebKey{Key: signer.Public()}).Thumbprint(crypto.SHA256)
	public, publicErr := x509.MarshalPKIXPublicKey(signer.Public())
	private, privateErr := x509.MarshalPKCS8PrivateKey(signer)
	row.ID, row.PublicKey = secret.Encode(thumbprint), public
	row.SealedPrivateKey = r.sealer.Seal(model.SealedKey.Name(row.ID), private)
	return errors.Join(thumbprintErr, publicErr, privateErr)
}
