// Command manual rewrites the tables of docs/settings.md from config.Flags. It runs from the repository's root.
package main

import (
	"fmt"
	"log"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/signet-oidc/signet/internal/config"
)

const (
	path   = "docs/settings.md"
	marker = "<!-- What follows is generated from internal/config/flags.go by make generate. -->\n"
)

var variable = regexp.MustCompile(`SIGNET_\w+|\w+://\S*[^\s.]?`)

func main() {
	page, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	text, _, _ := strings.Cut(string(page), marker)
	text += marker
	fields, group := slices.Collect(reflect.TypeFor[config.Flags]().Fields()), ""
	isFile := func(i int) bool { return i < len(fields) && strings.HasSuffix(fields[i].Tag.Get("env"), "_FILE") }
	for i, field := range fields {
		tag := field.Tag.Get
		if tag("group") != group {
			group = tag("group")
			text += "\n## " + group + "\n\n| variable | default | meaning |\n|---|---|---|\n"
		}
		if isFile(i) {
			continue
		}
		name := "`" + strings.ReplaceAll(tag("env"), ",", "` or `") + "`"
		if isFile(i + 1) {
			name += " †"
		}
		meaning, byDefault, _ := strings.Cut(variable.ReplaceAllStringFunc(tag("help"), code), " Default: ")
		if tag("default") != "" {
			byDefault = code(tag("default"))
		}
		if tag("see") != "" {
			meaning += " [More](" + tag("see") + ")."
		}
		text += fmt.Sprintf("| %s | %s | %s |\n", name, strings.TrimSuffix(byDefault, "."), meaning)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil { //nolint:gosec // a constant path
		log.Fatal(err)
	}
}

func code(text string) string {
	bare := strings.TrimRight(text, ".,")
	return "`" + bare + "`" + text[len(bare):]
}
