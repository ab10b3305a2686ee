package web

import (
	"bytes"
	"compress/gzip"
	"embed"
	"encoding/json"
	"io/fs"
	"mime"
	"path"
	"slices"
	"sync"
)

// bundle is the dashboard as `make generate` built it.
//
//go:embed dashboard/dist
var bundle embed.FS

// BundlePath is where the bundle's files belong.
const BundlePath = "/assets"

// BundledFile is a script or a stylesheet of the dashboard. It takes no memory until it is asked for.
type BundledFile struct {
	ContentType   string
	Body, Gzipped func() []byte
}

var bundledFiles = sync.OnceValue(func() map[string]*BundledFile {
	names, _ := fs.Glob(bundle, "dashboard/dist/assets/*") // the pattern is well-formed
	files := map[string]*BundledFile{}
	for _, name := range names {
		body := func() []byte {
			content, _ := bundle.ReadFile(name) // it was just listed
			return content
		}
		files[path.Base(name)] = &BundledFile{mime.TypeByExtension(path.Ext(name)), body, sync.OnceValue(func() []byte { return gzipped(body()) })}
	}
	return files
})

// Bundled returns a file by name, or nil.
func Bundled(name string) *BundledFile { return bundledFiles()[name] }

func gzipped(body []byte) []byte {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	_, _ = writer.Write(body) // a buffer cannot fail
	_ = writer.Close()
	return packed.Bytes()
}

// entry is what a page loads to run one of the dashboard's apps.
type entry struct {
	Script          string
	Imports, Styles []string
}

// readEntries reads Vite's manifest, and returns the apps by name.
func readEntries(base string) (map[string]*entry, error) {
	var manifest map[string]struct {
		File, Name   string
		IsEntry      bool
		Imports, CSS []string
	}
	document, err := bundle.ReadFile("dashboard/dist/manifest.json")
	if err == nil {
		err = json.Unmarshal(document, &manifest)
	}
	entries := map[string]*entry{}
	for _, chunk := range manifest {
		if !chunk.IsEntry {
			continue
		}
		e, styles := &entry{Script: base + "/" + chunk.File}, []string{}
		for _, key := range chunk.Imports {
			e.Imports, styles = append(e.Imports, base+"/"+manifest[key].File), append(styles, manifest[key].CSS...)
		}
		for _, style := range slices.Concat(styles, chunk.CSS) {
			e.Styles = append(e.Styles, base+"/"+style)
		}
		entries[chunk.Name] = e
	}
	return entries, err
}
