package httpapi

import (
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/provider"
)

// tabField names a stored request in URLs and forms.
const tabField = "req"

func (s *server) authorize(c *gin.Context) error {
	params, err := parameters(c)
	if err != nil {
		return err
	}
	current, err := s.session(c)
	if err != nil {
		return err
	}
	silent := slices.Contains(oauth.Split(params.Get("prompt")), oauth.PromptNone)
	if current == nil && silent && cookiesWithheld(c) {
		return redirect(c, s.local(pathAuthorize, params))
	}
	// Only a request that begins a sign-in counts: a whole office may share one address.
	if current == nil && !silent {
		if err := s.limiter.take(c.ClientIP()); err != nil {
			return err
		}
	}
	step, err := s.Provider.Authorize(c.Request.Context(), params, current)
	if err == nil && step.Tab.ID != "" {
		s.keepTab(c, step.Tab)
	}
	return s.follow(c, step, err)
}

// cookiesWithheld reports whether this is a POST from another site, which a
// browser sends without Signet's cookies. The same request as a GET has them.
func cookiesWithheld(c *gin.Context) bool {
	return c.Request.Method == http.MethodPost && c.GetHeader("Sec-Fetch-Site") == "cross-site"
}

// resume serves the page of any step. The dispatcher, not the URL, says which is due.
func (s *server) resume(c *gin.Context) error {
	visit, err := s.visit(c, c.Query(tabField))
	if err != nil {
		return err
	}
	step, err := s.Provider.Resume(c.Request.Context(), visit)
	return s.follow(c, step, err)
}

func (s *server) decide(c *gin.Context) error {
	form, err := parameters(c)
	if err != nil {
		return err
	}
	visit, err := s.visit(c, form.Get(tabField))
	if err != nil {
		return err
	}
	// Without its cookie the request is over or is another browser's, and
	// Decide says which.
	if visit.Tab.Binding != "" {
		if err := s.checkForm(c, form, visit.Tab.Binding); err != nil {
			return err
		}
	}
	allow, err := decision(form)
	if err != nil {
		return err
	}
	step, err := s.Provider.Decide(c.Request.Context(), visit, provider.Answer{Allow: allow, Question: form.Get("question")})
	return s.follow(c, step, err)
}

func decision(form url.Values) (allow bool, err error) {
	answer := strings.Join(form["decision"], " ")
	if answer != "allow" && answer != "deny" {
		return false, fault.Invalid("decision", "must be allow or deny")
	}
	return answer == "allow", nil
}

// stepPaths are where the steps with a page are shown.
var stepPaths = map[provider.StepKind]string{
	provider.StepSignIn:  pathLogin,
	provider.StepConsent: pathConsent,
	provider.StepOpenApp: pathConsent,
}

// follow takes the browser to a step. A page is shown only for a GET of its own
// address, so that reloading it and coming back to it are harmless.
func (s *server) follow(c *gin.Context, step *provider.Step, err error) error {
	if err != nil {
		return err
	}
	if path, hasPage := stepPaths[step.Kind]; hasPage && (c.Request.Method != http.MethodGet || c.FullPath() != s.issuer.Path+path) {
		return redirect(c, s.local(path, url.Values{tabField: {step.Tab.ID}}))
	}
	switch step.Kind {
	case provider.StepSignIn:
		return s.renderLogin(c, http.StatusOK, step, step.LoginHint, "")
	case provider.StepConsent, provider.StepOpenApp:
		return s.renderConsent(c, step)
	case provider.StepRespond:
		return s.respond(c, step)
	case provider.StepElsewhere:
		return s.render(c, http.StatusForbidden, "notice", notice{
			App: step.App, Link: backTo(step.App), Title: "This sign-in began in another browser",
			Text: "Or this browser blocks cookies for this site. Go back to the app and sign in from there.",
		})
	default:
		return s.render(c, http.StatusGone, "notice", notice{
			App: step.App, Link: backTo(step.App), Title: "This sign-in page is no longer needed",
			Text: "The sign-in was finished, or was left open too long. Go back to the app to carry on.",
		})
	}
}

// tabForm returns the hidden fields of a form for a stored request.
func tabForm(tab provider.Tab) url.Values {
	hidden := guarded(tab.Binding)
	hidden.Set(tabField, tab.ID)
	return hidden
}

func (s *server) renderConsent(c *gin.Context, step *provider.Step) error {
	hidden := tabForm(step.Tab)
	hidden.Set("question", step.Question)
	_, destination, _ := strings.Cut(strings.TrimSuffix(step.App.Home, "/"), "://")
	return s.render(c, http.StatusOK, "consent", gin.H{
		"App": step.App, "User": step.User, "Scopes": step.Scopes, "Asking": step.Kind == provider.StepConsent,
		"Hidden": hidden, "Destination": destination,
		"SwitchURL": s.local(pathLogin, url.Values{tabField: {step.Tab.ID}, againField: {"1"}}),
	})
}

// respond delivers an authorization response to the app.
func (s *server) respond(c *gin.Context, step *provider.Step) error {
	response := step.Response
	if step.Tab.ID != "" {
		s.clearCookie(c, tabCookie(step.Tab.ID))
	}
	if response.Refusal != nil {
		noteError(c, response.Refusal)
	}
	if response.Mode == oauth.ModeFormPost {
		page := gin.H{"App": step.App, "Action": response.RedirectURI, "Hidden": response.Params}
		if response.Silent { // it comes from a hidden frame of the app, and has nothing to click on unawares
			return s.renderFor(c, oauth.Origin(response.RedirectURI), http.StatusOK, "form_post", page)
		}
		return s.render(c, http.StatusOK, "form_post", page)
	}
	if !oauth.HasCustomScheme(response.RedirectURI) {
		return redirect(c, response.URL())
	}
	c.Header("Location", response.URL())
	return s.render(c, http.StatusSeeOther, "notice", notice{
		App: step.App, Title: "Back to " + step.App.Name, Text: "If the app did not open, use this link.", Link: linkTo("Open the app", response.URL()),
	})
}
