package layout

import (
	"errors"
	"fmt"
	"strings"

	"fdecl2ll/frontend/source"
)

// decode returns a file as the UTF-8 that TOML demands, even of comments.
func decode(data []byte) (string, error) {
	if len(data) > maxFileSize {
		return "", fmt.Errorf("the file is larger than %d KiB, the limit for a layout", maxFileSize>>10)
	}
	text, _, ok := source.Decode(data)
	if !ok {
		return "", errors.New("this is a binary file; a layout is TOML text")
	}
	const endOfFileMark = "\x1a" // of DOS
	return strings.ToValidUTF8(strings.TrimSuffix(text, endOfFileMark), "\ufffd"), nil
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
	case '`':
		return "a backquote", "delete the marks of Markdown"
	case '−', '–', '—':
		return "a typographic dash", "write a plain - instead"
	}
	return "", ""
}
