package httpapi

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/signin"
	"github.com/signet-oidc/signet/web"
)

// onAccount serves a page or a form to a signed-in user. Anyone else signs in
// first, and then comes back.
func (s *server) onAccount(h func(*gin.Context, signin.Actor) error) gin.HandlerFunc {
	return s.page(func(c *gin.Context) error {
		current, err := s.session(c)
		if err != nil {
			return err
		}
		if actor := signin.UserActor(current); actor.Session != nil {
			return h(c, actor)
		}
		query := url.Values{}
		if here := strings.TrimPrefix(c.Request.URL.Path, s.issuer.Path); here != pathAccount && isOwnPage(here) {
			query.Set(nextField, here)
		}
		return redirect(c, s.local(pathLogin, query))
	})
}

// showDashboard serves the same shell to every user. What is in it comes from
// GraphQL, which checks their rights.
func (s *server) showDashboard(c *gin.Context, _ signin.Actor) error {
	return s.render(c, http.StatusOK, "admin", nil)
}

func (*server) bundled(c *gin.Context) error {
	file := web.Bundled(c.Param("name"))
	if file == nil {
		return fault.New(fault.NotFound, "there is no such file")
	}
	cacheForGood(c) // its name has its hash
	c.Header("Vary", "Accept-Encoding")
	if weights(c.GetHeader("Accept-Encoding"))["gzip"] == 0 {
		c.Data(http.StatusOK, file.ContentType, file.Body())
		return nil
	}
	c.Header("Content-Encoding", "gzip")
	c.Data(http.StatusOK, file.ContentType, file.Gzipped())
	return nil
}
