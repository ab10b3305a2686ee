package e2e

import (
	"net/http"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/config"
)

func trustLoopback(f *config.Flags) { f.TrustedProxies = "127.0.0.1" }

// try posts a password from an address, and returns the answer to that POST.
func (b *browser) try(login, password string, host int) reply {
	b.s.t.Helper()
	action, fields := b.open("/login?again=1").form()
	return b.s.sendWith(b.jar, http.MethodPost, action, with(fields, "username", login, "password", password).Encode(),
		"Content-Type", formType, "X-Forwarded-For", "198.51.100."+strconv.Itoa(host))
}

func statuses(replies []reply) map[int]int {
	counts := map[int]int{}
	for _, r := range replies {
		counts[r.status]++
	}
	return counts
}

func TestGuessingIsThrottledAlikeForEveryNameAcrossNodes(t *testing.T) {
	s := start(t)
	nodes := []*server{s, s.node()}
	s.user("alice")
	for _, login := range []string{"alice", "nobody"} {
		// Each claims another address, which nobody was told to believe.
		guesses := race(14, func(i int) reply { return nodes[i%2].browser().try(login, "wrong", i) })
		assert.Equal(t, map[int]int{400: 10, 429: 4}, statuses(guesses))

		refusal := s.browser().try(" "+login, password, 99)
		assert.Equal(t, []any{429, "60"}, []any{refusal.status, refusal.header.Get("Retry-After")})
		assert.JSONEq(t, `{"error":"too_many_requests"}`, refusal.body)
	}
	s.browser().open("/login").submit("username", "ALICE", "password", password).says(429, "try again in a minute")
	s.signedIn(s.user("bob"))

	s.clock.advance(time.Minute)
	assert.Equal(t, 303, s.browser().try("alice", password, 1).status)
}

func TestAStrangerCannotLockTheOwnerOut(t *testing.T) {
	s, mail := startWithMail(t, trustLoopback)
	alice := s.user("alice")
	k, known, stranger := alice.withPasskey(), s.browser(), s.signedIn(s.user("mallory"))
	known.open("/login").usePasskey(k)
	known.open("/logout").submit("decision", "allow")

	for range 11 {
		stranger.try("alice", "wrong", 1)
	}
	assert.Equal(t, 303, s.browser().try("alice", password, 2).status, "one address does not use the account up")

	for host := range 10 {
		require.Equal(t, 400, stranger.try("alice", "wrong", 10+host).status)
	}
	assert.Equal(t, 429, s.browser().try("alice", password, 3).status, "many addresses do")
	assert.Equal(t, 303, known.try("alice", password, 1).status, "but not for a browser that has signed in before")
	s.browser().open("/login").usePasskey(k).at("/account")

	fresh := s.browser()
	fresh.forgot("alice")
	fresh.open(mail.await("alice@example.com", "Reset").link()).submit("password", newPassword).usePasskey(k).at("/account")
	assert.Equal(t, []int{303, 429}, []int{fresh.try("alice", newPassword, 3).status, known.try("alice", newPassword, 3).status})
}

func TestAKnownBrowserIsThrottledToo(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	shared, own := s.signedIn(alice), s.signedIn(alice)
	assert.Equal(t, map[int]int{400: 10, 429: 1}, statuses(race(11, func(int) reply { return shared.try("alice", "wrong", 1) })))
	assert.Equal(t, 303, own.try("alice", password, 1).status, "each browser counts apart")

	own.graphQL(changePassword, nil).ok()
	race(10, func(int) reply { return s.browser().try("alice", "wrong", 1) })
	assert.Equal(t, 303, own.try("alice", newPassword, 1).status, "it stays known after changing the password")
}

func TestRightPasswordsAreNeverCounted(t *testing.T) {
	s := start(t)
	s.user("alice")
	assert.Equal(t, map[int]int{303: 22}, statuses(race(22, func(int) reply { return s.browser().try("alice", password, 1) })))
}

func TestCodeGuessingIsThrottledAcrossSessionsAndResets(t *testing.T) {
	s := start(t)
	alice := s.user("alice")
	app := s.signedIn(alice).addTOTP()
	asked := []*page{s.browser().open("/login").signIn(alice), s.node().browser().open("/login").signIn(alice)}
	guesses := race(30, func(i int) reply { return asked[i%2].enter("x" + strconv.Itoa(i)).reply })
	assert.Equal(t, map[int]int{400: 10, 429: 20}, statuses(guesses))

	afterReset := s.browser().open(alice.link("reset_password")).submit("password", password)
	afterReset.enter(app.next()).says(429, "10 minutes").enter(app.recovery[0]).at("/account")
	s.clock.advance(10 * time.Minute)
	s.browser().open("/login").signIn(alice).enter(app.next()).at("/account")
}

func TestMailIsThrottled(t *testing.T) {
	s, mail := startWithMail(t)
	b := s.signedIn(s.user("alice"))
	for _, login := range []string{"alice", "nobody"} {
		assert.Equal(t, map[int]int{200: 5, 429: 3}, statuses(race(8, func(int) reply { return s.browser().forgot(login).reply })))
	}
	letters := mail.rest(s)
	require.Len(t, letters, 5)
	race(5, func(int) *page { return s.browser().forgot("to victim0@example.com") }) // which is nobody's counter but its own
	s.browser().open(letters[0].link()).at("/link")                                  // a flood does not void the owner's link

	// Aliases run one mutation many times in one request.
	aliases := "mutation {"
	for i := range 8 {
		aliases += " a" + strconv.Itoa(i) + `: request_email_change(email: "victim` + strconv.Itoa(i) + `@example.com") { message }`
	}
	b.graphQL(aliases+"}", nil).failed("TOO_MANY_REQUESTS")
	assert.Len(t, mail.rest(s), 5)
}
