package fold

import (
	"math"

	"fdecl2ll/sema/typed"
)

// RealModel describes a kind of real, in the terms of the numeric inquiry functions.
type RealModel struct {
	Digits, MinExponent, MaxExponent int
	Precision, Range                 int
	Huge, Tiny, Epsilon              typed.Value
}

var (
	single = RealModel{
		Digits: 24, MinExponent: -125, MaxExponent: 128, Precision: 6, Range: 37,
		Huge: typed.Float(math.MaxFloat32), Tiny: typed.Float(0x1p-126), Epsilon: typed.Float(0x1p-23),
	}
	double = RealModel{
		Digits: 53, MinExponent: -1021, MaxExponent: 1024, Precision: 15, Range: 307,
		Huge: typed.Float(math.MaxFloat64), Tiny: typed.Float(0x1p-1022), Epsilon: typed.Float(0x1p-52),
	}
	quadruple = RealModel{
		Digits: 113, MinExponent: -16381, MaxExponent: 16384, Precision: 33, Range: 4931,
		Huge: typed.Quad{High: 0x7fff<<48 - 1, Low: math.MaxUint64}, Tiny: typed.Quad{High: 1 << 48}, Epsilon: typed.Widen(0x1p-112),
	}
)

// Model returns the model of a kind of real.
func Model(kind uint8) *RealModel {
	switch kind {
	case 4:
		return &single
	case quadKind:
		return &quadruple
	}
	return &double
}

// HugeInt returns the greatest integer of a kind.
func HugeInt(kind uint8) int64 { return int64(lowBits(8*int64(kind) - 1)) }

// IntRange returns the decimal exponent range of a kind of integer.
func IntRange(kind uint8) int64 { return int64(math.Log10(float64(HugeInt(kind)))) }
