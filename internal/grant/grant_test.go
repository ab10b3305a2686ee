package grant

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/secret"
	"github.com/signet-oidc/signet/test/property"
)

func TestOnlyAnUnalteredTicketNamesItsGrant(t *testing.T) {
	rules := &Rules{HashKey: secret.Bytes(secret.KeySize), Now: time.Now}
	g := &model.Grant{ID: model.NewID()}
	code := rules.IssueCode(g)
	id, ok := rules.grantOf(kindCode, code)
	require.True(t, ok)
	assert.Equal(t, g.ID, id)

	_, ok = rules.grantOf(kindRefresh, code)
	assert.False(t, ok)
	for at := range code {
		for _, c := range "ABab01-_=\n" {
			if changed := code[:at] + string(c) + code[at+1:]; changed != code {
				_, ok := rules.grantOf(kindCode, changed)
				require.False(t, ok, changed)
			}
		}
	}
}

// Whatever tokens are presented at whatever times, a family never forks: the
// newest token is the only one that advances it.
func TestAFamilyHasOneLiveToken(t *testing.T) {
	property.Check(t, func(t *rapid.T) {
		now := time.Unix(1_800_000_000, 0)
		rules := &Rules{HashKey: secret.Bytes(secret.KeySize), Now: func() time.Time { return now }}
		c := &model.OIDCClient{AccessTokenTTL: 500, RefreshTokenTTL: 10_000, RefreshGraceSeconds: rapid.Int64Range(0, 60).Draw(t, "grace")}
		g := &model.Grant{ID: model.NewID()}
		next, err := rules.Redeem(g, c, rules.IssueCode(g), true)
		require.NoError(t, err)
		g, issued, rotatedAt := &next.Grant, []string{next.RefreshToken}, now

		for range 30 {
			now = now.Add(time.Duration(rapid.IntRange(0, 40).Draw(t, "seconds")) * time.Second)
			age := rapid.IntRange(0, min(2, len(issued)-1)).Draw(t, "age")
			next, err := rules.Rotate(g, c, issued[len(issued)-1-age])
			switch {
			case age == 0:
				require.NoError(t, err)
				require.NotContains(t, issued, next.RefreshToken)
				g, issued, rotatedAt = &next.Grant, append(issued, next.RefreshToken), now
			case age == 1 && c.RefreshGraceSeconds > 0 && now.Unix()-rotatedAt.Unix() <= c.RefreshGraceSeconds:
				require.NoError(t, err)
				require.Equal(t, &Advance{Grant: *g, RefreshToken: issued[len(issued)-1], Repeat: true}, next)
			default:
				require.ErrorIs(t, err, ErrSpent)
			}
		}
	})
}
