//go:build faults

package faults

import (
	"cmp"
	"fmt"
	"maps"
	"net/http"
	"net/http/cookiejar"
	"net/url"
	"strings"

	"github.com/PuerkitoBio/goquery"
)

const formType = "application/x-www-form-urlencoded"

// browser keeps cookies and follows redirects, but for one to the app. After an
// error it stays where it is, so a chain of steps needs one check.
type browser struct {
	site *site
	jar  http.CookieJar
	page *reply
	err  error
}

func (s *site) browser() browser {
	jar, err := cookiejar.New(nil)
	return browser{site: s, jar: jar, err: err}
}

func (s *site) signedIn(name string) browser {
	s.t.Helper()
	b := s.browser().open("/login").signIn(name)
	must(b.graphQL("{ me { id } }"))(s.t)
	return b
}

func (b browser) open(target string) browser { return b.navigate(http.MethodGet, target, "") }

func (b browser) navigate(method, target, body string, headers ...string) browser {
	for range 10 {
		if b.err != nil {
			return b
		}
		if b.page, b.err = b.site.send(b.jar, method, target, body, append(headers, "Accept", "text/html")...); b.err != nil {
			return b
		}
		location := b.page.header.Get("Location")
		if location == "" || strings.HasPrefix(location, appURL) {
			return b
		}
		method, body, headers = http.MethodGet, "", nil
		target, b.err = b.resolve(location)
	}
	b.err = fmt.Errorf("a redirect loop: %s", b.page)
	return b
}

func (b browser) resolve(reference string) (string, error) {
	target, err := b.page.url.Parse(reference)
	if err != nil {
		return "", err
	}
	return target.String(), nil
}

// find returns the first element of the page that matches, and the URL in one of its attributes.
func (b browser) find(selector, attribute string) (*goquery.Selection, string, error) {
	if b.err != nil {
		return nil, "", b.err
	}
	document, err := goquery.NewDocumentFromReader(strings.NewReader(b.page.body))
	if err != nil {
		return nil, "", err
	}
	found := document.Find(selector).First()
	if found.Length() == 0 {
		return nil, "", fmt.Errorf("no %s: %s", selector, b.page)
	}
	target, err := b.resolve(found.AttrOr(attribute, ""))
	return found, target, err
}

func (b browser) follow(selector, attribute string) browser {
	var target string
	_, target, b.err = b.find(selector, attribute)
	return b.open(target)
}

// submit posts the form that has the first of some fields, given as pairs of name and value.
func (b browser) submit(pairs ...string) browser {
	found, action, err := b.find("form:has([name="+pairs[0]+"])", "action")
	if b.err = err; err != nil {
		return b
	}
	fields := url.Values{}
	for _, input := range found.Find("input[name]").EachIter() {
		fields.Add(input.AttrOr("name", ""), input.AttrOr("value", ""))
	}
	maps.Copy(fields, form(pairs...))
	return b.navigate(http.MethodPost, action, fields.Encode(), "Content-Type", formType, "Origin", b.site.origin())
}

func (b browser) signIn(name string) browser { return b.submit("username", name, "password", password) }

func (b browser) allow() browser { return b.submit("decision", "allow") }

// answer returns a parameter that the app must have been sent.
func (b browser) answer(name string) (string, error) {
	if b.err != nil {
		return "", b.err
	}
	location, err := url.Parse(b.page.header.Get("Location"))
	if err != nil || !location.Query().Has(name) {
		return "", cmp.Or(err, fmt.Errorf("the app got no %s: %s", name, b.page))
	}
	return location.Query().Get(name), nil
}

// refusedWith returns nil if the app was sent an error.
func (b browser) refusedWith(code string) error {
	got, err := b.answer("error")
	if err == nil && got != code {
		return fmt.Errorf("expected %s: %s", code, b.page)
	}
	return err
}

func (b browser) graphQL(document string) (*reply, error) {
	if b.err != nil {
		return nil, b.err
	}
	return b.site.graphQL(b.jar, document, "Origin", b.site.origin())
}
