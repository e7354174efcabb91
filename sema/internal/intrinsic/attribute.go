package intrinsic

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

func isPointerOrNull(e typed.Expr) bool {
	return typed.IsPointer(e) || typed.IsNull(e) || typed.IsProcedurePointer(e)
}

func (c *call) requireAllocatable(position int) {
	if !typed.WholeHas(c.args[position], typed.Allocatable) {
		c.reject(position, diag.IntrinsicArgumentForm, "must be a whole ALLOCATABLE variable")
	}
}

func (c *call) requirePointer(position int) {
	if !isPointerOrNull(c.args[position]) {
		c.reject(position, diag.IntrinsicArgumentForm, "must be a POINTER")
	}
}

func (c *call) requireTarget(position int) {
	if !typed.IsTarget(c.args[position]) {
		c.reject(position, diag.IntrinsicArgumentForm, "must be a variable with the TARGET or POINTER attribute")
	}
	c.requireNoVectorSubscript(position)
}

func (c *call) requireNoVectorSubscript(position int) {
	if typed.HasVectorSubscript(c.args[position]) {
		c.reject(position, diag.IntrinsicArgumentForm, "must not have a vector subscript")
	}
}
