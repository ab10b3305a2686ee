// Package brand holds the rules for the instance's name, colour and logo.
package brand

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/xml"
	"io"
	"net/http"
	"regexp"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/internal/store"
)

// LogoPath is where the logo is served, below the issuer.
const LogoPath = "/brand/logo"

const maxLogoSize = 256 << 10

// Changes are the fields to set. A nil field is left as it is, and "" restores Signet's own.
type Changes struct {
	Name  *string `json:"name"`
	Color *string `json:"color"`
	// Logo is a data: URL.
	Logo *string `json:"logo"`
}

var colorSyntax = regexp.MustCompile(`^(#[0-9a-f]{6})?$`)

// Apply makes changes to b.
func Apply(b *model.Branding, ch Changes) error {
	if err := cmp.Or(model.SetLine(&b.Name, ch.Name, "name", 64), model.SetLine(&b.Color, ch.Color, "color", 64), setLogo(b, ch.Logo)); err != nil {
		return err
	}
	if b.Color = strings.ToLower(b.Color); !colorSyntax.MatchString(b.Color) {
		return fault.Invalid("color", "must look like #0f6b5c")
	}
	b.Version = model.NewID()
	return nil
}

// setLogo goes by the content, whatever type the URL claims.
func setLogo(b *model.Branding, given *string) error {
	if given == nil {
		return nil
	}
	if b.Logo, b.LogoType = nil, ""; *given == "" {
		return nil
	}
	header, encoded, _ := strings.Cut(*given, ";base64,")
	image, err := base64.StdEncoding.DecodeString(encoded)
	switch kind := http.DetectContentType(image); {
	case err != nil || !strings.HasPrefix(header, "data:"):
		return fault.Invalid("logo", "must be a data: URL in base64")
	case len(image) > maxLogoSize:
		return fault.Invalid("logo", "is larger than %d KiB", maxLogoSize>>10)
	case slices.Contains([]string{"image/png", "image/jpeg", "image/webp", "image/gif"}, kind):
		b.Logo, b.LogoType = image, kind
	case isSVG(image):
		b.Logo, b.LogoType = image, "image/svg+xml"
	default:
		return fault.Invalid("logo", "must be a PNG, JPEG, WebP, GIF or SVG image")
	}
	return nil
}

func isSVG(image []byte) bool {
	decoder := xml.NewDecoder(bytes.NewReader(image))
	decoder.Strict = false // drawing programs define entities
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for {
		token, err := decoder.Token()
		if root, ok := token.(xml.StartElement); ok || err != nil {
			return root.Name.Local == "svg"
		}
	}
}

// Name returns what the instance is called.
func Name(b *model.Branding) string { return cmp.Or(b.Name, "Signet") }

// Cache serves the branding to every page with at most one read a second.
type Cache struct {
	Store *store.Store
	Now   model.Clock

	mu     sync.Mutex
	last   *model.Branding
	readAt time.Time
}

// Get returns the branding, or the last one known while the database is away.
// The caller must not change it.
func (c *Cache) Get(ctx context.Context) *model.Branding {
	c.mu.Lock()
	last, now := cmp.Or(c.last, &model.Branding{}), c.Now()
	due := c.last == nil || now.Sub(c.readAt).Abs() >= time.Second
	if due {
		c.readAt = now
	}
	c.mu.Unlock()
	if !due {
		return last
	}
	ctx, cancel := context.WithTimeout(ctx, time.Second)
	defer cancel()
	fresh, err := c.Store.BrandingSince(ctx, last.Version)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.last == nil || c.last == last { // or it was changed meanwhile
		if c.last = last; err == nil {
			c.last = fresh
		}
	}
	return c.last
}

// Set takes a branding that this node has just stored.
func (c *Cache) Set(b *model.Branding) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.last = b
}
