//go:build faults

package faults

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/tidwall/gjson"
)

// site is a Signet as its users reach it. Its calls return errors, since they run in goroutines and may be meant to fail.
type site struct {
	t         *testing.T
	issuer    string
	transport http.RoundTripper
	// observe sees every answer, if it is set.
	observe func(*reply)
}

// site connects anew for each request, so that none is sent to a process that has gone, or sent twice.
func (n *node) site(t *testing.T) *site {
	return &site{t: t, issuer: n.Issuer, transport: &http.Transport{DisableKeepAlives: true}}
}

// errCutOff marks a request that got no answer, and may or may not have been carried out.
var errCutOff = errors.New("no answer")

type reply struct {
	url    *url.URL
	status int
	header http.Header
	body   string
}

// refusal is an answer that reports a failure.
type refusal struct{ *reply }

func (r refusal) Error() string { return r.String() }

func (r *reply) String() string {
	return fmt.Sprintf("%s answered %d %.300s %.1500s", r.url.Path, r.status, r.header.Get("Location"), r.body)
}

func (r *reply) get(path string) string { return gjson.Get(r.body, path).String() }

func isCutOff(err error) bool { return errors.Is(err, errCutOff) }

func isUnavailable(err error) bool {
	r, ok := errors.AsType[refusal](err)
	return ok && r.status == http.StatusServiceUnavailable && r.header.Get("Retry-After") != "" && !strings.Contains(r.body, "invalid_grant")
}

func isRefusal(err error, code string) bool {
	r, ok := errors.AsType[refusal](err)
	return ok && r.status < http.StatusInternalServerError && r.get("error") == code
}

// send follows no redirect. A status from 400 up is an error. Headers are pairs of name and value.
func (s *site) send(jar http.CookieJar, method, target, body string, headers ...string) (*reply, error) {
	if strings.HasPrefix(target, "/") {
		target = s.issuer + target
	}
	request, err := http.NewRequestWithContext(s.t.Context(), method, target, strings.NewReader(body))
	if err != nil {
		return nil, err
	}
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	client := http.Client{Transport: s.transport, Jar: jar, Timeout: patience, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}
	response, err := client.Do(request)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errCutOff, err)
	}
	answer, err := io.ReadAll(response.Body)
	if err := errors.Join(err, response.Body.Close()); err != nil {
		return nil, fmt.Errorf("%w: %w", errCutOff, err)
	}
	r := &reply{url: request.URL, status: response.StatusCode, header: response.Header, body: string(answer)}
	if s.observe != nil {
		s.observe(r)
	}
	if r.status >= http.StatusBadRequest {
		return nil, refusal{r}
	}
	return r, nil
}

func (s *site) get(target string, headers ...string) (*reply, error) {
	return s.send(nil, http.MethodGet, target, "", headers...)
}

func (s *site) getAs(token, target string) (*reply, error) {
	return s.get(target, "Authorization", "Bearer "+token)
}

func (s *site) origin() string { return strings.Join(strings.SplitN(s.issuer, "/", 4)[:3], "/") }

func (s *site) graphQL(jar http.CookieJar, document string, headers ...string) (*reply, error) {
	body, err := json.Marshal(obj{"query": document})
	if err != nil {
		return nil, err
	}
	r, err := s.send(jar, http.MethodPost, "/graphql", string(body), append(headers, "Content-Type", "application/json")...)
	if err == nil && r.get("errors") != "" {
		return nil, refusal{r}
	}
	return r, err
}

// admin runs the GraphQL that format and its values make.
func (s *site) admin(format string, values ...any) (*reply, error) {
	return s.graphQL(nil, fmt.Sprintf(format, values...), "Authorization", "Bearer "+adminToken)
}

// mutate runs one mutation that must succeed. Its result is at data.r.
func (s *site) mutate(format string, values ...any) *reply {
	s.t.Helper()
	return must(s.admin("mutation { r: "+format+" }", values...))(s.t)
}

const password = "correct horse battery staple"

func (s *site) addUser(name string) (id string) {
	s.t.Helper()
	return s.mutate(`_create_user(params: {username: %q, email: "%[1]s@example.com", password: %q}) { id }`, name, password).get("data.r.id")
}

func form(pairs ...string) url.Values {
	values := url.Values{}
	for i := 0; i < len(pairs); i += 2 {
		values.Set(pairs[i], pairs[i+1])
	}
	return values
}
