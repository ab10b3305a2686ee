package httpapi

import (
	"cmp"
	"html/template"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gin-gonic/gin"

	"github.com/signet-oidc/signet/internal/audit"
	"github.com/signet-oidc/signet/internal/fault"
	"github.com/signet-oidc/signet/internal/oauth"
	"github.com/signet-oidc/signet/internal/provider"
)

// render sends a page that cannot be framed.
func (s *server) render(c *gin.Context, status int, name string, data any) error {
	return s.renderFor(c, noAncestors, status, name, data)
}

const noAncestors = "frame-ancestors 'none'"

// renderFor sends a page with its policy on frames. The policy has no
// form-action, which Chrome would apply to every redirect that follows a form,
// those within the app included.
func (s *server) renderFor(c *gin.Context, framing string, status int, name string, data any) error {
	html, err := s.site.Render(s.look(c), name, data)
	if err != nil {
		return err
	}
	images := "'self' data: https:" // for QR codes and the logos of apps
	if !s.issuer.Production {
		images += " http:"
	}
	c.Header("Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src "+images+
		"; base-uri 'none'; "+framing)
	if strings.Contains(framing, noAncestors) {
		c.Header("X-Frame-Options", "DENY")
	}
	c.Data(status, "text/html; charset=utf-8", html)
	return nil
}

// local returns a link to one of Signet's pages. It has the issuer's path and
// no host, so the browser stays on the host that its cookies belong to.
func (s *server) local(path string, query url.Values) string {
	return oauth.WithQuery(s.issuer.Path+path, query)
}

// redirect always answers 303, so that a posted password is not posted onward
// (RFC 9700 §4.12). Unlike http.Redirect, it leaves the target as it is.
func redirect(c *gin.Context, target string) error {
	c.Header("Location", target)
	c.Status(http.StatusSeeOther)
	return nil
}

// notice is a page that says one thing.
type notice struct {
	App         provider.App
	Title, Text string
	Facts       []fact
	Link        button
}

type fact struct{ Name, Value string }

type button struct {
	Text string
	URL  template.URL
}

func linkTo(text, trusted string) button { return button{text, trustedURL(trusted)} }

// trustedURL marks a URL that Signet built or has checked. html/template would
// refuse a scheme such as an app's own otherwise.
func trustedURL(u string) template.URL { return template.URL(u) } //nolint:gosec // see above

func backTo(app provider.App) button {
	return linkTo("Back to "+app.Name, cmp.Or(app.LoginURL, app.Home))
}

func (s *server) showFailure(c *gin.Context, f *failure) {
	page := notice{Title: "That did not work", Text: sentence(f.message), Facts: failureFacts(c, f)}
	status := f.status
	switch code := oauth.ErrorCode(f.code); {
	case code == oauth.InvalidClient || code == oauth.InvalidRedirectURI:
		status, page.Title = http.StatusBadRequest, "This app is not set up correctly"
		page.Text = "Nothing is wrong with your account. Pass these details on to whoever runs the app."
		page.Facts = slices.Insert(page.Facts, 1, fact{"Cause", f.message})
	case status == http.StatusNotFound:
		page.Title = "Nothing here"
	case status == http.StatusTooManyRequests:
		page.Title = "Slow down"
	}
	if err := s.render(c, status, "notice", page); err != nil {
		writeJSONFailure(c, s.classify(c, err))
	}
}

func failureFacts(c *gin.Context, f *failure) []fact {
	if f.reference != "" {
		return []fact{{"Error", f.code}, {"Reference", f.reference}}
	}
	return []fact{{"Error", f.code}, {"Request", audit.SourceOf(c.Request.Context()).RequestID}}
}

// sentence turns an error's message into one. A name such as redirect_uri keeps its spelling.
func sentence(message string) string {
	if word, _, _ := strings.Cut(message, " "); strings.Contains(word, "_") {
		return message + "."
	}
	first, size := utf8.DecodeRuneInString(message)
	return string(unicode.ToUpper(first)) + message[size:] + "."
}

func (s *server) home(c *gin.Context) { c.Redirect(http.StatusSeeOther, s.local(pathAccount, nil)) }

func (s *server) asset(c *gin.Context) error {
	asset, found := s.site.Assets[c.Param("name")]
	if !found {
		return fault.New(fault.NotFound, "there is no such file")
	}
	if c.Query("v") == asset.Version {
		cacheForGood(c)
	}
	c.Data(http.StatusOK, asset.ContentType, asset.Body)
	return nil
}

func cacheForGood(c *gin.Context) { c.Header("Cache-Control", "public, max-age=31536000, immutable") }
