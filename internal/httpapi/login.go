package httpapi

import (
	"net/http"
	"net/url"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/provider"
)

// againField asks for the sign-in form although the browser has a session.
const againField = "again"

// showLogin serves the sign-in page, for a stored request or for Signet itself.
func (s *server) showLogin(c *gin.Context) error {
	again := c.Query(againField) != ""
	if c.Query(tabField) != "" && !again {
		return s.resume(c)
	}
	visit, err := s.visit(c, c.Query(tabField))
	if err != nil {
		return err
	}
	if visit.Session != nil && !again {
		return redirect(c, s.local(pathAccount, nil))
	}
	step, err := s.signInStep(c, visit)
	return s.follow(c, step, err)
}

func (s *server) signInStep(c *gin.Context, visit provider.Visit) (*provider.Step, error) {
	if visit.Tab.ID == "" {
		return &provider.Step{Kind: provider.StepSignIn}, nil
	}
	return s.Provider.AskSignIn(c.Request.Context(), visit)
}

func (s *server) login(c *gin.Context) error {
	form, err := parameters(c)
	if err != nil {
		return err
	}
	visit, err := s.visit(c, form.Get(tabField))
	if err != nil {
		return err
	}
	step, err := s.signInStep(c, visit)
	if err != nil || step.Kind != provider.StepSignIn {
		return s.follow(c, step, err)
	}
	if err := s.checkForm(c, form, s.loginKey(c, step)); err != nil {
		return err
	}
	visit.Session, err = s.Portal.SignIn(c.Request.Context(), form.Get("username"), form.Get("password"), visit.Session)
	if fault.Is(err, fault.Unauthenticated) {
		return s.renderLogin(c, http.StatusBadRequest, step, form.Get("username"), sentence(err.Error()))
	}
	if err != nil {
		return err
	}
	s.keepSession(c, visit.Session)
	if visit.Tab.ID == "" {
		return redirect(c, s.local(pathAccount, nil))
	}
	step, err = s.Provider.SignedIn(c.Request.Context(), visit)
	return s.follow(c, step, err)
}

// loginKey is never the session's token, which a sign-in in another tab changes.
func (s *server) loginKey(c *gin.Context, step *provider.Step) string {
	if step.Tab.ID == "" {
		return s.formKey(c)
	}
	return step.Tab.Binding
}

func (s *server) renderLogin(c *gin.Context, status int, step *provider.Step, username, problem string) error {
	hidden := guarded(s.loginKey(c, step))
	if step.Tab.ID != "" {
		hidden.Set(tabField, step.Tab.ID)
	}
	return s.render(c, status, "login", gin.H{"App": step.App, "Hidden": hidden, "Username": username, "Problem": problem})
}

func (s *server) showAccount(c *gin.Context) error {
	current, err := s.session(c)
	if err != nil {
		return err
	}
	if current == nil {
		return redirect(c, s.local(pathLogin, url.Values{}))
	}
	return s.render(c, http.StatusOK, "account", gin.H{"User": current.User, "Issuer": s.issuer.URL, "Hidden": guarded(current.Token)})
}
