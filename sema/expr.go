package sema

import (
	"fmt"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

func info(at source.Span, t typed.Type, shape typed.Shape) typed.ExprInfo {
	return typed.ExprInfo{Span: at, Type: t, Shape: shape}
}

func typeOf(e typed.Expr) typed.Type   { return e.Info().Type }
func classOf(e typed.Expr) typed.Class { return e.Info().Type.Class }

func one(at source.Span) typed.Expr { return fold.NewInt(at, typed.DefaultInteger, 1) }

func stringConst(at source.Span, text string) *typed.Const {
	return fold.Scalar(at, typed.CharacterType(int64(len(text))), typed.Chars(text))
}

func charsOf(c *typed.Const) string {
	text, _ := c.Elements[0].(typed.Chars)
	return string(text)
}

// expr checks any expression. The result may be one that few places can take: see usable.
func (s *scope) expr(e syntax.Expr) typed.Expr {
	value := s.unrecorded(e)
	s.record.noteValue(e, value)
	return value
}

func (s *scope) unrecorded(e syntax.Expr) typed.Expr {
	switch e := e.(type) {
	case *syntax.Name:
		return s.name(e)
	case *syntax.Literal:
		return s.literal(e, e.Span, "")
	case *syntax.ComplexLiteral:
		return s.complexLiteral(e)
	case *syntax.Unary:
		return s.unary(e)
	case *syntax.Binary:
		return s.binary(e)
	case *syntax.Paren:
		return s.parenthesized(e.Span, s.value(e.X))
	case *syntax.Apply:
		return s.apply(e)
	case *syntax.Select:
		return s.selection(e, nil)
	case *syntax.ArrayConstructor:
		return s.arrayConstructor(e)
	case *syntax.DefinedOperation:
		return s.definedOperator(e)
	case *syntax.Conditional:
		return s.conditional(e)
	case *syntax.Coindexed:
		s.diags.Unsupported(e.Span, "coarray")
		return partly(e.Span, known(s.quiet().expr(e.X)))
	case *syntax.Nil:
		s.diags.Errorf(e.Span, diag.TypeMismatch, ".NIL. can only be a choice of a conditional argument")
	case *syntax.OpaqueExpr:
		s.diags.Unsupported(e.Span, e.What)
	case *syntax.ImpliedDo:
		s.diags.Errorf(e.Span, diag.TypeMismatch,
			"an implied DO belongs in an array constructor, an output list or DATA")
	default:
		s.diags.Errorf(e.Where(), diag.TypeMismatch, "a value is needed here, not *")
	}
	return bad(e.Where())
}

// value checks an expression whose value is needed.
func (s *scope) value(e syntax.Expr) typed.Expr {
	value := s.expr(e)
	if !s.checkConcrete(value) {
		return bad(value.Where())
	}
	return s.usable(value)
}

// usable refuses what has no type or no shape of its own.
func (s *scope) usable(e typed.Expr) typed.Expr {
	at := e.Where()
	_, isProcedure := e.(*typed.ProcedureRef)
	conditional, isConditional := e.(*typed.Conditional)
	switch {
	case isBad(e):
		return e
	case isConditional:
		return s.usableConditional(conditional)
	case isProcedure:
		s.diags.Errorf(at, diag.TypeMismatch, "a value is needed here, not a procedure")
	case typed.IsNull(e):
		s.diags.Errorf(at, diag.TypeMismatch, "NULL() has no value: it can only stand for a pointer")
	case classOf(e) == typed.Typeless:
		s.diags.Errorf(at, diag.TypeMismatch, "a BOZ literal has no type here").Suggest("pass it to INT or REAL")
	case classOf(e) == typed.AssumedType:
		s.diags.Errorf(at, diag.TypeMismatch, "%s is TYPE(*), so it can only be passed on", nameOf(e))
	case typed.IsAssumedRank(e):
		s.diags.Errorf(at, diag.ShapeUnknown,
			"%s has assumed rank, so it can only be passed on or inquired about (C840)", nameOf(e)).
			Suggest("use it within SELECT RANK")
	case typed.IsAssumedSize(e):
		s.diags.Errorf(at, diag.ShapeUnknown, "%s has assumed size, so its shape is unknown", nameOf(e)).
			Suggest("take a section with an upper bound")
	default:
		return e
	}
	return bad(at)
}

// ofClass demands a class of type; what names the role of e.
func (s *scope) ofClass(e typed.Expr, class typed.Class, what string) typed.Expr {
	if isBad(e) || classOf(e) == class {
		return e
	}
	s.diags.Errorf(e.Where(), diag.TypeMismatch, "%s must be %s, not %s", what, class, typeOf(e))
	return bad(e.Where())
}

func (s *scope) ofRankZero(e typed.Expr, what string) typed.Expr {
	if isBad(e) || e.Rank() == 0 {
		return e
	}
	s.diags.Errorf(e.Where(), diag.RankMismatch, "%s must be a scalar, not an array of rank %d", what, e.Rank())
	return bad(e.Where())
}

// scalar checks a scalar value of a class. It gives nil for nil.
func (s *scope) scalar(e syntax.Expr, class typed.Class, what string) typed.Expr {
	if e == nil {
		return nil
	}
	return s.ofRankZero(s.ofClass(s.value(e), class, what), what)
}

// constant demands a constant. It returns nil after an error.
func (s *scope) constant(e typed.Expr, what string) *typed.Const {
	switch e := s.folded(e).(type) {
	case *typed.Const:
		return e
	case *typed.Bad:
	default:
		s.diags.Errorf(e.Where(), diag.NotConstant, "%s must be a constant expression", what)
	}
	return nil
}

// folded returns e as a constant if it is one, however much work that takes.
func (s *scope) folded(e typed.Expr) typed.Expr {
	if _, done := e.(*typed.Const); done {
		return e
	}
	if isBad(e) {
		return bad(e.Where())
	}
	errors := s.diags.Errors()
	if c, ok := fold.Constant(e, s.diags); ok {
		return c
	}
	if s.diags.Errors() > errors {
		return bad(e.Where())
	}
	return e
}

func (s *scope) integerConstant(e syntax.Expr, what string) (int64, bool) {
	if c := s.constant(s.scalar(e, typed.Integer, what), what); c != nil {
		return typed.IntValue(c)
	}
	return 0, false
}

// converted gives value a type and kind as assignment to name does.
func (s *scope) converted(value typed.Expr, t typed.Type, name string) typed.Expr {
	if classOf(value) != typed.Typeless || t.Class != typed.Integer && t.Class != typed.Real {
		value = s.usable(value)
	}
	from := typeOf(value)
	switch {
	case isBad(value) || t.Class == typed.Invalid:
	case t.Accepts(from):
		return value
	case from.IsNumeric() && t.IsNumeric(), from.Class == typed.Logical && t.Class == typed.Logical, from.Class == typed.Typeless:
		return fold.Convert(value, t, s.diags)
	case from.Class == typed.Derived && from.String() == t.String():
		s.diags.Errorf(value.Where(), diag.TypeMismatch,
			"%s and this value have different types, though both are called %s", name, t)
	default:
		s.diags.Errorf(value.Where(), diag.TypeMismatch, "%s is %s, so it cannot take a value of %s", name, t, from)
	}
	return bad(value.Where())
}

// nameOf names an expression in a message.
func nameOf(e typed.Expr) string {
	switch e := e.(type) {
	case *typed.Var:
		return quoted(e.Symbol.Name)
	case *typed.Component:
		return quoted(e.Field.Name)
	case *typed.ProcedureRef:
		return quoted(e.Symbol.Name)
	case *typed.Substring, *typed.ComplexPart:
		return nameOf(typed.Parent(e))
	}
	return "this expression"
}

func quoted(name string) string { return "'" + name + "'" }

// describeValue gives the type and rank of e, for a message.
func describeValue(e typed.Expr) string {
	if _, ok := e.(*typed.ProcedureRef); ok {
		return "procedure"
	}
	switch {
	case typed.IsAssumedRank(e):
		return fmt.Sprintf("%s of assumed rank", typeOf(e))
	case e.Rank() > 0:
		return fmt.Sprintf("%s of rank %d", typeOf(e), e.Rank())
	}
	return typeOf(e).String()
}
