package graph

import (
	"cmp"
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/lexer"
	"github.com/vektah/gqlparser/v2/parser"
)

// Limits on a document, all above what the standard introspection query needs.
const (
	maxTokens = 2000
	maxDepth  = 20
	// maxSelections is the complexity: fields and fragments, counted each time
	// they are used.
	maxSelections = 1000
	// Validation compares every two fields with one place in the response, and
	// quotes both names in each complaint.
	maxRepeats    = 16
	maxNameLength = 128
	maxErrors     = 20
)

// limits refuses an oversized document before it is validated, because
// validation and gqlgen's own complexity count both cost more than linear time.
type limits struct{}

var _ interface {
	graphql.OperationParameterMutator
	graphql.ResponseInterceptor
} = limits{}

func (limits) ExtensionName() string                   { return "Limits" }
func (limits) Validate(graphql.ExecutableSchema) error { return nil }

func (limits) MutateOperationParameters(_ context.Context, params *graphql.RawParams) *gqlerror.Error {
	refusal := measure(params)
	if refusal != nil {
		errcode.Set(refusal, errcode.ValidationFailed) // for the HTTP status
	}
	return refusal
}

// InterceptResponse cuts the complaints about a document that was never run.
func (limits) InterceptResponse(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
	response := next(ctx)
	if response != nil && response.Data == nil && len(response.Errors) > maxErrors {
		response.Errors = response.Errors[:maxErrors]
	}
	return response
}

func measure(params *graphql.RawParams) *gqlerror.Error {
	source := &ast.Source{Input: params.Query}
	if refusal := checkNames(source); refusal != nil {
		return refusal
	}
	doc, err := parser.ParseQueryWithTokenLimit(source, maxTokens)
	if err != nil {
		return gqlerror.WrapIfUnwrapped(err)
	}
	m := &meter{fragments: doc.Fragments, variables: params.Variables, used: map[*ast.FragmentDefinition]bool{}}
	for _, operation := range doc.Operations {
		if refusal := m.walk(operation.SelectionSet, &place{}); refusal != nil {
			return refusal
		}
	}
	for _, fragment := range doc.Fragments {
		if !m.used[fragment] {
			return gqlerror.Errorf("the fragment %s is never used, or is defined twice", fragment.Name)
		}
	}
	return nil
}

func checkNames(source *ast.Source) *gqlerror.Error {
	tokens := lexer.New(source)
	for range maxTokens {
		token, _ := tokens.ReadToken() // the parser reports a malformed one
		if token.Kind == lexer.Name && len(token.Value) > maxNameLength {
			return gqlerror.Errorf("a name is longer than %d characters", maxNameLength)
		}
		if token.Kind == lexer.EOF || token.Kind == lexer.Invalid {
			break
		}
	}
	return nil
}

// meter counts selections with fragments expanded. The count also ends the walk
// of a fragment that includes itself.
type meter struct {
	fragments  ast.FragmentDefinitionList
	variables  map[string]any
	used       map[*ast.FragmentDefinition]bool
	selections int
}

// place is a position in the response.
type place struct {
	depth, fields int
	below         map[string]*place
}

func (p *place) at(key string) *place {
	if p.below == nil {
		p.below = map[string]*place{}
	}
	if p.below[key] == nil {
		p.below[key] = &place{depth: p.depth + 1}
	}
	return p.below[key]
}

func (m *meter) walk(set ast.SelectionSet, here *place) *gqlerror.Error {
	for _, selection := range set {
		if m.selections++; m.selections > maxSelections {
			return gqlerror.Errorf("the query is too complex: it selects more than %d fields", maxSelections)
		}
		var refusal *gqlerror.Error
		switch s := selection.(type) {
		case *ast.Field:
			refusal = cmp.Or(m.checkDirectives(s.Directives), m.field(s, here.at(s.Alias)))
		case *ast.InlineFragment:
			refusal = cmp.Or(m.checkDirectives(s.Directives), m.walk(s.SelectionSet, here))
		case *ast.FragmentSpread:
			if fragment := m.fragments.ForName(s.Name); fragment != nil {
				m.used[fragment] = true
				refusal = cmp.Or(m.checkDirectives(s.Directives), m.walk(fragment.SelectionSet, here))
			}
		}
		if refusal != nil {
			return refusal
		}
	}
	return nil
}

func (m *meter) field(field *ast.Field, here *place) *gqlerror.Error {
	switch here.fields++; {
	case here.depth > maxDepth:
		return gqlerror.Errorf("the query is too deep: it has more than %d levels", maxDepth)
	case here.fields > maxRepeats:
		return gqlerror.Errorf("the query is too complex: it selects %s more than %d times in one place", field.Alias, maxRepeats)
	}
	return m.walk(field.SelectionSet, here)
}

// checkDirectives refuses a null for @skip or @include. A variable with a
// default gets one past validation, and gqlgen then panics.
func (m *meter) checkDirectives(directives ast.DirectiveList) *gqlerror.Error {
	for _, directive := range directives {
		for _, argument := range directive.Arguments {
			if value, given := m.variables[argument.Value.Raw]; argument.Value.Kind == ast.Variable && given && value == nil {
				return gqlerror.Errorf("$%s cannot be null, because @%s uses it", argument.Value.Raw, directive.Name)
			}
		}
	}
	return nil
}
