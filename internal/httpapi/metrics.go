package httpapi

import (
	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/signin"
)

func (s *server) metrics(c *gin.Context, actor signin.Actor) error {
	err := actor.RequireReader()
	if err == nil {
		s.Metrics.Handler.ServeHTTP(c.Writer, c.Request)
	}
	return err
}

// noteEvent counts an audit event that has been stored.
func (s *server) noteEvent(e audit.Event) {
	s.Recorder.Observe(e)
	if s.Metrics.Event(e.Action); e.Action == audit.LoginFailed {
		reason, _ := e.Details["reason"].(string)
		s.Metrics.Failure("login", reason, "")
	}
}
