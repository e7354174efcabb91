package scalars

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

var bitIntrinsics = map[string]Intrinsic{
	"iand":       givingValue(func(r Reference) ir.Value { return r.And(r.x(), r.likeX(1)) }),
	"ior":        givingValue(func(r Reference) ir.Value { return r.Or(r.x(), r.likeX(1)) }),
	"ieor":       givingValue(func(r Reference) ir.Value { return r.Binary(ir.Xor, r.x(), r.likeX(1)) }),
	"not":        givingValue(func(r Reference) ir.Value { return r.Not(r.x()) }),
	"btest":      givingValue(func(r Reference) ir.Value { return r.NonZero(r.And(r.x(), r.bit())) }),
	"ibset":      givingValue(func(r Reference) ir.Value { return r.Or(r.x(), r.bit()) }),
	"ibclr":      givingValue(func(r Reference) ir.Value { return r.And(r.x(), r.Not(r.bit())) }),
	"ibits":      givingValue(func(r Reference) ir.Value { return r.BitField(r.x(), r.amount(1), r.amount(2)) }),
	"merge_bits": givingValue(func(r Reference) ir.Value { return r.MergeBits(r.x(), r.likeX(1), r.likeX(2)) }),
	"maskr":      givingValue(func(r Reference) ir.Value { return r.LowBits(storage.MachineType(r.result), r.amount(0)) }),
	"maskl":      givingValue(Reference.highBits),

	"popcnt": givingCount(func(r Reference) ir.Value { return r.Builtin("ctpop", r.x()) }),
	"poppar": givingCount(func(r Reference) ir.Value { return r.And(r.Builtin("ctpop", r.x()), ir.Int(r.x().Type, 1)) }),
	"leadz":  givingCount(func(r Reference) ir.Value { return r.Builtin("ctlz", r.x(), ir.False) }),
	"trailz": givingCount(func(r Reference) ir.Value { return r.Builtin("cttz", r.x(), ir.False) }),

	"blt": comparingBits(0, ir.Below, 1),
	"ble": comparingBits(0, ir.NotAbove, 1),
	"bgt": comparingBits(1, ir.Below, 0),
	"bge": comparingBits(1, ir.NotAbove, 0),

	"shiftl":  givingValue(func(r Reference) ir.Value { return r.ShiftBits(ir.ShiftLeft, r.x(), r.amount(1)) }),
	"shiftr":  givingValue(func(r Reference) ir.Value { return r.ShiftBits(ir.ShiftRight, r.x(), r.amount(1)) }),
	"shifta":  givingValue(Reference.shiftSigned),
	"ishft":   givingValue(Reference.shiftEitherWay),
	"ishftc":  givingValue(Reference.rotate),
	"dshiftl": givingValue(func(r Reference) ir.Value { return r.shiftJoined(r.amount(2)) }),
	"dshiftr": givingValue(func(r Reference) ir.Value { return r.shiftJoined(r.Sub(r.width(), r.amount(2))) }),
}

func (r Reference) width() ir.Value { return i64(r.x().Type.Bits()) }

// bit returns the mask of one position. One outside the integer wraps round, as with other compilers.
func (r Reference) bit() ir.Value {
	t := r.x().Type
	return r.Binary(ir.ShiftLeft, ir.Int(t, 1), r.And(r.likeX(1), ir.Int(t, t.Bits()-1)))
}

func (r Reference) highBits() ir.Value {
	return r.Not(r.ShiftBits(ir.ShiftRight, ir.Int(storage.MachineType(r.result), -1), r.amount(0)))
}

func comparingBits(left int, p ir.Predicate, right int) Intrinsic {
	return givingValue(func(r Reference) ir.Value {
		wide := [...]ir.Value{r.Unsigned(r.x(), ir.I64), r.Unsigned(r.args[1].Value, ir.I64)}
		return r.Compare(wide[left], p, wide[right])
	})
}

func (r Reference) shiftSigned() ir.Value {
	return r.Binary(ir.ShiftSigned, r.x(), r.Convert(r.Min(r.amount(1), r.Sub(r.width(), one)), r.x().Type))
}

func (r Reference) shiftEitherWay() ir.Value {
	n := r.amount(1)
	return r.Select(r.Compare(n, ir.Less, zero), r.ShiftBits(ir.ShiftRight, r.x(), r.Negate(n)), r.ShiftBits(ir.ShiftLeft, r.x(), n))
}

// shiftJoined shifts the first argument left, and fills it up from the second.
func (r Reference) shiftJoined(left ir.Value) ir.Value {
	return r.Or(r.ShiftBits(ir.ShiftLeft, r.x(), left), r.ShiftBits(ir.ShiftRight, r.likeX(1), r.Sub(r.width(), left)))
}

func (r Reference) rotate() ir.Value {
	x, width := r.x(), r.width()
	if r.args[2].Value.Exists() {
		width = r.Select(r.present[2], r.amount(2), width)
	}
	n, mask := r.amount(1), r.LowBits(x.Type, width)
	left, field := r.Select(r.Compare(n, ir.Less, zero), r.Add(n, width), n), r.And(x, mask)
	return r.MergeBits(r.Or(r.ShiftBits(ir.ShiftLeft, field, left), r.ShiftBits(ir.ShiftRight, field, r.Sub(width, left))), x, mask)
}

// ShiftBits shifts by any amount. LLVM leaves a shift by the whole width undefined.
func (f *Function) ShiftBits(op ir.Opcode, x, amount ir.Value) ir.Value {
	return f.Select(f.Compare(amount, ir.Below, i64(x.Type.Bits())), f.Binary(op, x, f.Convert(amount, x.Type)), ir.Zero(x.Type))
}

func (f *Function) LowBits(t ir.Type, count ir.Value) ir.Value {
	return f.Not(f.ShiftBits(ir.ShiftLeft, ir.Int(t, -1), count))
}

func (f *Function) BitField(x, position, length ir.Value) ir.Value {
	return f.And(f.ShiftBits(ir.ShiftRight, x, position), f.LowBits(x.Type, length))
}

// MergeBits returns the bits of x under the mask, and those of y elsewhere.
func (f *Function) MergeBits(x, y, mask ir.Value) ir.Value {
	return f.Or(f.And(x, mask), f.And(y, f.Not(mask)))
}
