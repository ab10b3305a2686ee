package graph

import (
	"context"
	"net/http"
	"sync/atomic"
)

type outageKey struct{}

// outageWriter turns the status to 503 if a field found the database away.
type outageWriter struct {
	http.ResponseWriter
	outage atomic.Bool
}

func (w *outageWriter) Write(body []byte) (int, error) {
	if w.outage.Swap(false) {
		w.Header().Set("Retry-After", "5")
		w.WriteHeader(http.StatusServiceUnavailable)
	}
	return w.ResponseWriter.Write(body)
}

func reportingOutages(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		writer := &outageWriter{ResponseWriter: w}
		next.ServeHTTP(writer, r.WithContext(context.WithValue(r.Context(), outageKey{}, writer)))
	})
}

func noteOutage(ctx context.Context) { ctx.Value(outageKey{}).(*outageWriter).outage.Store(true) }
