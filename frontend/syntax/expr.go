// Package syntax defines the syntax tree: the source as written, with constructs nested and no
// name resolved. Names and keywords are in lower case. An absent part is nil.
package syntax

import "fdecl2ll/frontend/source"

// Node is any part of the tree.
type Node interface{ Where() source.Span }

// Expr is an expression.
type Expr interface {
	Node
	expr()
}

// ExprBase is embedded in every expression.
type ExprBase struct{ source.Span }

func (ExprBase) expr() {}

// Op is an intrinsic operator.
type Op uint8

// The operators. Add and Sub are also unary; Not is only unary.
const (
	Add Op = iota
	Sub
	Mul
	Div
	Pow
	Concat
	Eq
	Ne
	Lt
	Le
	Gt
	Ge
	Not
	And
	Or
	Eqv
	Neqv
)

var opSpellings = [...]string{
	"+", "-", "*", "/", "**", "//", "==", "/=", "<", "<=", ">", ">=", ".not.", ".and.", ".or.", ".eqv.", ".neqv.",
}

func (op Op) String() string { return opSpellings[op] }

// Generic returns the name of the generic specification that extends op: operator(+).
func (op Op) Generic() string { return "operator(" + op.String() + ")" }

// IsComparison reports whether op is one of == /= < <= > >=.
func (op Op) IsComparison() bool { return Eq <= op && op <= Ge }

// LiteralKind says which sort of literal constant was written.
type LiteralKind uint8

// The literals, each with what Literal.Text holds for it.
const (
	IntLiteral     LiteralKind = iota // 12
	RealLiteral                       // 1.5d0, in lower case
	LogicalLiteral                    // true or false
	StringLiteral                     // the characters, without quotes and with doubled quotes undone
	BOZLiteral                        // b, o or z, then the digits: zff
)

type (
	// Name is an identifier.
	Name struct {
		ExprBase
		Text string
	}

	// Literal is 12_8, 1.5e0_dp, .true., 'text' or z'ff'.
	Literal struct {
		ExprBase
		Kind      LiteralKind
		Text      string
		KindParam Expr // a Name or an integer Literal
	}

	// ComplexLiteral is (Re, Im).
	ComplexLiteral struct {
		ExprBase
		Re, Im Expr
	}

	// Unary is Op X.
	Unary struct {
		ExprBase
		Op Op
		X  Expr
	}

	// Binary is X Op Y.
	Binary struct {
		ExprBase
		Op   Op
		X, Y Expr
	}

	// Paren is (X).
	Paren struct {
		ExprBase
		X Expr
	}

	// Apply is X(Args): an element, section, substring, function reference or structure constructor.
	Apply struct {
		ExprBase
		X    Expr
		Args []*Arg
	}

	// Select is X%Name.
	Select struct {
		ExprBase
		X    Expr
		Name *Name
	}

	// ArrayConstructor is [Type :: Items] or (/ Type :: Items /).
	ArrayConstructor struct {
		ExprBase
		Type  *TypeSpec
		Items []Expr
	}

	// ImpliedDo is (Items, Var = Start, End, Step), in a constructor, an output list or DATA.
	ImpliedDo struct {
		ExprBase
		Items            []Expr
		Type             *TypeSpec // of Var, in (Items, INTEGER(8) :: Var = ...)
		Var              *Name
		Start, End, Step Expr
	}

	// Star is * where it stands for a value: a bound, length, unit or format.
	Star struct{ ExprBase }

	// DefinedOperation is .op. X, or X .op. Y.
	DefinedOperation struct {
		ExprBase
		Operator *Name // named as its generic specification is: operator(.cross.)
		Operands []Expr
	}

	// Conditional is (c1 ? x1 : c2 ? x2 : x3). It has one more choice than conditions.
	Conditional struct {
		ExprBase
		Conditions, Choices []Expr
	}

	// Nil is .NIL., the choice that leaves an argument out.
	Nil struct{ ExprBase }

	// Coindexed is X[Args].
	Coindexed struct {
		ExprBase
		X    Expr
		Args []*Arg
	}

	// OpaqueExpr is an expression outside our language, such as %VAL(x).
	OpaqueExpr struct {
		ExprBase
		What     string // its name, for "not supported: What"
		Operands []Expr
	}
)

// Arg is one item of a parenthesised list: an argument, subscript, bound, case value or specifier.
//
//	Keyword = Value
//	@ Lower : Upper : Stride
type Arg struct {
	source.Span
	Keyword              *Name
	Multiple             bool // written with @
	Value                Expr // nil for a range
	Lower, Upper, Stride Expr
}

// IsRange reports whether the item has a colon.
func (a *Arg) IsRange() bool { return a.Value == nil }
