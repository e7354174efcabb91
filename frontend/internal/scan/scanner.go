// Package scan turns free-form source into statements: it joins continuations, makes tokens, and
// decides which names are keywords.
package scan

import (
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
)

// Role is what a statement does to the nesting of constructs and units.
type Role uint8

// The roles.
const (
	Simple  Role = iota
	Opener       // DO, IF ... THEN, SUBROUTINE
	Divider      // ELSE, CASE, CONTAINS
	Closer       // END
	Unknown      // not recognised, so it may have been meant as any of these
)

// Statement is one classified statement.
type Statement struct {
	Text   string        // with its continuations joined
	Tokens []token.Token // the last is EndOfStatement
	Label  *token.Token
	Name   *token.Token // of the construct
	First  int          // the index of the first token after the label and the name

	Role    Role
	Keyword string // with its usual blanks; empty for an assignment

	Problem *diag.Diagnostic // the first mistake in its characters
}

// Scanner reads the statements of a text. One Scanner may serve several texts in turn.
type Scanner struct {
	Directives []source.Span    // the preprocessor lines passed so far
	OddBlank   *diag.Diagnostic // the first character that only looks like a blank

	text string
	base source.Pos
	at   int

	statement Statement
	pieces    []piece
	joined    []byte
	brackets  []int
}

// piece is the part of a statement that one line holds.
type piece struct {
	offset int // in the joined text
	pos    source.Pos
}

// Reset starts on a text that begins a line, at position base.
func (s *Scanner) Reset(text string, base source.Pos) {
	s.text, s.base, s.at = text, base, 0
	s.Directives, s.OddBlank = nil, nil
}

// Next returns the next statement, or nil at the end. It is valid until the next call.
func (s *Scanner) Next() *Statement {
	statement := s.NextUnclassified()
	if statement != nil {
		classify(statement)
	}
	return statement
}

// NextUnclassified is Next without the search for labels and keywords.
func (s *Scanner) NextUnclassified() *Statement {
	for s.skipToCode() {
		s.statement = Statement{Text: s.join(), Tokens: s.statement.Tokens[:0]}
		s.tokenize()
		if len(s.statement.Tokens) > 1 {
			return &s.statement
		}
	}
	return nil
}

// skipToCode passes over blanks, comments and preprocessor lines. It reports whether text is left.
func (s *Scanner) skipToCode() bool {
	for s.at < len(s.text) {
		switch c := s.text[s.at]; {
		case c == '\n' || classes[c]&blank != 0:
			s.at++
		case c == '!':
			s.at = lineEnd(s.text, s.at)
		case c == '#':
			s.skipDirective()
		default:
			return true
		}
	}
	return false
}

func (s *Scanner) skipDirective() {
	start := s.at
	s.at = lineEnd(s.text, s.at)
	for s.at < len(s.text) && endsInBackslash(s.text[start:s.at]) {
		s.at = lineEnd(s.text, s.at+1)
	}
	// A line marker, # 12 "a.F90", is what a preprocessor leaves behind.
	if after := skip(s.text, start+1, blank); after == len(s.text) || classes[s.text[after]]&digit == 0 {
		line := strings.TrimSuffix(s.text[start:s.at], "\r")
		s.Directives = append(s.Directives, source.Span{Start: s.pos(start), End: s.pos(start + len(line))})
	}
}

// join returns the text of the statement that starts here, and notes where its pieces came from.
func (s *Scanner) join() string {
	s.pieces, s.joined = s.pieces[:0], s.joined[:0]
	var quote byte
	for {
		start := s.at
		s.pieces = append(s.pieces, piece{len(s.joined), s.pos(start)})
		continued := s.scanPiece(&quote)
		end := s.at
		if continued {
			s.at = lineEnd(s.text, s.at)
			continued = s.skipToCode()
			if !continued {
				end++ // nothing follows: the & stays in the statement, to be reported
			}
		} else if s.at < len(s.text) && s.text[s.at] == ';' {
			s.at++
		}
		if !continued && len(s.pieces) == 1 {
			return s.text[start:end]
		}
		s.joined = append(s.joined, s.text[start:end]...)
		switch {
		case !continued:
			return string(s.joined)
		case s.text[s.at] == '&':
			s.at++
		case quote == 0:
			s.joined = append(s.joined, ' ') // only a leading & continues a token
		}
	}
}

// scanPiece moves to where the statement leaves this line, and reports whether that is at an &.
// It keeps quote up to date with the delimiter of the open string, or 0.
func (s *Scanner) scanPiece(quote *byte) (continued bool) {
	text, at := s.text, s.at
scan:
	for ; at < len(text); at++ {
		c := text[at]
		if classes[c]&layout == 0 {
			continue
		}
		switch {
		case c == '\n':
			break scan
		case c == '&':
			next := skip(text, at+1, blank)
			continued = next == len(text) || text[next] == '\n' || text[next] == '!' && *quote == 0
			if continued {
				break scan
			}
		case c == *quote:
			*quote = 0
		case *quote != 0:
		case c == '!' || c == ';':
			break scan
		default:
			*quote = c
		}
	}
	s.at = at
	return continued
}

func (s *Scanner) pos(at int) source.Pos { return s.base + source.Pos(at) }

// Cut returns an offset, at or after from, where a Scanner can start: no statement runs across it.
func Cut(text string, from int) int {
	if from >= len(text) {
		return len(text)
	}
	previous := text[:lineEnd(text, from)]
	for start := len(previous) + 1; start < len(text); {
		end := lineEnd(text, start)
		line := text[start:end]
		if !endsInBackslash(previous) && endsStatement(line) {
			return min(end+1, len(text))
		}
		previous, start = line, end+1
	}
	return len(text)
}

// endsStatement is true only of a line that ends a statement whatever came before it.
func endsStatement(line string) bool {
	first := skip(line, 0, blank)
	return first < len(line) && line[first] != '!' && !strings.ContainsAny(line, "&#")
}

func endsInBackslash(line string) bool {
	return strings.HasSuffix(strings.TrimSuffix(line, "\r"), `\`)
}

func lineEnd(text string, from int) int {
	if length := strings.IndexByte(text[from:], '\n'); length >= 0 {
		return from + length
	}
	return len(text)
}
