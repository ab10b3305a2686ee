package httpapi

import (
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/brand"
	"github.com/signet-oidc/signet/internal/model"
	"github.com/signet-oidc/signet/web"
)

const pathAccents = "/brand/accents.css"

// look returns the branding as pages need it.
func (s *server) look(c *gin.Context) web.Look {
	b := s.Portal.Brand.Get(c.Request.Context())
	return web.Look{Name: brand.Name(b), Logo: s.issuer.Path + brand.LogoPath + "?v=" + b.Version, Accents: s.issuer.Path + pathAccents + "?v=" + b.Version}
}

// branding is cached for good under its own version. Signet's own look has none, and may change with an upgrade.
func (s *server) branding(c *gin.Context) *model.Branding {
	b := s.Portal.Brand.Get(c.Request.Context())
	if c.Query("v") == b.Version && b.Version != "" {
		cacheForGood(c)
	} else if c.Query("v") == "" {
		c.Header("Cache-Control", "public, max-age=300")
	}
	return b
}

func (s *server) accents(c *gin.Context) {
	c.Data(http.StatusOK, "text/css; charset=utf-8", []byte(brand.Stylesheet(s.branding(c))))
}

func (s *server) logo(c *gin.Context) {
	// An SVG that is opened on its own must not run scripts on Signet's origin.
	c.Header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; sandbox")
	b := s.branding(c)
	if b.LogoType != "" {
		c.Data(http.StatusOK, b.LogoType, b.Logo)
		return
	}
	icon := s.site.Assets["icon.svg"]
	c.Data(http.StatusOK, icon.ContentType, icon.Body)
}
