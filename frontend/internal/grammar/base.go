// Package grammar is the statement parser that ANTLR generates from Fortran.g4.
package grammar

//go:generate go run ./generate

import "github.com/antlr4-go/antlr/v4"

// poolSize keeps a huge statement from leaving a huge pool behind.
const poolSize = 512

// base is the superclass of the generated parser. It spares each call of a rule what only parse
// trees and listeners need, and an allocation: a statement reuses the contexts of the last one.
type base struct {
	*antlr.BaseParser
	calls []antlr.ParserRuleContext // of the rules being parsed, the innermost last
	pools [poolCount][]any
	used  [poolCount]uint16
}

// Recycle readies the parser for another statement. It ends the life of every context so far.
func (b *base) Recycle() {
	clear(b.used[:])
	b.calls = b.calls[:0]
	b.SetError(nil)
}

func (b *base) EnterRule(context antlr.ParserRuleContext, _, _ int) {
	context.SetStart(b.GetTokenStream().LT(1))
	b.calls = append(b.calls, context)
}

func (b *base) ExitRule() {
	last := len(b.calls) - 1
	b.calls[last].SetStop(b.GetTokenStream().LT(-1))
	b.calls = b.calls[:last]
}

func (*base) EnterOuterAlt(antlr.ParserRuleContext, int) {}

func (b *base) GetParserRuleContext() antlr.ParserRuleContext {
	if len(b.calls) == 0 {
		return nil
	}
	return b.calls[len(b.calls)-1]
}

func (b *base) Match(kind int) antlr.Token {
	if b.GetTokenStream().LA(1) != kind {
		return b.GetErrorHandler().RecoverInline(b)
	}
	return b.Consume()
}

func (b *base) Consume() antlr.Token {
	input := b.GetTokenStream()
	current := input.LT(1)
	input.Consume()
	return current
}

// recycled stands in the generated code where ANTLR wrote new(Context).
func recycled[Context any](parser antlr.Parser, pool int) *Context {
	b := &parser.(*Fortran).base
	next := int(b.used[pool])
	if next == poolSize {
		return new(Context)
	}
	b.used[pool]++
	if next == len(b.pools[pool]) {
		b.pools[pool] = append(b.pools[pool], new(Context))
	}
	context := b.pools[pool][next].(*Context)
	var zero Context
	*context = zero
	return context
}
