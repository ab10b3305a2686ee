package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/signet-oidc/signet/internal/config"
)

func TestAPasswordSessionIsSteppedUpThroughEnrolment(t *testing.T) {
	s := start(t)
	rp, b := s.client(noConsent), s.signedIn(s.user("alice"))
	assert.Equal(t, byPassword, rp.strength(b.open(rp.authorize())))
	b.open(rp.authorize("acr_values", acrMFA, "prompt", "none")).denied("interaction_required", "stronger")
	oldCookies := b.cookies()

	enrol := b.open(rp.authorize("acr_values", acrMFA))
	app := enrol.scan()
	retry := enrol.enter("000000").says(400, "not right")
	assert.Equal(t, app.secret, retry.scan().secret, "what was scanned still holds")
	codes := retry.enter(app.codeAt(0)).says(200, "recovery codes")
	assert.Equal(t, 10, codes.doc.Find("li code").Length())
	assert.Equal(t, byCode, rp.strength(codes.submit()))

	assert.Equal(t, byCode, rp.strength(b.open(rp.authorize("prompt", "none"))), "the session stays stepped up")
	s.graphQL(nil, `{ me { id } }`, nil, "Origin", s.origin(), "Cookie", cookieHeader(oldCookies)).failed("UNAUTHENTICATED")
}

func TestAPasswordIsFollowedByTheUsersOwnPasskey(t *testing.T) {
	s := start(t)
	rp, alice, b := s.client(noConsent), s.user("alice"), s.browser()
	k, his := alice.withPasskey(), s.user("bob").withPasskey()

	asked := b.open(rp.authorize("acr_values", acrMFA)).signIn(alice).at("/login/factor")
	assert.False(t, asked.offers("a[href^=otpauth], [data-passkey=create], [name=otp]"), "the password alone enrols nothing")
	_, fields := asked.form()
	b.post("/login/factor", with(fields, "credential", "", "otp", "123456")).says(403, "passkey")
	asked.usePasskey(his).says(400, "not accepted")
	assert.Equal(t, []string{acrMFA, "pwd", "hwk", "mfa"}, rp.strength(asked.usePasskey(k)), "acr is the value that the app asked for")
	assert.Equal(t, byBoth, rp.strength(b.open(rp.authorize())))
}

func TestOnlyAPasskeyMeetsThePasskeyLevel(t *testing.T) {
	s := start(t)
	rp, alice, k := s.client(noConsent), s.user("alice"), s.securityKey()
	app, withAll := s.signedIn(alice).addTOTP(), []string{acrPasskey, "pwd", "otp", "hwk", "mfa"}

	enrol := s.browser().open(rp.authorize("acr_values", acrPasskey)).signIn(alice).enter(app.next()).at("/login/factor")
	assert.False(t, enrol.offers("[name=otp]"))
	assert.Equal(t, withAll, rp.strength(enrol.addPasskey(k)))

	b := s.browser()
	b.open("/login").signIn(alice).enter(app.next())
	asked := b.open(rp.authorize("acr_values", acrPasskey))
	assert.False(t, asked.offers("[name=otp]"))
	assert.Equal(t, withAll, rp.strength(asked.usePasskey(k)))
}

func TestAnyOfTheACRValuesWillDo(t *testing.T) {
	s := start(t)
	rp, b := s.client(noConsent), s.signedIn(s.user("alice"))
	for _, asked := range []string{acrMFA + " " + acrPassword, "urn:other:gold", acrPassword} {
		assert.Equal(t, byPassword, rp.strength(b.open(rp.authorize("acr_values", asked))))
	}
	b.open(rp.authorize("acr_values", "urn:other:gold "+acrMFA)).at("/login/factor")
	assert.Equal(t, []string{acrPassword, acrMFA, acrPasskey}, strs(s.get(discoveryPath).get("acr_values_supported")))
}

func TestAnOldSessionSignsInAgainBeforeEnrolling(t *testing.T) {
	s := start(t)
	rp, alice := s.client(noConsent, obj{"require_mfa": true}), s.user("alice")
	b := s.signedIn(alice)
	shown := b.open(rp.authorize("acr_values", acrPassword)) // the app cannot ask for less than its client needs
	s.clock.advance(11 * time.Minute)

	shown.enter(shown.scan().codeAt(0)).at("/login")
	assert.Equal(t, obj{"has_totp": false}, alice.read("has_totp"))
	assert.Equal(t, byBoth, rp.strength(b.open(rp.authorize()).signIn(alice).addPasskey(s.securityKey())))
}

func TestRequiringMFAForAClientStopsItsWeakerTokens(t *testing.T) {
	s := start(t)
	rp, other, alice, b := s.client(), s.client(), s.user("alice"), s.browser()
	weak, elsewhere := rp.signIn(b, alice), other.signIn(b, alice)
	b.addTOTP()
	strong := rp.signIn(b, alice)

	rp.update(obj{"require_mfa": true})
	rp.assertRevoked(weak)
	assert.Equal(t, "[\"pwd\",\"otp\",\"mfa\"]", claims(t, rp.refresh(strong.refresh).tokens().id).Get("amr").Raw)
	assert.Equal(t, acrPassword, claims(t, other.refresh(elsewhere.refresh).tokens().id).Get("acr").String(), "a refresh keeps the level of its sign-in")
}

func TestRequiringMFAForTheInstanceLeadsEveryoneThroughEnrolment(t *testing.T) {
	s := start(t)
	rp, root, b := s.client(noConsent), s.user("root", obj{"is_admin": true}), s.browser()
	held := rp.signIn(b, root)

	s = s.restart(func(f *config.Flags) { f.RequireMFA = "true" })
	rp, b = rp.on(s), b.on(s)
	rp.assertRevoked(held)
	b.graphQL(`{ _users { users { id } } }`, nil).failed("UNAUTHENTICATED")

	enrol := s.browser().open("/login").signIn(root).says(200, "needs a second factor")
	enrol.enter(enrol.scan().codeAt(0)).submit().at("/account")
	enrol.b.graphQL(`{ _users { users { id } } }`, nil).ok()
	assert.Equal(t, byBoth, rp.strength(s.browser().open(rp.authorize()).signIn(s.user("bob")).addPasskey(s.securityKey())))
}

func TestTheAccountPageLeadsToAnotherFactorAndNowhereElse(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	k := alice.withPasskey()
	account := s.browser().open("/login").usePasskey(k)
	s.clock.advance(time.Hour)
	enrol := account.follow("Add a passkey").signIn(alice).usePasskey(k).says(200, "Protect your account")
	enrol.addPasskey(s.securityKey()).at("/account")
	assert.Equal(t, obj{"passkey_count": 2.0}, alice.read("passkey_count"))

	s.user("bob")
	for _, next := range []string{"https://evil.example/", "//evil.example", "/logout"} {
		s.browser().open("/login?"+values("next", next).Encode()).submit("username", "bob", "password", password, "next", next).at("/account")
	}
}
