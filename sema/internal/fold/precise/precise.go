// Package precise computes the elementary functions correctly rounded, by working with
// far more bits than the result has. Go's math package can be off by several units in the last
// place, which would show beside the C library that compiled programs call.
//
// Infinities, NaNs, and arguments outside a function's domain give what package math gives.
package precise

import (
	"math"
	"math/big"
	"sync"
)

// bits is the working precision. It leaves a wide margin for cancellation.
const bits = 192

type number = *big.Float

// A result has the precision of its more precise operand, so a wide argument makes all the work wide.

func of(x float64) number          { return new(big.Float).SetPrec(bits).SetFloat64(x) }
func add(x, y number) number       { return new(big.Float).Add(x, y) }
func sub(x, y number) number       { return new(big.Float).Sub(x, y) }
func mul(x, y number) number       { return new(big.Float).Mul(x, y) }
func div(x, y number) number       { return new(big.Float).Quo(x, y) }
func neg(x number) number          { return new(big.Float).Neg(x) }
func abs(x number) number          { return new(big.Float).Abs(x) }
func root(x number) number         { return new(big.Float).Sqrt(x) }
func shift(x number, n int) number { return new(big.Float).SetMantExp(x, n) }

// like returns x with the precision of model.
func like(model, x number) number { return new(big.Float).SetPrec(model.Prec()).Set(x) }

func withSignOf(model, x number) number {
	if model.Signbit() != x.Signbit() {
		return neg(x)
	}
	return x
}

func rounded(x number) float64 {
	nearest, _ := x.Float64()
	return nearest
}

func isFinite(x float64) bool { return !math.IsInf(x, 0) && !math.IsNaN(x) }

// isTiny reports whether x is so near zero that x and x + x**3 round alike.
func isTiny(x number) bool { return x.Sign() == 0 || x.MantExp(nil) < -int(x.Prec())/5 }

// series sums the terms t(0) = first, t(k) = t(k-1) * x * p / q, where p and q are ratio(k), to the
// precision of first.
func series(first, x number, ratio func(k int64) (p, q int64)) number {
	precision := first.Prec()
	sum, term := new(big.Float).Copy(first), new(big.Float).Copy(first)
	spare, factor := new(big.Float).SetPrec(precision), new(big.Float)
	for k := int64(1); term.Sign() != 0 && term.MantExp(nil) > sum.MantExp(nil)-int(precision)*2/3; k++ {
		p, q := ratio(k)
		spare.Mul(term, x)
		if p != 1 {
			term, spare = spare, term
			spare.Mul(term, factor.SetInt64(p))
		}
		term.Quo(spare, factor.SetInt64(q))
		sum, spare = spare.Add(sum, term), sum
	}
	return sum
}

// oddSeries returns x + sign*x**3/3 + x**5/5 + ...: atan for a sign of -1, and atanh for 1.
func oddSeries(x number, sign int64) number {
	square := new(big.Float).Mul(x, x)
	return series(x, square, func(k int64) (p, q int64) { return sign * (2*k - 1), 2*k + 1 })
}

func reciprocal(n int64, precision uint) number {
	return new(big.Float).SetPrec(precision).Quo(big.NewFloat(1), new(big.Float).SetInt64(n))
}

// The bits of pi that reduce the largest real of kind 8, and of kind 16, to a small angle.
const longBits, longestBits = 2000, 26000

// machin works out pi by Machin's formula.
func machin(precision uint) func() number {
	return sync.OnceValue(func() number {
		fifth, rest := oddSeries(reciprocal(5, precision), -1), oddSeries(reciprocal(239, precision), -1)
		return sub(shift(fifth, 4), shift(rest, 2))
	})
}

var (
	longPi, longestPi = machin(longBits), machin(longestBits)

	pi    = sync.OnceValue(func() number { return Wide(longPi()) })
	log2  = sync.OnceValue(func() number { return shift(oddSeries(reciprocal(3, 2*wideBits), 1), 1) })
	log10 = sync.OnceValue(func() number { return log(Wide(of(10))) })
)

// SumOfSquares accumulates finite numbers without overflow. The zero value is an empty sum.
type SumOfSquares struct{ sum big.Float }

// Add adds the square of x some times over.
func (s *SumOfSquares) Add(x float64, times int64) {
	s.sum.SetPrec(bits).Add(&s.sum, mul(mul(of(x), of(x)), new(big.Float).SetInt64(times)))
}

// Root returns the square root of the sum.
func (s *SumOfSquares) Root() float64 { return rounded(root(&s.sum)) }

// Hypot returns the square root of x*x + y*y.
func Hypot(x, y float64) float64 {
	if !isFinite(x) || !isFinite(y) {
		return math.Hypot(x, y)
	}
	return rounded(Modulus(of(x), of(y)))
}

func squaredModulus(x, y number) number { return add(mul(x, x), mul(y, y)) }
