package graph

import (
	"context"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/errcode"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"
	"github.com/vektah/gqlparser/v2/parser"
)

// Limits on a document, all above what the standard introspection query needs.
const (
	maxTokens = 2000
	maxDepth  = 20
	// maxSelections is the complexity: fields and fragments, counted each time
	// they are used.
	maxSelections = 1000
)

// limits refuses an oversized document before it is validated, because
// validation and gqlgen's own complexity count both cost more than linear time.
type limits struct{}

var _ graphql.OperationParameterMutator = limits{}

func (limits) ExtensionName() string                   { return "Limits" }
func (limits) Validate(graphql.ExecutableSchema) error { return nil }

func (limits) MutateOperationParameters(_ context.Context, params *graphql.RawParams) *gqlerror.Error {
	refusal := measure(params.Query)
	if refusal != nil {
		errcode.Set(refusal, errcode.ValidationFailed) // for the HTTP status
	}
	return refusal
}

func measure(query string) *gqlerror.Error {
	doc, err := parser.ParseQueryWithTokenLimit(&ast.Source{Input: query}, maxTokens)
	if err != nil {
		return gqlerror.WrapIfUnwrapped(err)
	}
	m := &meter{fragments: doc.Fragments, used: map[*ast.FragmentDefinition]bool{}}
	for _, operation := range doc.Operations {
		if refusal := m.walk(operation.SelectionSet, 1); refusal != nil {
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

// meter counts selections with fragments expanded. The count also ends the walk
// of a fragment that includes itself.
type meter struct {
	fragments  ast.FragmentDefinitionList
	used       map[*ast.FragmentDefinition]bool
	selections int
}

func (m *meter) walk(set ast.SelectionSet, depth int) *gqlerror.Error {
	for _, selection := range set {
		if m.selections++; m.selections > maxSelections {
			return gqlerror.Errorf("the query is too complex: it selects more than %d fields", maxSelections)
		}
		if depth > maxDepth {
			return gqlerror.Errorf("the query is too deep: it has more than %d levels", maxDepth)
		}
		var refusal *gqlerror.Error
		switch s := selection.(type) {
		case *ast.Field:
			refusal = m.walk(s.SelectionSet, depth+1)
		case *ast.InlineFragment:
			refusal = m.walk(s.SelectionSet, depth)
		case *ast.FragmentSpread:
			if fragment := m.fragments.ForName(s.Name); fragment != nil {
				m.used[fragment] = true
				refusal = m.walk(fragment.SelectionSet, depth)
			}
		}
		if refusal != nil {
			return refusal
		}
	}
	return nil
}
