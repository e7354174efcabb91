package frontend

import (
	"strings"

	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
)

// Word is a name, constant or mark, in lower case. A string is a lone quote, and the end of a
// statement is empty.
type Word struct {
	Text string
	source.Span
}

// Words returns the words of some statements: for finding the comments between them, or a name that none has.
func Words(files *source.Set, span source.Span) []Word {
	var scanner scan.Scanner
	var words []Word
	scanner.Reset(files.Text(span), span.Start)
	for s := scanner.NextUnclassified(); s != nil; s = scanner.NextUnclassified() {
		for _, t := range s.Tokens {
			if t.Kind == token.String {
				t.Text = "'"
			}
			words = append(words, Word{t.Text, t.Span})
		}
	}
	return words
}

// OneLine returns a statement, or a part of one, without its comments and continuations.
func OneLine(text string) string {
	if !strings.Contains(text, "\n") {
		return text
	}
	var scanner scan.Scanner
	scanner.Reset(text, 1)
	s := scanner.NextUnclassified()
	if s == nil {
		return ""
	}
	var line strings.Builder
	var quote byte
	for i := range len(s.Text) {
		c := s.Text[i]
		switch {
		case quote == 0 && c == ' ' && i > 0 && s.Text[i-1] == ' ':
			continue
		case quote == 0 && (c == '\'' || c == '"'):
			quote = c
		case c == quote:
			quote = 0
		}
		line.WriteByte(c)
	}
	return line.String()
}
