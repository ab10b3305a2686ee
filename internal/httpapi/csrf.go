package httpapi

import (
	"net/url"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/secret"
)

// A form is guarded twice: the browser must say that it was posted from
// Signet's origin, and it must carry a token derived from a cookie, its key.
const csrfField = "csrf"

var errForged = fault.New(fault.Forbidden, "this form did not come from a current page of this site; go back, reload the page and try again")

// guarded returns a form's hidden fields, starting with its token.
func guarded(key string) url.Values { return url.Values{csrfField: {formToken(key)}} }

func formToken(key string) string { return secret.Hash("form:" + key) }

func (s *server) checkForm(c *gin.Context, form url.Values, key string) error {
	if s.origins.Check(c.Request) != nil || key == "" || !secret.Equal(form.Get(csrfField), formToken(key)) {
		return errForged
	}
	return nil
}

// formKey returns the key for a form that belongs to no app and no session.
func (s *server) formKey(c *gin.Context) string {
	key := s.cookie(c, formCookie)
	if key == "" {
		key = secret.Token()
		s.setCookie(c, formCookie, key, 0)
	}
	return key
}
