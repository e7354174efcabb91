package scan

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/token"
)

// class is a set of sorts of character.
type class uint8

const (
	lower class = 1 << iota
	upper
	digit
	connector // may continue a name
	blank
	layout // may end or continue a statement, or keep another character from doing so

	letter = lower | upper
	inName = letter | digit | connector
)

var classes = func() (table [256]class) {
	add := func(c class, members string) {
		for i := range len(members) {
			table[members[i]] = c
		}
	}
	add(lower, "abcdefghijklmnopqrstuvwxyz")
	add(upper, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	add(digit, "0123456789")
	add(connector, "_$")
	add(blank, " \t\r\f\v\x1a") // DOS editors end a file with control-Z
	add(layout, "\n&!;'\"")
	return table
}()

// skip returns the offset of the first character, from at on, that is not in the class.
func skip(text string, at int, c class) int {
	for at < len(text) && classes[text[at]]&c != 0 {
		at++
	}
	return at
}

// lookalikes are what word processors and web pages put in place of ASCII.
var lookalikes = []struct{ members, name, ascii string }{
	{"‘’‚‛′´`", "typographic quote", "'"},
	{"“”„‟″«»", "typographic quote", `"`},
	{"‐‑‒–—−", "typographic dash", "-"},
	{"×∗", "multiplication sign", "*"},
	{"^", "character", "**"},
	{"≤", "character", "<="},
	{"≥", "character", ">="},
	{"≠", "character", "/="},
}

// stray deals with a character that starts no token.
func (l *lexer) stray() {
	char, size := utf8.DecodeRuneInString(l.text[l.at:])
	end := l.at + size
	if unicode.In(char, unicode.Z, unicode.Cf) {
		l.oddBlank(char, end)
		return
	}
	problem := l.invalid(end, diag.InvalidCharacter, "%s cannot be used outside a string or a comment", describe(char))
	for _, lookalike := range lookalikes {
		if strings.ContainsRune(lookalike.members, char) {
			problem.Message = fmt.Sprintf("the %s %s is not Fortran", lookalike.name, describe(char))
			problem.Suggest("type %s instead", lookalike.ascii)
		}
	}
	switch {
	case char == '&' && end == len(l.text):
		problem.Message = "the file ends after this &, which continues the statement"
	case char == '&':
		problem.Message = "& continues a statement only as the last character of a line"
		problem.Suggest("end the line to be continued with &; only then may the next line start with &")
	case char == '_':
		problem.Message = "a name must start with a letter"
	}
}

// oddBlank takes an invisible character for a blank, so that it earns just the one message.
func (l *lexer) oddBlank(char rune, end int) {
	if l.OddBlank == nil {
		name := "invisible character"
		if char == '\u00a0' || char == '\u202f' {
			name = "non-breaking space"
		}
		l.OddBlank = &diag.Diagnostic{
			Span:    l.span(l.at, end),
			Code:    diag.InvalidCharacter,
			Message: fmt.Sprintf("%s (%U), as often comes with text copied from a web page or a PDF", name, char),
			Fix:     "replace each one in the file with an ordinary space",
		}
	}
	l.at = end
}

func describe(char rune) string {
	switch {
	case char == utf8.RuneError:
		return "a byte that is not UTF-8"
	case !unicode.IsGraphic(char):
		return fmt.Sprintf("the control character %U", char)
	case char < utf8.RuneSelf:
		return fmt.Sprintf("'%c'", char)
	}
	return fmt.Sprintf("%c (%U)", char, char)
}

// invalid makes a token of text that is in error. Only a statement's first problem is kept.
func (l *lexer) invalid(end int, code diag.Code, format string, args ...any) *diag.Diagnostic {
	bad := l.emit(token.Invalid, end)
	problem := &diag.Diagnostic{Span: bad.Span, Code: code}
	if l.statement.Problem == nil {
		problem.Message = fmt.Sprintf(format, args...)
		l.statement.Problem = problem
	}
	return problem
}
