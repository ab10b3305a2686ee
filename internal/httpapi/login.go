package httpapi

import (
	"net/http"
	"net/url"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/session"
	"github.com/signet-oidc/signet/internal/signin"
)

// againField asks for the sign-in form although the browser has a session.
const againField = "again"

func (s *server) showLogin(c *gin.Context, j *journey) error {
	switch {
	case j.params.Has(againField):
	case j.Tab.ID != "":
		return s.resume(c)
	case j.Session != nil:
		return s.carryOn(c, j)
	}
	return s.renderLogin(c, j, "", nil)
}

func (s *server) login(c *gin.Context, j *journey) (err error) {
	var started *session.Current
	ctx, username := c.Request.Context(), j.params.Get("username")
	if j.hasPasskey() {
		answer := signin.Answer{State: j.params.Get("state"), Credential: j.params.Get("credential"), Binding: j.key}
		started, err = s.Portal.SignInWithPasskey(ctx, answer, s.browser(c, j))
	} else {
		started, err = s.Portal.SignIn(ctx, username, j.params.Get("password"), s.browser(c, j))
	}
	if p := s.problemOf(c, err); p != nil {
		return s.renderLogin(c, j, username, p)
	}
	if err != nil {
		return err
	}
	return s.signedIn(c, j, started)
}

func (s *server) renderLogin(c *gin.Context, j *journey, username string, p *problem) error {
	passkey, err := s.Portal.Passkeys.BeginSignIn(j.key)
	if err != nil {
		return err
	}
	page := gin.H{"Username": username, "Passkey": passkey, "ForgotURL": s.local(pathForgot, j.query())}
	if s.Config.SelfRegistration {
		page["SignUpURL"] = s.local(pathSignUp, j.query())
	}
	return s.renderForm(c, j, "login", p, page)
}

func (s *server) showAccount(c *gin.Context) error {
	current, err := s.session(c)
	if err != nil {
		return err
	}
	if current == nil || current.Partial {
		return redirect(c, s.local(pathLogin, nil))
	}
	return s.render(c, http.StatusOK, "account", gin.H{
		"User": current.User, "Issuer": s.issuer.URL, "Hidden": guarded(current.Token),
		"AddFactorURL": s.local(pathFactor, url.Values{nextField: {pathFactor}}),
	})
}
