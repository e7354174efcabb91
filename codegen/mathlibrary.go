package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// libraryFunctions names the C function for each intrinsic that has one. Those of our runtime work in double precision.
var libraryFunctions = map[string]string{
	"exp": "exp", "log": "log", "log10": "log10", "sin": "sin", "cos": "cos", "tan": "tan",
	"asin": "asin", "acos": "acos", "atan": "atan", "atan2": "atan2", "sinh": "sinh", "cosh": "cosh", "tanh": "tanh",
	"asinh": "asinh", "acosh": "acosh", "atanh": "atanh", "hypot": "hypot", "erf": "erf", "erfc": "erfc",
	"gamma": "tgamma", "log_gamma": "lgamma", "bessel_j0": "j0", "bessel_j1": "j1", "bessel_jn": "jn",
	"bessel_y0": "y0", "bessel_y1": "y1", "bessel_yn": "yn",
	"erfc_scaled": "", "sind": "", "cosd": "", "tand": "", "asind": "", "acosd": "", "atand": "", "atan2d": "",
	"sinpi": "", "cospi": "", "tanpi": "", "asinpi": "", "acospi": "", "atanpi": "", "atan2pi": "",
}

func (f *function) mathIntrinsic(op elementalOperands) scalar {
	t := op.result
	name, known := libraryFunctions[op.name]
	switch {
	case !known && op.name != "sqrt":
		panic("no code for the intrinsic " + op.name)
	case t.Class == typed.Complex:
		return f.complexFunction("c"+op.name, op.args[0])
	case op.name == "sqrt":
		return scalar{typ: t, value: f.builtin("sqrt", op.args[0].value)}
	}
	working := machineType(t)
	if name == "" {
		name, working = "fdl_"+op.name, ir.Double
	} else {
		name = libraryName(name, t)
	}
	var args []ir.Value
	for _, arg := range op.args {
		if arg.typ.Class == typed.Integer {
			args = append(args, f.Convert(arg.value, ir.I32))
		} else if arg.value.Exists() {
			args = append(args, f.Convert(arg.value, working))
		}
	}
	return scalar{typ: t, value: f.Convert(f.compute(working, name, args...), machineType(t))}
}
