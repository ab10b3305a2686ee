package httpapi

import (
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/activity"
	"github.com/signet-oidc/signet/internal/oauth"
)

// debugged gives a reference to a request that was refused before a use case
// could, such as one whose body is no form.
func (s *server) debugged(endpoint string, h handler) handler {
	return func(c *gin.Context) error {
		if err := h(c); err != nil {
			return s.file(c, s.classify(c, err), activity.Failure{Endpoint: endpoint, Finding: oauth.Finding{Check: "syntax"}})
		}
		return nil
	}
}

// file notes a refusal for the debugger, unless that has been done. Throttling
// and the server's own failures are no refusals.
func (s *server) file(c *gin.Context, f *failure, noted activity.Failure) *failure {
	if f.reference != "" || f.status >= statusClientGone || f.status == http.StatusTooManyRequests || oauth.ErrorCode(f.code).IsRoutine() {
		return f
	}
	noted.Code, noted.Description = f.code, f.message
	filed := *f
	filed.reference = s.Recorder.Refuse(c.Request.Context(), noted)
	noteError(c, &filed)
	return &filed
}
