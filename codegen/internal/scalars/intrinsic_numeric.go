package scalars

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

var numericIntrinsics = map[string]Intrinsic{
	"abs":   givingValue(func(r Reference) ir.Value { return r.magnitude(r.args[0]) }),
	"aimag": givingValue(func(r Reference) ir.Value { return r.args[0].Imag }),
	"conjg": giving(func(r Reference) storage.Scalar {
		return storage.Scalar{Type: r.result, Value: r.x(), Imag: r.Negate(r.args[0].Imag)}
	}),
	"cmplx": giving(Reference.fromParts),
	"dim":   givingValue(Reference.positiveDifference),
	"sign":  givingValue(Reference.withSign),
	"isnan": givingValue(func(r Reference) ir.Value { return r.IsNaN(r.x()) }),

	"aint":    rounding("trunc"),
	"anint":   rounding("round"),
	"nint":    rounding("round"),
	"ceiling": rounding("ceil"),
	"floor":   rounding("floor"),

	"mod":    dividing((*Function).remainder),
	"modulo": dividing((*Function).Modulo),

	"max":   {Apply: Reference.extreme, Length: Reference.longest},
	"min":   {Apply: Reference.extreme, Length: Reference.longest},
	"merge": {Apply: func(r Reference) storage.Scalar { return r.Pick(r.Truth(r.args[2]), r.args[0], r.args[1]) }, Length: Reference.firstLength},

	"is_iostat_end": givingValue(func(r Reference) ir.Value { return r.Compare(r.amount(0), ir.Equal, i64(-1)) }),
	"is_iostat_eor": givingValue(func(r Reference) ir.Value { return r.Compare(r.amount(0), ir.Equal, i64(-2)) }),

	"out_of_range": {HasMold: true, Apply: func(r Reference) storage.Scalar {
		return storage.Scalar{Type: r.result, Value: r.outOfRange(r.args[0], r.args[1].Type, r.args[2])}
	}},
}

func rounding(builtin string) Intrinsic {
	return givingValue(func(r Reference) ir.Value { return r.Convert(r.Builtin(builtin, r.x()), storage.MachineType(r.result)) })
}

func dividing(op func(f *Function, x, p storage.Scalar) ir.Value) Intrinsic {
	code := givingValue(func(r Reference) ir.Value { return op(r.Function, r.likeResult(0), r.likeResult(1)) })
	code.Divides = true
	return code
}

func (r Reference) fromParts() storage.Scalar {
	z := r.likeResult(0)
	if y := r.args[1]; y.Value.Exists() {
		z.Imag = r.Convert(y.Value, storage.MachineType(r.result))
	}
	return z
}

func (r Reference) positiveDifference() ir.Value {
	x, y := r.likeResult(0).Value, r.likeResult(1).Value
	greater, none := r.Compare(x, ir.Greater, y), ir.Zero(x.Type)
	if r.Strict { // a difference that is not needed could overflow
		return r.ChooseValue(greater, func() ir.Value { return r.Sub(x, y) }, none)
	}
	return r.Select(greater, r.Sub(x, y), none)
}

func (r Reference) withSign() ir.Value {
	if r.result.Class == typed.Real {
		return r.Builtin("copysign", r.x(), r.likeX(1))
	}
	size, y := r.magnitude(r.args[0]), r.args[1].Value
	return r.Select(r.Compare(y, ir.Less, ir.Zero(y.Type)), r.Negate(size), size)
}

// extreme is MAX or MIN, which ignore a NaN.
func (r Reference) extreme() storage.Scalar {
	if r.result.Class == typed.Character {
		return r.extremeString()
	}
	best := r.likeResult(0)
	for i, arg := range r.args {
		if i == 0 || !arg.Value.Exists() {
			continue
		}
		x := r.likeResult(i).Value
		switch {
		case x.Type.IsFloat():
			x = r.Builtin(r.name+"num", best.Value, x)
		case r.name == "max":
			x = r.Max(best.Value, x)
		default:
			x = r.Min(best.Value, x)
		}
		best.Value = r.Select(r.present[i], x, best.Value)
	}
	return best
}

func (f *Function) IsNaN(x ir.Value) ir.Value { return f.Compare(x, ir.NotEqual, x) }

func (f *Function) isFinite(x ir.Value) ir.Value {
	return f.Compare(f.Builtin("fabs", x), ir.Less, ir.Real(x.Type, math.Inf(1)))
}

func (f *Function) magnitude(x storage.Scalar) ir.Value {
	switch x.Type.Class {
	case typed.Complex:
		return f.modulus(x)
	case typed.Real:
		return f.Builtin("fabs", x.Value)
	default:
		return f.Select(f.Compare(x.Value, ir.Less, ir.Zero(x.Value.Type)), f.Negate(x.Value), x.Value)
	}
}

// modulus needs HYPOT only where the sum of squares is out of range, or not a number.
func (f *Function) modulus(z storage.Scalar) ir.Value {
	machine := z.Value.Type
	careful := func() ir.Value { return f.Compute(machine, libraryName("hypot", z.Type), z.Value, z.Imag) }
	if !f.Tuning.Approximates() || f.Strict || machine == ir.Quad {
		return careful()
	}
	re, im := f.Convert(z.Value, ir.Double), f.Convert(z.Imag, ir.Double)
	squares, infinity := f.Add(f.Mul(re, re), f.Mul(im, im)), ir.Real(ir.Double, math.Inf(1))
	if machine == ir.Float { // whose squares fit in double precision
		isInfinite := func(part ir.Value) ir.Value { return f.Compare(f.Builtin("fabs", part), ir.Equal, infinity) }
		return f.Convert(f.Select(f.Or(isInfinite(re), isInfinite(im)), infinity, f.Builtin("sqrt", squares)), machine)
	}
	inRange := f.And(f.Compare(squares, ir.Greater, ir.Real(ir.Double, 0x1p-900)), f.Compare(squares, ir.Less, infinity))
	isZero := f.And(f.Not(f.NonZero(re)), f.Not(f.NonZero(im)))
	return f.ChooseValue(f.Not(f.Or(inRange, isZero)), careful, f.Builtin("sqrt", squares))
}

func (f *Function) remainder(x, p storage.Scalar) ir.Value {
	if x.Value.Type == ir.Quad {
		return f.Builtin("fmod", x.Value, p.Value)
	}
	if x.Type.Class == typed.Real {
		return f.Binary(ir.FloatRemainder, x.Value, p.Value)
	}
	f.checkDivisor(p)
	// The processor traps on the least integer and -1, where the remainder is 0 as it is with 1.
	unit := ir.Int(p.Value.Type, 1)
	return f.Binary(ir.Remainder, x.Value, f.Select(f.Compare(p.Value, ir.Equal, f.Negate(unit)), unit, p.Value))
}

func (f *Function) Modulo(x, p storage.Scalar) ir.Value {
	r, none := f.remainder(x, p), ir.Zero(x.Value.Type)
	opposite := f.Binary(ir.Xor, f.Compare(r, ir.Less, none), f.Compare(p.Value, ir.Less, none))
	adjusted := f.Add(r, f.Select(f.And(f.NonZero(r), opposite), p.Value, none))
	if x.Type.Class == typed.Real {
		return f.Builtin("copysign", adjusted, p.Value)
	}
	return adjusted
}

func (f *Function) outOfRange(x storage.Scalar, mold typed.Type, round storage.Scalar) ir.Value {
	machine := storage.MachineType(mold)
	switch {
	case x.Type.Class == typed.Integer && mold.Class == typed.Integer:
		return f.Compare(f.Convert(f.Convert(x.Value, machine), x.Value.Type), ir.NotEqual, x.Value)
	case x.Type.Class == typed.Integer:
		return ir.False
	case mold.Class == typed.Real:
		return f.And(f.isFinite(x.Value), f.Not(f.isFinite(f.Convert(x.Value, machine))))
	}
	whole := f.Builtin("trunc", x.Value)
	if round.Value.Exists() {
		whole = f.Select(f.Truth(round), f.Builtin("round", x.Value), whole)
	}
	limit := math.Ldexp(1, int(machine.Bits()-1))
	return f.Not(f.And(f.Compare(whole, ir.GreaterEqual, ir.Real(whole.Type, -limit)), f.Compare(whole, ir.Less, ir.Real(whole.Type, limit))))
}
