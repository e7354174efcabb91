package typed

import "math"

// Const is a constant, scalar or array.
type Const struct {
	ExprInfo
	// Elements are in array element order. The last one repeats up to the size of the array, so a
	// large array of one value stays small. A nil element is one that DATA left undefined.
	Elements []Value
	Lower    []int64 // the lower bounds of a whole named constant; nil when all are 1
	// Element is the array element, or the substring of one, that this scalar was folded from.
	// As an actual argument it stands for the elements after it too.
	Element Expr
}

// At returns element i, counted from 0.
func (c *Const) At(i int64) Value { return c.Elements[min(i, int64(len(c.Elements)-1))] }

// Value is a scalar constant.
type Value interface{ value() }

// The values.
type (
	// Int is an integer of any kind, or the bits of a BOZ literal.
	Int int64
	// Float is a real, already rounded to its kind.
	Float float64
	// Cmplx is a complex, already rounded to its kind.
	Cmplx complex128
	// Bool is a logical: 0 or 1, unless TRANSFER gave it other bits.
	Bool int64
	// Chars is a character value of exactly its type's length.
	Chars string
	// Struct has, for each component, what Symbol.Init would hold for it, or nil if it is undefined.
	Struct []Expr
)

func (Int) value()    {}
func (Float) value()  {}
func (Cmplx) value()  {}
func (Bool) value()   {}
func (Chars) value()  {}
func (Struct) value() {}

// IntValue returns the value of a scalar integer constant.
func IntValue(e Expr) (int64, bool) {
	if c, ok := e.(*Const); ok && c.Rank() == 0 {
		n, ok := c.Elements[0].(Int)
		return int64(n), ok
	}
	return 0, false
}

// A NaN is widened and narrowed by hand, because the processor would change a signalling one.
const (
	extraFractionBits = 29
	fraction32        = 1<<23 - 1
)

// FloatFromBits returns the real of a kind that has these bits.
func FloatFromBits(kind uint8, bits uint64) Float {
	if kind == 8 {
		return Float(math.Float64frombits(bits))
	}
	if x := math.Float32frombits(uint32(bits)); !math.IsNaN(float64(x)) {
		return Float(x)
	}
	return Float(math.Float64frombits(bits>>31<<63 | 0x7ff<<52 | bits&fraction32<<extraFractionBits))
}

// Bits returns the bits of x as a real of a kind.
func (x Float) Bits(kind uint8) uint64 {
	bits := math.Float64bits(float64(x))
	switch {
	case kind == 8:
		return bits
	case math.IsNaN(float64(x)):
		return bits>>63<<31 | 0xff<<23 | bits>>extraFractionBits&fraction32
	default:
		return uint64(math.Float32bits(float32(x)))
	}
}
