package e2e

import (
	"net"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/net/dns/dnsmessage"

	"github.com/signet-oidc/signet/internal/config"
)

// startDNS serves the TXT records in the map that it returns, on loopback.
func startDNS(t *testing.T) (address string, records *sync.Map) {
	conn, err := new(net.ListenConfig).ListenPacket(t.Context(), "udp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	records = &sync.Map{}
	go func() {
		for packet := make([]byte, 1500); ; {
			n, from, err := conn.ReadFrom(packet)
			var m dnsmessage.Message
			if err != nil || m.Unpack(packet[:n]) != nil {
				return
			}
			m.Response, m.Authoritative, m.RCode, m.Additionals = true, true, dnsmessage.RCodeNameError, nil
			if value, found := records.Load(m.Questions[0].Name.String()); value == "broken" {
				m.RCode = dnsmessage.RCodeRefused
			} else if found {
				m.RCode = dnsmessage.RCodeSuccess
				for _, text := range []string{"v=spf1 -all", value.(string)} {
					m.Answers = append(m.Answers, dnsmessage.Resource{
						Header: dnsmessage.ResourceHeader{Name: m.Questions[0].Name, Class: dnsmessage.ClassINET}, Body: &dnsmessage.TXTResource{TXT: []string{text}},
					})
				}
			}
			_, _ = conn.WriteTo(must(m.Pack()), from)
		}
	}()
	return conn.LocalAddr().String(), records
}

func TestADomainIsProvenByItsTXTRecordForOneOrganization(t *testing.T) {
	address, records := startDNS(t)
	s := start(t, func(f *config.Flags) { f.DNSServer = address })
	acme, globex := s.org("acme"), s.org("globex")
	ours, theirs := s.signedIn(acme.member("a", "admin")), s.signedIn(globex.member("g", "admin"))
	named := obj{"domain": " @Bücher.Example. "}
	verify := func(b *browser, o *organization) reply {
		return b.graphQL(`mutation($p: OrgDomainInput!) { d: _verify_org_domain(params: $p) { verified } }`, o.p(named))
	}
	verify(ours, acme).failed("NOT_FOUND")
	rival, claim := theirs.graphQL(addDomain, globex.p(named)).ok(), ours.graphQL(addDomain, acme.p(named)).ok()
	assert.Subset(t, claim.get("data.d").Value(), obj{"domain": "xn--bcher-kva.example", "verified": false, "txt_name": "_signet-challenge.xn--bcher-kva.example"})
	name := claim.str("data.d.txt_name") + "."

	assert.Contains(t, verify(ours, acme).failed("BAD_USER_INPUT").body, "has no TXT record")
	records.Store(name, "broken")
	assert.Contains(t, verify(ours, acme).failed("BAD_USER_INPUT").body, "lookup")
	records.Store(name, claim.str("data.d.txt_value"))
	verify(theirs, globex).invalid("domain")
	assert.True(t, verify(ours, acme).ok().get("data.d.verified").Bool())

	records.Store(name, rival.str("data.d.txt_value"))
	verify(theirs, globex).failed("CONFLICT")
	s.admin(addDomain, globex.p(named, obj{"verified": true})).failed("CONFLICT")
	ours.graphQL(`mutation($p: OrgDomainInput!) { _remove_org_domain(params: $p) { message } }`, acme.p(named)).ok()
	verify(theirs, globex).ok()

	for _, domain := range []string{"", "localhost", "*.example.com", "a b.example", "https://example.com", "a..example", "a\x00.example"} {
		ours.graphQL(addDomain, acme.p(obj{"domain": domain})).invalid("domain")
	}
}
