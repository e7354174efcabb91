package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// environmentSubroutines read and change the floating-point flags and modes.
func environmentSubroutines() map[string]subroutine {
	return map[string]subroutine{
		"ieee_get_flag":         getForEachFlag("fdl_ieee_get_flag"),
		"ieee_get_halting_mode": getForEachFlag("fdl_ieee_get_halting_mode"),
		"ieee_set_flag":         setForEachFlag("fdl_ieee_set_flag"),
		"ieee_set_halting_mode": setForEachFlag("fdl_ieee_set_halting_mode"),

		"ieee_get_status": passStructure("fdl_ieee_get_status"),
		"ieee_set_status": passStructure("fdl_ieee_set_status"),
		"ieee_get_modes":  passStructure("fdl_ieee_get_status"),
		"ieee_set_modes":  passStructure("fdl_ieee_set_modes"),

		"ieee_get_rounding_mode": func(f *function, args []typed.Expr) {
			f.Store(f.Runtime(ir.I32, "fdl_ieee_get_rounding_mode", f.integerOrElse(args[1], 2)), f.locate(args[0]).Base, ir.Access{})
		},
		"ieee_set_rounding_mode": func(f *function, args []typed.Expr) {
			f.Runtime(ir.Void, "fdl_ieee_set_rounding_mode", f.Position(), f.codeIn(f.scalar(args[0])), f.integerOrElse(args[1], 2))
		},
		"ieee_get_underflow_mode": func(f *function, args []typed.Expr) {
			f.storeTruth(f.locate(args[0]), f.Runtime(ir.I32, "fdl_ieee_get_underflow_mode"))
		},
		"ieee_set_underflow_mode": func(f *function, args []typed.Expr) {
			f.Runtime(ir.Void, "fdl_ieee_set_underflow_mode", f.Unsigned(f.condition(args[0]), ir.I32))
		},
	}
}

// codeIn returns what a flag or a rounding mode holds.
func (f *function) codeIn(x storage.Scalar) ir.Value { return f.Load(ir.I32, x.Value, ir.Access{}) }

func (f *function) storeTruth(place storage.View, answer ir.Value) {
	f.StoreScalar(place, storage.Scalar{Type: place.Type, Value: f.NonZero(answer)})
}

func passStructure(name string) subroutine {
	return func(f *function, args []typed.Expr) { f.Runtime(ir.Void, name, f.scalar(args[0]).Value) }
}

func getForEachFlag(name string) subroutine {
	return func(f *function, args []typed.Expr) {
		flags, answers := f.array(args[0]), f.locate(args[1])
		f.Sweep(f.Conforming(flags, f.ArrayOf(answers, args[1])), arrays.Forward, func(c storage.Cursor) {
			f.storeTruth(f.Element(answers, c), f.Runtime(ir.I32, name, f.codeIn(flags.At(c))))
		})
	}
}

func setForEachFlag(name string) subroutine {
	return func(f *function, args []typed.Expr) {
		flags, values := f.array(args[0]), f.array(args[1])
		f.Sweep(f.Conforming(flags, values), arrays.Forward, func(c storage.Cursor) {
			f.Runtime(ir.Void, name, f.codeIn(flags.At(c)), f.Unsigned(f.Truth(values.At(c)), ir.I32))
		})
	}
}

// keepEnvironment makes the flags quiet for the length of a procedure. When it returns, the modes are
// as they were, and so are the flags that were signaling (17.3). Only a procedure that reads or changes
// them could tell, or needs it.
func (f *function) keepEnvironment() {
	if f.procedure.Environment == typed.UsesEnvironment {
		const statusSize = 32 // of fdl_ieee_status
		saved := f.Stack(statusSize, "environment")
		f.Runtime(ir.Void, "fdl_ieee_enter", saved)
		f.OnLeaving(func() { f.Runtime(ir.Void, "fdl_ieee_leave", saved) })
	}
}
