package manifest

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/signet-oidc/signet/internal/admin"
)

// Export returns a file that Apply would find no difference from. It has no secrets, and no defaults.
func Export(ctx context.Context, s *admin.Service) ([]byte, error) {
	root := &yaml.Node{Kind: yaml.MappingNode}
	for _, k := range kinds {
		all, err := k.read(ctx, s, "")
		list := &yaml.Node{Kind: yaml.SequenceNode}
		for _, each := range all {
			node, nodeErr := k.node(s, each.spec)
			list.Content, err = append(list.Content, node), cmp.Or(err, nodeErr)
		}
		if err != nil {
			return nil, err
		}
		root.Content = append(root.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: k.section}, list)
	}
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(root), encoder.Close())
	return bytes.ReplaceAll(text.Bytes(), []byte(replacement), []byte(`\uFFFD`)), err
}

// unprintable is what JSON may hold as it is, and YAML only as an escape.
var unprintable = regexp.MustCompile(`[\x7F-\x{9F}\x{FEFF}\x{FFFE}\x{FFFF}]`)

func (k *kind) node(s *admin.Service, full spec) (*yaml.Node, error) {
	node, fields := &yaml.Node{Kind: yaml.MappingNode}, maps.Collect(fieldsOf(full))
	for _, name := range k.essentials(s, full) {
		value := &yaml.Node{}
		text := unprintable.ReplaceAllStringFunc(asJSON(fields[name]), func(r string) string { return fmt.Sprintf(`\u%04X`, []rune(r)[0]) })
		if err := yaml.Unmarshal([]byte(text), value); err != nil {
			return nil, fmt.Errorf("%s %s: %s: %w", k.noun, full.key(), name, err)
		}
		node.Content = append(node.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: name}, plain(value.Content[0]))
	}
	return node, nil
}

// replacement in a file is taken for a sign of damage, so it is written as an escape.
const replacement = "\uFFFD"

// plain drops JSON's brackets and quotes, where YAML needs none.
func plain(node *yaml.Node) *yaml.Node {
	if node.Style = 0; strings.ContainsAny(node.Value, replacement+"\n") || leadingZero.MatchString(node.Value) {
		node.Style = yaml.DoubleQuotedStyle
	} else if node.Tag == "!!str" {
		_ = node.Encode(node.Value) // any line can be
	}
	for _, child := range node.Content {
		plain(child)
	}
	return node
}

// essentials returns the names of the fields without which an entry would come to something else.
// One field's default can depend on another, so it leaves fields out and looks.
func (k *kind) essentials(s *admin.Service, full spec) (names []string) {
	want, source := rendered(full), maps.Collect(fieldsOf(full))
	completed := func(names []string) map[string]string {
		trial, err := k.blank(), error(nil)
		for name, field := range fieldsOf(trial) {
			if slices.Contains(names, name) {
				field.Set(source[name])
			}
		}
		if k.complete != nil {
			if trial, err = k.complete(s, trial); err != nil {
				return nil
			}
		}
		return rendered(trial)
	}
	for name := range fieldsOf(full) {
		names = append(names, name)
	}
	without := func(unwanted func(string) bool) {
		fewer := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return unwanted(name) && !slices.Contains(k.keyFields, name) })
		if len(fewer) < len(names) && maps.Equal(completed(fewer), want) {
			names = fewer
		}
	}
	if defaults := completed(k.keyFields); defaults != nil { // most go at once
		without(func(name string) bool { return defaults[name] == want[name] })
	}
	for _, name := range slices.Backward(slices.Clone(names)) {
		without(func(other string) bool { return other == name })
	}
	return names
}
