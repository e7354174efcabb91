// Package precise computes the elementary functions of a float64 correctly rounded, by working with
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

func fresh() number                { return new(big.Float).SetPrec(bits) }
func of(x float64) number          { return fresh().SetFloat64(x) }
func add(x, y number) number       { return fresh().Add(x, y) }
func sub(x, y number) number       { return fresh().Sub(x, y) }
func mul(x, y number) number       { return fresh().Mul(x, y) }
func div(x, y number) number       { return fresh().Quo(x, y) }
func neg(x number) number          { return fresh().Neg(x) }
func root(x number) number         { return fresh().Sqrt(x) }
func shift(x number, n int) number { return fresh().SetMantExp(x, n) }

func rounded(x number) float64 {
	nearest, _ := x.Float64()
	return nearest
}

func isFinite(x float64) bool { return !math.IsInf(x, 0) && !math.IsNaN(x) }

// isTiny reports whether x is so near zero that x and x + x**3 round alike.
func isTiny(x float64) bool { return math.Abs(x) < 0x1p-30 }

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

// longBits is enough of pi to reduce the largest float64 to a small angle.
const longBits = 2000

var (
	longPi = sync.OnceValue(func() number { // Machin's formula
		fifth, rest := oddSeries(reciprocal(5, longBits), -1), oddSeries(reciprocal(239, longBits), -1)
		return fifth.Sub(fifth.SetMantExp(fifth, 4), rest.SetMantExp(rest, 2))
	})
	pi    = sync.OnceValue(func() number { return fresh().Set(longPi()) })
	log2  = sync.OnceValue(func() number { return shift(oddSeries(reciprocal(3, 2*bits), 1), 1) })
	log10 = sync.OnceValue(func() number { return log(of(10)) })
)

// SumOfSquares accumulates finite numbers without overflow. The zero value is an empty sum.
type SumOfSquares struct{ sum big.Float }

// Add adds the square of x some times over.
func (s *SumOfSquares) Add(x float64, times int64) {
	s.sum.SetPrec(bits).Add(&s.sum, mul(mul(of(x), of(x)), fresh().SetInt64(times)))
}

// Root returns the square root of the sum.
func (s *SumOfSquares) Root() float64 { return rounded(root(&s.sum)) }

// Hypot returns the square root of x*x + y*y.
func Hypot(x, y float64) float64 {
	if !isFinite(x) || !isFinite(y) {
		return math.Hypot(x, y)
	}
	return rounded(root(squaredModulus(x, y)))
}

func squaredModulus(x, y float64) number { return add(mul(of(x), of(x)), mul(of(y), of(y))) }
