package precise

import (
	"math"
	"math/cmplx"
)

// Pair is a complex number with finite parts.
type Pair struct{ Re, Im number }

// IsZero reports whether both parts are zero.
func (z Pair) IsZero() bool { return z.Re.Sign() == 0 && z.Im.Sign() == 0 }

// The complex functions in double precision. Each gives the principal value.
var (
	ComplexSqrt  = inDoubles(complexSqrt, cmplx.Sqrt)
	ComplexExp   = inDoubles(complexExp, cmplx.Exp)
	ComplexLog   = inDoubles(complexLog, cmplx.Log)
	ComplexSinh  = inDoubles(complexSinh, cmplx.Sinh)
	ComplexCosh  = inDoubles(complexCosh, cmplx.Cosh)
	ComplexTanh  = inDoubles(complexTanh, cmplx.Tanh)
	ComplexSin   = inDoubles(turned(complexSinh), cmplx.Sin)
	ComplexCos   = inDoubles(complexCos, cmplx.Cos)
	ComplexTan   = inDoubles(turned(complexTanh), cmplx.Tan)
	ComplexAsin  = inDoubles(complexAsin, cmplx.Asin)
	ComplexAcos  = inDoubles(complexAcos, cmplx.Acos)
	ComplexAtan  = inDoubles(turned(complexAtanh), cmplx.Atan)
	ComplexAsinh = inDoubles(turned(complexAsin), cmplx.Asinh)
	ComplexAcosh = inDoubles(complexAcosh, cmplx.Acosh)
	ComplexAtanh = inDoubles(complexAtanh, cmplx.Atanh)
)

func inDoubles(f func(Pair) Pair, ofNonFinite func(complex128) complex128) func(complex128) complex128 {
	return func(z complex128) complex128 {
		if !isFinite(real(z)) || !isFinite(imag(z)) {
			return ofNonFinite(z)
		}
		w := f(Pair{of(real(z)), of(imag(z))})
		return complex(rounded(w.Re), rounded(w.Im))
	}
}

// turned returns the function f(iz)/i. Unlike multiplication it keeps the sign of a zero.
func turned(f func(Pair) Pair) func(Pair) Pair {
	return func(z Pair) Pair {
		w := f(Pair{neg(z.Im), z.Re})
		return Pair{w.Im, neg(w.Re)}
	}
}

func complexSqrt(z Pair) Pair {
	if z.IsZero() {
		return Pair{abs(z.Re), z.Im}
	}
	larger := root(shift(add(root(squaredModulus(z.Re, z.Im)), abs(z.Re)), -1))
	smaller := div(abs(z.Im), shift(larger, 1))
	if z.Re.Sign() < 0 {
		return Pair{smaller, withSignOf(z.Im, larger)}
	}
	return Pair{larger, withSignOf(z.Im, smaller)}
}

func complexExp(z Pair) Pair {
	modulus := exp(z.Re)
	sin, cos := Radians.sinCos(z.Im)
	return Pair{mul(modulus, cos), mul(modulus, sin)}
}

func complexLog(z Pair) Pair {
	if z.IsZero() {
		return Pair{of(math.Inf(-1)), direction(z.Im, withSignOf(z.Re, of(1)))}
	}
	return Pair{shift(log(squaredModulus(z.Re, z.Im)), -1), direction(z.Im, z.Re)}
}

// ComplexPow returns exp(y * log(x)), rounding at each step as the C library does.
func ComplexPow(x, y complex128) complex128 {
	switch {
	case y == 0:
		return 1
	case x == 0:
		return 0
	}
	l := ComplexLog(x)
	return ComplexExp(complex(
		float64(real(y)*real(l))-float64(imag(y)*imag(l)),
		float64(real(y)*imag(l))+float64(imag(y)*real(l))))
}

func complexSinh(z Pair) Pair {
	sinh, cosh := sinhCosh(z.Re)
	sin, cos := Radians.sinCos(z.Im)
	return Pair{mul(sinh, cos), mul(cosh, sin)}
}

func complexCosh(z Pair) Pair {
	sinh, cosh := sinhCosh(z.Re)
	sin, cos := Radians.sinCos(z.Im)
	return Pair{mul(cosh, cos), mul(sinh, sin)}
}

func complexCos(z Pair) Pair { return complexCosh(Pair{neg(z.Im), z.Re}) }

func complexTanh(z Pair) Pair {
	sinh, cosh := sinhCosh(z.Re)
	sin, cos := Radians.sinCos(z.Im)
	scale := squaredModulus(sinh, cos)
	return Pair{div(mul(sinh, cosh), scale), div(mul(sin, cos), scale)}
}

// The inverse functions follow Kahan's formulas, which are right on both sides of each branch cut.

// roots returns a + ib = sqrt(1 - z) and c + id = sqrt(1 + z).
func roots(z Pair) (a, b, c, d number) {
	below, above := complexSqrt(Pair{sub(of(1), z.Re), neg(z.Im)}), complexSqrt(Pair{add(of(1), z.Re), z.Im})
	return below.Re, below.Im, above.Re, above.Im
}

func complexAsin(z Pair) Pair {
	a, b, c, d := roots(z)
	return Pair{direction(z.Re, sub(mul(a, c), mul(b, d))), asinh(sub(mul(a, d), mul(b, c)))}
}

func complexAcos(z Pair) Pair {
	a, b, c, d := roots(z)
	return Pair{shift(direction(a, c), 1), asinh(sub(mul(c, b), mul(d, a)))}
}

func complexAcosh(z Pair) Pair {
	w := complexAcos(z)
	return Pair{abs(w.Im), withSignOf(z.Im, w.Re)}
}

func complexAtanh(z Pair) Pair {
	x, y := abs(z.Re), z.Im
	below, square := sub(of(1), x), mul(y, y)
	if below.Sign() == 0 && y.Sign() == 0 {
		return Pair{withSignOf(z.Re, of(math.Inf(1))), y}
	}
	growth := div(shift(x, 2), add(mul(below, below), square)) // the real part is log(1 + growth)/4
	re := growth
	if !isTiny(root(growth)) {
		re = log(add(of(1), growth))
	}
	im := direction(shift(y, 1), sub(mul(below, add(of(1), x)), square))
	return Pair{withSignOf(z.Re, shift(re, -2)), shift(im, -1)}
}
