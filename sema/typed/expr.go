package typed

import (
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// Expr is an expression.
type Expr interface {
	Where() source.Span
	Rank() int
	Info() *ExprInfo
}

// ExprInfo is embedded in every expression: what is known of it without running the program.
type ExprInfo struct {
	source.Span
	Type  Type
	Shape Shape
}

// Info returns the part that all expressions share.
func (e *ExprInfo) Info() *ExprInfo { return e }

// Rank returns the rank, and 0 for an assumed rank: see IsAssumedRank.
func (e *ExprInfo) Rank() int { return len(e.Shape) }

// Subscripts select from an array, one for each of its dimensions.
type Subscripts struct {
	Operands []*Operand // evaluated first, in order
	List     []Subscript
}

// Subscript is an Index, scalar or vector, or else a triplet whose omitted parts are nil.
// All are integers of any kind.
type Subscript struct {
	Index                Expr
	Lower, Upper, Stride Expr
}

// Designators.
type (
	// Var is a variable, whole or subscripted. It is a named constant only where the subscripts
	// are not constant.
	Var struct {
		ExprInfo
		Symbol     *Symbol
		Subscripts *Subscripts
		Volatile   bool // a VOLATILE statement gives Symbol that attribute here, though not where it is declared
	}

	// Component is Base%Field, or Base%Field(Subscripts).
	Component struct {
		ExprInfo
		Base       Expr
		Field      *Symbol
		Subscripts *Subscripts
	}

	// Substring is Base(Lower:Upper); an omitted bound is nil.
	Substring struct {
		ExprInfo
		Base, Lower, Upper Expr
	}

	// ComplexPart is Base%re or Base%im.
	ComplexPart struct {
		ExprInfo
		Base      Expr
		Imaginary bool
	}
)

// Operations. All are elemental.
type (
	// Unary is -X or .not. X. A unary plus is a Paren.
	Unary struct {
		ExprInfo
		Op syntax.Op
		X  Expr
	}

	// Binary is X Op Y. The operands match in type and kind, except that a real or complex power
	// keeps an integer exponent.
	Binary struct {
		ExprInfo
		Op   syntax.Op
		X, Y Expr
	}

	// Paren is (X): a value, never a variable.
	Paren struct {
		ExprInfo
		X Expr
	}

	// Convert changes a numeric value to another numeric type or kind, or a logical to another kind.
	// INT, REAL, DBLE, LOGICAL and one-argument CMPLX end here, even when they change nothing.
	Convert struct {
		ExprInfo
		X        Expr
		Implicit bool // the source has only X, whose bounds an allocatable takes
	}
)

// Other expressions.
type (
	// ArrayConstructor is [Items]. Items match it in type and kind. Character items are padded or
	// cut to Type.Len, or else to Len, or else all have the length of the first.
	ArrayConstructor struct {
		ExprInfo
		Len   Expr
		Items []Expr
	}

	// ImpliedDo is an item of a constructor or an output list. In a constructor the index is a
	// symbol of its own, which is in no Locals; in an output list it is the program's variable.
	ImpliedDo struct {
		ExprInfo
		Range
		Items []Expr
	}

	// StructConstructor has one value for each component, defaults filled in. A value matches its
	// component in type and kind, and may be a scalar for an array. Null leaves a pointer or
	// allocatable empty.
	StructConstructor struct {
		ExprInfo
		Fields []Expr
	}

	// Call is a function reference, or the call in a CallStmt. Generic names are resolved. With an
	// explicit interface Args line up with the dummies, and an absent one is nil. An external
	// procedure with an implicit interface keeps that interface, even if the file defines it.
	Call struct {
		ExprInfo
		Callee *Symbol // has Dummy when it is a dummy procedure, and Pointer when it is a procedure pointer
		Args   []Expr
		Via    *Selection // if only an object can tell which procedure is called
	}

	// Intrinsic is a reference to an intrinsic procedure that did not fold. Name is the generic name.
	// Args has a place for every dummy, in the order of the standard's longest form, nil when absent:
	// SUM(a, mask) is (a, nil, mask). The KIND argument is always nil: Type has the answer.
	Intrinsic struct {
		ExprInfo
		Name      string
		Args      []Expr
		Required  int // the dummies before this place are not optional
		Elemental bool
	}

	// Let is a reference to a statement function: Body, with each name standing for the value of
	// its Selector. The names and Body are made afresh for each reference.
	Let struct {
		ExprInfo
		Names []*Symbol
		Body  Expr
	}

	// ProcedureRef is a procedure or a procedure pointer that is named and not called.
	ProcedureRef struct {
		ExprInfo
		Symbol *Symbol
		Base   Expr  // the structure of which Symbol is a component, or nil
		From   *Call // the call of which Symbol is the result, or nil
	}

	// Conditional is (c1 ? x1 : c2 ? x2 : x3), with one more choice than conditions. As a whole actual
	// argument it stands for the chosen variable itself, and a nil choice leaves the argument out.
	Conditional struct {
		ExprInfo
		Conditions, Choices []Expr
	}

	// Null is NULL(), with the type and rank of its mold if it has one.
	Null struct{ ExprInfo }

	// OperandElement is the scalar Of, or element Index of the vector Of, counted from 0.
	// Its type is IndexInteger.
	OperandElement struct {
		ExprInfo
		Of    *Operand
		Index int
	}

	// Bad is the result of a mistake, or of a refusal, that was already reported. It never reaches codegen.
	Bad struct {
		ExprInfo
		Known func() Partial // works out what is known of it all the same; it may be nil
	}
)

// Selection is the x%name of a call: a binding of a polymorphic object, or a procedure pointer component.
type Selection struct {
	Object  Expr
	Binding *Binding // nil if the Callee is a component of Object
	Passed  int      // where Object stands among the Args too, or -1. It is evaluated once
}

// Range is Index = Start, End, Step. The three have the type of Index; a default Step is the constant 1.
type Range struct {
	Index            *Symbol
	Start, End, Step Expr
}
