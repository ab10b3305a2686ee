package account

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// Find returns the user whose user name or email address is login, in any
// letter case.
func Find(ctx context.Context, q store.Queries, login string) (*model.User, error) {
	key := model.Fold(login)
	if strings.Contains(key, "@") {
		return q.UserByEmail(ctx, key)
	}
	return q.UserByUsername(ctx, key)
}

// Insert stores a new user. One without a user name gets a free one, made from
// the email address, because apps rely on preferred_username.
func Insert(ctx context.Context, tx *store.Tx, u *model.User) error {
	if u.Username == "" {
		var err error
		if u.Username, err = freeUsername(ctx, tx, u.Email); err != nil {
			return err
		}
	}
	return save(ctx, tx, u, tx.Insert)
}

func save(ctx context.Context, tx *store.Tx, u *model.User, write func(context.Context, any) error) error {
	u.UsernameKey, u.EmailKey = model.Fold(u.Username), model.Nullable(model.Fold(u.Email))
	u.SearchText = model.SearchText(u.Username, u.Email, u.Name, u.GivenName, u.FamilyName)
	// Looking first names the field. The unique indexes settle a race.
	for _, unique := range [][2]string{{"email", u.Email}, {"username", u.Username}} {
		field, value := unique[0], unique[1]
		holder, err := Find(ctx, tx.Queries, value)
		if err == nil && holder.ID != u.ID {
			return fault.Taken(field)
		}
		if err != nil && !errors.Is(err, store.ErrNotFound) {
			return err
		}
	}
	err := write(ctx, u)
	if errors.Is(err, store.ErrDuplicate) {
		return fault.New(fault.Conflict, "the username or email is already in use")
	}
	return err
}

var notInUsername = regexp.MustCompile(`^[^\pL\pN_]+|[^\pL\pM\pN._+-]`)

func freeUsername(ctx context.Context, tx *store.Tx, email string) (string, error) {
	local, _, _ := strings.Cut(model.Fold(email), "@")
	base := fmt.Sprintf("%.50s", notInUsername.ReplaceAllString(local, ""))
	if base == "" {
		base = "user"
	}
	if err := tx.Lock(ctx, "username:"+base); err != nil {
		return "", err
	}
	for name := base; ; name = base + "-" + strings.ToLower(rand.Text()[:5]) {
		if _, err := tx.UserByUsername(ctx, name); errors.Is(err, store.ErrNotFound) {
			return name, nil
		} else if err != nil {
			return "", err
		}
	}
}
