// Package emit writes the control flow of an LLVM function: branches, loops, scopes with their
// cleanups, calls of the runtime, and the checks that stop a program. It knows nothing of Fortran's data.
//
// Bodies are Go functions, which run once, while the code is being written:
//
//	f.When(allocated, func() { f.Free(address) })
//
// writes a branch around a call, or just the call if the condition is a constant.
package emit

import "fdecl2ll/codegen/internal/ir"

// Function is one LLVM function in the making. Each layer above embeds the Function of the one below
// and adds its own methods, so that a layer can call down but never up.
type Function struct {
	*ir.Builder
	*Unit
	cleanups []cleanup // what each way out of the open scopes must do, outermost first
}

// NewFunction begins a function of the unit.
func (u *Unit) NewFunction() *Function { return &Function{Builder: ir.NewBuilder(), Unit: u} }

func i64(n int64) ir.Value { return ir.Int(ir.I64, n) }

var zero, one = i64(0), i64(1)
