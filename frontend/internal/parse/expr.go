package parse

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// depth bounds how far a node lies below the root of its expression. A chain of n operators
// counts as n levels for all its operands, whatever shape their precedence gives it.
type depth int

func (d depth) plus(levels int, at rule) depth {
	d += depth(levels)
	if d > limit.ExpressionDepth {
		panic(mistakeAt(firstToken(at).Span, "the expression has more than %d levels of operators and parentheses",
			limit.ExpressionDepth).as(diag.LimitExceeded).fix("split it into several statements"))
	}
	return d
}

func exprAt(span source.Span) syntax.ExprBase { return syntax.ExprBase{Span: span} }

// expr builds an outermost expression. It returns nil for an optional one that is absent.
func (p *Parser) expr(ctx grammar.IExprContext) syntax.Expr { return p.value(ctx, 0) }

// value builds an expression, or returns nil for an optional one that is absent.
func (p *Parser) value(ctx grammar.IExprContext, d depth) syntax.Expr {
	if ctx == nil {
		return nil
	}
	return notImpliedDo(p.item(ctx, d))
}

// item builds an expression or an implied DO.
func (p *Parser) item(ctx grammar.IExprContext, d depth) syntax.Expr {
	first, rest := ctx.GetFirst(), ctx.GetRest()
	if len(rest) == 0 && len(first.GetPrefixes()) == 0 {
		return p.primary(first, d)
	}
	return p.operations(first, rest, d)
}

func (p *Parser) items(list []grammar.IExprContext, d depth) []syntax.Expr {
	return each(list, func(ctx grammar.IExprContext) syntax.Expr { return p.item(ctx, d) })
}

func notImpliedDo(x syntax.Expr) syntax.Expr {
	if loop, ok := x.(*syntax.ImpliedDo); ok {
		panic(mistakeAt(loop.Span, "an implied DO can only be an item of an array constructor, an output list or DATA").
			fix("for an array, put it in brackets: [(...)]"))
	}
	return x
}

// primary builds an operand without its unary operators.
func (p *Parser) primary(ctx grammar.IOperandContext, d depth) syntax.Expr {
	switch {
	case ctx.GetName() != nil:
		return p.withSuffixes(p.name(ctx.GetName()), ctx.GetSuffixes(), d)
	case ctx.GetValue() != nil:
		return p.withSuffixes(p.literal(own(ctx.GetValue()), ctx.GetKind()), ctx.GetSuffixes(), d)
	case ctx.GetParens() != nil:
		return p.group(ctx.GetParens(), d.plus(1, ctx))
	}
	array := ctx.GetArray()
	d = d.plus(1, ctx)
	return &syntax.ArrayConstructor{
		ExprBase: exprAt(spanOf(array)), Type: p.typeSpec(array.GetSpec(), d), Items: p.items(array.GetItems(), d),
	}
}

func (p *Parser) designator(ctx grammar.IDesignatorContext) syntax.Expr {
	return p.withSuffixes(p.nameOf(firstToken(ctx)), ctx.GetSuffixes(), 0)
}

func (p *Parser) withSuffixes(x syntax.Expr, suffixes []grammar.ISuffixContext, d depth) syntax.Expr {
	if len(suffixes) == 0 {
		return x
	}
	d = d.plus(len(suffixes), suffixes[0])
	for _, suffix := range suffixes {
		base := exprAt(x.Where().To(own(suffix.GetStop()).Span))
		switch {
		case suffix.GetArgs() != nil:
			apply := p.applies.new()
			*apply = syntax.Apply{ExprBase: base, X: x, Args: p.arguments(suffix.GetArgs().GetItems(), subscript, d)}
			x = apply
		case suffix.GetComponent() != nil:
			x = &syntax.Select{ExprBase: base, X: x, Name: p.name(suffix.GetComponent())}
		default:
			x = &syntax.Coindexed{ExprBase: base, X: x, Args: p.arguments(suffix.GetImages().GetItems(), anyPart, d)}
		}
	}
	return x
}

func (p *Parser) literal(t *token.Token, kind antlr.Token) syntax.Expr {
	literal := p.literals.new()
	literal.Span, literal.Text = t.Span, t.Text
	if kind != nil {
		literal.KindParam = p.kindParam(*own(kind))
		literal.Span = source.Span{Start: min(t.Start, own(kind).Start), End: max(t.End, own(kind).End)}
	}
	switch t.Kind {
	case token.Real:
		literal.Kind = syntax.RealLiteral
	case token.Logical:
		literal.Kind, literal.Text = syntax.LogicalLiteral, strings.Trim(t.Text, ".")
	case token.String:
		literal.Kind = syntax.StringLiteral
	case token.BOZ:
		literal.Kind = syntax.BOZLiteral
	case token.Nil:
		return &syntax.Nil{ExprBase: literal.ExprBase}
	}
	return literal
}

func (p *Parser) kindParam(t token.Token) syntax.Expr {
	if t.Kind == token.KindSuffix { // leave out the underscore
		t.Start++
	} else {
		t.End--
	}
	if t.Text[0] <= '9' {
		return p.literal(&t, nil)
	}
	return p.nameOf(&t)
}

// group builds whatever stands in parentheses on its own.
func (p *Parser) group(ctx grammar.IGroupContext, d depth) syntax.Expr {
	base, items := exprAt(spanOf(ctx)), ctx.GetItems()
	switch {
	case len(ctx.GetVariables()) > 0:
		return p.impliedDo(ctx, d)
	case len(items) == 1:
		return &syntax.Paren{ExprBase: base, X: p.value(items[0], d)}
	case ctx.GetQuestion() != nil:
		return p.conditional(base, items, d)
	case len(items) == 2:
		return &syntax.ComplexLiteral{ExprBase: base, Re: p.value(items[0], d), Im: p.value(items[1], d)}
	}
	panic(mistakeAt(base.Span, "a list of values in parentheses is not an expression").
		fix("for an array, use brackets: [a, b, c]"))
}

func (p *Parser) conditional(base syntax.ExprBase, items []grammar.IExprContext, d depth) syntax.Expr {
	e := &syntax.Conditional{ExprBase: base}
	for i, item := range items {
		if i%2 == 0 && i+1 < len(items) {
			e.Conditions = append(e.Conditions, p.value(item, d))
		} else {
			e.Choices = append(e.Choices, p.value(item, d))
		}
	}
	return e
}

func (p *Parser) impliedDo(ctx grammar.IGroupContext, d depth) syntax.Expr {
	variable, items := p.name(ctx.GetVariables()[0]), ctx.GetItems()
	split := len(items)
	for firstToken(items[split-1]).Start > variable.Start {
		split--
	}
	control := items[split:]
	if len(ctx.GetVariables()) > 1 || len(control) < 2 || len(control) > 3 {
		panic(mistakeAt(variable.Span, "expected an implied DO to end with '%s = start, end' and an optional step", variable.Text))
	}
	loop := &syntax.ImpliedDo{
		ExprBase: exprAt(spanOf(ctx)), Items: p.items(items[:split], d), Type: p.typeSpec(ctx.GetSpec(), d),
		Var: variable, Start: p.value(control[0], d), End: p.value(control[1], d),
	}
	if len(control) == 3 {
		loop.Step = p.value(control[2], d)
	}
	return loop
}
