package emit

import (
	"cmp"

	"fdecl2ll/codegen/internal/ir"
)

// Runtime calls a function of our runtime or of the C library.
func (f *Function) Runtime(result ir.Type, name string, args ...ir.Value) ir.Value {
	return f.Call(result, f.Fragment.Declare(name, result, args, "nounwind"), args...)
}

const pure = "nounwind readnone willreturn"

// Compute calls a function that reads and writes no memory.
func (f *Function) Compute(result ir.Type, name string, args ...ir.Value) ir.Value {
	return f.CallPure(result, f.Fragment.Declare(name, result, args, pure+f.vectorVariants(name, result, args)), args...)
}

// libraryNames has what C calls the intrinsics that LLVM calls otherwise.
var libraryNames = map[string]string{"maxnum": "fmax", "minnum": "fmin"}

// Builtin calls an LLVM intrinsic that is overloaded on the type of its first argument and result.
func (f *Function) Builtin(name string, args ...ir.Value) ir.Value {
	if args[0].Type == ir.Quad && name != "fabs" && name != "copysign" {
		// LLVM would call the function for long double, which is another type.
		return f.Compute(ir.Quad, cmp.Or(libraryNames[name], name)+"f128", args...)
	}
	return f.Compute(args[0].Type, "llvm."+name+"."+args[0].Type.Suffix(), args...)
}

// Helper returns a small function of our own, which define builds on first use. The name must say
// all that the body depends on.
func (u *Unit) Helper(name string, result ir.Type, define func(*Function) ir.Value) ir.Value {
	if u.Fragment.Claim(name) {
		f := u.NewFunction()
		var value ir.Value
		f.Scoped(func() { value = define(f) })
		f.Return(value)
		attributes := u.FunctionAttributes()
		if u.Tuning.KeepsHelperApart(f.BlockCount()) {
			attributes = "noinline " + attributes
		}
		u.Fragment.Define(name, ir.Shared, result, attributes, f.Builder)
	}
	return ir.Global(name)
}
