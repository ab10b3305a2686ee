package audit

import (
	"reflect"
	"slices"
	"strings"
)

// Given returns the JSON names of the fields that are set in a struct of
// optional changes. Names alone are logged, since values may be secret or personal.
func Given(changes any) []string {
	names := []string{}
	for field, value := range reflect.ValueOf(changes).Fields() {
		switch name, _, _ := strings.Cut(field.Tag.Get("json"), ","); {
		case field.Anonymous:
			names = append(names, Given(value.Interface())...)
		case name != "" && name != "-" && name != "id" && !value.IsZero():
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}
