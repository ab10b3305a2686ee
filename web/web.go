// Package web holds Signet's pages, static files and dashboard, embedded in the binary.
package web

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"errors"
	"fmt"
	"html/template"
	"io/fs"
	"mime"
	"path"
	"sync"
	"unicode"
	"unicode/utf8"
)

//go:embed pages static
var files embed.FS

// Asset is a static file.
type Asset struct {
	ContentType string
	Body        []byte
	// Version changes with Body, so that a URL that carries it can be cached for good.
	Version string
}

// Look is an instance's name, and links to its logo and its colours.
type Look struct{ Name, Logo, Accents string }

// Site renders pages whose links start with one base path.
type Site struct {
	// Assets are by file name, and belong under /static.
	Assets    map[string]Asset
	functions template.FuncMap

	mu sync.Mutex
	// pages were parsed for look, each when it was first needed.
	look  Look
	pages map[string]*template.Template
}

// NewSite prepares the pages. base is "" or a sub-path such as /auth.
func NewSite(base string) (*Site, error) {
	assets, assetsErr := readAssets()
	entries, err := readEntries(base)
	return &Site{Assets: assets, functions: template.FuncMap{
		"path":    func(p string) string { return base + p },
		"asset":   func(name string) string { return base + "/static/" + name + "?v=" + assets[name].Version },
		"entry":   func(name string) *entry { return entries[name] },
		"initial": initial,
	}}, errors.Join(assetsErr, err)
}

// Render returns a page whole, so that a failure never sends half of one.
func (s *Site) Render(look Look, name string, data any) ([]byte, error) {
	page, err := s.page(look, name)
	if err != nil {
		return nil, err
	}
	var html bytes.Buffer
	err = page.Execute(&html, data)
	return html.Bytes(), err
}

func (s *Site) page(look Look, name string) (page *template.Template, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.pages == nil || s.look != look {
		s.look, s.pages = look, map[string]*template.Template{}
	}
	if s.pages[name] == nil {
		s.pages[name], err = template.New("layout.html").Funcs(s.functions).Funcs(template.FuncMap{"look": func() Look { return look }}).
			ParseFS(files, "pages/layout.html", "pages/"+name+".html")
	}
	return s.pages[name], err
}

func readAssets() (map[string]Asset, error) {
	names, err := fs.Glob(files, "static/*")
	if err != nil {
		return nil, err
	}
	assets := map[string]Asset{}
	for _, name := range names {
		body, err := files.ReadFile(name)
		if err != nil {
			return nil, err
		}
		sum := sha256.Sum256(body)
		assets[path.Base(name)] = Asset{ContentType: mime.TypeByExtension(path.Ext(name)), Body: body, Version: fmt.Sprintf("%x", sum[:6])}
	}
	return assets, nil
}

// initial stands in for a missing logo.
func initial(name string) string {
	first, _ := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(first))
}
