package signin

import (
	"bytes"
	"context"
	"crypto/rand"
	"encoding/base32"
	"encoding/base64"
	"errors"
	"image/png"
	"strings"

	"github.com/pquerna/otp/hotp"
	"github.com/pquerna/otp/totp"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/internal/store"
)

// SHA-1, six digits and 30 seconds are the only parameters that every
// authenticator app takes.
const (
	stepSeconds       = 30
	codeDigits        = 6
	seedSize          = 20
	recoveryCodeCount = 10
)

// ErrWrongCode refuses a one-time code that is wrong, stale or used.
var ErrWrongCode = errors.New("wrong code")

// TOTP checks the codes of authenticator apps (RFC 6238) and recovery codes.
type TOTP struct {
	Sealer  *secret.Sealer
	HashKey secret.HashKey
	Now     model.Clock
	// Host is Signet's name in the app.
	Host string
}

// Enrolment is a seed in the forms that authenticator apps take.
type Enrolment struct {
	// Secret is for typing, URI for tapping, and QRCode, a data: URL, for scanning.
	Secret, URI, QRCode string
}

func pendingName(s *model.Session) string { return model.SealedPendingSeed.Name(s.ID) }
func seedName(u *model.User) string       { return model.SealedTOTPSeed.Name(u.ID) }

// Begin gives a session a seed to enrol. It counts for nothing until Activate.
func (t *TOTP) Begin(s *model.Session) {
	s.SealedTOTPSeed = t.Sealer.Seal(pendingName(s), secret.Bytes(seedSize))
}

// Enrolment returns the seed that a session has begun to enrol.
func (t *TOTP) Enrolment(s *model.Session, u *model.User) (*Enrolment, error) {
	seed, err := t.Sealer.Open(pendingName(s), s.SealedTOTPSeed)
	if err != nil {
		return nil, err
	}
	// A colon would end the issuer's name, and an IPv6 address has several.
	key, err := totp.Generate(totp.GenerateOpts{Issuer: strings.ReplaceAll(t.Host, ":", "."), AccountName: u.Username, Secret: seed})
	if err != nil {
		return nil, err
	}
	image, err := key.Image(400, 400)
	if err != nil {
		return nil, err
	}
	var encoded bytes.Buffer
	err = png.Encode(&encoded, image)
	return &Enrolment{Secret: key.Secret(), URI: key.URL(), QRCode: "data:image/png;base64," + base64.StdEncoding.EncodeToString(encoded.Bytes())}, err
}

// Activate moves a session's seed to its user, and reports true, if code shows
// that the app has it. That code is then used. The caller stores both.
func (t *TOTP) Activate(s *model.Session, u *model.User, code string) bool {
	seed, err := t.Sealer.Open(pendingName(s), s.SealedTOTPSeed)
	if err != nil { // nothing was begun
		return false
	}
	step, err := t.step(seed, plainCode(code))
	if err == nil {
		u.SealedTOTPSeed, u.TOTPLastStep, s.SealedTOTPSeed = t.Sealer.Seal(seedName(u), seed), step, nil
	}
	return err == nil
}

// Spend uses up a code from the user's app or a recovery code, and reports
// whether it was the latter.
func (t *TOTP) Spend(ctx context.Context, tx *store.Tx, u *model.User, code string) (recovery bool, err error) {
	code = plainCode(code)
	if recovery = isRecoveryCode(code); recovery {
		err = tx.SpendRecoveryCode(ctx, u.ID, t.recoveryHash(u, code))
	} else {
		err = t.spendAppCode(ctx, tx, u, code)
	}
	return recovery, store.NotFoundAs(err, ErrWrongCode)
}

func (t *TOTP) spendAppCode(ctx context.Context, tx *store.Tx, u *model.User, code string) error {
	if !u.HasTOTP() {
		return ErrWrongCode
	}
	seed, err := t.Sealer.Open(seedName(u), u.SealedTOTPSeed)
	if err != nil {
		return err
	}
	step, err := t.step(seed, code)
	if err != nil {
		return err
	}
	return tx.SpendTOTPStep(ctx, u.ID, step)
}

// step returns the time step that code belongs to, at most one from now. It
// looks at the latest first, so a code that two steps share is spent for both.
func (t *TOTP) step(seed []byte, code string) (int64, error) {
	now := t.Now.Unix() / stepSeconds
	for step := now + 1; step >= now-1; step-- {
		if hotp.Validate(code, uint64(step), base32.StdEncoding.EncodeToString(seed)) { //nolint:gosec // the time is after 1970
			return step, nil
		}
	}
	return 0, ErrWrongCode
}

// NewRecoveryCodes replaces a user's recovery codes, of 80 bits each.
func (t *TOTP) NewRecoveryCodes(ctx context.Context, tx *store.Tx, u *model.User) ([]string, error) {
	codes, rows := make([]string, recoveryCodeCount), make([]model.RecoveryCode, recoveryCodeCount)
	for i := range codes {
		code := strings.ToLower(rand.Text()[:16])
		codes[i] = code[:4] + "-" + code[4:8] + "-" + code[8:12] + "-" + code[12:]
		rows[i] = model.RecoveryCode{ID: t.recoveryHash(u, code), UserID: u.ID}
	}
	if err := tx.DeleteRecoveryCodes(ctx, u.ID); err != nil {
		return nil, err
	}
	return codes, tx.Insert(ctx, rows)
}

func (t *TOTP) recoveryHash(u *model.User, code string) string {
	code = strings.NewReplacer("0", "o", "1", "l").Replace(code) // base32 has only the letters
	return secret.Encode(t.HashKey.Sum("recovery-code:"+u.ID, []byte(code)))
}

func isRecoveryCode(typed string) bool { return len(plainCode(typed)) > codeDigits }

// plainCode drops the spaces and dashes that codes are shown and typed with.
func plainCode(typed string) string {
	return strings.Join(strings.Fields(strings.ReplaceAll(model.Fold(typed), "-", " ")), "")
}
