package store

import (
	"strings"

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

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

var globEscaper = strings.NewReplacer("*", "[*]", "?", "[?]", "[", "[[]")

// containing uses each engine's fastest way.
func containing(db *gorm.DB, text, word string) *gorm.DB {
	if db.Name() == "postgres" {
		return db.Where("strpos("+text+", ?) > 0", word)
	}
	return db.Where(text+" GLOB ?", "*"+globEscaper.Replace(word)+"*")
}

// list pages through db. searched is the SQL for the folded text to search in.
//
// A search reads every row, so it does that once: it finds the page's ids, and
// counts on from the last. An index of id and text can answer both.
func list[T any](db *gorm.DB, page Page, searched string) (result List[T], err error) {
	db = db.Model(new(T)).Session(&gorm.Session{})
	found, words := db, strings.Fields(model.Fold(page.Search))
	for _, word := range words {
		found = containing(found, searched, word).Session(&gorm.Session{})
	}
	var ids []string
	if err := found.Order("id DESC").Offset(page.Offset).Limit(page.Limit).Pluck("id", &ids).Error; err != nil {
		return result, err
	}
	_, ordered := db.Statement.Clauses["ORDER BY"] // by more than the id
	switch {
	case len(ids) < page.Limit && (len(ids) > 0 || page.Offset == 0):
		result.Total = int64(page.Offset + len(ids))
	case len(ids) == 0 || len(words) == 0 || ordered:
		err = found.Count(&result.Total).Error
	default:
		err = found.Where("id < ?", ids[len(ids)-1]).Count(&result.Total).Error
		result.Total += int64(page.Offset + len(ids))
	}
	if result.Rows = []*T{}; err == nil && len(ids) > 0 {
		result.Rows, err = all[T](db.Where("id IN ?", ids).Order("id DESC"))
	}
	return result, err
}
