//go:build faults

package faults

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestEachStepOfAFlowWorksOnAnotherNode(t *testing.T) {
	_, database := startPostgres(t)
	c := startCluster(t, database)
	var served []string
	c.observe = func(r *reply) {
		if strings.HasPrefix(r.url.String(), c.issuer) {
			served = append(served, r.header.Get("X-Upstream"))
		}
	}
	for range c.nodes {
		served = nil
		byPassword, bySSO := must(c.passwordFlow())(t), must(c.ssoFlow())(t)
		require.GreaterOrEqual(t, len(served), 18)
		for i := 1; i < len(served); i++ {
			require.NotEqual(t, served[i-1], served[i], "step %d of %v", i, served)
		}
		for _, n := range c.nodes {
			require.Contains(t, served, strings.TrimPrefix(n.Issuer, "http://"))
		}
		require.NoError(t, c.wiki.verify(byPassword.id))
		require.NoError(t, c.portal.verify(bySSO.id))
	}
	t.Logf("%d steps, each on another node than the one before", len(served))

	longest := strings.Repeat("/", 8<<10)
	must(c.passwordFlow("state", longest, "nonce", longest))(t)
	for _, path := range []string{"openid-configuration", "oauth-authorization-server/auth"} {
		require.Equal(t, c.issuer, must(c.get(c.origin()+"/.well-known/"+path))(t).get("issuer"))
	}
}

func TestARollingRestartFailsNoFlow(t *testing.T) {
	_, database := startPostgres(t)
	c := startCluster(t, database)
	// Refreshes are quick enough to meet a node as it stops, and fail if one is carried out twice.
	var held [workers]tokens
	for i := range held {
		held[i] = must(c.passwordFlow())(t)
	}
	refreshes := startLoad(t, never, func(l *load, worker int) (err error) {
		held[worker], err = c.wiki.refresh(held[worker].refresh)
		l.progress.Add(1)
		return err
	})
	flows := c.startFlows()
	for range 3 {
		for _, n := range c.nodes {
			flows.advance(workers)
			n.Stop()
			require.Zero(t, n.ExitCode())
			flows.advance(workers)
			n.start(t)
		}
	}
	flows.advance(workers)
	flows.stop()
	refreshes.stop()
	require.Greater(t, refreshes.progress.Load(), flows.progress.Load())
	t.Logf("%d flows and %d further refreshes through 9 restarts", flows.progress.Load(), refreshes.progress.Load())
}

func TestFlowsWorkThroughPgBouncerInTransactionMode(t *testing.T) {
	postgres, _ := startPostgres(t)
	// Fewer connections than nodes, so that none may hold one while it waits for another.
	pooler := must(postgres.StartPgBouncer(t.Context(), 2))(t)
	t.Cleanup(pooler.Kill)
	c := startCluster(t, pooler.URL("signet"))
	book := newLedger(c.site)
	flows, writing := c.startFlows(), book.write(never)
	flows.advance(20)
	c.mutate("_rotate_signing_keys { message }")
	c.nodes[0].start(t)
	flows.advance(20)
	writing.advance(150)
	flows.stop()
	writing.stop()
	audit(t, book.ended())
	requireEach(t, book.ended(), 5)
	t.Logf("%d flows", flows.progress.Load())
}
