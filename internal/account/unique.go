package account

import (
	"cmp"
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
func Insert(ctx context.Context, tx *store.Tx, u *model.User) error { return insert(ctx, tx, u, false) }

// InsertSelfMade is Insert for a user whom no administrator has named. Their user
// name always has a random ending, so that nobody becomes "admin" in an app by
// having admin@ at a domain of their own.
func InsertSelfMade(ctx context.Context, tx *store.Tx, u *model.User) error {
	return insert(ctx, tx, u, true)
}

func insert(ctx context.Context, tx *store.Tx, u *model.User, withEnding bool) (err error) {
	if u.Username == "" {
		if u.Username, err = freeUsername(ctx, tx, u.Email, withEnding); err != nil {
			return err
		}
	}
	return save(ctx, tx, u, tx.Insert)
}

// save looks for a conflict first, in order to name its field. The unique
// indexes settle a race.
func save(ctx context.Context, tx *store.Tx, u *model.User, write func(context.Context, any) error) error {
	setKeys(u)
	if err := claimEmail(ctx, tx, u); err != nil {
		return err
	}
	if holder, err := tx.UserByUsername(ctx, u.UsernameKey); err == nil && holder.ID != u.ID {
		return fault.Taken("username")
	} else if store.IgnoreNotFound(err) != nil {
		return err
	}
	err := write(ctx, u)
	if errors.Is(err, store.ErrDuplicate) {
		return fault.New(fault.Conflict, "the username or email is already in use")
	}
	return err
}

func setKeys(u *model.User) {
	u.UsernameKey, u.EmailKey = model.Fold(u.Username), model.Nullable(model.Fold(u.Email))
	u.SearchText = model.SearchText(u.Username, u.Email, u.Name, u.GivenName, u.FamilyName)
	if len(u.SearchText) > 2000 { // PostgreSQL could not index it
		u.SearchText = fmt.Sprintf("%.500s", u.SearchText)
	}
}

// claimEmail settles who has the key of u's address. A tentative address never blocks
// another, and never takes the key from one.
func claimEmail(ctx context.Context, tx *store.Tx, u *model.User) error {
	u.EmailTentative = u.EmailTentative && !u.EmailVerified
	switch holder, err := tx.UserByEmail(ctx, string(u.EmailKey)); {
	case err != nil || holder.ID == u.ID:
		return store.IgnoreNotFound(err)
	case u.EmailTentative:
		u.EmailKey = ""
		return nil
	case holder.EmailTentative:
		return tx.ReleaseEmail(ctx, holder.ID)
	}
	return fault.Taken("email")
}

var notInUsername = regexp.MustCompile(`^[^\pL\pN_]+|[^\pL\pM\pN._+-]`)

func usernameFor(email string) string {
	local, _, _ := strings.Cut(model.Fold(email), "@")
	return cmp.Or(fmt.Sprintf("%.50s", notInUsername.ReplaceAllString(local, "")), "user")
}

func withRandomEnding(name string) string { return name + "-" + strings.ToLower(rand.Text()[:5]) }

func freeUsername(ctx context.Context, tx *store.Tx, email string, withEnding bool) (string, error) {
	base := usernameFor(email)
	if err := tx.Lock(ctx, "username:"+base); err != nil {
		return "", err
	}
	for name := base; ; name = withRandomEnding(base) {
		if withEnding && name == base {
			continue
		}
		if _, err := tx.UserByUsername(ctx, name); errors.Is(err, store.ErrNotFound) {
			return name, nil
		} else if err != nil {
			return "", err
		}
	}
}
