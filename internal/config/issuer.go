package config

import (
	"errors"
	"net/netip"
	"regexp"
	"strings"

	"github.com/signet-oidc/signet/internal/oauth"
)

// Issuer is Signet's public address. Every URL is built from it, never from
// request headers.
type Issuer struct {
	// URL is the iss claim. It has no trailing slash.
	URL string
	// Origin is URL without Path.
	Origin string
	// Path is empty or a sub-path such as /auth.
	Path string
	// Host is the host name without a port.
	Host string
	// Production is true for any host but loopback.
	Production bool
}

var subPathSyntax = regexp.MustCompile(`^(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*$`)

// ParseIssuer validates a public base URL.
func ParseIssuer(raw string) (Issuer, error) {
	u, err := oauth.ParseWebURL(raw)
	if err != nil {
		return Issuer{}, err
	}
	issuer := Issuer{
		Origin: oauth.Origin(raw),
		Path:   strings.TrimRight(u.EscapedPath(), "/"),
		Host:   strings.ToLower(u.Hostname()),
	}
	issuer.URL = u.Scheme + "://" + strings.ToLower(u.Host) + issuer.Path
	issuer.Production = !IsLoopback(issuer.Host)
	switch {
	case strings.ContainsAny(raw, "?#"):
		return Issuer{}, errors.New("must not have a query or a fragment")
	case !subPathSyntax.MatchString(issuer.Path):
		return Issuer{}, errors.New("may have a path of letters, digits and -._~ only")
	case issuer.Production && !issuer.Secure():
		return Issuer{}, errors.New("must start with https:// unless its host is localhost or a loopback address")
	}
	return issuer, nil
}

// Secure reports whether browsers reach Signet over https.
func (i Issuer) Secure() bool { return strings.HasPrefix(i.URL, "https:") }

// IsLoopback reports whether a host name or IP address is this machine.
func IsLoopback(host string) bool {
	if addr, err := netip.ParseAddr(host); err == nil {
		return addr.IsLoopback()
	}
	return host == "localhost" || strings.HasSuffix(host, ".localhost")
}
