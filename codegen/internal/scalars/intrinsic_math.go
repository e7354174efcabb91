package scalars

import (
	"strings"

	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

var mathIntrinsics = func() map[string]Intrinsic {
	codes := map[string]Intrinsic{
		"sqrt":  giving(Reference.squareRoot),
		"gamma": inLibrary("tgamma"), "log_gamma": inLibrary("lgamma"),
	}
	for name := range strings.FieldsSeq("exp log log10 sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh hypot erf erfc") {
		codes[name] = inLibrary(name)
	}
	for name := range strings.FieldsSeq("j0 j1 jn y0 y1 yn") {
		codes["bessel_"+name] = inLibrary(name)
	}
	for name := range strings.FieldsSeq("erfc_scaled sind cosd tand asind acosd atand atan2d sinpi cospi tanpi asinpi acospi atanpi atan2pi") {
		codes[name] = inRuntime("fdl_" + name)
	}
	return codes
}()

// inLibrary is a function of the C library, which has a version for each kind.
func inLibrary(name string) Intrinsic {
	return Intrinsic{Costly: true, Apply: func(r Reference) storage.Scalar {
		if r.result.Class == typed.Complex {
			return r.complexFunction("c"+name, r.args[0])
		}
		return r.realFunction(libraryName(name, r.result), storage.MachineType(r.result))
	}}
}

// inRuntime is a function of our runtime, which works in double precision unless the kind is 16.
func inRuntime(name string) Intrinsic {
	return Intrinsic{Costly: true, Apply: func(r Reference) storage.Scalar {
		if r.result.Kind == 16 {
			return r.realFunction(libraryName(name, r.result), ir.Quad)
		}
		return r.realFunction(name, ir.Double)
	}}
}

func (r Reference) squareRoot() storage.Scalar {
	if r.result.Class == typed.Complex {
		return r.complexFunction("csqrt", r.args[0])
	}
	return storage.Scalar{Type: r.result, Value: r.Builtin("sqrt", r.x())}
}

func (r Reference) realFunction(name string, working ir.Type) storage.Scalar {
	var args []ir.Value
	for _, arg := range r.args {
		if arg.Type.Class == typed.Integer {
			args = append(args, r.Convert(arg.Value, ir.I32))
		} else if arg.Value.Exists() {
			args = append(args, r.Convert(arg.Value, working))
		}
	}
	return storage.Scalar{Type: r.result, Value: r.Convert(r.Compute(working, name, args...), storage.MachineType(r.result))}
}

// complexFunction calls a function of the C library whose arguments and result are complex.
func (f *Function) complexFunction(name string, args ...storage.Scalar) storage.Scalar {
	t := args[0].Type
	if t.Kind == 16 {
		return f.complexFunctionInMemory(name, args)
	}
	_, registers := abi.Rules{Model: f.Model}.Classify(t)
	var words []ir.Value
	for _, arg := range args {
		words = append(words, f.WordsOf(f.pinned(arg), registers)...)
	}
	returned := f.Compute(abi.Parameter{Registers: registers}.ReturnType(), libraryName(name, t), words...)
	home := f.RegisterHome(t, "")
	f.StoreWords(home.Base, f.ReturnedWords(returned, registers))
	return f.pinned(f.LoadScalar(home))
}

func (f *Function) pinned(z storage.Scalar) storage.Scalar {
	return storage.Combine(z, z, func(part, _ ir.Value) ir.Value { return f.Pin(part) })
}

// complexFunctionInMemory is complexFunction for numbers that are too large for registers.
func (f *Function) complexFunctionInMemory(name string, args []storage.Scalar) storage.Scalar {
	t := args[0].Type
	bytes := string(ir.ArrayOf(f.Footprint(t).Size, ir.I8))
	result := f.RegisterHome(t, "")
	addresses := []ir.Value{result.Base.With("sret(" + bytes + ")")}
	for _, arg := range args {
		home := f.RegisterHome(t, "")
		f.StoreScalar(home, arg)
		addresses = append(addresses, home.Base.With("byval("+bytes+") align 16"))
	}
	f.Runtime(ir.Void, libraryName(name, t), addresses...)
	return f.LoadScalar(result)
}

// libraryName returns the name of a C function for the kind of t.
func libraryName(name string, t typed.Type) string {
	switch t.Kind {
	case 4:
		return name + "f"
	case 16:
		return name + "f128"
	}
	return name
}
