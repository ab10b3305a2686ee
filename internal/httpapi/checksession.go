package httpapi

import (
	"net/http"

	"github.com/gin-gonic/gin"
)

// sessionFrame serves the frame of OpenID Connect Session Management. Any site
// may embed it: it shows nothing and reads no cookie.
func (s *server) sessionFrame(c *gin.Context) error {
	return s.renderFor(c, "frame-ancestors *", http.StatusOK, "check_session", nil)
}

// checkSession answers that frame.
func (s *server) checkSession(c *gin.Context) error {
	form, err := parameters(c)
	if err != nil {
		return err
	}
	unchanged, err := s.Provider.SessionUnchanged(c.Request.Context(), form.Get("client_id"), form.Get("origin"), form.Get("session_state"))
	return reply(c, gin.H{"unchanged": unchanged}, err)
}
