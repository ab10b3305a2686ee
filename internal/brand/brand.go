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

// Cache serves the branding to every page.
type Cache = store.Recent[*model.Branding]

// NewCache returns one that reads the logo only when it has changed.
func NewCache(q store.Queries, now model.Clock) *Cache {
	return &Cache{Now: now, Read: func(ctx context.Context, last *model.Branding) (*model.Branding, error) {
		last = cmp.Or(last, &model.Branding{})
		fresh, _ := q.BrandingSince(ctx, last.Version) // unchanged or unreachable, the last one will do
		return cmp.Or(fresh, last), nil
	}}
}
