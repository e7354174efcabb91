package fold

import "math"

// RealModel describes a kind of real, in the terms of the numeric inquiry functions.
type RealModel struct {
	Digits, MinExponent, MaxExponent int
	Precision, Range                 int
	Huge, Tiny, Epsilon              float64
}

var (
	single = RealModel{
		Digits: 24, MinExponent: -125, MaxExponent: 128, Precision: 6, Range: 37,
		Huge: math.MaxFloat32, Tiny: 0x1p-126, Epsilon: 0x1p-23,
	}
	double = RealModel{
		Digits: 53, MinExponent: -1021, MaxExponent: 1024, Precision: 15, Range: 307,
		Huge: math.MaxFloat64, Tiny: 0x1p-1022, Epsilon: 0x1p-52,
	}
)

// Model returns the model of a kind of real.
func Model(kind uint8) *RealModel {
	if kind == 4 {
		return &single
	}
	return &double
}

// HugeInt returns the greatest integer of a kind.
func HugeInt(kind uint8) int64 { return int64(lowBits(8*int64(kind) - 1)) }

// IntRange returns the decimal exponent range of a kind of integer.
func IntRange(kind uint8) int64 { return int64(math.Log10(float64(HugeInt(kind)))) }
