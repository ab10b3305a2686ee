package store

import (
	"context"
	"regexp"
	"strings"
	"sync/atomic"
	"time"

	"go.opentelemetry.io/otel/trace"
	"gorm.io/gorm/logger"
)

type statementsKey struct{}

// CountStatements returns a context under which each SQL statement adds to the counter.
func CountStatements(ctx context.Context) (context.Context, *atomic.Int64) {
	counter := new(atomic.Int64)
	return context.WithValue(ctx, statementsKey{}, counter), counter
}

// tally takes the place of GORM's logger, which prints bound values.
type tally struct{ logger.Interface }

// ParamsFilter keeps them from the text that Trace is given.
func (tally) ParamsFilter(_ context.Context, statement string, _ ...any) (string, []any) {
	return statement, nil
}

var firstTable = regexp.MustCompile("(?:FROM|INTO|UPDATE) [\"`]?([a-z_]+)")

func (tally) Trace(ctx context.Context, began time.Time, describe func() (string, int64), _ error) {
	if counter, ok := ctx.Value(statementsKey{}).(*atomic.Int64); ok {
		counter.Add(1)
	}
	if request := trace.SpanFromContext(ctx); request.IsRecording() {
		statement, _ := describe()
		_, span := request.TracerProvider().Tracer("signet").Start(ctx, summary(statement), trace.WithTimestamp(began), trace.WithSpanKind(trace.SpanKindClient))
		span.End()
	}
}

// summary returns a statement's verb and first table.
func summary(statement string) string {
	verb, _, _ := strings.Cut(strings.TrimSpace(statement), " ")
	if table := firstTable.FindStringSubmatch(statement); table != nil {
		return verb + " " + table[1]
	}
	return verb
}
