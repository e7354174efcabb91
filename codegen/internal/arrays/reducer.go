package arrays

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/scalars"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// reducer is a reduction with one accumulator and a branch-free step, which LLVM can vectorise.
type reducer struct {
	identity storage.Scalar
	combine  func(total, x storage.Scalar) storage.Scalar
	lift     func(element storage.Scalar) storage.Scalar // to the type of the accumulator; nil if it has that already
	finish   func(total storage.Scalar) storage.Scalar   // likewise, back
}

func (m reducer) result(total storage.Scalar) storage.Scalar {
	if m.finish == nil {
		return total
	}
	return m.finish(total)
}

func (f *Function) reducerOf(name string, t typed.Type) reducer {
	bitwise := func(identity int64, op func(x, y ir.Value) ir.Value) reducer {
		return reducer{identity: storage.Number(t, identity), combine: func(x, y storage.Scalar) storage.Scalar { return storage.Combine(x, y, op) }}
	}
	xor := func(x, y ir.Value) ir.Value { return f.Binary(ir.Xor, x, y) }
	counting := func(m reducer) reducer {
		m.lift = func(x storage.Scalar) storage.Scalar {
			return storage.Scalar{Type: t, Value: f.Unsigned(f.Truth(x), storage.MachineType(t))}
		}
		return m
	}
	switch name {
	case "sum":
		return bitwise(0, f.regroupable(t, ir.WrappingAdd, ir.FloatAdd, ir.UnorderedAdd))
	case "product":
		if t.Class == typed.Complex {
			return reducer{identity: storage.Number(t, 1), combine: f.Multiply}
		}
		return bitwise(1, f.regroupable(t, ir.WrappingMul, ir.FloatMul, ir.UnorderedMul))
	case "iall":
		return bitwise(-1, f.And)
	case "iany":
		return bitwise(0, f.Or)
	case "iparity":
		return bitwise(0, xor)
	case "all":
		return counting(bitwise(1, f.And))
	case "any":
		return counting(bitwise(0, f.Or))
	case "parity":
		return counting(bitwise(0, xor))
	case "count":
		return counting(bitwise(0, f.Add))
	}
	switch {
	case t.Class == typed.Real:
		return f.realExtreme(t, name == "minval")
	case name == "maxval":
		m := bitwise(0, f.Max)
		m.identity.Value = ir.LeastInt(storage.MachineType(t))
		return m
	default:
		return bitwise(1<<(8*t.Kind-1)-1, f.Min)
	}
}

// regroupable returns the step of a sum or product, whose order the standard leaves open.
func (f *Function) regroupable(t typed.Type, integral, strict, free ir.Opcode) func(x, y ir.Value) ir.Value {
	op := strict
	if t.Class == typed.Integer {
		op = integral
	} else if f.Tuning.RegroupsSums() {
		op = free
	}
	return func(x, y ir.Value) ir.Value { return f.Binary(op, x, y) }
}

// realExtreme finds the greatest real as the greatest of integer keys in the same order. The least
// key stands for no element and the next for a NaN, so a NaN wins only if there is nothing else.
func (f *Function) realExtreme(t typed.Type, minimum bool) reducer {
	keyType, machine := typed.Type{Class: typed.Integer, Kind: t.Kind}, storage.MachineType(t)
	m := f.reducerOf("maxval", keyType)
	none := m.identity.Value
	onlyNaN := f.keyOfNaN(m)
	// Turning over the magnitude of a negative number orders the bits, and undoes itself.
	ordered := func(bits ir.Value) ir.Value {
		sign := f.Binary(ir.ShiftSigned, bits, ir.Int(bits.Type, bits.Type.Bits()-1))
		return f.Binary(ir.Xor, bits, f.And(sign, f.Not(none)))
	}
	m.lift = func(x storage.Scalar) storage.Scalar {
		return storage.Scalar{Type: keyType, Value: f.Select(f.IsNaN(x.Value), onlyNaN, ordered(f.Reinterpret(f.negatedIf(minimum, x.Value), none.Type)))}
	}
	m.finish = func(key storage.Scalar) storage.Scalar {
		x := f.Select(f.Compare(key.Value, ir.Equal, none), f.Negate(scalars.ModelOf(t).Huge), f.Reinterpret(ordered(key.Value), machine))
		nan := ir.Real(machine, math.Float64frombits(0x7ff8<<48))
		return storage.Scalar{Type: t, Value: f.Select(f.Compare(key.Value, ir.Equal, onlyNaN), nan, f.negatedIf(minimum, x))}
	}
	return m
}

func (f *Function) negatedIf(negated bool, x ir.Value) ir.Value {
	if negated {
		return f.Negate(x)
	}
	return x
}

func (f *Function) keyOfNaN(ofKeys reducer) ir.Value {
	none := ofKeys.identity.Value
	return f.Add(none, ir.Int(none.Type, 1))
}
