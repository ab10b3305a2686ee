package e2e

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
)

const (
	createLink    = `mutation($p: UserLinkInput!) { l: _create_user_link(params: $p) { url expires_at } }`
	removePasskey = `mutation($id: ID!) { remove_passkey(id: $id) { message } }`
	renamePasskey = `mutation($id: ID!, $name: String!) { rename_passkey(id: $id, name: $name) { name } }`
)

func (u *user) link(kind string) string {
	u.s.t.Helper()
	return u.s.admin(createLink, obj{"p": obj{"user_id": u.id, "kind": kind}}).ok().str("data.l.url")
}

func TestAnAccountWithNothingButAPasskey(t *testing.T) {
	s := start(t)
	john, k, rp := s.user("john", obj{"email": nil, "password": nil}), s.securityKey(), s.client(noConsent)
	link := john.link("enrol")
	enrolment := s.browser().open(link)
	enrolment.addPasskey(k).at("/account")
	enrolment.addPasskey(s.securityKey()).says(404, "used or has expired")

	assert.Equal(t, byPasskey, rp.strength(s.browser().open(rp.authorize()).usePasskey(k)))
	assert.Equal(t, obj{"has_password": false, "passkey_count": 1.0}, john.read("has_password passkey_count"))
	assert.Equal(t, "passkey", s.events("auth.login")[0].Get("details.method").String())
}

func TestAPasskeyIsEnoughWhereASecondFactorIsDue(t *testing.T) {
	s := start(t)
	alice, rp, k := s.user("alice"), s.client(noConsent, obj{"require_mfa": true}), s.securityKey()
	b := s.signedIn(alice)
	b.addTOTP()
	b.finishPasskey(k, "").ok()
	assert.Equal(t, byPasskey, rp.strength(s.browser().open(rp.authorize("prompt", "login")).usePasskey(k)))
	assert.Equal(t, byBoth, rp.strength(s.browser().open(rp.authorize()).signIn(alice).at("/login/factor").usePasskey(k)))
}

func TestPasskeysAreListedNamedAndRemovedByTheirOwnerOnly(t *testing.T) {
	s := start(t)
	alice, laptop, phoneKey := s.user("alice"), s.securityKey(), s.securityKey()
	b, bob := s.signedIn(alice), s.signedIn(s.user("bob"))
	first, second := b.finishPasskey(laptop, "Laptop").ok().str("data.made.id"), b.finishPasskey(phoneKey, " ").ok().str("data.made.id")
	b.finishPasskey(laptop, "Again").failed("CONFLICT")
	stolenID := s.securityKey()
	stolenID.id = laptop.id
	bob.finishPasskey(stolenID, "").failed("CONFLICT")
	assert.Contains(t, b.graphQL(`mutation { begin_passkey_enrolment { options } }`, nil).ok().body, b64([]byte(laptop.id)), "it is excluded")

	s.browser().open("/login").usePasskey(laptop).at("/account")
	listed := b.graphQL(`{ my_passkeys { name last_used_at } }`, nil).ok().get("data.my_passkeys").Value()
	assert.Equal(t, []any{obj{"name": "Passkey", "last_used_at": nil}, obj{"name": "Laptop", "last_used_at": float64(s.clock.now().Unix())}}, listed)
	assert.Equal(t, "Phone", b.graphQL(renamePasskey, obj{"id": second, "name": "Phone"}).ok().str("data.rename_passkey.name"))
	b.graphQL(renamePasskey, obj{"id": second, "name": "a\x00"}).invalid("name")

	assert.Empty(t, bob.graphQL(`{ my_passkeys { id } }`, nil).ok().get("data.my_passkeys").Array())
	bob.graphQL(renamePasskey, obj{"id": first, "name": "Mine"}).failed("NOT_FOUND")
	bob.graphQL(removePasskey, obj{"id": first}).failed("NOT_FOUND")
	bob.graphQL(`mutation { remove_password { message } }`, nil).failed("CONFLICT")

	b.graphQL(`mutation { remove_password { message } }`, nil).ok()
	s.browser().open("/login").signIn(alice).says(400, "not right")
	b.graphQL(removePasskey, obj{"id": first}).ok()
	s.browser().open("/login").usePasskey(laptop).says(400, "not accepted")
	b.graphQL(removePasskey, obj{"id": second}).failed("CONFLICT")
	s.browser().open("/login").usePasskey(phoneKey).at("/account")
}

func TestPasskeySignInRefusals(t *testing.T) {
	s := start(t)
	alice, bob := s.user("alice"), s.user("bob")
	good, his := alice.withPasskey(), bob.withPasskey()
	s.browser().open("/login").usePasskey(good).at("/account")

	for name, spoil := range map[string]func(*securityKey){
		"a phishing site":     func(k *securityKey) { k.origin = "https://evil.example" },
		"another port":        func(k *securityKey) { k.origin = "http://localhost:1" },
		"another party's key": func(k *securityKey) { k.rpID = "evil.example" },
		"no verification":     func(k *securityKey) { k.skipsVerification = true },
		"a false signature":   func(k *securityKey) { k.key = his.key },
		"another user's name": func(k *securityKey) { k.userHandle = his.userHandle },
		"an unknown passkey":  func(k *securityKey) { k.id = "unknown" },
		"a copied passkey":    func(k *securityKey) { k.counter-- },
	} {
		k, b := *good, s.browser()
		spoil(&k)
		b.open("/login").usePasskey(&k).says(400, "not accepted")
		assert.False(t, b.isSignedIn(), name)
	}
	login := s.browser().open("/login")
	action, fields := login.answered(good, "get")
	for _, junk := range []string{" ", "{}", "null", "\x00\xff"} {
		login.b.post(action, with(fields, "credential", junk)).says(400, "not accepted")
	}

	alice.update(obj{"is_active": false})
	s.browser().open("/login").usePasskey(good).says(400, "not accepted")
	assert.Equal(t, alice.id, s.events("auth.login_failed")[0].Get("target_id").String())
}

func TestAPasskeyChallengeIsAnsweredOnceInItsOwnBrowser(t *testing.T) {
	s := start(t)
	k := s.securityKey()
	k.synced = true // so that no counter hides a replay
	s.signedIn(s.user("alice")).finishPasskey(k, "").ok()

	login, other := s.browser().open("/login"), s.browser().open("/login")
	action, fields := login.answered(k, "get")
	_, foreign := other.answered(k, "get")
	other.b.post(action, with(foreign, "state", fields.Get("state"), "credential", fields.Get("credential"))).says(400, "another browser")

	before := len(s.events("auth.login"))
	race(8, func(int) *page { return login.b.post(action, fields) })
	assert.Len(t, s.events("auth.login"), before+1)

	stale := s.browser().open("/login")
	s.clock.advance(time.Hour)
	stale.usePasskey(k).says(400, "has expired").usePasskey(k).at("/account")
}

func TestPasskeyEnrolmentRefusals(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	b, bob := s.signedIn(alice), s.signedIn(s.user("bob"))
	for _, spoil := range []func(*securityKey){
		func(k *securityKey) { k.origin = "https://evil.example" }, func(k *securityKey) { k.skipsVerification = true },
	} {
		k := s.securityKey()
		spoil(k)
		b.finishPasskey(k, "").invalid("credential")
	}

	action, hers := b.open("/login/factor").answered(s.securityKey(), "create")
	_, his := bob.open("/login/factor").answered(s.securityKey(), "create")
	bob.post(action, with(his, "state", hers.Get("state"), "credential", hers.Get("credential"))).says(400, "another browser")

	// A reset link sets a password only. A passkey would be a way round the second factor.
	_, byLink := s.browser().open(alice.link("enrol")).answered(s.securityKey(), "create")
	reset := s.browser().open(alice.link("reset_password"))
	assert.False(t, reset.offers("[data-passkey]"))
	reset.submit("state", byLink.Get("state"), "credential", byLink.Get("credential")).says(404, "used or has expired")
	require.Zero(t, s.count("passkeys"))

	b.post(action, hers).at("/account")
}

func TestAnIssuerOnAnIPAddressRunsWithoutPasskeys(t *testing.T) {
	s := start(t, func(f *config.Flags) { f.PublicBaseURL = "http://127.0.0.1:8080" })
	rp, alice, b := s.client(noConsent), s.user("alice"), s.browser()
	assert.Contains(t, s.log.String(), "passkeys are off")
	assert.Equal(t, []string{acrPassword, acrMFA}, strs(s.get(discoveryPath).get("acr_values_supported")))

	login := b.open(rp.authorize("acr_values", acrPasskey))
	assert.False(t, login.offers("[data-passkey]"))
	_, fields := login.form()
	b.post("/login", with(fields, "credential", "{}")).says(400, "")
	assert.Equal(t, byPassword, rp.strength(login.signIn(alice)))
	b.graphQL(`mutation { begin_passkey_enrolment { state } }`, nil).failed("CONFLICT")
	b.open(alice.link("enrol")).submit("password", "a brand new password").at("/account")
}

func TestAnEnrolmentLinkIsNoWayRoundAFactor(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	earlier := s.browser().open(alice.link("enrol"))
	s.signedIn(alice).addTOTP()
	earlier.addPasskey(s.securityKey()).says(404, "used or has expired")
	s.admin(createLink, obj{"p": obj{"user_id": alice.id, "kind": "enrol"}}).failed("CONFLICT")
}
