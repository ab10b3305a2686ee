package e2e

import (
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// browser keeps cookies, follows redirects within Signet and submits forms. It
// runs no script. It stops at a redirect to an app.
type browser struct {
	s   *server
	jar http.CookieJar
}

func (s *server) browser() *browser {
	jar, err := cookiejar.New(nil)
	require.NoError(s.t, err)
	return &browser{s: s, jar: jar}
}

// on returns the same browser, talking to another node.
func (b *browser) on(node *server) *browser { return &browser{s: node, jar: b.jar} }

// signedIn returns a browser in which u has signed in to Signet itself.
func (s *server) signedIn(u *user) *browser {
	s.t.Helper()
	b := s.browser()
	b.open("/login").signIn(u).at("/account")
	return b
}

func (b *browser) graphQL(query string, variables obj) reply {
	b.s.t.Helper()
	return b.s.graphQL(b.jar, query, variables, "Origin", b.s.origin())
}

func (b *browser) cookies() []*http.Cookie {
	u, _ := url.Parse(b.s.issuer + "/")
	return b.jar.Cookies(u)
}

func cookieHeader(cookies []*http.Cookie) string {
	var pairs []string
	for _, cookie := range cookies {
		pairs = append(pairs, cookie.String())
	}
	return strings.Join(pairs, "; ")
}

// page is where a browser ended up.
type page struct {
	reply
	b   *browser
	url *url.URL
	doc *goquery.Document
}

func (b *browser) open(target string) *page {
	b.s.t.Helper()
	return b.navigate(http.MethodGet, target, "")
}

func (b *browser) post(target string, form url.Values, headers ...string) *page {
	b.s.t.Helper()
	return b.navigate(http.MethodPost, target, form.Encode(), append([]string{"Content-Type", formType}, headers...)...)
}

func (b *browser) navigate(method, target, body string, headers ...string) *page {
	t := b.s.t
	t.Helper()
	if strings.HasPrefix(target, "/") {
		target = b.s.issuer + target
	}
	for range 10 {
		p := &page{b: b, reply: b.s.sendWith(b.jar, method, target, body, append([]string{"Accept", "text/html"}, headers...)...)}
		var err error
		p.url, err = url.Parse(target)
		require.NoError(t, err)
		p.doc, err = goquery.NewDocumentFromReader(strings.NewReader(p.body))
		require.NoError(t, err)
		location := p.header.Get("Location")
		if location == "" {
			return p
		}
		require.Equal(t, http.StatusSeeOther, p.status, "every redirect is a 303")
		next, err := p.url.Parse(location)
		require.NoError(t, err)
		if !b.s.serves(next) {
			return p
		}
		method, target, body, headers = http.MethodGet, next.String(), "", nil
	}
	require.FailNow(t, "redirect loop", target)
	return nil
}

// form returns the action and fields of the page's first form.
func (p *page) form() (string, url.Values) {
	p.t.Helper()
	return p.formAt("form")
}

func (p *page) formAt(selector string) (string, url.Values) {
	p.t.Helper()
	form := p.doc.Find(selector).First()
	require.Equal(p.t, "post", form.AttrOr("method", ""), "expected a form, got %d %s\n%s", p.status, p.header.Get("Location"), p.text())
	action, err := p.url.Parse(form.AttrOr("action", ""))
	require.NoError(p.t, err)
	fields := url.Values{}
	for _, input := range form.Find("input[name]").EachIter() {
		fields.Add(input.AttrOr("name", ""), input.AttrOr("value", ""))
	}
	return action.String(), fields
}

// submit posts the form with some fields set, as pairs of name and value.
func (p *page) submit(pairs ...string) *page {
	p.t.Helper()
	action, fields := p.form()
	return p.b.post(action, with(fields, pairs...), "Origin", p.b.s.origin(), "Sec-Fetch-Site", "same-origin")
}

func (p *page) signIn(u *user) *page {
	p.t.Helper()
	return p.at("/login").submit("username", u.username, "password", u.password)
}

func (p *page) allow() *page {
	p.t.Helper()
	return p.at("/oauth/consent").submit("decision", "allow")
}

func (p *page) deny() *page {
	p.t.Helper()
	return p.at("/oauth/consent").submit("decision", "deny")
}

func (p *page) reload() *page { return p.b.open(p.url.String()) }

// follow opens the link with a text.
func (p *page) follow(text string) *page {
	p.t.Helper()
	target, err := p.url.Parse(p.link(text))
	require.NoError(p.t, err)
	return p.b.open(target.String())
}

func (p *page) link(text string) string {
	p.t.Helper()
	href, found := p.doc.Find("a").FilterFunction(func(_ int, a *goquery.Selection) bool { return strings.Contains(a.Text(), text) }).Attr("href")
	require.True(p.t, found, "no link %q in: %s", text, p.text())
	return href
}

func (p *page) text() string { return strings.Join(strings.Fields(p.doc.Find("main").Text()), " ") }

func (p *page) isAt(path string) bool {
	return p.header.Get("Location") == "" && p.b.s.origin()+p.url.Path == p.b.s.issuer+path
}

// at asserts that a page of Signet's is shown.
func (p *page) at(path string) *page {
	p.t.Helper()
	require.True(p.t, p.isAt(path), "expected %s, got %d at %s %s\n%s", path, p.status, p.url.Path, p.header.Get("Location"), p.text())
	return p
}

// says asserts a page, not a redirect, with a status and a phrase.
func (p *page) says(status int, phrase string) *page {
	p.t.Helper()
	assert.Empty(p.t, p.header.Get("Location"))
	assert.Equal(p.t, status, p.status, p.text())
	assert.Contains(p.t, p.text(), phrase)
	return p
}

// answer returns the authorization response in the query that the app is sent to.
func (p *page) answer() url.Values {
	p.t.Helper()
	answer := p.query()
	require.Equal(p.t, p.b.s.issuer, answer.Get("iss"), "every response names the issuer")
	return answer
}

func (p *page) query() url.Values {
	p.t.Helper()
	location := p.header.Get("Location")
	require.NotEmpty(p.t, location, "expected a redirect to the app, got %d at %s\n%s", p.status, p.url.Path, p.text())
	u, err := url.Parse(location)
	require.NoError(p.t, err)
	return u.Query()
}

func (p *page) code() string {
	p.t.Helper()
	answer := p.answer()
	require.NotEmpty(p.t, answer.Get("code"), "got %v", answer)
	return answer.Get("code")
}

// denied asserts an error response whose description has a phrase.
func (p *page) denied(code, phrase string) {
	p.t.Helper()
	answer := p.answer()
	assert.Equal(p.t, code, answer.Get("error"), "got %v", answer)
	assert.Contains(p.t, answer.Get("error_description"), phrase)
	assert.Empty(p.t, answer.Get("code"))
}
