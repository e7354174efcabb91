package codegen

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

var roundings = map[string]string{"aint": "trunc", "anint": "round", "nint": "round", "ceiling": "ceil", "floor": "floor"}

// numericIntrinsic does the simple arithmetic. It returns no value for any other intrinsic.
func (f *function) numericIntrinsic(op elementalOperands) scalar {
	t, x := op.result, op.args[0]
	of := func(v ir.Value) scalar { return scalar{typ: t, value: v} }
	switch op.name {
	case "abs":
		return of(f.magnitude(x))
	case "aimag":
		return of(x.imag)
	case "conjg":
		return scalar{typ: t, value: x.value, imag: f.Negate(x.imag)}
	case "cmplx":
		z := f.convert(x, t)
		if y := op.args[1]; y.value.Exists() {
			z.imag = f.Convert(y.value, machineType(t))
		}
		return z
	case "aint", "anint", "nint", "ceiling", "floor":
		return of(f.Convert(f.builtin(roundings[op.name], x.value), machineType(t)))
	case "dim":
		x, y := f.convert(x, t).value, f.convert(op.args[1], t).value
		return of(f.Select(f.Compare(x, ir.Greater, y), f.Sub(x, y), ir.Zero(x.Type)))
	case "max", "min":
		return f.extreme(op)
	case "mod":
		return of(f.remainder(f.convert(x, t), f.convert(op.args[1], t)))
	case "modulo":
		return of(f.modulo(f.convert(x, t), f.convert(op.args[1], t)))
	case "sign":
		y := op.args[1].value
		if t.Class == typed.Real {
			return of(f.builtin("copysign", x.value, f.Convert(y, x.value.Type)))
		}
		size := f.magnitude(x)
		return of(f.Select(f.Compare(y, ir.Less, ir.Zero(y.Type)), f.Negate(size), size))
	case "isnan":
		return of(f.isNaN(x.value))
	case "is_iostat_end":
		return of(f.Compare(f.index(x), ir.Equal, i64(-1)))
	case "is_iostat_eor":
		return of(f.Compare(f.index(x), ir.Equal, i64(-2)))
	case "out_of_range":
		return of(f.outOfRange(x, op.args[1].typ, op.args[2]))
	default:
		return scalar{}
	}
}

func (f *function) isNaN(x ir.Value) ir.Value { return f.Compare(x, ir.NotEqual, x) }

func (f *function) isFinite(x ir.Value) ir.Value {
	return f.Compare(f.builtin("fabs", x), ir.Less, ir.Real(x.Type, math.Inf(1)))
}

func (f *function) magnitude(x scalar) ir.Value {
	switch x.typ.Class {
	case typed.Complex:
		return f.compute(x.value.Type, libraryName("hypot", x.typ), x.value, x.imag)
	case typed.Real:
		return f.builtin("fabs", x.value)
	default:
		return f.Select(f.Compare(x.value, ir.Less, ir.Zero(x.value.Type)), f.Negate(x.value), x.value)
	}
}

// extreme is MAX or MIN, which ignore a NaN.
func (f *function) extreme(op elementalOperands) scalar {
	best := f.convert(op.args[0], op.result)
	for i, arg := range op.args {
		if i == 0 || !arg.value.Exists() {
			continue
		}
		x := f.convert(arg, op.result).value
		switch {
		case x.Type.IsFloat():
			x = f.builtin(op.name+"num", best.value, x)
		case op.name == "max":
			x = f.Max(best.value, x)
		default:
			x = f.Min(best.value, x)
		}
		best.value = f.Select(op.present[i], x, best.value)
	}
	return best
}

func (f *function) remainder(x, p scalar) ir.Value {
	if x.typ.Class == typed.Real {
		return f.Binary(ir.FloatRemainder, x.value, p.value)
	}
	f.checkDivisor(p)
	// The processor traps on the least integer and -1, where the remainder is 0 as it is with 1.
	unit := ir.Int(p.value.Type, 1)
	return f.Binary(ir.Remainder, x.value, f.Select(f.Compare(p.value, ir.Equal, f.Negate(unit)), unit, p.value))
}

func (f *function) modulo(x, p scalar) ir.Value {
	r, none := f.remainder(x, p), ir.Zero(x.value.Type)
	opposite := f.Binary(ir.Xor, f.Compare(r, ir.Less, none), f.Compare(p.value, ir.Less, none))
	adjusted := f.Select(f.And(f.NonZero(r), opposite), f.Add(r, p.value), r)
	if x.typ.Class == typed.Real {
		return f.builtin("copysign", adjusted, p.value)
	}
	return adjusted
}

func (f *function) outOfRange(x scalar, mold typed.Type, round scalar) ir.Value {
	machine := machineType(mold)
	switch {
	case x.typ.Class == typed.Integer && mold.Class == typed.Integer:
		return f.Compare(f.Convert(f.Convert(x.value, machine), x.value.Type), ir.NotEqual, x.value)
	case x.typ.Class == typed.Integer:
		return ir.False
	case mold.Class == typed.Real:
		return f.And(f.isFinite(x.value), f.Not(f.isFinite(f.Convert(x.value, machine))))
	}
	whole := f.builtin("trunc", x.value)
	if round.value.Exists() {
		whole = f.Select(f.truth(round), f.builtin("round", x.value), whole)
	}
	limit := math.Ldexp(1, int(machine.Bits()-1))
	return f.Not(f.And(f.Compare(whole, ir.GreaterEqual, ir.Real(whole.Type, -limit)), f.Compare(whole, ir.Less, ir.Real(whole.Type, limit))))
}
