package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
)

// stream gives ANTLR the tokens of one statement.
type stream struct {
	antlr.TokenStream // nil: an LL(1) parser calls only the methods below

	tokens   []token.Token
	index    int
	previous int
}

func (s *stream) start(tokens []token.Token, index int) {
	s.tokens, s.index, s.previous = tokens, index, index
}

func (s *stream) current() *token.Token { return &s.tokens[s.index] }

func (s *stream) LA(int) int { return int(s.tokens[s.index].Kind) }

func (s *stream) LT(k int) antlr.Token {
	if k < 0 {
		return (*antlrToken)(&s.tokens[s.previous])
	}
	return (*antlrToken)(&s.tokens[s.index])
}

// Consume stays on the end of the statement once it is there.
func (s *stream) Consume() {
	if s.index == len(s.tokens)-1 {
		return
	}
	s.previous = s.index
	for s.index++; s.tokens[s.index].Kind == token.Absorbed; {
		s.index++
	}
}

// antlrToken is a token as ANTLR sees it. The parser asks for nothing but its type.
type antlrToken token.Token

func (t *antlrToken) GetTokenType() int                         { return int(t.Kind) }
func (t *antlrToken) GetText() string                           { return t.Text }
func (t *antlrToken) String() string                            { return t.Text }
func (t *antlrToken) GetStart() int                             { return int(t.Start) }
func (t *antlrToken) GetStop() int                              { return int(t.End) - 1 }
func (*antlrToken) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (*antlrToken) GetLine() int                                { return 0 }
func (*antlrToken) GetColumn() int                              { return 0 }
func (*antlrToken) GetTokenIndex() int                          { return 0 }
func (*antlrToken) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (*antlrToken) GetTokenSource() antlr.TokenSource           { return nil }
func (*antlrToken) GetInputStream() antlr.CharStream            { return nil }
func (*antlrToken) SetText(string)                              {}
func (*antlrToken) SetTokenIndex(int)                           {}

// own returns our token for one that the parser matched.
func own(t antlr.Token) *token.Token { return (*token.Token)(t.(*antlrToken)) }

// rule is the context of any rule that has been parsed.
type rule interface {
	GetStart() antlr.Token
	GetStop() antlr.Token
}

func firstToken(r rule) *token.Token { return own(r.GetStart()) }

func spanOf(r rule) source.Span { return own(r.GetStart()).To(own(r.GetStop()).Span) }
