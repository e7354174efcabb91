package sema

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

func (s *scope) parenthesized(at source.Span, x typed.Expr) typed.Expr {
	if isBad(x) {
		return onDemand(at, func() typed.Partial { return asValue(known(x)) })
	}
	return fold.Expr(&typed.Paren{ExprInfo: info(at, typeOf(x), x.Info().Shape), X: x}, s.diags)
}

func (s *scope) unary(e *syntax.Unary) typed.Expr {
	if digits, ok := e.X.(*syntax.Literal); ok && e.Op == syntax.Sub && digits.Kind == syntax.IntLiteral {
		return s.literal(digits, e.Span, "-")
	}
	x := s.value(e.X)
	if isBad(x) {
		return unknownOperation(e.Span, []typed.Expr{x}, func(x []typed.Expr) typed.Expr { return s.quiet().unaryOperation(e, x[0]) })
	}
	if !appliesToOne(e.Op, typeOf(x)) {
		if result := s.definedOperation(e.Span, e.Op.Generic(), x); result != nil {
			return result
		}
	}
	return s.unaryOperation(e, x)
}

func appliesToOne(op syntax.Op, t typed.Type) bool {
	return op == syntax.Not && t.Class == typed.Logical || op != syntax.Not && t.IsNumeric()
}

func (s *scope) unaryOperation(e *syntax.Unary, x typed.Expr) typed.Expr {
	switch t := typeOf(x); {
	case !appliesToOne(e.Op, t):
		s.diags.Errorf(e.Span, diag.TypeMismatch, "operator %s does not apply to %s", e.Op, t)
	case e.Op == syntax.Add:
		return s.parenthesized(e.Span, x)
	default:
		return fold.Expr(&typed.Unary{ExprInfo: info(e.Span, t, x.Info().Shape), Op: e.Op, X: x}, s.diags)
	}
	return bad(e.Span)
}

func (s *scope) binary(e *syntax.Binary) typed.Expr {
	x, y := s.value(e.X), s.value(e.Y)
	if isBad(x) || isBad(y) {
		return unknownOperation(e.Span, []typed.Expr{x, y}, func(x []typed.Expr) typed.Expr { return s.quiet().operation(e.Span, e.Op, x[0], x[1]) })
	}
	if _, applies := operandType(e.Op, typeOf(x), typeOf(y)); !applies || x.Rank() != y.Rank() && min(x.Rank(), y.Rank()) > 0 {
		if result := s.definedOperation(e.Span, e.Op.Generic(), x, y); result != nil {
			return result
		}
	}
	return s.operation(e.Span, e.Op, x, y)
}

// operation checks an intrinsic operation on two valid operands.
func (s *scope) operation(at source.Span, op syntax.Op, x, y typed.Expr) typed.Expr {
	result, ok := operandType(op, typeOf(x), typeOf(y))
	if !ok {
		s.refuseOperands(at, op, typeOf(x), typeOf(y))
		return bad(at)
	}
	shape, ok := s.conform(at, x.Info().Shape, y.Info().Shape, "the operands")
	if !ok {
		return bad(at)
	}
	if result.Class != typed.Character {
		x = fold.Convert(x, result, s.diags)
		if op != syntax.Pow || classOf(y) != typed.Integer || result.Class == typed.Integer {
			y = fold.Convert(y, result, s.diags)
		}
	}
	if isBad(x) || isBad(y) {
		return bad(at)
	}
	if op.IsComparison() {
		result = typed.DefaultLogical
	}
	return fold.Expr(&typed.Binary{ExprInfo: info(at, result, shape), Op: op, X: x, Y: y}, s.diags)
}

// operandType returns the type in which an operation is done, if it applies to x and y.
func operandType(op syntax.Op, x, y typed.Type) (typed.Type, bool) {
	switch {
	case x.IsNumeric() && y.IsNumeric():
		t := promoted(x, y)
		isEquality := op == syntax.Eq || op == syntax.Ne
		return t, op <= syntax.Pow || isEquality || op.IsComparison() && t.Class != typed.Complex
	case x.Class == typed.Logical && y.Class == typed.Logical:
		return typed.Type{Class: typed.Logical, Kind: max(x.Kind, y.Kind)}, op >= syntax.And
	case x.Class == typed.Character && y.Class == typed.Character:
		length := x.Len + y.Len
		if x.Len == typed.Unknown || y.Len == typed.Unknown || length < 0 {
			length = typed.Unknown
		}
		return typed.CharacterType(length), op == syntax.Concat || op.IsComparison()
	}
	return typed.Type{}, false
}

// promoted returns the type of an arithmetic operation on two numbers.
func promoted(x, y typed.Type) typed.Type {
	switch {
	case x.Class == typed.Integer && y.Class != typed.Integer:
		return y
	case y.Class == typed.Integer && x.Class != typed.Integer:
		return x
	}
	return typed.Type{Class: max(x.Class, y.Class), Kind: max(x.Kind, y.Kind)}
}

func (s *scope) refuseOperands(at source.Span, op syntax.Op, x, y typed.Type) {
	d := s.diags.Errorf(at, diag.TypeMismatch, "operator %s does not apply to %s and %s", op, x, y)
	switch {
	case x.Class != y.Class:
	case x.Class == typed.Logical && (op == syntax.Eq || op == syntax.Ne):
		d.Suggest("compare logical values with .eqv. or .neqv.")
	case x.Class == typed.Character && op == syntax.Add:
		d.Suggest("join strings with //")
	}
}
