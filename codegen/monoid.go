package codegen

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// monoid is a reduction with one accumulator and a branch-free step, which LLVM can vectorise.
type monoid struct {
	identity scalar
	combine  func(total, x scalar) scalar
	lift     func(element scalar) scalar // to the type of the accumulator; nil if it has that already
	finish   func(total scalar) scalar   // likewise, back
}

func (m monoid) result(total scalar) scalar {
	if m.finish == nil {
		return total
	}
	return m.finish(total)
}

func (f *function) monoidOf(name string, t typed.Type) monoid {
	bitwise := func(identity int64, op func(x, y ir.Value) ir.Value) monoid {
		return monoid{identity: number(t, identity), combine: func(x, y scalar) scalar { return combine(x, y, op) }}
	}
	xor := func(x, y ir.Value) ir.Value { return f.Binary(ir.Xor, x, y) }
	counting := func(m monoid) monoid {
		m.lift = func(x scalar) scalar { return scalar{typ: t, value: f.Unsigned(f.truth(x), machineType(t))} }
		return m
	}
	least := int64(-1) << (8*t.Kind - 1)
	switch name {
	case "sum":
		return bitwise(0, f.regroupable(t, ir.WrappingAdd, ir.FloatAdd, ir.UnorderedAdd))
	case "product":
		if t.Class == typed.Complex {
			return monoid{identity: number(t, 1), combine: f.multiply}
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
		return bitwise(least, f.Max)
	default:
		return bitwise(^least, f.Min)
	}
}

// regroupable returns the step of a sum or product, whose order the standard leaves open.
func (f *function) regroupable(t typed.Type, integral, strict, free ir.Opcode) func(x, y ir.Value) ir.Value {
	op := strict
	if t.Class == typed.Integer {
		op = integral
	} else if f.Optimize && !f.StrictSums {
		op = free
	}
	return func(x, y ir.Value) ir.Value { return f.Binary(op, x, y) }
}

// realExtreme finds the greatest real as the greatest of integer keys in the same order. The least
// key stands for no element and the next for a NaN, so a NaN wins only if there is nothing else.
func (f *function) realExtreme(t typed.Type, minimum bool) monoid {
	keyType, machine := typed.Type{Class: typed.Integer, Kind: t.Kind}, machineType(t)
	m := f.monoidOf("maxval", keyType)
	none := m.identity.value
	onlyNaN := f.Add(none, ir.Int(none.Type, 1))
	// Turning over the magnitude of a negative number orders the bits, and undoes itself.
	ordered := func(bits ir.Value) ir.Value {
		sign := f.Binary(ir.ShiftSigned, bits, ir.Int(bits.Type, bits.Type.Bits()-1))
		return f.Binary(ir.Xor, bits, f.And(sign, f.Not(none)))
	}
	mirrored := func(x ir.Value) ir.Value {
		if minimum {
			return f.Negate(x)
		}
		return x
	}
	m.lift = func(x scalar) scalar {
		return scalar{typ: keyType, value: f.Select(f.isNaN(x.value), onlyNaN, ordered(f.Reinterpret(mirrored(x.value), none.Type)))}
	}
	m.finish = func(key scalar) scalar {
		x := f.Select(f.Compare(key.value, ir.Equal, none), ir.Real(machine, -modelOf(t).huge), f.Reinterpret(ordered(key.value), machine))
		nan := ir.Real(machine, math.Float64frombits(0x7ff8<<48))
		return scalar{typ: t, value: f.Select(f.Compare(key.value, ir.Equal, onlyNaN), nan, mirrored(x))}
	}
	return m
}
