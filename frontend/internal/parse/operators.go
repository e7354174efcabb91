package parse

import (
	"fdecl2ll/frontend/internal/grammar"
	"fdecl2ll/frontend/internal/token"
	"fdecl2ll/frontend/syntax"
)

// precedence is how tightly an operator binds.
type precedence uint8

const (
	definedBinary precedence = iota
	equivalence
	disjunction
	conjunction
	comparison
	concatenation
	sum
	product
	power
	definedUnary
)

var binaryOperators = [token.Count]struct {
	op syntax.Op
	precedence
}{
	token.Power: {syntax.Pow, power},
	token.Star:  {syntax.Mul, product}, token.Slash: {syntax.Div, product},
	token.Plus: {syntax.Add, sum}, token.Minus: {syntax.Sub, sum},
	token.Concat: {syntax.Concat, concatenation},
	token.Eq:     {syntax.Eq, comparison}, token.Ne: {syntax.Ne, comparison},
	token.Lt: {syntax.Lt, comparison}, token.Le: {syntax.Le, comparison},
	token.Gt: {syntax.Gt, comparison}, token.Ge: {syntax.Ge, comparison},
	token.And: {syntax.And, conjunction},
	token.Or:  {syntax.Or, disjunction},
	token.Eqv: {syntax.Eqv, equivalence}, token.Neqv: {syntax.Neqv, equivalence},
	token.DefinedOperator: {precedence: definedBinary},
}

// unaryOperators has, for each, the loosest binary operator that its operand takes in.
var unaryOperators = [token.Count]struct {
	op syntax.Op
	precedence
}{
	token.Plus: {syntax.Add, product}, token.Minus: {syntax.Sub, product},
	token.Not:             {syntax.Not, comparison},
	token.DefinedOperator: {precedence: definedUnary},
}

// chain is the operations of an expression that are still to be built.
type chain struct {
	*Parser
	rest  []grammar.IOperationContext
	depth depth
}

// operations builds a flat list of operands and operators into a tree.
func (p *Parser) operations(first grammar.IOperandContext, rest []grammar.IOperationContext, d depth) syntax.Expr {
	levels := len(rest) + len(first.GetPrefixes())
	for _, operation := range rest {
		levels += len(operation.GetValue().GetPrefixes())
	}
	c := chain{Parser: p, rest: rest, depth: d.plus(levels, first)}
	return c.climb(first, first.GetPrefixes(), definedBinary)
}

// climb builds an operand with its prefixes, and the operations after it that bind at least as
// tightly as loosest.
func (c *chain) climb(operand grammar.IOperandContext, prefixes []grammar.IUnaryOperatorContext, loosest precedence) syntax.Expr {
	x := c.unary(operand, prefixes, loosest)
	for len(c.rest) > 0 {
		mark, next := firstToken(c.rest[0]), c.rest[0].GetValue()
		operator := binaryOperators[mark.Kind]
		if operator.precedence < loosest {
			break
		}
		c.rest = c.rest[1:]
		// Only ** groups from the right.
		y := c.climb(next, next.GetPrefixes(), min(operator.precedence+1, power))
		x = c.binary(x, mark, y)
	}
	return x
}

// unary also takes a sign after an operator, as in a * -b and a ** -b, which compilers allow.
func (c *chain) unary(operand grammar.IOperandContext, prefixes []grammar.IUnaryOperatorContext, loosest precedence) syntax.Expr {
	if len(prefixes) == 0 {
		return notImpliedDo(c.primary(operand, c.depth))
	}
	mark := firstToken(prefixes[0])
	operator := unaryOperators[mark.Kind]
	x := c.climb(operand, prefixes[1:], max(loosest, operator.precedence))
	base := exprAt(mark.To(x.Where()))
	if mark.Kind == token.DefinedOperator {
		return definedOperation(base, mark, x)
	}
	return &syntax.Unary{ExprBase: base, Op: operator.op, X: x}
}

func (p *Parser) binary(x syntax.Expr, mark *token.Token, y syntax.Expr) syntax.Expr {
	base, op := exprAt(x.Where().To(y.Where())), binaryOperators[mark.Kind].op
	if mark.Kind == token.DefinedOperator {
		return definedOperation(base, mark, x, y)
	}
	if left, ok := x.(*syntax.Binary); ok && op.IsComparison() && left.Op.IsComparison() {
		panic(mistakeAt(mark.Span, "comparisons cannot be chained").fix("join two of them with .and.: a < b .and. b < c"))
	}
	binary := p.binaries.new()
	*binary = syntax.Binary{ExprBase: base, Op: op, X: x, Y: y}
	return binary
}

func definedOperation(base syntax.ExprBase, mark *token.Token, operands ...syntax.Expr) syntax.Expr {
	operator := &syntax.Name{ExprBase: exprAt(mark.Span), Text: "operator(" + mark.Text + ")"}
	return &syntax.DefinedOperation{ExprBase: base, Operator: operator, Operands: operands}
}
