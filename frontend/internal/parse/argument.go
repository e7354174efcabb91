package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/syntax"
)

// parts is a set of the things that an item of a parenthesised list may have besides a value.
// The grammar has one rule for all such lists.
type parts uint8

const (
	keywordPart parts = 1 << iota
	atPart
	rangePart
	stridePart
	starPart

	valueOnly = parts(0)
	subscript = keywordPart | atPart | rangePart | stridePart // or actual argument: only sema can tell
	bounds    = rangePart | starPart
	typeParam = keywordPart | rangePart | starPart
	specifier = keywordPart | starPart
	anyPart   = subscript | starPart
)

// check refuses a token that stands for a part which is not in the set.
func (allowed parts) check(part parts, t antlr.Token) {
	if allowed&part == 0 {
		panic(mistakeAt(own(t).Span, "'%s' cannot be used here", t.GetText()))
	}
}

func (p *Parser) arguments(list []grammar.IArgumentContext, allowed parts, d depth) []*syntax.Arg {
	if len(list) == 0 {
		return nil
	}
	args := p.argLists.make(len(list))
	for i, ctx := range list {
		args[i] = p.argument(ctx, allowed, d)
	}
	return args
}

func (p *Parser) argument(ctx grammar.IArgumentContext, allowed parts, d depth) *syntax.Arg {
	arg := p.args.new()
	arg.Span = spanOf(ctx)
	arg.Keyword = p.name(ctx.GetKeyword())
	if arg.Keyword != nil && allowed&keywordPart == 0 {
		panic(mistakeAt(arg.Keyword.Span, "'%s =' cannot be used here", arg.Keyword.Text))
	}
	arg.Multiple = ctx.GetAt() != nil
	if arg.Multiple && allowed&atPart == 0 {
		panic(mistakeAt(own(ctx.GetAt()).Span, "'@' cannot be used here").fix("leave it out: only a subscript takes @"))
	}
	switch {
	case ctx.GetTail() != nil:
		arg.Lower = p.value(ctx.GetValue(), d)
		arg.Upper, arg.Stride = p.triplet(ctx.GetTail(), allowed, d)
	case ctx.GetValue() != nil:
		arg.Value = p.value(ctx.GetValue(), d)
	case ctx.GetLabel() != nil:
		arg.Value = &syntax.OpaqueExpr{ExprBase: exprAt(arg.Span), What: "alternate return"}
	case ctx.GetStar() != nil:
		allowed.check(starPart, ctx.GetStar())
		arg.Value = star(ctx.GetStar())
	default:
		builtin := ctx.GetBuiltin()
		operand := p.withSuffixes(p.nameOf(firstToken(builtin)), builtin.GetSuffixes(), d.plus(1, ctx))
		arg.Value = &syntax.OpaqueExpr{ExprBase: exprAt(arg.Span), What: "%VAL, %REF or %LOC", Operands: []syntax.Expr{operand}}
	}
	return arg
}

func (p *Parser) triplet(ctx grammar.ITripletContext, allowed parts, d depth) (upper, stride syntax.Expr) {
	allowed.check(rangePart, ctx.GetStart())
	upper, stride = p.value(ctx.GetUpper(), d), p.value(ctx.GetStride(), d)
	if ctx.GetStar() != nil {
		allowed.check(starPart, ctx.GetStar())
		upper = star(ctx.GetStar())
	}
	if stride != nil && allowed&stridePart == 0 {
		panic(mistakeAt(stride.Where(), "this range cannot have a stride"))
	}
	return upper, stride
}

func star(t antlr.Token) syntax.Expr { return &syntax.Star{ExprBase: exprAt(own(t).Span)} }
