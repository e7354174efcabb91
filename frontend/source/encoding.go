package source

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Encoding is how a text was saved. The zero value is plain UTF-8.
type Encoding struct {
	mark    string            // the byte-order mark, if the file has one
	charset encoding.Encoding // nil for UTF-8
	bareCR  bool              // lines end in CR alone
}

var (
	utf16LE = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	utf16BE = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)

	// The mark of UTF-32 comes before that of UTF-16, with which it begins.
	markedEncodings = []Encoding{
		{mark: "\xef\xbb\xbf"},
		{mark: "\xff\xfe\x00\x00", charset: utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
		{mark: "\x00\x00\xfe\xff", charset: utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
		{mark: "\xff\xfe", charset: utf16LE},
		{mark: "\xfe\xff", charset: utf16BE},
	}
)

// Decode returns the text of a file as UTF-8, without its byte-order mark. CRLF stays as it is.
// It reports false for bytes that are not text.
func Decode(raw []byte) (text string, saved Encoding, ok bool) {
	saved = detect(raw)
	body := raw[len(saved.mark):]
	if saved.charset != nil {
		body, ok = decodeExactly(saved.charset, body)
		if !ok {
			return "", Encoding{}, false
		}
	}
	if bytes.IndexByte(body, 0) >= 0 {
		return "", Encoding{}, false
	}
	text = string(body)
	if !strings.Contains(text, "\n") && strings.Contains(text, "\r") {
		saved.bareCR = true
		text = strings.ReplaceAll(text, "\r", "\n")
	}
	return text, saved, true
}

func detect(raw []byte) Encoding {
	for _, marked := range markedEncodings {
		if bytes.HasPrefix(raw, []byte(marked.mark)) {
			return marked
		}
	}
	// Source starts with ASCII, so UTF-16 without a mark starts with a zero in every second byte.
	switch {
	case len(raw) >= 4 && raw[0] != 0 && raw[1] == 0 && raw[2] != 0 && raw[3] == 0:
		return Encoding{charset: utf16LE}
	case len(raw) >= 4 && raw[0] == 0 && raw[1] != 0 && raw[2] == 0 && raw[3] != 0:
		return Encoding{charset: utf16BE}
	case utf8.Valid(raw) || hasMultibyteRune(raw):
		return Encoding{} // stray bytes in a UTF-8 file stay as they are
	}
	if _, ok := decodeExactly(charmap.Windows1252, raw); ok {
		return Encoding{charset: charmap.Windows1252}
	}
	return Encoding{charset: charmap.ISO8859_1}
}

func hasMultibyteRune(raw []byte) bool {
	return bytes.ContainsFunc(raw, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError })
}

// decodeExactly fails unless the text would encode to the same bytes again.
func decodeExactly(charset encoding.Encoding, raw []byte) ([]byte, bool) {
	text, err := charset.NewDecoder().Bytes(raw)
	if err != nil {
		return nil, false
	}
	again, err := charset.NewEncoder().Bytes(text)
	return text, err == nil && bytes.Equal(again, raw)
}

// Encode returns text as the file was saved: given Text, it returns the file's own bytes.
// A character that the encoding lacks is replaced.
func (f *File) Encode(text string) []byte {
	if f.Encoding.bareCR {
		text = strings.ReplaceAll(text, "\n", "\r")
	}
	if charset := f.Encoding.charset; charset != nil {
		// With a replacement for every unsupported character, encoding cannot fail.
		text, _ = encoding.ReplaceUnsupported(charset.NewEncoder()).String(text)
	}
	return append([]byte(f.Encoding.mark), text...)
}
