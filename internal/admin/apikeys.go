package admin

import (
	"cmp"
	"context"
	"time"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/internal/store"
)

const (
	defaultKeyLifetime = 90 * 24 * time.Hour
	maxKeyLifetime     = 730 * 24 * time.Hour
)

// KeyOrder asks for an API key.
type KeyOrder struct {
	Name      string
	ReadOnly  bool
	ExpiresAt *int64
}

// KeyWithToken is a new API key and its token, which cannot be read later.
type KeyWithToken struct {
	Key   *model.APIKey
	Token string
}

// APIKeys lists the API keys, expired ones included.
func (s *Service) APIKeys(ctx context.Context, actor signin.Actor, paging Paging) (*Page[model.APIKey], error) {
	return list(ctx, actor, paging, s.Store.APIKeys)
}

// CreateAPIKey makes a key that works while its maker is an administrator.
func (s *Service) CreateAPIKey(ctx context.Context, actor signin.Actor, order KeyOrder) (*KeyWithToken, error) {
	if err := actor.RequireRecentAdmin(s.Now()); err != nil {
		return nil, err
	}
	if actor.IsAPIKey {
		return nil, fault.New(fault.Forbidden, "an API key cannot make another, which would outlive it")
	}
	token := signin.APIKeyPrefix + secret.Token()
	key := &model.APIKey{ID: model.NewID(), TokenHash: secret.Hash(token), ReadOnly: order.ReadOnly, ValidUntil: s.Now.In(defaultKeyLifetime)}
	if actor.Session != nil {
		key.OwnerID = model.Nullable(actor.ID)
	}
	model.Set(&key.ValidUntil, order.ExpiresAt)
	if err := cmp.Or(setTokenName(&key.Name, order.Name), s.checkTokenExpiry(key.ValidUntil)); err != nil {
		return nil, err
	}
	key.SearchText = model.SearchText(key.Name)
	return &KeyWithToken{Key: key, Token: token}, s.change(ctx, actor, func(tx *store.Tx) (audit.Event, error) {
		details := audit.Details{"name": key.Name, "read_only": key.ReadOnly, "expires_at": key.ValidUntil}
		return audit.Event{Action: "api_key" + audit.Created, TargetID: key.ID, Details: details}, tx.Insert(ctx, key)
	})
}

// DeleteAPIKey revokes a key.
func (s *Service) DeleteAPIKey(ctx context.Context, actor signin.Actor, id string) error {
	return s.change(ctx, actor, func(tx *store.Tx) (audit.Event, error) {
		return remove(ctx, tx, "api_key", id, func(key *model.APIKey) string { return key.Name })
	})
}

// setTokenName and checkTokenExpiry serve initial access tokens too.
func setTokenName(target *string, given string) error {
	if err := model.SetLine(target, &given, "name", 128); err != nil || *target != "" {
		return err
	}
	return fault.Invalid("name", "is required")
}

func (s *Service) checkTokenExpiry(expiresAt int64) error {
	if expiresAt <= s.Now.Unix() || expiresAt > s.Now.In(maxKeyLifetime) {
		return fault.Invalid("expires_at", "must be a time in Unix seconds within the next two years")
	}
	return nil
}
