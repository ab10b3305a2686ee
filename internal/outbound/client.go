// Package outbound is how Signet calls addresses that someone else supplied. It
// is the only HTTP client.
package outbound

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/netip"
	"syscall"
	"time"

	"go.opentelemetry.io/otel/attribute"
	"go.opentelemetry.io/otel/trace"
)

const (
	timeout = 10 * time.Second
	maxBody = 1 << 20
)

// Why a call was not made, or was cut short.
var (
	ErrPrivate  = errors.New("its address is private, and is not in SIGNET_OUTBOUND_ALLOW")
	ErrInsecure = errors.New("it does not use https")
	ErrRedirect = errors.New("it answered with a redirect, which is not followed")
	ErrTooLarge = errors.New("its answer is larger than 1 MiB")
)

// NewClient returns a client that refuses private addresses unless they are
// allowed, and plain http if httpsOnly. It uses no proxy, which would hide the
// address.
func NewClient(allowed []netip.Prefix, httpsOnly bool) *http.Client {
	// The address is checked as it is dialed, so a name cannot resolve
	// differently for the check and for the call.
	dialer := &net.Dialer{Control: func(_, address string, _ syscall.RawConn) error {
		target, err := netip.ParseAddrPort(address)
		if err != nil || !Permits(target.Addr(), allowed) {
			return ErrPrivate
		}
		return nil
	}}
	return &http.Client{
		Timeout:       timeout,
		CheckRedirect: func(*http.Request, []*http.Request) error { return ErrRedirect },
		Transport: guard{httpsOnly, &http.Transport{
			DialContext: dialer.DialContext, ForceAttemptHTTP2: true,
			MaxIdleConns: 100, IdleConnTimeout: 30 * time.Second, MaxResponseHeaderBytes: 64 << 10,
		}},
	}
}

type guard struct {
	httpsOnly bool
	next      http.RoundTripper
}

func (g guard) RoundTrip(request *http.Request) (*http.Response, error) {
	if g.httpsOnly && request.URL.Scheme != "https" {
		return nil, ErrInsecure
	}
	// The trace's headers are not passed on: the receiver is someone else's.
	_, span := trace.SpanFromContext(request.Context()).TracerProvider().Tracer("signet").Start(request.Context(), request.Method,
		trace.WithSpanKind(trace.SpanKindClient), trace.WithAttributes(attribute.String("server.address", request.URL.Hostname())))
	defer span.End()
	response, err := g.next.RoundTrip(request)
	if err == nil {
		response.Body = &cappedBody{ReadCloser: response.Body}
	}
	return response, err
}

// cappedBody counts after decompression.
type cappedBody struct {
	io.ReadCloser
	read int
}

func (b *cappedBody) Read(p []byte) (int, error) {
	n, err := b.ReadCloser.Read(p)
	if b.read += n; b.read > maxBody {
		return 0, ErrTooLarge
	}
	return n, err
}

// DNS looks up records.
type DNS struct {
	// Server is a host and port, or "" for the system's resolver.
	Server string
}

// TXT returns the TXT records of a name, and none if it does not exist.
func (d DNS) TXT(ctx context.Context, name string) ([]string, error) {
	resolver := &net.Resolver{}
	if d.Server != "" {
		resolver.PreferGo = true
		resolver.Dial = func(ctx context.Context, network, _ string) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, network, d.Server)
		}
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	records, err := resolver.LookupTXT(ctx, name+".") // rooted, so that no search domain is tried
	if failure, ok := errors.AsType[*net.DNSError](err); ok && failure.IsNotFound {
		return nil, nil
	}
	return records, err
}
