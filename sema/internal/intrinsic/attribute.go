package intrinsic

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// isWhole reports whether e is a whole variable or component that has one of attrs.
func isWhole(e typed.Expr, attrs typed.Attrs) bool {
	whole := typed.WholeSymbol(e)
	return whole != nil && whole.Has(attrs)
}

func isNull(e typed.Expr) bool {
	_, null := e.(*typed.Null)
	return null
}

func isPointer(e typed.Expr) bool {
	if reference, ok := e.(*typed.Call); ok {
		function := reference.Callee.Procedure
		return function != nil && function.Result != nil && function.Result.Has(typed.Pointer)
	}
	return isNull(e) || isWhole(e, typed.Pointer)
}

// isTarget reports whether a pointer could point at e.
func isTarget(e typed.Expr) bool {
	for ; e != nil; e = typed.Parent(e) {
		switch part := e.(type) {
		case *typed.Var:
			return part.Symbol.Has(typed.Target | typed.Pointer)
		case *typed.Component:
			if part.Field.Has(typed.Pointer) {
				return true
			}
		case *typed.Call:
			return isPointer(part)
		}
	}
	return false
}

func (c *call) requireAllocatable(position int) {
	if !isWhole(c.args[position], typed.Allocatable) {
		c.reject(position, diag.IntrinsicArgumentForm, "must be a whole ALLOCATABLE variable")
	}
}

func (c *call) requirePointer(position int) {
	if !isPointer(c.args[position]) {
		c.reject(position, diag.IntrinsicArgumentForm, "must be a POINTER")
	}
}

func (c *call) requireTarget(position int) {
	if !isTarget(c.args[position]) {
		c.reject(position, diag.IntrinsicArgumentForm, "must be a variable with the TARGET or POINTER attribute")
	}
	c.requireNoVectorSubscript(position)
}

func (c *call) requireNoVectorSubscript(position int) {
	isVector := func(s typed.Subscript) bool { return s.Index != nil && s.Index.Rank() > 0 }
	for e := c.args[position]; e != nil; e = typed.Parent(e) {
		var subscripts *typed.Subscripts
		switch part := e.(type) {
		case *typed.Var:
			subscripts = part.Subscripts
		case *typed.Component:
			subscripts = part.Subscripts
		}
		if subscripts != nil && slices.ContainsFunc(subscripts.List, isVector) {
			c.reject(position, diag.IntrinsicArgumentForm, "must not have a vector subscript")
		}
	}
}
