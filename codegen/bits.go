package codegen

import "fdecl2ll/codegen/internal/ir"

// bitIntrinsic returns no value for an intrinsic that is not about bits.
func (f *function) bitIntrinsic(op elementalOperands) scalar {
	x := op.args[0].value
	of := func(v ir.Value) scalar { return scalar{typ: op.result, value: v} }
	same := func(i int) ir.Value { return f.Convert(op.args[i].value, x.Type) }
	amount := func(i int) ir.Value { return f.index(op.args[i]) }
	// A position outside the integer is an error; it wraps round, as it does with other compilers.
	bit := func() ir.Value {
		return f.Binary(ir.ShiftLeft, ir.Int(x.Type, 1), f.And(same(1), ir.Int(x.Type, x.Type.Bits()-1)))
	}
	switch op.name {
	case "iand":
		return of(f.And(x, same(1)))
	case "ior":
		return of(f.Or(x, same(1)))
	case "ieor":
		return of(f.Binary(ir.Xor, x, same(1)))
	case "not":
		return of(f.Not(x))
	case "btest":
		return of(f.NonZero(f.And(x, bit())))
	case "ibset":
		return of(f.Or(x, bit()))
	case "ibclr":
		return of(f.And(x, f.Not(bit())))
	case "ibits":
		return of(f.bitField(x, amount(1), amount(2)))
	case "merge_bits":
		return of(f.mergeBits(x, same(1), same(2)))
	case "maskr":
		return of(f.lowBits(machineType(op.result), amount(0)))
	case "maskl":
		return of(f.Not(f.shift(ir.ShiftRight, ir.Int(machineType(op.result), -1), amount(0))))
	case "popcnt":
		return f.integerAs(op.result, f.builtin("ctpop", x))
	case "poppar":
		return f.integerAs(op.result, f.And(f.builtin("ctpop", x), ir.Int(x.Type, 1)))
	case "leadz":
		return f.integerAs(op.result, f.builtin("ctlz", x, ir.False))
	case "trailz":
		return f.integerAs(op.result, f.builtin("cttz", x, ir.False))
	case "blt", "ble", "bgt", "bge":
		return of(f.compareBits(op.name, f.Unsigned(x, ir.I64), f.Unsigned(op.args[1].value, ir.I64)))
	default:
		return of(f.shiftIntrinsic(op))
	}
}

func (f *function) shiftIntrinsic(op elementalOperands) ir.Value {
	x := op.args[0].value
	width := i64(x.Type.Bits())
	amount := func(i int) ir.Value { return f.index(op.args[i]) }
	joined := func(left ir.Value) ir.Value {
		return f.Or(f.shift(ir.ShiftLeft, x, left), f.shift(ir.ShiftRight, f.Convert(op.args[1].value, x.Type), f.Sub(width, left)))
	}
	switch op.name {
	case "shiftl":
		return f.shift(ir.ShiftLeft, x, amount(1))
	case "shiftr":
		return f.shift(ir.ShiftRight, x, amount(1))
	case "shifta":
		return f.Binary(ir.ShiftSigned, x, f.Convert(f.Min(amount(1), f.Sub(width, one)), x.Type))
	case "ishft":
		n := amount(1)
		return f.Select(f.Compare(n, ir.Less, zero), f.shift(ir.ShiftRight, x, f.Negate(n)), f.shift(ir.ShiftLeft, x, n))
	case "dshiftl":
		return joined(amount(2))
	case "dshiftr":
		return joined(f.Sub(width, amount(2)))
	case "ishftc":
		if op.args[2].value.Exists() {
			width = f.Select(op.present[2], amount(2), width)
		}
		n, mask := amount(1), f.lowBits(x.Type, width)
		left, field := f.Select(f.Compare(n, ir.Less, zero), f.Add(n, width), n), f.And(x, mask)
		return f.mergeBits(f.Or(f.shift(ir.ShiftLeft, field, left), f.shift(ir.ShiftRight, field, f.Sub(width, left))), x, mask)
	default:
		return ir.Value{}
	}
}

// shift shifts by any amount. LLVM leaves a shift by the whole width undefined.
func (f *function) shift(op ir.Opcode, x, amount ir.Value) ir.Value {
	return f.Select(f.Compare(amount, ir.Below, i64(x.Type.Bits())), f.Binary(op, x, f.Convert(amount, x.Type)), ir.Zero(x.Type))
}

func (f *function) lowBits(t ir.Type, count ir.Value) ir.Value {
	return f.Not(f.shift(ir.ShiftLeft, ir.Int(t, -1), count))
}

func (f *function) bitField(x, position, length ir.Value) ir.Value {
	return f.And(f.shift(ir.ShiftRight, x, position), f.lowBits(x.Type, length))
}

// mergeBits returns the bits of x under the mask, and those of y elsewhere.
func (f *function) mergeBits(x, y, mask ir.Value) ir.Value {
	return f.Or(f.And(x, mask), f.And(y, f.Not(mask)))
}

func (f *function) compareBits(name string, x, y ir.Value) ir.Value {
	if name == "bgt" || name == "bge" {
		x, y = y, x
	}
	if name == "blt" || name == "bgt" {
		return f.Compare(x, ir.Below, y)
	}
	return f.Compare(x, ir.NotAbove, y)
}
