// Package web holds Signet's pages and static files, embedded in the binary.
package web

import (
	"bytes"
	"crypto/sha256"
	"embed"
	"fmt"
	"html/template"
	"io/fs"
	"mime"
	"path"
	"strings"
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

// Site renders pages whose links start with one base path.
type Site struct {
	// Assets are by file name, and belong under /static.
	Assets map[string]Asset
	pages  map[string]*template.Template
}

// NewSite parses the pages. base is "" or a sub-path such as /auth.
func NewSite(base string) (*Site, error) {
	assets, err := readAssets()
	if err != nil {
		return nil, err
	}
	s := &Site{Assets: assets, pages: map[string]*template.Template{}}
	functions := template.FuncMap{
		"path":    func(p string) string { return base + p },
		"asset":   func(name string) string { return base + "/static/" + name + "?v=" + assets[name].Version },
		"initial": initial,
	}
	entries, err := files.ReadDir("pages")
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		page, err := template.New("layout.html").Funcs(functions).ParseFS(files, "pages/layout.html", "pages/"+entry.Name())
		if err != nil {
			return nil, err
		}
		s.pages[strings.TrimSuffix(entry.Name(), ".html")] = page
	}
	return s, nil
}

// Render returns a page whole, so that a failure never sends half of one.
func (s *Site) Render(name string, data any) ([]byte, error) {
	page := s.pages[name]
	if page == nil {
		return nil, fmt.Errorf("no page is named %s", name)
	}
	var html bytes.Buffer
	err := page.Execute(&html, data)
	return html.Bytes(), err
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
