package e2e

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// introspection is what graphql-js sends, as GraphiQL and code generators do.
var introspection = `query IntrospectionQuery { __schema {
	queryType { name } mutationType { name } subscriptionType { name } types { ...FullType }
	directives { name description locations args { ...InputValue } } } }
fragment FullType on __Type { kind name description
	fields(includeDeprecated: true) { name description args { ...InputValue } type { ...TypeRef } isDeprecated deprecationReason }
	inputFields { ...InputValue } interfaces { ...TypeRef }
	enumValues(includeDeprecated: true) { name description isDeprecated deprecationReason } possibleTypes { ...TypeRef } }
fragment InputValue on __InputValue { name description type { ...TypeRef } defaultValue }
fragment TypeRef on __Type { kind name ` + strings.Repeat("ofType { kind name ", 9) + strings.Repeat("}", 10)

func TestAdminsMayIntrospect(t *testing.T) {
	s := start(t)
	assert.Contains(t, strs(s.admin(introspection, nil).ok().get("data.__schema.types.#.name")), "OIDCClientWithSecret")
	assert.NotContains(t, s.graphQL(nil, `{ _user_s { id } }`, nil).failed("BAD_USER_INPUT").body, "Did you mean")
}

func TestOversizedQueriesAreRefused(t *testing.T) {
	s := start(t)
	doubling := "fragment f40 on Query { __typename }"
	for i := range 40 {
		doubling += fmt.Sprintf(" fragment f%d on Query { ...f%d ...f%d }", i, i+1, i+1)
	}
	for _, c := range [][2]string{
		{"{" + strings.Repeat("me { id } ", 1000) + "}", "token limit"},
		{`{ __type(name: "User") {` + strings.Repeat("ofType {", 20) + "name" + strings.Repeat("}", 22), "too deep"},
		{"{" + strings.Repeat("__typename ", 1001) + "}", "too complex"},
		{"{" + strings.Repeat("a: me a: my_sessions ", 9) + "}", "more than 16 times"},
		{"{ " + strings.Repeat("a", 129) + ": __typename }", "longer than 128"},
		{"{ ...f0 } " + doubling, "too complex"},
		{"{ __typename } " + doubling, "never used"},
		{"{ ...loop } fragment loop on Query { ...loop }", "too complex"},
	} {
		refusal := s.admin(c[0], nil).failed("BAD_USER_INPUT")
		assert.Equal(t, 422, refusal.status)
		assert.Contains(t, refusal.body, c[1])
	}
}

func TestComplaintsAboutADocumentAreFewAndRepeatNoValue(t *testing.T) {
	s := start(t)
	conflicts := "{"
	for i := range 600 {
		conflicts += fmt.Sprintf(" a%d: x%d", i/16, i)
	}
	assert.Len(t, s.graphQL(nil, conflicts+"}", nil).failed("BAD_USER_INPUT").get("errors").Array(), 20)

	for _, params := range []string{`[{password: "hunter2"}]`, `{password: hunter2}`, `{password: ["hunter2"]}`, `{password "hunter2"}`, `{is_admin: "hunter2"}`} {
		assert.NotContains(t, s.admin(`mutation { _create_user(params: `+params+`) { id } }`, nil).failed("BAD_USER_INPUT").body, "hunter2")
	}
	const skip = `query($x: Boolean = true) { __typename @skip(if: $x) }`
	s.admin(skip, obj{"x": nil}).failed("BAD_USER_INPUT")
	s.admin(skip, obj{"x": false}).ok()
}

func TestOnlyJSONPostsReachGraphQL(t *testing.T) {
	s := start(t)
	send := func(contentType, body string) reply {
		return s.send(http.MethodPost, "/graphql", body, "Content-Type", contentType, "Authorization", "Bearer "+adminToken)
	}
	const query = `{"query":"{ __typename }"}`
	send("application/json; charset=utf-8", query).ok()
	send("application/json", "\uFEFF"+query+"\r\n").ok()

	for _, contentType := range []string{"text/plain", formType, "multipart/form-data; boundary=x", ""} {
		assert.Equal(t, 415, send(contentType, query).failed("BAD_USER_INPUT").status)
	}
	for _, body := range []string{"", "null", "[" + query + "]", `{"query":1}`, `{"query":"x","variables":{"password":"hunter2"`, `{"query":"x","variables":"hunter2"}`} {
		refusal := send("application/json", body).failed("BAD_USER_INPUT")
		assert.Equal(t, 400, refusal.status)
		assert.NotContains(t, refusal.body, "hunter2")
	}
	assert.Equal(t, 413, send("application/json", query+strings.Repeat(" ", 1<<20)).failed("BAD_USER_INPUT").status)
	assert.Equal(t, 405, s.get("/graphql?query={__typename}").status)
}
