package grant

import (
	"context"
	"crypto/rand"
	"math/big"
	"strings"
	"time"
	"unicode"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

const (
	// DeviceLifetime is how long a device's user has.
	DeviceLifetime = 10 * time.Minute
	// PollInterval is how often the device may ask.
	PollInterval = 5 * time.Second

	// A user code spells no word, and has no two characters that look alike (RFC 8628 §6.1).
	userCodeLetters = "BCDFGHJKLMNPQRSTVWXZ"
	userCodeLength  = 8
)

// IssueDeviceCodes gives a new request its two codes.
func (r *Rules) IssueDeviceCodes(d *model.DeviceRequest) (deviceCode, userCode string) {
	letters := make([]byte, userCodeLength)
	for i := range letters {
		n, _ := rand.Int(rand.Reader, big.NewInt(int64(len(userCodeLetters)))) // the system's generator cannot fail
		letters[i] = userCodeLetters[n.Int64()]
	}
	deviceCode, userCode = r.ticket(kindDevice, d.ID, secret.Bytes(secret.KeySize)), string(letters[:4])+"-"+string(letters[4:])
	d.CodeHash, d.UserCodeHash, d.Status, d.ExpiresAt = secret.Hash(deviceCode), r.UserCodeHash(userCode), model.DevicePending, r.Now.In(DeviceLifetime)
	return deviceCode, userCode
}

// UserCodeHash ignores letter case, spaces and dashes. It is keyed, since a code is short.
func (r *Rules) UserCodeHash(typed string) string {
	code := strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return c
		}
		return -1
	}, model.Fold(typed))
	return secret.Encode(r.HashKey.Sum("user-code", []byte(code)))
}

// DeviceRequest returns the request that a device code was issued for. It is nil
// for a genuine code whose request has been swept.
func (r *Rules) DeviceRequest(ctx context.Context, deviceCode string) (*model.DeviceRequest, error) {
	id, ok := r.grantOf(kindDevice, deviceCode)
	if !ok {
		return nil, store.ErrNotFound
	}
	d, err := store.Get[model.DeviceRequest](ctx, r.Store.Queries, id)
	return d, store.IgnoreNotFound(err)
}

// ByDeviceCode returns the grant that a device's request has become.
func (r *Rules) ByDeviceCode(ctx context.Context, deviceCode string) (*model.Grant, error) {
	return r.find(ctx, kindDevice, deviceCode)
}
