package facts

import (
	"fmt"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// OperandsOf returns the operands of an operation. A chain of concatenations is one operation.
func OperandsOf(e typed.Expr) []typed.Expr {
	switch e := e.(type) {
	case *typed.Unary:
		return []typed.Expr{e.X}
	case *typed.Paren:
		return []typed.Expr{e.X}
	case *typed.Convert:
		return []typed.Expr{e.X}
	case *typed.Binary:
		if left, ok := e.X.(*typed.Binary); ok && e.Op == syntax.Concat {
			return append(OperandsOf(left), e.Y)
		}
		return []typed.Expr{e.X, e.Y}
	}
	panic(fmt.Sprintf("%T is no operation", e))
}

// CanTrap reports whether an operation can stop the program.
func CanTrap(e typed.Expr) bool {
	binary, ok := e.(*typed.Binary)
	return ok && binary.Op == syntax.Div && binary.Type.Class == typed.Integer && !IsSafeDivisor(binary.Y)
}

func IsSafeDivisor(e typed.Expr) bool {
	n, constant := typed.IntValue(e)
	return constant && n != 0 && n != -1
}

func IsCostly(e typed.Expr) bool {
	binary, ok := e.(*typed.Binary)
	if !ok || binary.Op != syntax.Pow {
		return false
	}
	_, constant := typed.IntValue(binary.Y)
	return !constant
}
