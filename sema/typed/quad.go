package typed

import (
	"math"
	"math/big"
)

// Quad is a real of kind 16, as the bits of an IEEE binary128 number. It also holds a BOZ literal of
// more than 64 bits.
type Quad struct{ High, Low uint64 }

// QuadCmplx is a complex of kind 16.
type QuadCmplx struct{ Re, Im Quad }

func (Quad) value()      {}
func (QuadCmplx) value() {}

const (
	quadSign         = 1 << 63
	quadHighFraction = 48 // bits of the fraction in High
	quadInfinity     = 0x7fff << quadHighFraction
	quadDigits       = 113
	quadLeastPlace   = -16494 // the power of two that is the least subnormal number
)

// QuadOf returns the Quad nearest to x, with ties to even.
func QuadOf(x *big.Float) Quad {
	const beyondRange = 16384
	var q Quad
	switch exponent := x.MantExp(nil); {
	case x.IsInf() || exponent > beyondRange:
		q.High = quadInfinity
	case x.Sign() != 0:
		place := max(exponent-quadDigits, quadLeastPlace)
		scaled := new(big.Float).SetMantExp(x, -place)
		// A sum with 2**113 has no bits below the units, so it does the rounding.
		offset := big.NewFloat(1 << quadDigits)
		sum := new(big.Float).SetPrec(quadDigits+1).Add(scaled.Abs(scaled), offset)
		significand, _ := sum.Sub(sum, offset).Int(nil)
		q = QuadFromBits(significand)
		q.High += uint64(place-quadLeastPlace) << quadHighFraction // the hidden bit adds the last 1
	}
	return q.WithSign(x.Signbit())
}

// QuadFromBits returns the Quad whose bits are a natural number below 2**128.
func QuadFromBits(bits *big.Int) Quad {
	low := new(big.Int).And(bits, new(big.Int).SetUint64(math.MaxUint64))
	return Quad{new(big.Int).Rsh(bits, 64).Uint64(), low.Uint64()}
}

// Widen returns x as a Quad.
func Widen(x float64) Quad {
	if math.IsNaN(x) {
		return Quad{High: quadInfinity | 1<<(quadHighFraction-1)}.WithSign(math.Signbit(x))
	}
	return QuadOf(big.NewFloat(x))
}

// Big returns the value of q, which must not be a NaN.
func (q Quad) Big() *big.Float {
	if !q.IsFinite() {
		return new(big.Float).SetInf(q.Signbit())
	}
	steps := max(q.High&^quadSign>>quadHighFraction, 1) - 1
	significand := new(big.Int).SetUint64(q.High&^quadSign - steps<<quadHighFraction)
	significand.Lsh(significand, 64).Or(significand, new(big.Int).SetUint64(q.Low))
	x := new(big.Float).SetPrec(quadDigits).SetInt(significand)
	if q.Signbit() {
		x.Neg(x)
	}
	return x.SetMantExp(x, int(steps)+quadLeastPlace)
}

// Signbit reports whether the sign bit is set.
func (q Quad) Signbit() bool { return q.High&quadSign != 0 }

// WithSign returns the magnitude of q with a sign.
func (q Quad) WithSign(negative bool) Quad {
	q.High &^= quadSign
	if negative {
		q.High |= quadSign
	}
	return q
}

// IsZero reports whether q is a zero of either sign.
func (q Quad) IsZero() bool { return q.WithSign(false) == Quad{} }

// IsFinite reports whether q is neither an infinity nor a NaN.
func (q Quad) IsFinite() bool { return q.High&quadInfinity != quadInfinity }

// IsNaN reports whether q is a NaN.
func (q Quad) IsNaN() bool { return !q.IsFinite() && q.WithSign(false) != Quad{High: quadInfinity} }

// String writes q with digits enough to tell it from any other.
func (q Quad) String() string {
	if q.IsNaN() {
		return "NaN"
	}
	return q.Big().Text('g', 36)
}

func (z QuadCmplx) String() string { return "(" + z.Re.String() + ", " + z.Im.String() + ")" }

// FromParts returns the complex number that has two reals of one kind as its parts.
func FromParts(re, im Value) Value {
	if wide, ok := re.(Quad); ok {
		return QuadCmplx{wide, im.(Quad)}
	}
	return Cmplx(complex(re.(Float), im.(Float)))
}

// Parts undoes FromParts.
func Parts(z Value) (re, im Value) {
	if wide, ok := z.(QuadCmplx); ok {
		return wide.Re, wide.Im
	}
	return Float(real(z.(Cmplx))), Float(imag(z.(Cmplx)))
}
