package store

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/test/testdb"
)

// shared runs changes as one group, by keeping the writer busy until all of them wait.
func shared(ctx context.Context, t *testing.T, s *Store, changes ...func(*Tx) error) []error {
	errs, busy := make([]error, len(changes)), make(chan struct{})
	waiting := func(n int) {
		assert.Eventually(t, func() bool {
			s.group.mu.Lock()
			defer s.group.mu.Unlock()
			return len(s.group.waiting) >= n
		}, time.Minute, time.Millisecond)
	}
	together(len(changes)+1, func(i int) {
		if i == len(changes) {
			assert.NoError(t, s.WriteOften(t.Context(), func(*Tx) error { close(busy); waiting(i); return nil }))
			return
		}
		<-busy
		waiting(i)
		errs[i] = s.WriteOften(ctx, changes[i])
	})
	return errs
}

func openSQLite(t *testing.T) *Store {
	return open(t, Options{SQLitePath: t.TempDir() + "/signet.db", Clock: time.Now})
}

func linkIDs(t *testing.T, s *Store) (ids []string) {
	require.NoError(t, s.db.Model(&model.Link{}).Order("id").Pluck("id", &ids).Error)
	return ids
}

func TestAMemberOfASharedCommitFailsAlone(t *testing.T) {
	s, refused, committed := openSQLite(t), errors.New("refused"), new(atomic.Int32)
	ctx, hangUp := context.WithCancel(t.Context())
	add := func(id string, then func() error) func(*Tx) error {
		return func(tx *Tx) error {
			tx.AfterCommit(func() { committed.Add(1) })
			if err := tx.Insert(ctx, &model.Link{ID: id}); err != nil {
				return err
			}
			return then()
		}
	}
	fine := func() error { return nil }
	errs := shared(ctx, t, s, add("a", fine), add("b", func() error { return refused }), add("a", fine), add("c", func() error { panic("bug") }),
		add("d", func() error { hangUp(); return nil }), add("e", fine))
	for i, want := range map[int]error{0: nil, 1: refused, 2: ErrDuplicate, 4: nil, 5: context.Canceled} {
		require.ErrorIs(t, errs[i], want)
	}
	require.ErrorContains(t, errs[3], "bug")
	assert.Equal(t, []string{"a", "d"}, linkIDs(t, s))
	assert.EqualValues(t, 2, committed.Load())
}

func TestNobodyIsAcknowledgedWhenASharedCommitIsLost(t *testing.T) {
	s, ctx := openSQLite(t), t.Context()
	add := func(id string) func(*Tx) error {
		return func(tx *Tx) error { return tx.Insert(ctx, &model.Link{ID: id}) }
	}
	// SQLite ends the transaction in this way when the disk is full.
	lose := func(tx *Tx) error { return errors.Join(tx.db.Exec("ROLLBACK").Error, ErrNotFound) }
	for _, err := range shared(ctx, t, s, add("a"), add("a"), lose, add("b")) {
		require.ErrorContains(t, err, "lost")
		require.NotErrorIs(t, err, ErrNotFound)
	}
	assert.Empty(t, linkIDs(t, s))
	require.NoError(t, s.WriteOften(ctx, add("c")))
}

func TestACacheLastsASecondOrUntilAWrite(t *testing.T) {
	o, now, reads := optionsFor(testdb.New(t)), time.Now(), 0
	o.Clock = func() time.Time { return now }
	s, cache, nothing := open(t, o), &Cache[int]{}, func(*Tx) error { return nil }
	get := func(key string, during func()) int {
		value, err := cache.Get(s, key, func() (*int, error) { reads++; during(); return new(reads), nil })
		require.NoError(t, err)
		defer func() { *value = -1 }() // it is the caller's own
		return *value
	}
	idle, write := func() {}, func() { require.NoError(t, s.Write(t.Context(), nothing)) }
	assert.Equal(t, 1, get("k", idle))
	require.NoError(t, s.WriteOften(t.Context(), nothing))
	now = now.Add(999 * time.Millisecond)
	assert.Equal(t, 1, get("k", idle))
	now = now.Add(time.Millisecond)
	assert.Equal(t, 2, get("k", idle))
	write()
	assert.Equal(t, 3, get("k", write))
	assert.Equal(t, 4, get("k", idle), "a write overtook the last read")

	_, _ = cache.Get(s, "missing", func() (*int, error) { return nil, nil })
	assert.Equal(t, 5, get("missing", idle))
	for i := range maxCached {
		get(fmt.Sprint(i), idle)
	}
	assert.Len(t, cache.current.values, maxCached)
}

func TestNothingIsWrittenAfterTheDiskHasFailed(t *testing.T) {
	s, ctx := openSQLite(t), t.Context()
	require.NoError(t, s.writer.Exec("PRAGMA max_page_count = 1").Error) // which leaves it at its size
	err := s.Write(ctx, func(tx *Tx) error {
		return errors.Join(tx.Insert(ctx, &model.Secret{Name: "large", Sealed: make([]byte, 1<<20)}), tx.Insert(ctx, &model.Link{ID: "after"}))
	})
	require.ErrorIs(t, err, ErrUnavailable)
	assert.Empty(t, linkIDs(t, s))
	insert(t, s, &model.Link{ID: "later"})
}

func TestNothingIsWrittenAfterAReadHasLostTheTransaction(t *testing.T) {
	s, ctx := openSQLite(t), t.Context()
	err := s.Write(ctx, func(tx *Tx) error {
		// This stands for a read that spills changed pages to a full disk.
		require.NoError(t, tx.with(ctx).Raw("ROLLBACK").Find(new([]int)).Error)
		assert.ErrorIs(t, tx.Insert(ctx, &model.Link{ID: "after"}), ErrUnavailable)
		assert.ErrorIs(t, tx.with(ctx).Raw("DELETE FROM links RETURNING id").Find(new([]string)).Error, ErrUnavailable)
		return nil
	})
	require.ErrorIs(t, err, ErrUnavailable)
	assert.Empty(t, linkIDs(t, s))
	insert(t, s, &model.Link{ID: "later"})
}
