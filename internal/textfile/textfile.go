// Package textfile reads text as editors, shells and spreadsheets save it.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Text is a file's content in UTF-8, with \n ending its lines.
type Text struct {
	Bytes []byte
	// Assumed names an encoding that the file does not declare and that is not Unicode, or is "".
	Assumed string
}

// Read reads a file, or standard input for "-", of at most limit bytes. name is its encoding, or "" to find that out.
func Read(path, name string, limit int64) (Text, error) {
	file := os.Stdin
	if path != "-" {
		var err error
		if file, err = os.Open(path); err != nil { //nolint:gosec // the operator names the file
			return Text{}, err
		}
		defer file.Close() //nolint:errcheck // it is only read
	}
	var raw bytes.Buffer
	if info, err := file.Stat(); err == nil {
		raw.Grow(int(min(info.Size(), limit)) + bytes.MinRead + 1)
	}
	if _, err := raw.ReadFrom(io.LimitReader(file, limit+1)); err != nil {
		return Text{}, err
	}
	if int64(raw.Len()) > limit {
		return Text{}, fmt.Errorf("%s is larger than %d MiB", path, limit>>20)
	}
	text, err := Decode(raw.Bytes(), name)
	if err != nil {
		return text, fmt.Errorf("%s %w", path, err)
	}
	return text, nil
}

var marks = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xFF\xFE\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)}, {"\x00\x00\xFE\xFF", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"\xFF\xFE", utf16LE}, {"\xFE\xFF", utf16BE},
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	bom     = []byte("\uFEFF")
)

// Decode is Read for bytes. Its error continues a sentence that begins with the file's name.
func Decode(raw []byte, name string) (text Text, err error) {
	for _, signature := range []string{"PK\x03\x04", "\x1F\x8B", "\xD0\xCF\x11\xE0"} {
		if bytes.HasPrefix(raw, []byte(signature)) {
			return text, errors.New("is a workbook or an archive; unpack it, or save it as CSV")
		}
	}
	from, err := detect(raw, name)
	if from == charmap.Windows1252 && name == "" {
		text.Assumed = "Windows-1252"
	}
	if err == nil && from != nil {
		raw, err = from.NewDecoder().Bytes(raw)
	}
	if err != nil {
		return text, err
	}
	raw = bytes.TrimRight(raw, "\x00\x1A")
	if !utf8.Valid(raw) || bytes.IndexByte(raw, 0) >= 0 || bytes.Contains(raw, []byte("\uFFFD")) {
		at := bytes.IndexAny(raw, "\x00\uFFFD") // which also finds what is not UTF-8
		return text, fmt.Errorf("has a byte on line %d that is not text in its encoding; save it as UTF-8, or name the encoding with --encoding", LineAt(raw, at))
	}
	// Files that were joined have a mark each.
	for _, change := range [][2]string{{string(bom), ""}, {"\r\r\n", "\n"}, {"\r\n", "\n"}, {"\r", "\n"}} {
		if bytes.Contains(raw, []byte(change[0])) {
			raw = bytes.ReplaceAll(raw, []byte(change[0]), []byte(change[1]))
		}
	}
	if text.Bytes = raw; len(bytes.TrimSpace(raw)) == 0 {
		return text, errors.New("is empty")
	}
	return text, nil
}

// detect returns nil for UTF-8.
func detect(raw []byte, name string) (encoding.Encoding, error) {
	for _, m := range marks {
		if bytes.HasPrefix(raw, []byte(m.mark)) {
			return m.encoding, nil
		}
	}
	switch {
	case bytes.HasPrefix(raw, bom):
		return nil, nil
	case name != "":
		named, err := htmlindex.Get(name)
		if err != nil {
			return nil, fmt.Errorf("cannot be read as %q, which is not an encoding such as windows-1251 or shift_jis", name)
		}
		return named, nil
	case len(raw) >= 2 && raw[0] != 0 && raw[1] == 0:
		return utf16LE, nil
	case len(raw) >= 2 && raw[0] == 0 && raw[1] != 0:
		return utf16BE, nil
	case !utf8.Valid(raw) && looksWestern(raw):
		return charmap.Windows1252, nil
	}
	return nil, nil
}

// symbols are where Windows-1252 has signs, and Central European and Mac code pages have letters.
var symbols = []byte("\x82\x83\x84\x86\x87\x88\x89\x8B\x98\x9B\x9F\xA3\xA5\xAF\xB3\xB9\xBC\xBE")

// looksWestern is false for text that has UTF-8 in it too, or whole words of high bytes, as other scripts do.
func looksWestern(raw []byte) bool {
	run := 0
	for i, b := range raw {
		if run++; b < utf8.RuneSelf {
			run = 0
		} else if _, size := utf8.DecodeRune(raw[i:]); size > 1 || run > 3 || slices.Contains(symbols, b) {
			return false
		}
	}
	return true
}

// LineAt returns the number of the line that has a byte.
func LineAt(text []byte, offset int) int {
	return 1 + bytes.Count(text[:min(offset, len(text))], []byte("\n"))
}
