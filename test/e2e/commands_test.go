package e2e

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"time"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"

	"github.com/signet-oidc/signet/internal/app"
)

// outcome is what a command came to.
type outcome struct {
	s        *server
	status   int
	out, err string
}

// command runs beside the server, as another process would.
func (s *server) command(args ...string) outcome {
	var out, err bytes.Buffer
	status := app.Main(append(args, "--data-dir="+s.db.Dir, "--database-url="+s.db.URL, "--encryption-key="+encryptionKey), &out, &err)
	s.clock.advance(time.Second)
	return outcome{s, status, out.String(), err.String()}
}

func (s *server) file(content string) string {
	path := filepath.Join(s.t.TempDir(), "file")
	require.NoError(s.t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func (o outcome) ends(status int, phrases ...string) outcome {
	o.s.t.Helper()
	require.Equal(o.s.t, status, o.status, o.out+o.err)
	for _, phrase := range phrases {
		assert.Contains(o.s.t, o.out+o.err, phrase)
	}
	return o
}

// savedForms returns a text as editors and shells save it.
func savedForms(text string) map[string]string {
	wide := func(text string, bigEndian bool) string {
		var raw []byte
		for _, unit := range utf16.Encode([]rune(text)) {
			if bigEndian {
				unit = unit<<8 | unit>>8
			}
			raw = append(raw, byte(unit), byte(unit>>8))
		}
		return string(raw)
	}
	windows := strings.ReplaceAll(text, "\n", "\r\n")
	return map[string]string{
		"byte-order mark": "\uFEFF" + text, "CRLF": windows, "CR": strings.ReplaceAll(text, "\n", "\r"), "no last line break": strings.TrimSuffix(text, "\n"),
		"UTF-16": wide("\uFEFF"+windows, false), "UTF-16 big-endian": wide("\uFEFF"+text, true), "UTF-16 unmarked": wide(text, false),
		"Windows-1252": must(charmap.Windows1252.NewEncoder().String(windows)), "empty lines": "\n" + strings.ReplaceAll(text, "\n", "\n\n"),
	}
}
