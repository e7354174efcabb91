package scalars

import (
	"math"
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// ieeeIntrinsics are the functions of IEEE_ARITHMETIC. Those that classify a real look at its bits,
// since comparing a signaling NaN would raise a flag.
var ieeeIntrinsics = func() map[string]Intrinsic {
	codes := map[string]Intrinsic{
		"ieee_is_nan":      givingValue(func(r Reference) ir.Value { return r.hasNaNBits(r.x()) }),
		"ieee_is_finite":   givingValue(func(r Reference) ir.Value { return r.hasFiniteBits(r.x()) }),
		"ieee_is_negative": givingValue(func(r Reference) ir.Value { return r.And(r.signBit(r.x()), r.Not(r.hasNaNBits(r.x()))) }),
		"ieee_is_normal":   givingValue(Reference.isNormal),
		"ieee_signbit":     givingValue(func(r Reference) ir.Value { return r.signBit(r.x()) }),
		"ieee_unordered":   givingValue(Reference.unordered),
		"ieee_class":       giving(Reference.class),
		"ieee_value":       givingValue(Reference.valueOfClass),
		"ieee_same":        givingValue(func(r Reference) ir.Value { return r.Compare(r.code(0), ir.Equal, r.code(1)) }),

		"ieee_copy_sign":  givingValue(Reference.copySign),
		"ieee_next_after": givingValue(Reference.nextAfter),
		"ieee_next_up":    inLibrary("nextup"),
		"ieee_next_down":  inLibrary("nextdown"),
		"ieee_logb":       inLibrary("logb"),
		"ieee_rem":        inLibrary("remainder"),
		"ieee_fma":        inLibrary("fma"),
		"ieee_rint":       givingValue(Reference.roundedAsAsked),
		"ieee_int":        givingValue(Reference.integerAsAsked),

		"ieee_support_rounding": givingValue(func(r Reference) ir.Value {
			return r.And(r.NonZero(r.code(0)), r.Not(r.hasCode(0, typed.RoundAway)))
		}),
	}
	for name := range strings.FieldsSeq("max max_mag max_num max_num_mag min min_mag min_num min_num_mag") {
		codes["ieee_"+name] = givingValue(Reference.ieeeExtreme)
	}
	for name, p := range map[string]ir.Predicate{
		"eq": ir.Equal, "ne": ir.NotEqual, "lt": ir.Less, "le": ir.LessEqual, "gt": ir.Greater, "ge": ir.GreaterEqual,
	} {
		codes["ieee_quiet_"+name] = givingValue(func(r Reference) ir.Value { return r.compareQuietly(p) })
		codes["ieee_signaling_"+name] = givingValue(func(r Reference) ir.Value {
			r.signalInvalid(r.unordered())
			return r.compareQuietly(p)
		})
	}
	return codes
}()

func infinity(t ir.Type) ir.Value     { return ir.Real(t, math.Inf(1)) }
func quietNaN(t ir.Type) ir.Value     { return ir.Real(t, math.Float64frombits(0x7ff8<<48)) }
func signalingNaN(t ir.Type) ir.Value { return ir.Real(t, math.Float64frombits(0x7ff4<<48)) }

func (f *Function) bitsOf(x ir.Value) ir.Value {
	return f.Reinterpret(x, ir.IntegerOf(x.Type.Bits()/8))
}

// rank returns an integer that is in the order of the magnitudes, with the NaNs last.
func (f *Function) rank(x ir.Value) ir.Value {
	bits := f.bitsOf(x)
	return f.And(bits, f.Not(ir.LeastInt(bits.Type)))
}

func (f *Function) isBelow(x, y ir.Value) ir.Value { return f.Compare(f.rank(x), ir.Less, f.rank(y)) }

func (f *Function) hasNaNBits(x ir.Value) ir.Value {
	if !f.WatchesFlags { // vectors compare reals faster than integers
		return f.IsNaN(x)
	}
	return f.isBelow(infinity(x.Type), x)
}

func (f *Function) hasFiniteBits(x ir.Value) ir.Value {
	if !f.WatchesFlags {
		// Unlike an ordering, these raise no flag for a quiet NaN.
		return f.Not(f.Or(f.IsNaN(x), f.Compare(f.Builtin("fabs", x), ir.Equal, infinity(x.Type))))
	}
	return f.isBelow(x, infinity(x.Type))
}

func (f *Function) isSignaling(x ir.Value) ir.Value {
	return f.And(f.hasNaNBits(x), f.isBelow(x, quietNaN(x.Type)))
}

func (f *Function) signBit(x ir.Value) ir.Value {
	bits := f.bitsOf(x)
	return f.Compare(bits, ir.Less, ir.Zero(bits.Type))
}

// signalInvalid raises IEEE_INVALID if cond holds, where the program could notice.
func (f *Function) signalInvalid(cond ir.Value) {
	if f.Strict {
		f.When(cond, func() { f.Runtime(ir.Void, "fdl_ieee_signal_invalid") })
	}
}

// code returns what an argument of IEEE_CLASS_TYPE or IEEE_ROUND_TYPE holds.
func (r Reference) code(i int) ir.Value { return r.Load(ir.I32, r.args[i].Value, ir.Access{}) }

func (r Reference) hasCode(i int, code int64) ir.Value {
	return r.Compare(r.code(i), ir.Equal, ir.Int(ir.I32, code))
}

func (r Reference) unordered() ir.Value {
	return r.Or(r.hasNaNBits(r.x()), r.hasNaNBits(r.args[1].Value))
}

func (r Reference) isNormal() ir.Value {
	x := r.x()
	subnormal := r.And(r.NonZero(r.rank(x)), r.isBelow(x, ModelOf(r.args[0].Type).tiny))
	return r.And(r.isBelow(x, infinity(x.Type)), r.Not(subnormal))
}

// class returns an element of a constant that has every class.
func (r Reference) class() storage.Scalar {
	x := r.x()
	code := r.Select(r.NonZero(r.rank(x)), i64(typed.PositiveSubnormal), i64(typed.PositiveZero))
	code = r.Select(r.isBelow(x, ModelOf(r.args[0].Type).tiny), code, i64(typed.PositiveNormal))
	code = r.Select(r.isBelow(x, infinity(x.Type)), code, i64(typed.PositiveInf))
	code = r.Select(r.signBit(x), r.Sub(i64(typed.NegativeZero+typed.PositiveZero), code), code)
	code = r.Select(r.hasNaNBits(x), r.Select(r.isSignaling(x), i64(typed.SignalingNaN), i64(typed.QuietNaN)), code)
	all := r.Fragment.Constant(ir.Sequence(typed.PositiveInf+1, func(i int64) ir.Value { return ir.Int(ir.I32, i) }), 4)
	return storage.Scalar{Type: r.result, Value: r.Offset(all, r.Mul(code, i64(4)))}
}

func (r Reference) valueOfClass() ir.Value {
	t := r.x().Type
	tiny := r.bitsOf(ModelOf(r.result).tiny)
	subnormal := r.Reinterpret(r.Binary(ir.ShiftRight, tiny, ir.Int(tiny.Type, 1)), t)
	x := r.Select(r.hasCode(1, typed.SignalingNaN), signalingNaN(t), quietNaN(t))
	for i, magnitude := range []ir.Value{ir.Zero(t), subnormal, ir.Real(t, 1), infinity(t)} {
		x = r.Select(r.hasCode(1, typed.PositiveZero+int64(i)), magnitude, x)
		x = r.Select(r.hasCode(1, typed.NegativeZero-int64(i)), r.Negate(magnitude), x)
	}
	return x
}

func (r Reference) copySign() ir.Value {
	magnitude := r.Builtin("fabs", r.x())
	return r.Select(r.signBit(r.args[1].Value), r.Negate(magnitude), magnitude)
}

// nextAfter compares in the wider kind, since narrowing Y could make it equal to X.
func (r Reference) nextAfter() ir.Value {
	t := r.x().Type
	wide := storage.MachineType(typed.Type{Class: typed.Real, Kind: max(r.result.Kind, r.args[1].Type.Kind)})
	x, y := r.Convert(r.x(), wide), r.Convert(r.args[1].Value, wide)
	toward := r.Select(r.Compare(x, ir.Equal, y), r.x(), r.Select(r.isLessQuietly(x, y), infinity(t), r.Negate(infinity(t))))
	return r.Compute(t, libraryName("nextafter", r.result), r.x(), r.Select(r.unordered(), quietNaN(t), toward))
}

// isLessQuietly is x < y, or anything for a NaN, without a flag. The processor's comparison raises
// none for a quiet NaN, but that of kind 16 does.
func (f *Function) isLessQuietly(x, y ir.Value) ir.Value {
	signed := func(x ir.Value) ir.Value { return f.Select(f.signBit(x), f.Negate(f.rank(x)), f.rank(x)) }
	return f.Compare(signed(x), ir.Less, signed(y))
}

func (r Reference) compareQuietly(p ir.Predicate) ir.Value {
	x, y := r.x(), r.args[1].Value
	r.signalInvalid(r.Or(r.isSignaling(x), r.isSignaling(y)))
	less, greater := r.isLessQuietly(x, y), r.isLessQuietly(y, x)
	if p == ir.NotEqual {
		return r.Or(r.unordered(), r.Or(less, greater))
	}
	holds := map[ir.Predicate]ir.Value{
		ir.Equal: r.Not(r.Or(less, greater)), ir.Less: less, ir.Greater: greater, ir.LessEqual: r.Not(greater), ir.GreaterEqual: r.Not(less),
	}[p]
	return r.And(holds, r.Not(r.unordered()))
}

// ieeeExtreme is IEEE_MAX and its kin, for which -0 is less than +0. With NUM, a number beats a NaN.
func (r Reference) ieeeExtreme() ir.Value {
	x, y := r.x(), r.args[1].Value
	r.signalInvalid(r.Or(r.isSignaling(x), r.isSignaling(y)))
	xIsLess := r.Or(r.isLessQuietly(x, y), r.And(r.signBit(x), r.Not(r.signBit(y))))
	if strings.HasSuffix(r.name, "_mag") {
		xIsLess = r.Select(r.Compare(r.rank(x), ir.Equal, r.rank(y)), xIsLess, r.isBelow(x, y))
	}
	best, ofNaN := r.Select(xIsLess, y, x), quietNaN(x.Type)
	if strings.HasPrefix(r.name, "ieee_min") {
		best = r.Select(xIsLess, x, y)
	}
	if strings.Contains(r.name, "_num") {
		ofNaN = r.Select(r.hasNaNBits(x), r.Select(r.hasNaNBits(y), ofNaN, y), x)
	}
	return r.Select(r.unordered(), ofNaN, best)
}

// roundedAsAsked rounds to a whole number as the argument ROUND says, or else in the current mode.
func (r Reference) roundedAsAsked() ir.Value {
	call := func(name string) ir.Value { return r.Compute(r.x().Type, libraryName(name, r.args[0].Type), r.x()) }
	if !r.args[1].Value.Exists() {
		return call("rint")
	}
	whole := r.ChooseValue(r.hasCode(1, 0), func() ir.Value { return call("rint") }, r.x())
	for i, name := range []string{"floor", "roundeven", "trunc", "ceil", "round"} {
		whole = r.ChooseValue(r.hasCode(1, typed.RoundDown+int64(i)), func() ir.Value { return call(name) }, whole)
	}
	return whole
}

// integerAsAsked gives the most negative integer for a value that is out of range.
func (r Reference) integerAsAsked() ir.Value {
	whole, t := r.roundedAsAsked(), storage.MachineType(r.result)
	limit := ir.Real(whole.Type, math.Ldexp(1, int(t.Bits()-1)))
	fits := r.Or(r.isBelow(whole, limit), r.Compare(whole, ir.Equal, r.Negate(limit)))
	r.signalInvalid(r.Not(fits))
	return r.Convert(r.Select(fits, whole, r.Negate(limit)), t)
}
