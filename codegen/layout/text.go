package layout

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

func decode(data []byte) (string, error) {
	if len(data) > maxFileSize {
		return "", fmt.Errorf("the file is larger than %d KiB, the limit for a layout", maxFileSize>>10)
	}
	data, _, _ = transform.Bytes(unicode.BOMOverride(transform.Nop), data)
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is a binary file; a layout is TOML text")
	}
	if !utf8.Valid(data) {
		data, _ = charmap.Windows1252.NewDecoder().Bytes(data)
	}
	return strings.ReplaceAll(strings.ReplaceAll(string(data), "\r\n", "\n"), "\r", "\n"), nil
}

// lookalike names a character that word processors and web pages put in place of a plain one.
func lookalike(r rune) (name, fix string) {
	switch r {
	case '“', '”', '„', '‘', '’', '‚', '«', '»', '″', '′':
		return "a typographic quote", `write a plain " instead`
	case '\u00a0', '\u2007', '\u202f':
		return "a non-breaking space", "write a plain space instead"
	case '\u2002', '\u2003', '\u2009', '\u3000':
		return "a typographic space", "write a plain space instead"
	case '\u200b', '\u200c', '\u200d', '\u2060', '\ufeff':
		return "an invisible character", "delete it"
	case '−', '–', '—':
		return "a typographic dash", "write a plain - instead"
	}
	return "", ""
}
