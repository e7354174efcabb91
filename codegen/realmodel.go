package codegen

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// realModel is the numbers of 16.4 for a kind of real.
type realModel struct {
	digits     int64
	tiny, huge float64
}

func modelOf(t typed.Type) realModel {
	if t.Kind == 4 {
		return realModel{24, 0x1p-126, math.MaxFloat32}
	}
	return realModel{53, 0x1p-1022, math.MaxFloat64}
}

// realModelIntrinsic takes reals apart and puts them together. It returns no value for any other intrinsic.
func (f *function) realModelIntrinsic(op elementalOperands) scalar {
	x := op.args[0]
	machine, model := x.value.Type, modelOf(x.typ)
	of := func(v ir.Value) scalar { return scalar{typ: op.result, value: v} }
	scale := func(v, exponent ir.Value) ir.Value {
		const beyondAnyRange = 1 << 16
		clamped := f.Min(f.Max(exponent, i64(-beyondAnyRange)), i64(beyondAnyRange))
		return f.compute(machine, libraryName("scalbn", x.typ), v, f.Convert(clamped, ir.I32))
	}
	orNaN := func(v ir.Value) ir.Value { return f.Select(f.isFinite(x.value), v, f.Sub(x.value, x.value)) }
	split := func() (fraction, exponent ir.Value) {
		power := f.newCell("exponent", ir.Zero(ir.I32))
		fraction = f.runtime(machine, libraryName("frexp", x.typ), x.value, power.address)
		return orNaN(fraction), f.Convert(f.get(power), ir.I64)
	}
	switch op.name {
	case "scale":
		return of(scale(x.value, f.index(op.args[1])))
	case "nearest":
		direction := op.args[1].value
		toward := f.builtin("copysign", ir.Real(direction.Type, math.Inf(1)), direction)
		return of(f.compute(machine, libraryName("nextafter", x.typ), x.value, f.Convert(toward, machine)))
	case "exponent":
		_, exponent := split()
		return f.integerAs(op.result, f.Select(f.isFinite(x.value), exponent, i64(math.MaxInt32)))
	case "fraction":
		fraction, _ := split()
		return of(fraction)
	case "set_exponent":
		fraction, _ := split()
		return of(scale(fraction, f.index(op.args[1])))
	case "rrspacing":
		fraction, _ := split()
		return of(scale(f.builtin("fabs", fraction), i64(model.digits)))
	case "spacing":
		_, exponent := split()
		tiny := ir.Real(machine, model.tiny)
		gap := f.builtin("maxnum", scale(ir.Real(machine, 1), f.Sub(exponent, i64(model.digits))), tiny)
		return of(orNaN(f.Select(f.NonZero(x.value), gap, tiny)))
	default:
		return scalar{}
	}
}
