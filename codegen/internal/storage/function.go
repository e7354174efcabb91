// Package storage says where values are and how they are read and written: on the stack, on the heap or
// static; in place, or through a descriptor. Its three nouns are [Scalar], [View] and [Slot].
// Only descriptor.go turns a View into the bytes of a layout, and back.
package storage

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// Model gives the sizes and offsets of data under one layout. It remembers them, so it serves one unit.
type Model struct {
	Layout  *layout.Layout
	records map[*typed.DerivedType]*Record
	Program Program
	// Tables lists the types whose tables the unit refers to. The module defines each once, with DefineTable.
	Tables []typed.Type
}

// Program is what this layer must ask of the ones above it, which know the program's names and calls.
type Program interface {
	// CodeOf returns the address of a module or external procedure.
	CodeOf(f *Function, procedure *typed.Symbol) ir.Value
	// CallWith calls a subroutine, by its own address unless code exists.
	CallWith(f *Function, procedure *typed.Symbol, code ir.Value, args ...View)
	// InitialTarget finds the t of REAL, POINTER :: p => t.
	InitialTarget(f *Function, target typed.Expr) View
}

// Function is a function that can load, store and allocate.
type Function struct {
	*emit.Function
	*Model
	Recursive bool // it gets a smaller share of the stack

	stackBytes int64
}

// helper is emit's Helper, for a body that needs this layer.
func (f *Function) helper(name string, result ir.Type, define func(*Function) ir.Value) ir.Value {
	return f.Helper(name, result, func(h *emit.Function) ir.Value { return define(&Function{Function: h, Model: f.Model}) })
}

func i64(n int64) ir.Value { return ir.Int(ir.I64, n) }

var zero, one = i64(0), i64(1)
