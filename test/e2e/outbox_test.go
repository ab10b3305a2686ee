package e2e

import (
	"crypto/tls"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/emersion/go-smtp"
	"github.com/stretchr/testify/assert"

	"github.com/signet-oidc/signet/internal/config"
)

func (s *server) awaitLog(phrase string) {
	s.t.Helper()
	s.eventually(func() bool { return strings.Contains(s.log.String(), phrase) })
}

func TestMailQueuedWhileTheServerIsDownArrivesAfterAKill(t *testing.T) {
	t.Parallel()
	mail := startMailServer(t)
	mail.down.Store(true)
	settings := settingsFor(template.Copy(t), "SIGNET_PUBLIC_BASE_URL=https://id.example.com", "SIGNET_SMTP_URL="+mail.url(), "SIGNET_MAIL_FROM=signet@example.com")
	p := run(t, settings, "serve")
	s := p.server()
	s.user("alice")
	s.browser().forgot("alice").says(200, "Check your mail")
	p.await(`("msg":"delivery failed")`)
	p.kill()

	mail.down.Store(false)
	p = run(t, settings, "serve")
	p.server().browser().open(mail.await("alice@example.com", "Reset").link()).submit("password", newPassword).at("/account")
	p.stop()
}

func TestFailedMailIsRetriedLaterUntilItExpires(t *testing.T) {
	s, mail := startWithMail(t)
	s.user("alice")
	mail.down.Store(true)
	s.browser().forgot("alice")
	s.awaitLog(`"attempt":1,"retry_in":"2s"`)
	s.clock.advance(2 * time.Second)
	s.awaitLog(`"attempt":2,"retry_in":"4s"`)

	s.clock.advance(time.Hour) // the link in it is dead by now
	mail.down.Store(false)
	s.browser().forgot("alice")
	s.browser().open(mail.await("alice@example.com", "Reset").link()).at("/link")
	s.clock.advance(time.Second)
	assert.NoError(t, s.app.Sweep(t.Context()))
	assert.Empty(t, mail.rest(s))
}

func TestARejectedRecipientIsGivenUpAndBlocksNobody(t *testing.T) {
	s, mail := startWithMail(t)
	s.user("gone")
	s.user("alice")
	s.browser().forgot("gone")
	s.browser().forgot("alice")
	assert.Len(t, mail.rest(s), 1)
	s.awaitLog("delivery given up")
}

func TestEachMailIsSentByOneNode(t *testing.T) {
	s, mail := startWithMail(t)
	nodes := []*server{s, s.node(), s.node()}
	race(12, func(i int) *page {
		name := "user" + strconv.Itoa(i)
		s.user(name, obj{"password": nil})
		return nodes[i%3].browser().forgot(name)
	})
	assert.Len(t, mail.rest(s), 12)
}

func TestMailIsNotSentInTheClearWhereTLSIsDue(t *testing.T) {
	s, mail := startWithMail(t)
	s = s.restart(func(f *config.Flags) { f.SMTPURL += "?tls=starttls" })
	s.user("alice")
	s.browser().forgot("alice")
	s.awaitLog("STARTTLS")
	assert.Empty(t, mail.received)
}

func TestMailOverSTARTTLSChecksTheCertificate(t *testing.T) {
	t.Parallel()
	certificate, certFile, _ := loopbackCertificate(t)
	mail := startMailServer(t, func(server *smtp.Server) {
		server.TLSConfig, server.AllowInsecureAuth = &tls.Config{Certificates: []tls.Certificate{certificate}}, false
	})
	settings := settingsFor(template.Copy(t), "SIGNET_SMTP_URL="+mail.url()+"?tls=starttls", "SIGNET_MAIL_FROM=signet@example.com")
	p := run(t, settings, "serve")
	p.server().user("alice")
	p.server().browser().forgot("alice")
	p.await(`"delivery failed".*(unknown authority)`)
	p.stop()

	p = run(t, append(settings, "SSL_CERT_FILE="+certFile), "serve")
	mail.await("alice@example.com", "Reset")
	p.stop()
}
