package scan

import (
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
)

// lexer makes the tokens of one statement.
type lexer struct {
	*Scanner
	text   string // the joined statement
	at     int
	piece  int // the one that holds the last token's end
	tokens []token.Token
}

func (s *Scanner) tokenize() {
	s.brackets = s.brackets[:0]
	l := lexer{Scanner: s, text: s.statement.Text, tokens: s.statement.Tokens}
	for l.at < len(l.text) {
		switch c := classes[l.text[l.at]]; {
		case c == blank:
			l.at++
		case len(l.tokens) >= limit.StatementTokens:
			l.giveUp("the statement has more than %d names, constants and marks", limit.StatementTokens)
		case c&letter != 0:
			l.name()
		case c == digit:
			l.number()
		default:
			l.mark()
		}
	}
	var end source.Pos
	if len(l.tokens) > 0 {
		end = l.last().End
	}
	l.tokens = append(l.tokens, token.Token{Kind: token.EndOfStatement, Span: source.Span{Start: end, End: end}})
	s.statement.Tokens = l.tokens
}

// giveUp refuses a statement that is past a limit, and drops the rest of it.
func (l *lexer) giveUp(format string, bound int) {
	l.statement.Problem = nil
	l.invalid(l.at+1, diag.LimitExceeded, format, bound).Suggest("split it into several statements")
	l.at = len(l.text)
}

// emit makes a token of the text from here to end.
func (l *lexer) emit(kind token.Kind, end int) *token.Token {
	l.tokens = append(l.tokens, token.Token{Kind: kind, Text: l.text[l.at:end], Span: l.span(l.at, end)})
	l.at = end
	return l.last()
}

func (l *lexer) emitLower(kind token.Kind, end int) *token.Token {
	t := l.emit(kind, end)
	t.Text = strings.ToLower(t.Text)
	return t
}

func (l *lexer) last() *token.Token { return &l.tokens[len(l.tokens)-1] }

func (l *lexer) follows(kind token.Kind) bool { return len(l.tokens) > 0 && l.last().Kind == kind }

// span maps a range of the joined text back to the source. Ranges must come in order.
func (l *lexer) span(start, end int) source.Span {
	return source.Span{Start: l.position(start), End: l.position(end-1) + 1}
}

func (l *lexer) position(offset int) source.Pos {
	for l.piece+1 < len(l.pieces) && l.pieces[l.piece+1].offset <= offset {
		l.piece++
	}
	return l.pieces[l.piece].pos + source.Pos(offset-l.pieces[l.piece].offset)
}

// peek returns the character at an offset, or 0 past the end.
func (l *lexer) peek(at int) byte {
	if at < len(l.text) {
		return l.text[at]
	}
	return 0
}

func (l *lexer) is(at int, c class) bool { return classes[l.peek(at)]&c != 0 }

func (l *lexer) isOneOf(at int, members string) bool {
	return strings.IndexByte(members, l.peek(at)) >= 0
}

func (l *lexer) isQuote(at int) bool { return l.peek(at) == '\'' || l.peek(at) == '"' }

func (l *lexer) name() {
	end := skip(l.text, l.at, inName)
	switch {
	case l.isQuote(end) && l.text[end-1] == '_':
		l.kindPrefix(end)
	case l.isQuote(end) && end == l.at+1 && l.isOneOf(l.at, "bBoOzZxX"):
		l.boz()
	case end-l.at > limit.NameLength:
		l.invalid(end, diag.SyntaxError, "a name may have at most %d characters; this one has %d", limit.NameLength, end-l.at)
	default:
		l.emitLower(token.Name, end)
	}
}

func (l *lexer) kindPrefix(end int) {
	prefix := l.emitLower(token.KindPrefix, end)
	prefix.Text = strings.TrimSuffix(prefix.Text, "_")
}

func (l *lexer) number() {
	kind, end := token.Integer, skip(l.text, l.at, digit)
	if l.peek(end) == '_' && l.isQuote(end+1) {
		l.kindPrefix(end + 1)
		return
	}
	if l.isOneOf(end, "hH") && !l.follows(token.Star) && len(l.tokens) > 0 {
		l.invalid(end+1, diag.NotSupported, "not supported: Hollerith constant").Suggest("write a string in quotes")
		return
	}
	if l.peek(end) == '.' && l.dottedWordEnd(end) == 0 { // not the dot of 1.eq.n
		kind, end = token.Real, skip(l.text, end+1, digit)
	}
	if l.isOneOf(end, "eEdDqQ") {
		digits := end + 1
		if l.isOneOf(digits, "+-") {
			digits++
		}
		if l.is(digits, digit) {
			kind, end = token.Real, skip(l.text, digits, digit)
		}
	}
	l.emitLower(kind, end)
	l.kindSuffix()
}

func (l *lexer) kindSuffix() {
	if l.peek(l.at) != '_' || !l.is(l.at+1, letter|digit) {
		return
	}
	rest := inName
	if l.is(l.at+1, digit) {
		rest = digit
	}
	suffix := l.emitLower(token.KindSuffix, skip(l.text, l.at+1, rest))
	suffix.Text = suffix.Text[1:]
}

// stringEnd returns the offset after the string whose quote is at start, or reports that it has no end.
func (l *lexer) stringEnd(start int) (end int, ok bool) {
	quote := l.text[start]
	for end = start; l.peek(end) == quote; {
		length := strings.IndexByte(l.text[end+1:], quote)
		if length < 0 {
			problem := l.invalid(len(strings.TrimRight(l.text, " \t\r")), diag.UnclosedString, "the string has no closing %c", quote)
			problem.Suggest("close it, or continue it with & at the end of this line and at the start of the next")
			if strings.ContainsAny(l.last().Text, "‘’“”") {
				problem.Suggest("a typographic quote does not close a string: type %c instead", quote)
			}
			return 0, false
		}
		end += length + 2
	}
	return end, true
}

func (l *lexer) string() {
	end, ok := l.stringEnd(l.at)
	if !ok {
		return
	}
	t := l.emit(token.String, end)
	quote := t.Text[:1]
	t.Text = t.Text[1 : len(t.Text)-1]
	if strings.Contains(t.Text, quote) {
		t.Text = strings.ReplaceAll(t.Text, quote+quote, quote)
	}
}

var bozDigits = map[string]string{"b": "01", "o": "01234567", "z": "0123456789abcdef"}

func (l *lexer) boz() {
	end, ok := l.stringEnd(l.at + 1)
	if !ok {
		return
	}
	text := strings.ToLower(l.text[l.at:end])
	base, digits := strings.Replace(text[:1], "x", "z", 1), text[2:len(text)-1]
	if digits == "" || strings.Trim(digits, bozDigits[base]) != "" {
		l.invalid(end, diag.SyntaxError, "a %s constant needs digits from %s", strings.ToUpper(base), bozDigits[base])
		return
	}
	l.emit(token.BOZ, end).Text = base + digits
}

var dottedWords = map[string]token.Kind{
	".true.": token.Logical, ".false.": token.Logical, ".nil.": token.Nil,
	".eq.": token.Eq, ".ne.": token.Ne, ".lt.": token.Lt, ".le.": token.Le, ".gt.": token.Gt, ".ge.": token.Ge,
	".not.": token.Not, ".and.": token.And, ".or.": token.Or, ".eqv.": token.Eqv, ".neqv.": token.Neqv,
}

// dottedWordEnd returns the offset after a word such as .and. that starts at dot, or 0.
func (l *lexer) dottedWordEnd(dot int) int {
	if end := skip(l.text, dot+1, letter); end > dot+1 && l.peek(end) == '.' {
		return end + 1
	}
	return 0
}

func (l *lexer) dot() {
	switch end := l.dottedWordEnd(l.at); {
	case end > 0:
		word := l.emitLower(token.DefinedOperator, end)
		if kind, ok := dottedWords[word.Text]; ok {
			word.Kind = kind
		}
		if word.Kind == token.Logical {
			l.kindSuffix()
		}
	case l.is(l.at+1, digit):
		l.number()
	case l.peek(l.at+1) == '.':
		l.emit(token.DotDot, l.at+2)
	default:
		l.invalid(l.at+1, diag.SyntaxError, "this '.' starts neither a number nor an operator").
			Suggest("an operator has a dot at each end, as in .and.; a component is selected with %%")
	}
}

var singleMarks = [256]token.Kind{
	'+': token.Plus, '-': token.Minus, '*': token.Star, '/': token.Slash, '<': token.Lt, '>': token.Gt,
	'(': token.LeftParen, ')': token.RightParen, '[': token.LeftBracket, ']': token.RightBracket,
	',': token.Comma, ':': token.Colon, '=': token.Equals, '%': token.Percent, '@': token.At, '?': token.Question,
}

func (l *lexer) mark() {
	c := l.text[l.at]
	kind, size := singleMarks[c], 1
	if double := l.doubleMark(); double != token.Absorbed {
		kind, size = double, 2
	}
	switch kind {
	case token.Absorbed:
		l.other(c)
		return
	case token.LeftParen, token.LeftBracket, token.LeftArray:
		if len(l.brackets) == limit.BracketDepth {
			l.giveUp("parentheses and brackets are nested more than %d deep", limit.BracketDepth)
			return
		}
		l.brackets = append(l.brackets, len(l.tokens))
	case token.RightParen, token.RightBracket, token.RightArray:
		if depth := len(l.brackets); depth > 0 {
			open := l.brackets[depth-1]
			l.tokens[open].Reach = int32(len(l.tokens) - open)
			l.brackets = l.brackets[:depth-1]
		}
	case token.Equals, token.Arrow:
		if len(l.brackets) > 0 && l.follows(token.Name) {
			l.last().Kind = token.ArgumentName
		}
	}
	l.emit(kind, l.at+size)
}

// doubleMark returns the mark of two characters that starts here, or Absorbed if there is none.
func (l *lexer) doubleMark() token.Kind {
	switch l.text[l.at:min(l.at+2, len(l.text))] {
	case "**":
		return token.Power
	case "//":
		return token.Concat
	case "==":
		return token.Eq
	case "/=":
		return token.Ne
	case "<=":
		return token.Le
	case ">=":
		return token.Ge
	case "=>":
		return token.Arrow
	case "::":
		return token.DoubleColon
	case "(/":
		if !l.follows(token.Name) || l.last().Text == "print" { // not OPERATOR(/) or FORMAT(/)
			return token.LeftArray
		}
	case "/)":
		if depth := len(l.brackets); depth > 0 && l.tokens[l.brackets[depth-1]].Kind == token.LeftArray {
			return token.RightArray
		}
	}
	return token.Absorbed
}

func (l *lexer) other(c byte) {
	switch c {
	case '\'', '"':
		l.string()
	case '.':
		l.dot()
	default:
		l.stray()
	}
}
