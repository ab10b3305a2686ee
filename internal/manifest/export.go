package manifest

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"maps"
	"reflect"
	"slices"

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
	return text.Bytes(), err
}

func (k *kind) node(s *admin.Service, full spec) (*yaml.Node, error) {
	names, err := k.essentials(s, full)
	node, fields := &yaml.Node{Kind: yaml.MappingNode}, maps.Collect(fieldsOf(full))
	for _, name := range names {
		value := &yaml.Node{}
		err = cmp.Or(err, yaml.Unmarshal([]byte(asJSON(fields[name])), value))
		if err != nil {
			return nil, err
		}
		node.Content = append(node.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: name}, plain(value.Content[0]))
	}
	return node, err
}

// plain drops JSON's brackets and quotes, where YAML needs none.
func plain(node *yaml.Node) *yaml.Node {
	if node.Style = 0; node.Tag == "!!str" {
		_ = node.Encode(node.Value) // any string can be
	}
	for _, child := range node.Content {
		plain(child)
	}
	return node
}

// essentials returns the names of the fields without which an entry would come to something else.
// One field's default can depend on another, so it leaves each out in turn and looks.
func (k *kind) essentials(s *admin.Service, full spec) (names []string, _ error) {
	want, trial := rendered(full), k.blank()
	fields := maps.Collect(fieldsOf(trial))
	for name, field := range fieldsOf(full) {
		names = append(names, name)
		fields[name].Set(field)
	}
	for _, name := range slices.Backward(slices.Clone(names)) {
		field := fields[name]
		kept := field.Interface()
		field.SetZero()
		completed, err := trial, error(nil)
		if k.complete != nil {
			completed, err = k.complete(s, trial)
		}
		if err == nil && !slices.Contains(k.keyFields, name) && maps.Equal(rendered(completed), want) {
			names = slices.DeleteFunc(names, func(other string) bool { return other == name })
		} else {
			field.Set(reflect.ValueOf(kept))
		}
	}
	return names, nil
}
