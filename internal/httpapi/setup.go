package httpapi

import (
	"net/http"
	"net/url"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/account"
	"github.com/signet-oidc/signet/internal/fault"
)

// showSetup spends nothing, so a link preview cannot use the link up.
func (s *server) showSetup(c *gin.Context) error {
	query := c.Request.URL.Query()
	if err := s.Admin.CheckSetupToken(c.Request.Context(), query.Get("token")); err != nil {
		return err
	}
	return s.renderSetup(c, http.StatusOK, query, "")
}

// setup creates the first administrator and signs them in.
func (s *server) setup(c *gin.Context) error {
	form, err := parameters(c)
	if err != nil {
		return err
	}
	if err := s.checkForm(c, form, s.formKey(c)); err != nil {
		return err
	}
	ctx, username, email, password := c.Request.Context(), form.Get("username"), form.Get("email"), form.Get("password")
	user, err := s.Admin.CreateFirstAdmin(ctx, form.Get("token"), account.Changes{Username: &username, Email: &email, Password: &password})
	if fault.Is(err, fault.BadInput) || fault.Is(err, fault.Conflict) {
		return s.renderSetup(c, http.StatusBadRequest, form, sentence(err.Error()))
	}
	if err != nil {
		return err
	}
	current, err := s.session(c)
	if err == nil {
		current, err = s.Portal.SignIn(ctx, user.Username, password, current)
	}
	if err != nil {
		return err
	}
	s.keepSession(c, current)
	return redirect(c, s.local(pathAccount, nil))
}

func (s *server) renderSetup(c *gin.Context, status int, form url.Values, problem string) error {
	hidden := guarded(s.formKey(c))
	hidden.Set("token", form.Get("token"))
	return s.render(c, status, "setup", gin.H{
		"Hidden": hidden, "Username": form.Get("username"), "Email": form.Get("email"),
		"MinPassword": account.MinPasswordLength, "Problem": problem,
	})
}
