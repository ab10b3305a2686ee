package e2e

import (
	"net/http"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
)

const (
	newPassword = "a brand new password"
	verifyEmail = `mutation { request_email_verification { message } }`
)

func (b *browser) forgot(login string) *page {
	b.s.t.Helper()
	return b.open("/login/forgot").submit("username", login)
}

func TestPasswordResetByMail(t *testing.T) {
	s, mail := startWithMail(t)
	alice, rp, thief, b := s.user("alice"), s.client(noConsent), s.browser(), s.browser()
	stolen := rp.signIn(thief, alice)

	b.open(rp.authorize()).follow("Forgot").submit("username", "ALICE").says(200, "Check your mail")
	letter := mail.await("alice@example.com", "Reset your password")
	assert.Equal(t, "signet@example.com", letter.from)
	for range 2 { // a mail scanner
		s.get(letter.link()).ok()
		s.send(http.MethodHead, letter.link(), "").ok()
	}
	rp.assertLive(stolen)

	form := b.open(letter.link())
	rp.exchange(form.submit("password", "short").says(400, "8 to 256").submit("password", newPassword).code()).ok() // on to the app
	rp.assertRevoked(stolen)
	assert.False(t, thief.isSignedIn())
	assert.Equal(t, obj{"email_verified": true}, alice.read("email_verified"))

	form.submit("password", "yet another password").says(404, "used or has expired")
	s.browser().open("/login").signIn(alice).says(400, "not right").submit("password", newPassword).at("/account")
}

func TestResetDoesNotBypassTheSecondFactor(t *testing.T) {
	s, mail := startWithMail(t)
	alice, rp, b := s.user("alice"), s.client(noConsent), s.browser()
	app := s.signedIn(alice).addTOTP()

	s.browser().forgot("alice")
	asked := b.open(mail.await("alice@example.com", "Reset").link()).submit("password", newPassword).at("/login/factor")
	b.open(rp.authorize("prompt", "none")).denied("login_required", "")
	b.graphQL(`mutation { remove_totp { message } }`, nil).failed("UNAUTHENTICATED")
	asked.enter(app.next()).at("/account")

	k := s.user("bob").withPasskey()
	s.browser().forgot("bob")
	s.browser().open(mail.await("bob@example.com", "Reset").link()).submit("password", newPassword).at("/login/factor").usePasskey(k).at("/account")
}

func TestResetSaysTheSameForEveryAccountAndMailsOnlyWhereItShould(t *testing.T) {
	s, mail := startWithMail(t)
	s.user("alice")
	s.user("disabled", obj{"is_active": false})
	s.user("noemail", obj{"email": nil})
	s.browser().open(s.user("passkeys", obj{"password": nil}).link("enrol")).addPasskey(s.securityKey())

	want := s.browser().forgot("alice@example.com").at("/login/mailed")
	for _, login := range []string{"nobody", "nobody@example.com", "disabled", "noemail", "passkeys", "", "a\x00\xff", "alice@example.com\r\nBcc: b@example.com"} {
		assert.Equal(t, want.body, s.browser().forgot(login).at("/login/mailed").body)
	}
	letters := mail.rest(s)
	require.Len(t, letters, 1)
	assert.Equal(t, "alice@example.com", letters[0].to)
}

func TestLinksExpireAndDieWithWhatTheyRestedOn(t *testing.T) {
	s := start(t)
	for name, spoil := range map[string]func(*user){
		"expired":  func(*user) { s.clock.advance(time.Hour) },
		"disabled": func(u *user) { u.update(obj{"is_active": false}) },
		"deleted":  func(u *user) { s.admin(deleteUser, obj{"id": u.id}).ok() },
		"moved":    func(u *user) { u.update(obj{"email": "elsewhere@example.com"}) },
		"overtaken": func(u *user) {
			s.browser().open(u.link("reset_password")).submit("password", "another good password")
		},
	} {
		u := s.user(name)
		form := s.browser().open(u.link("reset_password"))
		spoil(u)
		form.submit("password", newPassword).says(404, "used or has expired")
		form.reload().says(404, "used or has expired")
	}
}

func TestRacingUsesOfALinkHaveOneWinner(t *testing.T) {
	s := start(t)
	link := s.user("alice").link("reset_password")
	forms := race(5, func(int) *page { return s.browser().open(link) })
	race(len(forms), func(i int) *page { return forms[i].submit("password", newPassword+strconv.Itoa(i)) })
	assert.Len(t, s.events("user.password_changed"), 1)
}

func TestOneKindOfLinkIsNeverAnother(t *testing.T) {
	s := start(t)
	alice, b := s.user("alice"), s.browser()
	b.open(strings.Replace(s.setupLink(), "/setup", "/link", 1)).says(404, "used or has expired")
	b.open(strings.Replace(alice.link("enrol"), "/link", "/setup", 1)).says(404, "used or has expired")

	b.open(alice.link("verify_email")).submit("password", newPassword).says(200, "Address confirmed")
	assert.False(t, b.isSignedIn())
	s.signedIn(alice)
}

func TestVerifyingAnAddress(t *testing.T) {
	s, mail := startWithMail(t)
	alice := s.user("alice")
	b := s.signedIn(alice)
	b.graphQL(verifyEmail, nil).ok()

	form := s.browser().open(mail.await("alice@example.com", "Verify").link())
	assert.Equal(t, obj{"email_verified": false}, alice.read("email_verified"), "opening the link is not enough")
	form.submit().says(200, "alice@example.com is now the verified address")
	assert.Equal(t, obj{"email_verified": true}, alice.read("email_verified"))
	form.submit().says(404, "used or has expired")
	b.graphQL(verifyEmail, nil).failed("CONFLICT")

	bob := s.user("bob")
	forOldAddress := bob.link("verify_email")
	bob.update(obj{"email": "ceo@example.com"})
	b.open(forOldAddress).says(404, "used or has expired")
}

func TestChangingAnAddress(t *testing.T) {
	s, mail := startWithMail(t)
	alice := s.user("alice", obj{"email_verified": true})
	s.user("bob")
	b := s.signedIn(alice)
	b.graphQL(changeEmail, obj{"email": "a@example.com\r\nBcc: b@example.com"}).invalid("email")
	b.graphQL(changeEmail, obj{"email": ""}).invalid("email")

	b.graphQL(changeEmail, obj{"email": "bob@example.com"}).ok() // nothing says that it is taken
	b.open(mail.await("bob@example.com", "Confirm").link()).submit().says(400, "already in use")

	b.graphQL(changeEmail, obj{"email": "new@example.com"}).ok()
	link, reset := mail.await("new@example.com", "Confirm").link(), alice.link("reset_password")
	assert.Equal(t, obj{"email": "alice@example.com"}, alice.read("email"))
	b.open(link).submit().says(200, "Address confirmed")
	assert.Equal(t, obj{"email": "new@example.com", "email_verified": true}, alice.read("email email_verified"))
	mail.await("alice@example.com", "The email address was changed")
	b.open(reset).says(404, "used or has expired")

	// A change that a thief asked for does not survive the owner's new password.
	b.graphQL(changeEmail, obj{"email": "thief@example.com"}).ok()
	b.graphQL(changePassword, nil).ok()
	b.open(mail.await("thief@example.com", "Confirm").link()).says(404, "used or has expired")
}

func TestAdministratorsMailOrCopyLinks(t *testing.T) {
	s, mail := startWithMail(t)
	issue := func(u *user, kind string, mailed bool) reply {
		return s.admin(createLink, obj{"p": obj{"user_id": u.id, "kind": kind, "mail": mailed}})
	}
	alice, bob := s.user("alice", obj{"password": nil}), s.user("bob", obj{"password": nil})
	assert.Nil(t, issue(alice, "enrol", true).ok().get("data.l.url").Value())
	s.browser().open(mail.await("alice@example.com", "Set up").link()).submit("password", password).at("/account")
	s.browser().open(bob.link("enrol")).submit("password", password).at("/account")
	assert.Equal(t, []obj{{"email_verified": true}, {"email_verified": false}}, []obj{alice.read("email_verified"), bob.read("email_verified")},
		"only a mailed link proves an address")

	issue(s.user("noemail", obj{"email": nil}), "enrol", true).failed("CONFLICT")
	issue(s.user("disabled", obj{"is_active": false}), "enrol", false).failed("CONFLICT")
	issue(&user{id: "unknown"}, "enrol", false).failed("NOT_FOUND")
	issue(alice, "first_admin", false).failed("BAD_USER_INPUT")
}

func TestWithoutAMailServer(t *testing.T) {
	s := start(t, func(f *config.Flags) { f.SupportContact = "help@example.com" })
	alice := s.user("alice", obj{"email_verified": true})
	b := s.signedIn(alice)
	s.browser().open("/login").follow("Forgot").says(200, "Ask help@example.com")
	b.graphQL(changeEmail, obj{"email": "new@example.com"}).failed("CONFLICT")
	s.admin(createLink, obj{"p": obj{"user_id": alice.id, "kind": "enrol", "mail": true}}).failed("CONFLICT")
	assert.Zero(t, s.count("links"))

	b.open(alice.link("reset_password")).submit("password", newPassword).at("/account")
	assert.Zero(t, s.count("deliveries"))
}

func openSignUp(f *config.Flags) { f.SelfRegistration = "true" }

func TestSelfRegistration(t *testing.T) {
	s, mail := startWithMail(t, openSignUp)
	rp, b := s.client(), s.browser()
	form := b.open(rp.authorize()).follow("Create an account")
	form.submit("email", "not an address").says(400, "Email must be")
	want := form.submit("email", "Carol@example.com").at("/login/mailed")
	s.browser().open("/login/sign-up").submit("email", "carol@example.com")
	assert.Zero(t, s.count("users"), "an unproven address makes no account")

	spare := mail.await("carol@example.com", "Finish creating").link()
	code := b.open(mail.await("Carol@example.com", "Finish creating").link()).submit("name", "Carol", "password", password, "is_admin", "true").allow().code()
	assert.Subset(t, claims(t, rp.exchange(code).tokens().id).Value(), obj{"email": "Carol@example.com", "email_verified": true, "name": "Carol"})
	b.graphQL(`{ _users { users { id } } }`, nil).failed("FORBIDDEN")
	s.browser().open(spare).submit("password", newPassword).says(400, "already in use")

	again := s.browser().open(rp.authorize()).follow("Create an account").submit("email", "carol@example.com")
	assert.Equal(t, want.text(), again.text())
	mail.await("Carol@example.com", "Reset your password")
}

func TestSelfRegistrationIsOffByDefault(t *testing.T) {
	s, mail := startWithMail(t)
	open := s.node(openSignUp)
	form := open.browser().open("/login/sign-up")
	form.submit("email", "carol@example.com")
	link := mail.await("carol@example.com", "Finish").link()

	b := form.b.on(s)
	assert.NotContains(t, b.open("/login").text(), "Create an account")
	b.open("/login/sign-up").says(404, "made by an administrator")
	form.b = b
	form.submit("email", "dave@example.com").says(404, "made by an administrator")
	b.open(link).submit("password", password).says(404, "made by an administrator")
}
