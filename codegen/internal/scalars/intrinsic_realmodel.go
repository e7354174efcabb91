package scalars

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// realModel is the numbers of 16.4 for a kind of real.
type realModel struct {
	digits     int64
	tiny, Huge ir.Value
}

func ModelOf(t typed.Type) realModel {
	switch t.Kind {
	case 4:
		return realModel{24, ir.Real(ir.Float, 0x1p-126), ir.Real(ir.Float, math.MaxFloat32)}
	case 16:
		return realModel{113, ir.QuadBits(1<<48, 0), ir.QuadBits(0x7fff<<48-1, math.MaxUint64)}
	}
	return realModel{53, ir.Real(ir.Double, 0x1p-1022), ir.Real(ir.Double, math.MaxFloat64)}
}

// realModelIntrinsics take reals apart and put them together.
var realModelIntrinsics = map[string]Intrinsic{
	"scale":        givingValue(func(r Reference) ir.Value { return r.scaled(r.x(), r.amount(1)) }),
	"fraction":     givingValue(Reference.fraction),
	"set_exponent": givingValue(func(r Reference) ir.Value { return r.scaled(r.fraction(), r.amount(1)) }),
	"nearest":      givingValue(Reference.nearest),
	"spacing":      givingValue(Reference.spacing),
	"rrspacing": givingValue(func(r Reference) ir.Value {
		return r.scaled(r.Builtin("fabs", r.fraction()), i64(ModelOf(r.result).digits))
	}),
	"exponent": givingCount(func(r Reference) ir.Value {
		_, exponent := r.split()
		return r.Select(r.isFinite(r.x()), exponent, i64(math.MaxInt32))
	}),
}

func (r Reference) scaled(v, exponent ir.Value) ir.Value {
	const beyondAnyRange = 1 << 16
	clamped := r.Min(r.Max(exponent, i64(-beyondAnyRange)), i64(beyondAnyRange))
	return r.Compute(v.Type, libraryName("scalbn", r.args[0].Type), v, r.Convert(clamped, ir.I32))
}

// orNaN returns v if the first argument is finite.
func (r Reference) orNaN(v ir.Value) ir.Value {
	return r.Select(r.isFinite(r.x()), v, r.Sub(r.x(), r.x()))
}

func (r Reference) split() (fraction, exponent ir.Value) {
	power := r.NewCell("exponent", ir.Zero(ir.I32))
	fraction = r.Runtime(r.x().Type, libraryName("frexp", r.args[0].Type), r.x(), power.Address)
	return r.orNaN(fraction), r.Convert(r.Get(power), ir.I64)
}

func (r Reference) fraction() ir.Value {
	fraction, _ := r.split()
	return fraction
}

func (r Reference) nearest() ir.Value {
	direction, machine := r.args[1].Value, r.x().Type
	toward := r.Builtin("copysign", ir.Real(direction.Type, math.Inf(1)), direction)
	return r.Compute(machine, libraryName("nextafter", r.result), r.x(), r.Convert(toward, machine))
}

func (r Reference) spacing() ir.Value {
	machine, model := r.x().Type, ModelOf(r.result)
	_, exponent := r.split()
	tiny := model.tiny
	gap := r.Builtin("maxnum", r.scaled(ir.Real(machine, 1), r.Sub(exponent, i64(model.digits))), tiny)
	return r.orNaN(r.Select(r.NonZero(r.x()), gap, tiny))
}
