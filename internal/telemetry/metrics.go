// Package telemetry holds what an operator's monitoring reads: Prometheus
// metrics and OpenTelemetry traces. Neither has a name, an address or a credential.
package telemetry

import (
	"context"
	"net/http"
	"slices"
	"strconv"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// Metrics are one node's. Every label's value is a constant of Signet's, never a caller's text.
type Metrics struct {
	// Handler serves them, to anyone.
	Handler                            http.Handler
	requests, grants, failures, events *prometheus.CounterVec
	durations                          *prometheus.HistogramVec
}

// NewMetrics returns them at zero. deliveryKinds are those of the outbox.
func NewMetrics(db *store.Store, now model.Clock, version string, deliveryKinds ...string) *Metrics {
	counter := func(name, help string, labels ...string) *prometheus.CounterVec {
		return prometheus.NewCounterVec(prometheus.CounterOpts{Namespace: "signet", Name: name, Help: help}, labels)
	}
	m := &Metrics{
		requests: counter("http_requests_total", "Requests answered.", "route", "method", "status"),
		grants:   counter("grants_total", "Token requests that succeeded.", "grant_type"),
		failures: counter("failures_total", "Refused sign-ins and protocol requests.", "endpoint", "cause", "error"),
		events:   counter("audit_events_total", "Audit events that requests caused.", "action"),
		durations: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Namespace: "signet", Name: "http_request_duration_seconds", Help: "Time to answer.", Buckets: []float64{.001, .005, .025, .1, .5, 2.5, 10},
		}, []string{"route"}),
	}
	build := prometheus.NewGauge(prometheus.GaugeOpts{Namespace: "signet", Name: "build_info", Help: "Always 1.", ConstLabels: prometheus.Labels{"version": version}})
	build.Set(1)
	registry := prometheus.NewRegistry()
	registry.MustRegister(m.requests, m.grants, m.failures, m.events, m.durations, build, state{db, now, deliveryKinds},
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	m.Handler = promhttp.HandlerFor(registry, promhttp.HandlerOpts{MaxRequestsInFlight: 4})
	return m
}

var knownMethods = []string{http.MethodGet, http.MethodPost, http.MethodHead, http.MethodOptions, http.MethodPut, http.MethodDelete}

// Method returns a request's method as a label.
func Method(sent string) string {
	if slices.Contains(knownMethods, sent) {
		return sent
	}
	return "other"
}

// Request counts an answer. route is a pattern, not a path.
func (m *Metrics) Request(route, method string, status int, took time.Duration) {
	m.requests.WithLabelValues(route, Method(method), strconv.Itoa(status)).Inc()
	m.durations.WithLabelValues(route).Observe(took.Seconds())
}

// Grant counts tokens that were issued.
func (m *Metrics) Grant(grantType string) { m.grants.WithLabelValues(grantType).Inc() }

// Failure counts a refusal by the check that made it.
func (m *Metrics) Failure(endpoint, cause, code string) {
	m.failures.WithLabelValues(endpoint, cause, code).Inc()
}

// Event counts an audit event.
func (m *Metrics) Event(action string) { m.events.WithLabelValues(action).Inc() }

// state reads the database at each scrape.
type state struct {
	db            *store.Store
	now           model.Clock
	deliveryKinds []string
}

func (state) Describe(chan<- *prometheus.Desc) {}

func (s state) Collect(out chan<- prometheus.Metric) {
	report := func(kind prometheus.ValueType, name, help string, value float64, labels prometheus.Labels) {
		out <- prometheus.MustNewConstMetric(prometheus.NewDesc("signet_"+name, help, nil, labels), kind, value)
	}
	const gauge, counter = prometheus.GaugeValue, prometheus.CounterValue
	for name, pool := range s.db.Pools() {
		for state, count := range map[string]int{"in_use": pool.InUse, "idle": pool.Idle} {
			report(gauge, "db_connections", "Open connections.", float64(count), prometheus.Labels{"pool": name, "state": state})
		}
		report(gauge, "db_connections_max", "The size of the pool.", float64(pool.MaxOpenConnections), prometheus.Labels{"pool": name})
		report(counter, "db_wait_seconds_total", "Time spent waiting for a connection.", pool.WaitDuration.Seconds(), prometheus.Labels{"pool": name})
	}

	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	keys, keysErr := s.db.KeysInUse(ctx)
	backlogs, backlogsErr := s.db.Backlogs(ctx)
	up := 0.0
	defer func() { report(gauge, "db_up", "Whether the database answered this scrape.", up, nil) }()
	if keysErr != nil || backlogsErr != nil {
		return
	}
	up = 1
	for _, key := range keys {
		if key.State == model.KeyActive {
			report(gauge, "key_age_seconds", "Time since the active key was made.", float64(s.now.Unix()-key.CreatedAt), prometheus.Labels{"algorithm": key.Algorithm})
		}
	}
	depths := map[string]int64{}
	for _, backlog := range backlogs {
		depths[backlog.Kind] = backlog.Depth
	}
	for _, kind := range s.deliveryKinds {
		report(gauge, "outbox_depth", "Deliveries that are still to be made.", float64(depths[kind]), prometheus.Labels{"kind": kind})
	}
}
