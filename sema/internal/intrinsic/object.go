package intrinsic

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/typed"
)

// objectRows are the procedures about dynamic types and the addresses of procedures.
func objectRows() []*Intrinsic {
	const object = structures | inquired | nulls
	return []*Intrinsic{
		row(Inquiry, "same_type_as", compareTypes, dummy{"a", object}, dummy{"b", object}),
		row(Inquiry, "extends_type_of", compareTypes, dummy{"a", object}, dummy{"mold", object}),
		row(Inquiry, "c_funloc", procedureAddress, dummy{"x", procedures}).as("c_loc").from(cBinding),
		row(Subroutine, "c_f_procpointer", pointAtProcedure, dummy{"cptr", structures | scalar}, dummy{"fptr", procedures}).from(cBinding),
	}
}

func compareTypes(c *call) typed.Expr {
	for position := range c.args {
		if !c.typeOf(position).Derived.IsExtensible() {
			c.reject(position, diag.IntrinsicArgumentType, "must be of a type that can be extended, not %s", c.typeOf(position))
		}
	}
	return toLogical(c)
}

func procedureAddress(c *call) typed.Expr {
	return c.result(typed.Type{Class: typed.Derived, Derived: typed.CFunPtr})
}

func pointAtProcedure(c *call) typed.Expr {
	if c.typeOf(0).Derived != typed.CFunPtr {
		c.reject(0, diag.IntrinsicArgumentType, "must be type(c_funptr), not %s", c.typeOf(0))
	}
	if pointer := c.args[1].(*typed.ProcedureRef); !typed.IsProcedurePointer(pointer) || pointer.From != nil || pointer.Symbol.IsIntentIn() {
		c.reject(1, diag.IntrinsicArgumentForm, "must be a procedure pointer that can be changed")
	}
	return statement(c)
}

func isProcedure(e typed.Expr) bool {
	_, ok := e.(*typed.ProcedureRef)
	return ok
}
