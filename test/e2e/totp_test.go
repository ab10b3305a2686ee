package e2e

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTOTPIsActiveFromItsFirstCode(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	b := s.signedIn(alice)
	b.graphQL(confirmTOTP, obj{"code": "123456"}).invalid("code")

	begun := b.graphQL(`mutation { e: begin_totp_enrolment { secret uri qr_code } }`, nil).ok()
	uri := must(url.Parse(begun.str("data.e.uri")))
	assert.Equal(t, "/localhost:alice", uri.Path)
	assert.Equal(t, values("secret", begun.str("data.e.secret"), "issuer", "localhost", "algorithm", "SHA1", "digits", "6", "period", "30"), uri.Query())
	assert.True(t, strings.HasPrefix(begun.str("data.e.qr_code"), "data:image/png;base64,"))
	app := &phoneApp{clock: s.clock, secret: begun.str("data.e.secret")}

	b.graphQL(confirmTOTP, obj{"code": app.codeAt(5)}).invalid("code")
	elsewhere := s.signedIn(alice) // not active yet
	elsewhere.graphQL(confirmTOTP, obj{"code": app.codeAt(0)}).invalid("code")

	assert.Len(t, b.graphQL(confirmTOTP, obj{"code": app.codeAt(0)}).ok().get("data.r.codes").Array(), 10)
	assert.Equal(t, []bool{true, false}, []bool{b.isSignedIn(), elsewhere.isSignedIn()})
	s.browser().open("/login").signIn(alice).enter(app.codeAt(0)).says(400, "has been used").enter(app.next()).at("/account")
}

func TestCodesHoldOneStepEitherWayAndWorkOnce(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client(noConsent)
	app := s.signedIn(alice).addTOTP()
	s.clock.advance(10 * time.Minute)
	ask := func() *page { return s.browser().open(rp.authorize()).signIn(alice) }

	for _, wrong := range []string{app.codeAt(-2), app.codeAt(2), "", "abcdef", "\x00\xff"} {
		ask().enter(wrong).says(400, "not right")
	}
	for _, steps := range []int{-1, 0, 1} {
		code := app.codeAt(steps)
		assert.Equal(t, byCode, rp.strength(ask().enter(" "+code[:3]+" "+code[3:])))
		ask().enter(code).says(400, "has been used")
	}
}

func TestRacingUsesOfOneCodeHaveOneWinner(t *testing.T) {
	s := start(t)
	other, alice := s.node(), s.user("alice")
	app := s.signedIn(alice).addTOTP()
	for _, code := range []string{app.next(), app.recovery[0]} {
		var asked []*page
		for _, node := range []*server{s, other, s, other, s} {
			asked = append(asked, node.browser().open("/login").signIn(alice))
		}
		winners := 0
		for _, p := range race(len(asked), func(i int) *page { return asked[i].enter(code) }) {
			if p.isAt("/account") {
				winners++
			}
		}
		assert.Equal(t, 1, winners)
	}
}

func TestRecoveryCodes(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	b := s.signedIn(alice)
	app, bobs := b.addTOTP(), s.signedIn(s.user("bob")).addTOTP()
	ask := func() *page { return s.browser().open("/login").signIn(alice) }

	ask().enter(strings.ToUpper(strings.NewReplacer("-", " ", "o", "0", "l", "1").Replace(app.recovery[0]))).at("/account")
	ask().enter(app.recovery[0]).says(400, "has been used")
	ask().enter(bobs.recovery[0]).says(400, "not right")
	assert.EqualValues(t, 9, b.graphQL(`{ recovery_codes_left }`, nil).ok().get("data.recovery_codes_left").Int())
	assert.Len(t, s.events("user.recovery_code_used"), 1)

	fresh := strs(b.graphQL(`mutation { r: replace_recovery_codes { codes } }`, nil).ok().get("data.r.codes"))
	ask().enter(app.recovery[1]).says(400, "not right").enter(fresh[0]).at("/account")

	b.graphQL(`mutation { remove_totp { message } }`, nil).ok()
	ask().at("/account")
	b.graphQL(`mutation { remove_totp { message } }`, nil).failed("NOT_FOUND")
	assert.Equal(t, 10, s.count("recovery_codes"), "only bob's are left")
}

func TestAPasswordAloneGivesNothingWhileACodeIsDue(t *testing.T) {
	s := start(t)
	root, rp, b := s.user("root", obj{"is_admin": true}), s.client(noConsent), s.browser()
	app := s.signedIn(root).addTOTP()
	asked := b.open(rp.authorize()).signIn(root).at("/login/factor")
	assert.False(t, asked.offers("a[href^=otpauth], [data-passkey=create]"), "no other factor can be enrolled")

	for name, request := range operations(root.id) {
		assert.Equal(t, "UNAUTHENTICATED", b.graphQL(request, nil).str("errors.0.extensions.code"), name)
	}
	b.open("/account").at("/login/factor")
	b.open(rp.authorize()).at("/login/factor")
	b.open(rp.authorize("prompt", "none")).denied("login_required", "")
	_, fields := asked.form()
	b.post("/login/continue", fields).at("/login/factor")
	b.post("/oauth/consent", with(fields, "decision", "allow")).at("/login/factor")
	b.post("/login/factor", with(fields, "credential", "{}")).says(403, "second factor")
	require.Zero(t, s.count("grants"))

	s.clock.advance(15 * time.Minute)
	asked.enter(app.next()).at("/login")
}

func TestACodeAloneDoesNotRenewASignIn(t *testing.T) {
	s := start(t)
	alice, rp := s.user("alice"), s.client(noConsent)
	b := s.signedIn(alice)
	app := b.addTOTP()
	s.clock.advance(time.Hour)

	login := b.open(rp.authorize("prompt", "login"))
	_, fields := login.form()
	b.post("/login/factor", with(fields, "otp", app.next())).at("/login")
	b.graphQL(`mutation { remove_totp { message } }`, nil).failed("FORBIDDEN")
	assert.Equal(t, byCode, rp.strength(login.signIn(alice).enter(app.next())))
}

func TestANewPasswordEndsAHalfFinishedSignIn(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	app := s.signedIn(alice).addTOTP()
	asked := s.browser().open("/login").signIn(alice)
	alice.update(obj{"password": "a brand new password"})
	asked.enter(app.next()).at("/login")
}

func TestASeedThatWasSeenEarlierIsNotOfferedAgain(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	b := s.signedIn(alice)
	seen := b.open("/login/factor").scan()
	b.open("/login?again=1").signIn(alice)
	assert.NotEqual(t, seen.secret, b.open("/login/factor").scan().secret)
}
