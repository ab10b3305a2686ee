package account

import (
	"cmp"
	"context"
	"errors"
	"regexp"
	"slices"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// ErrPresent means that the very same user exists already.
var ErrPresent = errors.New("is already here")

// subjectSyntax keeps to the 64 bytes that a passkey can hold of an id.
var subjectSyntax = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._|:@=+-]{0,63}$`)

// SetSubject gives a new user the id that apps know them by from elsewhere.
func SetSubject(u *model.User, subject string) error {
	if !subjectSyntax.MatchString(subject) || subject == audit.ActorSystem || subject == audit.ActorAdminToken {
		return fault.Invalid("id", "must be up to 64 letters, digits and ._|:@=+-, starting with a letter or a digit, and not a name of Signet's own")
	}
	u.ID = subject
	return nil
}

// holders are the users who have the ids, user names and addresses that a batch wants.
type holders struct{ byID, byName, byEmail map[string]*model.User }

func (h holders) add(u *model.User) {
	h.byID[u.ID], h.byName[u.UsernameKey] = u, u
	if u.EmailKey != "" {
		h.byEmail[string(u.EmailKey)] = u
	}
}

func (h holders) admit(u *model.User) error {
	named, mailed := h.byName[model.Fold(u.Username)], h.byEmail[model.Fold(u.Email)]
	switch same := cmp.Or(named, mailed); {
	case same != nil && (u.Username == "" || same == named) && model.Fold(same.Email) == model.Fold(u.Email) && !same.EmailTentative:
		return ErrPresent
	case h.byID[u.ID] != nil:
		return fault.Taken("id")
	case named != nil:
		return fault.Taken("username")
	case mailed != nil && !mailed.EmailTentative:
		return fault.Taken("email")
	}
	if u.Username == "" {
		base := usernameFor(u.Email)
		for u.Username = base; h.byName[u.Username] != nil; {
			u.Username = withRandomEnding(base)
		}
	}
	setKeys(u)
	h.add(u)
	return nil
}

// InsertMany is Insert for many users in a few statements. It returns why each was
// refused, or nil. After ErrDuplicate, someone else was quicker and a new attempt will see that.
func InsertMany(ctx context.Context, tx *store.Tx, users []*model.User) (refusals []error, err error) {
	var ids, names, emails []string
	for _, u := range users {
		ids, names, emails = append(ids, u.ID), append(names, cmp.Or(model.Fold(u.Username), usernameFor(u.Email))), append(emails, model.Fold(u.Email))
	}
	found, err := tx.UsersAmong(ctx, ids, names, emails)
	if err != nil {
		return nil, err
	}
	// A client is the subject of its own tokens.
	clientIDs, err := tx.ClientIDsAmong(ctx, ids)
	h := holders{map[string]*model.User{}, map[string]*model.User{}, map[string]*model.User{}}
	for _, u := range found {
		h.add(u)
	}
	var admitted []*model.User
	refusals = make([]error, len(users))
	for i, u := range users {
		tentative := h.byEmail[emails[i]]
		if slices.Contains(clientIDs, u.ID) {
			refusals[i] = fault.Taken("id")
		} else if refusals[i] = h.admit(u); refusals[i] == nil {
			if admitted = append(admitted, u); tentative != nil {
				err = cmp.Or(err, tx.ReleaseEmail(ctx, tentative.ID))
			}
		}
	}
	if err != nil || len(admitted) == 0 {
		return refusals, err
	}
	return refusals, tx.Insert(ctx, admitted)
}
