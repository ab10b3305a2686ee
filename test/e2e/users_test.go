package e2e

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
)

func (u *user) read(fields string) obj {
	u.s.t.Helper()
	return u.s.admin(`query($id: ID!) { _user(id: $id) { `+fields+` } }`, obj{"id": u.id}).ok().get("data._user").Value().(obj)
}

func TestUserReadsBackAndUpdatesFieldByField(t *testing.T) {
	s := start(t)
	const fields = `name given_name family_name middle_name nickname profile picture website gender birthdate zoneinfo locale
		phone_number phone_number_verified address { street_address locality country } is_admin is_active has_password`
	alice := s.user("alice", profile, phone, address)
	want := merged(obj{"is_admin": false, "is_active": true, "has_password": true}, profile, phone, address)
	assert.Equal(t, want, alice.read(fields))

	alice.update(obj{"nickname": "", "address": obj{"locality": "Lyon", "street_address": ""}})
	assert.Equal(t, merged(want, obj{"nickname": nil, "address": obj{"street_address": nil, "locality": "Lyon", "country": "France"}}), alice.read(fields))
	s.signedIn(alice)

	assert.Equal(t, obj{"is_active": false}, s.user("off", obj{"is_active": false}).read("is_active"))
	found := s.admin(`{ _users(params: {search: "ALICE q."}) { users { id } pagination { total } } }`, nil).ok()
	assert.Equal(t, []string{alice.id}, strs(found.get("data._users.users.#.id")))

	s.admin(deleteUser, obj{"id": alice.id}).ok()
	s.admin(`query($id: ID!) { _user(id: $id) { id } }`, obj{"id": alice.id}).failed("NOT_FOUND")
	s.admin(updateUser, obj{"params": obj{"id": alice.id, "name": "x"}}).failed("NOT_FOUND")
	s.admin(deleteUser, obj{"id": alice.id}).failed("NOT_FOUND")
}

func TestANewAddressOrNumberIsNotVerified(t *testing.T) {
	s := start(t)
	const fields = "email_verified phone_number_verified"
	verified, unverified := obj{"email_verified": true, "phone_number_verified": true}, obj{"email_verified": false, "phone_number_verified": false}
	alice := s.user("alice", phone, verified)

	alice.update(obj{"email": "ALICE@example.com", "phone_number": phone["phone_number"]})
	assert.Equal(t, verified, alice.read(fields))
	alice.update(obj{"email": "new@example.com", "phone_number": "+15555550199"})
	assert.Equal(t, unverified, alice.read(fields))
	alice.update(merged(obj{"email": "", "phone_number": ""}, verified))
	assert.Equal(t, unverified, alice.read(fields))
}

func TestUserNamesAndEmailsAreUniqueInAnyCase(t *testing.T) {
	s := start(t)
	s.user("Émile", obj{"email": "emile@example.com"})
	bob := s.user("bob")
	for field, value := range map[string]string{"username": "éMILE", "email": "EMILE@example.com"} {
		for _, r := range []reply{
			s.admin(createUser, obj{"params": obj{field: value}}), s.admin(updateUser, obj{"params": obj{"id": bob.id, field: value}}),
		} {
			assert.Equal(t, field, r.failed("CONFLICT").str("errors.0.extensions.field"))
		}
	}
	s.user("Νίκος", obj{"email": nil})
	s.admin(createUser, obj{"params": obj{"username": "ΝΊΚΟΣ"}}).failed("CONFLICT")
	created := 0
	for _, r := range race(8, func(int) reply { return s.admin(createUser, obj{"params": obj{"username": "carol"}}) }) {
		if r.get("errors").Exists() {
			r.failed("CONFLICT")
		} else {
			created++
		}
	}
	assert.Equal(t, 1, created)
}

func TestAUserWithOnlyAnEmailGetsAFreeUserName(t *testing.T) {
	s := start(t)
	names := map[string]bool{}
	for _, name := range race(6, func(i int) string {
		return s.admin(createUser, obj{"params": obj{"email": "O'Neil@" + strconv.Itoa(i) + ".example.com"}}).ok().str("data.made.username")
	}) {
		assert.Regexp(t, `^oneil(-\w+)?$`, name)
		names[name] = true
	}
	assert.Len(t, names, 6)
	assert.True(t, names["oneil"])
}

func TestInvalidUsersAreRefusedByField(t *testing.T) {
	s := start(t)
	for field, bad := range map[string][]string{
		"username":  {"", "a b", "a@example.com", "-a", "a\x00", "a\u202eb", strings.Repeat("u", 65)},
		"email":     {"plain", "admin@maİl.example", "ａdmin@example.com", "Alice <a@example.com>", "a@example.com\r\nBcc: b@example.com", "a@example.com, b@example.com", strings.Repeat("e", 250) + "@a.example"},
		"password":  {"", "1234567", "line\nbreak", strings.Repeat("p", 257)},
		"name":      {"a\x00", strings.Repeat("n", 257)},
		"picture":   {"javascript:alert(1)"},
		"birthdate": {"31/12/1990", "1990-02-30"},
		"zoneinfo":  {"Mars/Olympus", "../etc/passwd"},
		"locale":    {"not a locale"},
	} {
		for _, value := range bad {
			s.admin(createUser, obj{"params": merged(obj{"username": "alice"}, obj{field: value})}).invalid(field)
		}
	}
	assert.Zero(t, s.count("users"))
	s.admin(updateUser, obj{"params": obj{"id": s.user("alice").id, "username": ""}}).invalid("username")
}

func TestTheLastAdministratorCannotLockEveryoneOut(t *testing.T) {
	s := start(t)
	root := s.user("root", obj{"is_admin": true})
	b := s.signedIn(root)
	b.graphQL(updateUser, obj{"params": obj{"id": root.id, "is_admin": false}}).failed("CONFLICT")
	b.graphQL(updateUser, obj{"params": obj{"id": root.id, "is_active": false}}).failed("CONFLICT")
	b.graphQL(deleteUser, obj{"id": root.id}).failed("CONFLICT")

	second := s.user("second", obj{"is_admin": true})
	admins, browsers := []*user{root, second}, []*browser{b, s.signedIn(second)}
	race(2, func(i int) reply {
		return browsers[i].graphQL(updateUser, obj{"params": obj{"id": admins[i].id, "is_admin": false}})
	})
	assert.Equal(t, 1, s.count("users WHERE is_admin"))
}

func TestChangingCredentialsNeedsARecentSignIn(t *testing.T) {
	s := start(t)
	root, alice := s.user("root", obj{"is_admin": true}), s.user("alice")
	b, elsewhere := s.signedIn(root), s.signedIn(root)
	s.clock.advance(11 * time.Minute)
	changes := []obj{{"password": "a brand new password"}, {"email": "new@example.com"}, {"email_verified": true}, {"is_admin": true}, {"username": "ceo"}}

	for _, change := range changes {
		b.graphQL(updateUser, obj{"params": merged(obj{"id": alice.id}, change)}).failed("FORBIDDEN")
	}
	b.graphQL(createUser, obj{"params": obj{"username": "accomplice"}}).failed("FORBIDDEN")
	b.graphQL(`mutation($id: ID!) { _rotate_oidc_client_secret(id: $id) { client_secret } }`, obj{"id": s.client().id}).failed("FORBIDDEN")
	b.graphQL(updateClient, obj{"params": obj{"id": s.client().id, "client_type": "public"}}).failed("FORBIDDEN")
	b.graphQL(updateUser, obj{"params": obj{"id": alice.id, "name": "Alice", "email": "alice@example.com"}}).ok()

	b.open("/login?again=1").signIn(root)
	for _, change := range changes {
		b.graphQL(updateUser, obj{"params": merged(obj{"id": alice.id}, change)}).ok()
	}
	b.graphQL(updateUser, obj{"params": obj{"id": root.id, "password": "a brand new password"}}).ok()
	assert.Equal(t, []bool{true, false}, []bool{b.isSignedIn(), elsewhere.isSignedIn()})
}

func TestTheLongestNamesFitTheSearchIndex(t *testing.T) {
	s, names := start(t), obj{}
	for i, field := range []string{"name", "given_name", "family_name"} {
		letters := make([]rune, 256)
		for at := range letters {
			letters[at] = 0x20000 + rune((at+256*i)*(at+7919)%40000) // too varied to be compressed
		}
		names[field] = string(letters)
	}
	s.user("long", names)
	assert.EqualValues(t, 1, s.admin(`{ _users(params: {search: "long@"}) { pagination { total } } }`, nil).ok().get("data._users.pagination.total").Int())
}
