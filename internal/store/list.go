package store

import (
	"regexp"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"gorm.io/gorm"

	"github.com/signet-oidc/signet/internal/model"
)

// Page selects part of a list.
type Page struct {
	Offset, Limit int
	// Search keeps the rows that contain each of its words, in any letter case.
	Search string
}

// List is one page of rows, newest first, and the number of rows on all pages.
type List[T any] struct {
	Rows  []*T
	Total int64
}

var (
	likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)
	globEscaper = strings.NewReplacer("*", "[*]", "?", "[?]", "[", "[[]")
	trigram     = regexp.MustCompile(`[\pL\pN]{3}`)
)

// containing uses each engine's fastest way.
func containing(db *gorm.DB, text, word string, hasTrigrams bool) *gorm.DB {
	switch {
	case db.Name() != "postgres":
		return db.Where(text+" GLOB ?", "*"+globEscaper.Replace(word)+"*")
	case hasTrigrams && trigram.MatchString(word):
		return db.Where(text+" LIKE ?", "%"+likeEscaper.Replace(word)+"%")
	}
	return db.Where("strpos("+text+", ?) > 0", word) // LIKE would read the whole of a trigram index, and then the table
}

// list pages through db. searched is the SQL for the folded text to search in.
func list[T any](db *gorm.DB, page Page, searched string) (result List[T], err error) {
	db = db.Model(new(T)).Session(&gorm.Session{})
	found, words := db, strings.Fields(model.Fold(page.Search))
	_, hasTrigrams := any(new(T)).(*model.User)
	hasTrigrams = hasTrigrams && db.Name() == "postgres"
	for _, word := range words {
		found = containing(found, searched, word, hasTrigrams).Session(&gorm.Session{})
	}
	var ids []string
	_, ordered := db.Statement.Clauses["ORDER BY"] // by more than the id
	if byID := len(words) > 0 && !ordered; byID && hasTrigrams && slices.ContainsFunc(words, trigram.MatchString) {
		ids, result.Total, err = countThenPage(found, page)
	} else {
		ids, result.Total, err = pageThenCount(found, page, byID)
	}
	if result.Rows = []*T{}; err == nil && len(ids) > 0 {
		result.Rows, err = all[T](db.Where("id IN ?", ids).Order("id DESC"))
	}
	return result, err
}

// pageThenCount reads each row once: with countOn, it counts on from the page's
// last id. An index of id and text can answer both.
func pageThenCount(found *gorm.DB, page Page, countOn bool) (ids []string, total int64, err error) {
	if err := found.Order("id DESC").Offset(page.Offset).Limit(page.Limit).Pluck("id", &ids).Error; err != nil {
		return nil, 0, err
	}
	seen := int64(page.Offset + len(ids))
	switch {
	case len(ids) < page.Limit && (len(ids) > 0 || page.Offset == 0):
		total = seen
	case len(ids) > 0 && countOn:
		err = found.Where("id < ?", ids[len(ids)-1]).Count(&total).Error
		total += seen
	default:
		err = found.Count(&total).Error
	}
	return ids, total, err
}

// fewMatches is how many rows are sorted sooner than a large table is read.
const fewMatches = 50_000

// countThenPage lets PostgreSQL use a trigram index. Left to itself it would walk the
// ids until the page is full, which reads most of the table if the matches are old.
func countThenPage(found *gorm.DB, page Page) (ids []string, total int64, err error) {
	found = found.Scopes(planAnew).Session(&gorm.Session{})
	if err := found.Count(&total).Error; err != nil || total <= int64(page.Offset) {
		return nil, total, err
	}
	order := "id DESC"
	if total <= fewMatches {
		order = "id || '' DESC"
	}
	err = found.Order(order).Offset(page.Offset).Limit(page.Limit).Pluck("id", &ids).Error
	return ids, total, err
}

// planAnew keeps a statement from being prepared, since no one plan suits both rare and common words.
func planAnew(db *gorm.DB) *gorm.DB {
	db.Statement.Vars = []any{pgx.QueryExecModeCacheDescribe}
	return db
}
