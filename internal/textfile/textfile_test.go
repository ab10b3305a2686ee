package textfile

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestACodePageIsAssumedOnlyForWesternText(t *testing.T) {
	text, err := Decode([]byte("M\xfcller, Gr\xf6\xdfe\r\n"), "")
	require.NoError(t, err)
	assert.Equal(t, Text{Bytes: []byte("Müller, Größe\n"), Assumed: "Windows-1252"}, text)

	const cyrillic = "a\n\xc8\xe2\xe0\xed"
	for _, raw := range []string{cyrillic, "a\nPawe\xb3", "é\n\xe9", "a\n\x00b"} {
		_, err := Decode([]byte(raw), "")
		require.ErrorContains(t, err, "line 2")
	}
	text, err = Decode([]byte(cyrillic), "windows-1251")
	require.NoError(t, err)
	assert.Equal(t, Text{Bytes: []byte("a\nИван")}, text)

	for raw, phrase := range map[string]string{"PK\x03\x04": "workbook", "\uFEFF \n": "empty"} {
		_, err := Decode([]byte(raw), "")
		require.ErrorContains(t, err, phrase)
	}
	_, err = Decode([]byte("a"), "klingon")
	require.ErrorContains(t, err, "not an encoding")
}

func TestYAMLIsBounded(t *testing.T) {
	bomb := "a: &a [x, x, x, x, x, x, x, x]\n"
	for name := 'b'; name < 'k'; name++ {
		bomb += string(name) + ": &" + string(name) + " [" + strings.Repeat("*"+string(name-1)+", ", 8) + "]\n"
	}
	for text, phrase := range map[string]string{
		bomb: "more than 500000 values", "[" + strings.Repeat("a,", maxNodes) + "]": "more than 500000 values", "a: &a [*a]": "nested",
		strings.Repeat("[", 40) + strings.Repeat("]", 40): "nested", strings.Repeat("a: b\n", maxKeys+1): "keys", "a:\n\tb: c": "line 2 is indented with a tab", "`": "line 1",
	} {
		_, err := YAML([]byte(text))
		require.ErrorContains(t, err, phrase)
	}
}
