package precise

import (
	"math"
	"math/big"
)

// Unit is a unit of angle.
type Unit float64

// The units. Except for Radians, each is its measure of a right angle.
const (
	Radians   Unit = 0
	Degrees   Unit = 90
	HalfTurns Unit = 0.5
)

// reduce splits an angle into whole right angles, modulo 4, and a rest in radians of at most half of one.
func (u Unit) reduce(x number) (quadrant uint, rest number) {
	if u != Radians {
		right := float64(u)
		x = Remainder(x, of(4*right))
		count := math.Round(rounded(x) / right)
		return uint(int(count) & 3), like(x, div(mul(sub(x, of(count*right)), pi()), of(2*right)))
	}
	if math.Abs(rounded(x)) < math.Pi/4 {
		return 0, x
	}
	precision, halfTurn := x.Prec()+uint(x.MantExp(nil)), longPi
	if precision > longBits*2/3 {
		halfTurn = longestPi
	}
	right := shift(halfTurn(), -1).SetPrec(precision)
	count, _ := add(div(x, right), withSignOf(x, of(0.5))).Int(nil)
	return count.Bit(1)<<1 | count.Bit(0), like(x, sub(x, mul(like(right, new(big.Float).SetInt(count)), right)))
}

// sine returns the sine of some right angles plus a small rest.
func sine(quadrant uint, rest number) number {
	first, odd := rest, int64(1)
	if quadrant%2 == 1 {
		first, odd = like(rest, of(1)), 0
	}
	sum := series(first, neg(mul(rest, rest)), func(k int64) (p, q int64) { return 1, (2*k + odd) * (2*k + odd - 1) })
	if quadrant%4 >= 2 && sum.Sign() != 0 {
		return neg(sum)
	}
	return sum
}

func (u Unit) sinCos(x number) (sin, cos number) {
	if x.Sign() == 0 {
		return x, of(1)
	}
	quadrant, rest := u.reduce(x)
	return sine(quadrant, rest), sine(quadrant+1, rest)
}

// Sin returns the sine.
func (u Unit) Sin(x float64) float64 {
	if x == 0 || !isFinite(x) {
		return math.Sin(x)
	}
	return rounded(u.sin(of(x)))
}

func (u Unit) sin(x number) number {
	sin := sine(u.reduce(x))
	if sin.Sign() == 0 {
		return withSignOf(x, sin)
	}
	return sin
}

// Cos returns the cosine.
func (u Unit) Cos(x float64) float64 {
	if !isFinite(x) {
		return math.NaN()
	}
	quadrant, rest := u.reduce(of(x))
	return rounded(sine(quadrant+1, rest))
}

// Tan returns the tangent.
func (u Unit) Tan(x float64) float64 {
	if !isFinite(x) {
		return math.NaN()
	}
	return rounded(div(u.sinCos(of(x))))
}

// direction returns the angle of the point (x, y), which is not the origin, in radians.
func direction(y, x number) number {
	// Package math gives the first digits. Turning the point back by them leaves a tiny angle.
	unit := -add(abs(x), abs(y)).MantExp(nil) // brings the point within the range of a float64
	estimate := withSignOf(y, like(mul(x, y), of(math.Atan2(rounded(shift(y, unit)), rounded(shift(x, unit))))))
	sin, cos := Radians.sinCos(estimate)
	tangent := div(sub(mul(y, cos), mul(x, sin)), add(mul(x, cos), mul(y, sin)))
	if tangent.Sign() == 0 {
		return estimate
	}
	return add(estimate, oddSeries(tangent, -1))
}

func (u Unit) fromRadians(angle number) number {
	if u == Radians {
		return angle
	}
	return div(mul(angle, of(2*float64(u))), pi())
}

// Angle returns the angle of the point (x, y), which is not the origin.
func (u Unit) Angle(y, x *big.Float) *big.Float { return u.fromRadians(direction(y, x)) }

// Atan2 returns the angle of the point (x, y).
func (u Unit) Atan2(y, x float64) float64 {
	switch {
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case !isFinite(x) || !isFinite(y) || x == 0 && y == 0:
		eighths := math.Round(math.Atan2(y, x) / (math.Pi / 4))
		return rounded(u.fromRadians(mul(of(eighths/4), pi())))
	}
	return rounded(u.Angle(of(y), of(x)))
}

// Atan returns the arctangent.
func (u Unit) Atan(x float64) float64 { return u.Atan2(x, 1) }

// Asin returns the arcsine.
func (u Unit) Asin(x float64) float64 {
	if math.Abs(x) > 1 || math.IsNaN(x) {
		return math.NaN()
	}
	return rounded(u.Angle(of(x), otherLeg(of(x))))
}

// Acos returns the arccosine.
func (u Unit) Acos(x float64) float64 {
	if math.Abs(x) > 1 || math.IsNaN(x) {
		return math.NaN()
	}
	return rounded(u.Angle(otherLeg(of(x)), of(x)))
}

func otherLeg(x number) number { return root(sub(of(1), mul(x, x))) }
