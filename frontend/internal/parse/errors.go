package parse

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
)

// A statement is abandoned at its first mistake, by a panic with one of these two.
type (
	// mistake is one that already has its message.
	mistake struct{ *diag.Diagnostic }

	// mismatch is a token that the grammar does not allow. Its message is worked out on demand.
	mismatch struct{}
)

func mistakeAt(at source.Span, format string, args ...any) mistake {
	return mistake{&diag.Diagnostic{Span: at, Code: diag.SyntaxError, Message: fmt.Sprintf(format, args...)}}
}

func (m mistake) as(code diag.Code) mistake {
	m.Code = code
	return m
}

func (m mistake) fix(format string, args ...any) mistake {
	m.Suggest(format, args...)
	return m
}

// bail is the error strategy: it never recovers, and only notes where the parser was when it first
// looked at the current token, since every choice that it has passed over since was open then.
type bail struct {
	*antlr.DefaultErrorStrategy
	parser *grammar.Fortran
	stream *stream

	index   int
	state   int
	context antlr.ParserRuleContext
}

func (b *bail) Sync(antlr.Parser) {
	if b.index != b.stream.index {
		b.index, b.state, b.context = b.stream.index, b.parser.GetState(), b.parser.GetParserRuleContext()
	}
}

func (*bail) ReportMatch(antlr.Parser)                             {}
func (*bail) RecoverInline(antlr.Parser) antlr.Token               { panic(mismatch{}) }
func (*bail) ReportError(antlr.Parser, antlr.RecognitionException) { panic(mismatch{}) }

// expected returns the kinds of token that could have come instead of the current one.
func (b *bail) expected() []token.Kind {
	b.Sync(b.parser)
	b.parser.SetState(b.state)
	b.parser.SetParserRuleContext(b.context)
	var kinds []token.Kind
	for _, interval := range b.parser.GetExpectedTokens().GetIntervals() {
		for kind := max(interval.Start, 0); kind < interval.Stop; kind++ {
			kinds = append(kinds, token.Kind(kind))
		}
	}
	return kinds
}

var closers = map[token.Kind]token.Kind{
	token.LeftParen: token.RightParen, token.LeftLetters: token.RightParen,
	token.LeftBracket: token.RightBracket, token.LeftArray: token.RightArray,
}

// explainMismatch says what was expected and what was found.
func (p *Parser) explainMismatch() mistake {
	tokens, found := p.stream.tokens, p.stream.current()
	expected := p.strategy.expected()
	if found.Kind == token.ArgumentName && slices.Contains(expected, token.Name) {
		return misplacedEquals(&tokens[p.stream.index+1])
	}
	m := mistakeAt(found.Span, "expected %s, found %s", summarize(expected), describe(found))
	switch {
	case found.Kind == token.Equals && slices.Contains(expected, token.And) && slices.Contains(expected, token.RightParen):
		return m.fix("to compare, write ==")
	case found.Kind == token.Colon && slices.Contains(expected, token.RightBracket):
		return m.fix("a constructor holds no ranges; for bounds, put the colon between two vectors, as in [0, 0]:[2, 3]")
	case found.Kind == token.DoubleColon:
		if word := attributeWithoutComma(tokens[:p.stream.index]); word != nil {
			return mistakeAt(word.Span, "expected ',' before the attribute %s", strings.ToUpper(word.Text))
		}
	}
	if found.Kind != token.EndOfStatement {
		return m
	}
	for _, open := range slices.Backward(tokens) {
		if closer := closers[open.Kind]; open.Kind.Opens() && open.Reach == 0 && slices.Contains(expected, closer) {
			return mistakeAt(open.Span, "this '%s' is not closed: expected %s before the end of the statement",
				open.Text, closer.Symbol())
		}
	}
	if last := tokens[p.stream.previous].Kind; last == token.Comma || last.IsOperator() {
		return m.fix("if the statement goes on in the next line, end this one with &")
	}
	return m
}

// attributeWithoutComma finds the attribute in REAL BOUNDS(V) :: X, which parses as a variable.
func attributeWithoutComma(tokens []token.Token) *token.Token {
	for i := 1; i < len(tokens)-1; i = token.After(tokens, i) {
		if t := &tokens[i]; t.Kind == token.Name && tokens[i-1].Kind != token.Comma && slices.Contains(entityAttributes.words, t.Text) {
			return t
		}
	}
	return nil
}

func misplacedEquals(sign *token.Token) mistake {
	m := mistakeAt(sign.Span, "'%s' cannot be used here", sign.Text)
	if sign.Kind == token.Arrow {
		return m.fix("to compare, write >=")
	}
	return m.fix("to compare, write ==")
}

func describe(t *token.Token) string {
	switch t.Kind {
	case token.EndOfStatement:
		return "the end of the statement"
	case token.String:
		return "a string"
	case token.BOZ:
		return "a BOZ constant"
	}
	return "'" + t.Text + "'"
}

// phrases words the kinds whose symbol in the grammar would tell a programmer nothing.
var phrases = map[token.Kind]string{
	token.EndOfStatement: "the end of the statement", token.Name: "a name", token.Attribute: "a name",
	token.ArgumentName: "a name and '='", token.Integer: "an integer", token.String: "a string",
	token.IntrinsicType: "a type", token.Derived: "a type", token.DerivedName: "a type", token.TypeOf: "a type",
	token.LeftLetters: "a list of letters in parentheses", token.Prefix: "a prefix such as PURE",
}

// summarize words a set of tokens, leaving out those that a programmer is unlikely to have meant.
func summarize(kinds []token.Kind) string {
	var words []string
	unlikely := []token.Kind{token.LeftBracket, token.Percent, token.KindSuffix, token.Question}
	switch {
	case slices.Contains(kinds, token.Real):
		return "an expression"
	case slices.Contains(kinds, token.And), slices.Contains(kinds, token.Percent):
		unlikely = append(unlikely, token.LeftParen)
		if slices.Contains(kinds, token.DoubleColon) {
			unlikely = append(unlikely, token.Colon, token.DoubleColon)
		}
		if slices.Contains(kinds, token.And) {
			words = append(words, "an operator")
			kinds = slices.DeleteFunc(slices.Clone(kinds), token.Kind.IsOperator)
		}
	case slices.Contains(kinds, token.Arrow) && slices.Contains(kinds, token.Slash): // after an entity
		unlikely = append(unlikely, token.Star, token.Slash, token.Arrow)
	}
	if len(kinds) > 0 && kinds[0] == token.EndOfStatement {
		kinds = append(kinds[1:], token.EndOfStatement)
	}
	for _, kind := range kinds {
		word, ok := phrases[kind]
		if !ok {
			word = kind.Symbol()
		}
		if !slices.Contains(unlikely, kind) && !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	if last := len(words) - 1; last > 0 {
		return strings.Join(words[:last], ", ") + " or " + words[last]
	}
	return strings.Join(words, "")
}
