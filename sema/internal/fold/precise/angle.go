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
func (u Unit) reduce(x float64) (quadrant uint, rest number) {
	if u != Radians {
		right := float64(u)
		x = math.Mod(x, 4*right)
		count := math.Round(x / right)
		return uint(int(count) & 3), div(mul(sub(of(x), of(count*right)), pi()), of(2*right))
	}
	if math.Abs(x) < math.Pi/4 {
		return 0, of(x)
	}
	_, exponent := math.Frexp(x)
	wide := func() number { return new(big.Float).SetPrec(uint(bits + exponent)) }
	right := wide().Mul(longPi(), of(0.5))
	count, _ := wide().Add(wide().Quo(of(x), right), of(math.Copysign(0.5, x))).Int(nil)
	return count.Bit(1)<<1 | count.Bit(0), sub(of(x), wide().Mul(wide().SetInt(count), right))
}

// sine returns the sine of some right angles plus a small rest.
func sine(quadrant uint, rest number) number {
	first, odd := rest, int64(1)
	if quadrant%2 == 1 {
		first, odd = of(1), 0
	}
	sum := series(first, neg(mul(rest, rest)), func(k int64) (p, q int64) { return 1, (2*k + odd) * (2*k + odd - 1) })
	if quadrant%4 >= 2 && sum.Sign() != 0 {
		return neg(sum)
	}
	return sum
}

func (u Unit) sinCos(x float64) (sin, cos number) {
	if x == 0 {
		return of(x), of(1)
	}
	quadrant, rest := u.reduce(x)
	return sine(quadrant, rest), sine(quadrant+1, rest)
}

// Sin returns the sine.
func (u Unit) Sin(x float64) float64 {
	if x == 0 || !isFinite(x) {
		return math.Sin(x)
	}
	sin := sine(u.reduce(x))
	if sin.Sign() == 0 {
		return math.Copysign(0, x)
	}
	return rounded(sin)
}

// Cos returns the cosine.
func (u Unit) Cos(x float64) float64 {
	if !isFinite(x) {
		return math.NaN()
	}
	quadrant, rest := u.reduce(x)
	return rounded(sine(quadrant+1, rest))
}

// Tan returns the tangent.
func (u Unit) Tan(x float64) float64 {
	if !isFinite(x) {
		return math.NaN()
	}
	return rounded(div(u.sinCos(x)))
}

// direction returns the angle of the point (x, y), which is not the origin, in radians.
func direction(y, x number) number {
	// Package math gives the first digits. Turning the point back by them leaves a tiny angle.
	estimate := math.Copysign(math.Atan2(rounded(y), rounded(x)), rounded(y))
	sin, cos := Radians.sinCos(estimate)
	tangent := div(sub(mul(y, cos), mul(x, sin)), add(mul(x, cos), mul(y, sin)))
	if tangent.Sign() == 0 {
		return of(estimate)
	}
	return add(of(estimate), oddSeries(tangent, -1))
}

func (u Unit) fromRadians(angle number) float64 {
	if u == Radians {
		return rounded(angle)
	}
	return rounded(div(mul(angle, of(2*float64(u))), pi()))
}

// Atan2 returns the angle of the point (x, y).
func (u Unit) Atan2(y, x float64) float64 {
	switch {
	case math.IsNaN(x) || math.IsNaN(y):
		return math.NaN()
	case !isFinite(x) || !isFinite(y) || x == 0 && y == 0:
		eighths := math.Round(math.Atan2(y, x) / (math.Pi / 4))
		return u.fromRadians(mul(of(eighths/4), pi()))
	}
	return u.fromRadians(direction(of(y), of(x)))
}

// Atan returns the arctangent.
func (u Unit) Atan(x float64) float64 { return u.Atan2(x, 1) }

// Asin returns the arcsine.
func (u Unit) Asin(x float64) float64 {
	if math.Abs(x) > 1 || math.IsNaN(x) {
		return math.NaN()
	}
	return u.fromRadians(direction(of(x), otherLeg(x)))
}

// Acos returns the arccosine.
func (u Unit) Acos(x float64) float64 {
	if math.Abs(x) > 1 || math.IsNaN(x) {
		return math.NaN()
	}
	return u.fromRadians(direction(otherLeg(x), of(x)))
}

func otherLeg(x float64) number { return root(sub(of(1), mul(of(x), of(x)))) }
