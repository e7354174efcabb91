package fold

import (
	"math"
	"strings"

	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/typed"
)

// integer reads an integer, or the low bits of a BOZ literal.
func integer(v typed.Value) int64 {
	if long, ok := v.(typed.Quad); ok {
		return int64(long.Low)
	}
	return int64(v.(typed.Int))
}

func float(v typed.Value) float64        { return float64(v.(typed.Float)) }
func cartesian(v typed.Value) complex128 { return complex128(v.(typed.Cmplx)) }
func text(v typed.Value) string          { return string(v.(typed.Chars)) }

// truth reads a logical. An absent one is false.
func truth(v typed.Value) bool { return v != nil && v.(typed.Bool) != 0 }

func logical(b bool) typed.Value {
	if b {
		return typed.Bool(1)
	}
	return typed.Bool(0)
}

func zero(t typed.Type) typed.Value {
	switch t.Class {
	case typed.Real:
		if t.Kind == quadKind {
			return typed.Quad{}
		}
		return typed.Float(0)
	case typed.Complex:
		part := zero(typed.Type{Class: typed.Real, Kind: t.Kind})
		return typed.FromParts(part, part)
	case typed.Logical:
		return typed.Bool(0)
	case typed.Character:
		return typed.Chars(strings.Repeat(" ", int(t.Len)))
	case typed.Derived:
		return make(typed.Struct, len(t.Derived.Components))
	default:
		return typed.Int(0)
	}
}

// identical reports whether one value can stand for the other: 0.0 and -0.0 differ.
func identical(a, b typed.Value) bool {
	switch a := a.(type) {
	case typed.Float:
		return math.Float64bits(float64(a)) == math.Float64bits(float(b))
	case typed.Cmplx:
		z := cartesian(b)
		return identical(typed.Float(real(a)), typed.Float(real(z))) && identical(typed.Float(imag(a)), typed.Float(imag(z)))
	case typed.Struct:
		return len(a) == 0 || &a[0] == &b.(typed.Struct)[0]
	default:
		return a == b
	}
}

func size(c *typed.Const) int64 {
	count, fits := c.Shape.Size()
	if !fits {
		return math.MaxInt64
	}
	return count
}

// integers returns the elements of a short vector.
func integers(c *typed.Const) []int64 {
	list := make([]int64, size(c))
	for i := range list {
		list[i] = integer(c.At(int64(i)))
	}
	return list
}

func repeated(at source.Span, t typed.Type, shape typed.Shape, value typed.Value) *typed.Const {
	c := Scalar(at, t, value)
	c.Shape = shape
	if size(c) == 0 {
		c.Elements = nil
	}
	return c
}

func bitSize(t typed.Type) int64 { return 8 * int64(t.Kind) }

// wrap returns the integer of a kind that has the low bits of bits.
func wrap(bits uint64, kind uint8) int64 {
	unused := 64 - 8*kind
	return int64(bits<<unused) >> unused
}

// unsigned returns the bits of an integer of a kind.
func unsigned(n int64, kind uint8) uint64 { return uint64(n) & lowBits(8*int64(kind)) }

func lowBits(count int64) uint64 { return 1<<count - 1 }

// round returns the nearest real of a kind.
func round(x float64, kind uint8) float64 {
	if kind == 4 {
		return float64(float32(x))
	}
	return x
}

// quietNaN is a value of both kinds, which math.NaN is not: it has a bit that single precision lacks.
var quietNaN = round(math.NaN(), 4)

func isFinite(x float64) bool { return !math.IsInf(x, 0) && !math.IsNaN(x) }

func isFiniteComplex(z complex128) bool { return isFinite(real(z)) && isFinite(imag(z)) }

// checkedInt returns n as the result, if its kind holds it.
func (op *operation) checkedInt(n int64) typed.Value {
	if wrap(uint64(n), op.result.Kind) != n {
		op.overflow()
	}
	return typed.Int(n)
}

// checkedReal rounds x to the kind of the result. It may be infinite or NaN only if an operand was.
func (op *operation) checkedReal(x float64, operands ...float64) typed.Value {
	x = round(x, op.result.Kind)
	if isFinite(x) {
		return typed.Float(x)
	}
	for _, operand := range operands {
		if !isFinite(operand) {
			return typed.Float(x)
		}
	}
	op.overflow()
	return nil
}

// checkedComplex is checkedReal for a complex result.
func (op *operation) checkedComplex(z complex128, operands ...complex128) typed.Value {
	z = complex(round(real(z), op.result.Kind), round(imag(z), op.result.Kind))
	if isFiniteComplex(z) {
		return typed.Cmplx(z)
	}
	for _, operand := range operands {
		if !isFiniteComplex(operand) {
			return typed.Cmplx(z)
		}
	}
	op.overflow()
	return nil
}
