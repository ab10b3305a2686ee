package store

import (
	"context"
	"database/sql"

	"github.com/signet-oidc/signet/internal/model"
)

// Pools returns the state of each connection pool, by what it is for.
func (s *Store) Pools() map[string]sql.DBStats {
	if s.postgres {
		return map[string]sql.DBStats{"all": s.pools[0].Stats()}
	}
	return map[string]sql.DBStats{"write": s.pools[0].Stats(), "read": s.pools[1].Stats()}
}

// Backlog is the deliveries of one kind that are still to be made.
type Backlog struct {
	Kind  string
	Depth int64
}

// Backlogs leaves out the kinds that have none.
func (q Queries) Backlogs(ctx context.Context) ([]*Backlog, error) {
	return all[Backlog](q.where(ctx, "expires_at > ?", q.now.Unix()).Model(&model.Delivery{}).Select("kind, count(*) AS depth").Group("kind"))
}
