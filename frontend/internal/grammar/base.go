// Package grammar is the statement parser that ANTLR generates from Fortran.g4.
package grammar

//go:generate go run ./generate

import "github.com/antlr4-go/antlr/v4"

// poolSize keeps a huge statement from leaving a huge pool behind.
const poolSize = 512

// base is the superclass of the generated parser. ANTLR allocates a context for every call of a
// rule, which would be most of the cost of parsing; here each statement reuses those of the last.
type base struct {
	*antlr.BaseParser
	pools [poolCount][]any
	used  [poolCount]uint16
}

// Recycle readies the parser for another statement. It ends the life of every context so far.
func (b *base) Recycle() {
	clear(b.used[:])
	b.SetParserRuleContext(nil)
	b.SetError(nil)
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
