package precise

import (
	"math"
	"math/cmplx"
)

func isOrdinary(z complex128) bool { return isFinite(real(z)) && isFinite(imag(z)) && z != 0 }

func roundedPair(re, im number) complex128 { return complex(rounded(re), rounded(im)) }

// turn returns i*z, and turnBack z/i. Unlike multiplication they keep the sign of a zero.
func turn(z complex128) complex128     { return complex(-imag(z), real(z)) }
func turnBack(z complex128) complex128 { return complex(imag(z), -real(z)) }

// squareRoot returns the principal root of x + iy.
func squareRoot(x, y number) (re, im number) {
	if x.Sign() == 0 && y.Sign() == 0 {
		return of(0), y
	}
	larger := root(shift(add(root(add(mul(x, x), mul(y, y))), fresh().Abs(x)), -1))
	smaller := div(fresh().Abs(y), shift(larger, 1))
	if re, im = larger, smaller; x.Sign() < 0 {
		re, im = smaller, larger
	}
	if y.Signbit() {
		im = neg(im)
	}
	return re, im
}

// ComplexSqrt returns the principal square root.
func ComplexSqrt(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Sqrt(z)
	}
	return roundedPair(squareRoot(of(real(z)), of(imag(z))))
}

// ComplexExp returns e**z.
func ComplexExp(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Exp(z)
	}
	modulus := exp(of(real(z)))
	sin, cos := Radians.sinCos(imag(z))
	return roundedPair(mul(modulus, cos), mul(modulus, sin))
}

// ComplexLog returns the principal logarithm.
func ComplexLog(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Log(z)
	}
	return roundedPair(shift(log(squaredModulus(real(z), imag(z))), -1), direction(of(imag(z)), of(real(z))))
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

// ComplexSinh returns the hyperbolic sine.
func ComplexSinh(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Sinh(z)
	}
	sinh, cosh := sinhCosh(real(z))
	sin, cos := Radians.sinCos(imag(z))
	return roundedPair(mul(sinh, cos), mul(cosh, sin))
}

// ComplexCosh returns the hyperbolic cosine.
func ComplexCosh(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Cosh(z)
	}
	sinh, cosh := sinhCosh(real(z))
	sin, cos := Radians.sinCos(imag(z))
	return roundedPair(mul(cosh, cos), mul(sinh, sin))
}

// ComplexTanh returns the hyperbolic tangent.
func ComplexTanh(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Tanh(z)
	}
	sinh, cosh := sinhCosh(real(z))
	sin, cos := Radians.sinCos(imag(z))
	scale := add(mul(sinh, sinh), mul(cos, cos))
	return roundedPair(div(mul(sinh, cosh), scale), div(mul(sin, cos), scale))
}

// ComplexSin returns the sine.
func ComplexSin(z complex128) complex128 { return turnBack(ComplexSinh(turn(z))) }

// ComplexCos returns the cosine.
func ComplexCos(z complex128) complex128 { return ComplexCosh(turn(z)) }

// ComplexTan returns the tangent.
func ComplexTan(z complex128) complex128 { return turnBack(ComplexTanh(turn(z))) }

// ComplexAsinh returns the inverse hyperbolic sine.
func ComplexAsinh(z complex128) complex128 { return turnBack(ComplexAsin(turn(z))) }

// ComplexAtan returns the arctangent.
func ComplexAtan(z complex128) complex128 { return turnBack(ComplexAtanh(turn(z))) }

// The inverse functions follow Kahan's formulas, which are right on both sides of each branch cut.

// roots returns a + ib = sqrt(1 - z) and c + id = sqrt(1 + z).
func roots(z complex128) (a, b, c, d number) {
	a, b = squareRoot(sub(of(1), of(real(z))), of(-imag(z)))
	c, d = squareRoot(add(of(1), of(real(z))), of(imag(z)))
	return a, b, c, d
}

// ComplexAsin returns the arcsine.
func ComplexAsin(z complex128) complex128 {
	if !isOrdinary(z) {
		return cmplx.Asin(z)
	}
	a, b, c, d := roots(z)
	return complex(rounded(direction(of(real(z)), sub(mul(a, c), mul(b, d)))), Asinh(rounded(sub(mul(a, d), mul(b, c)))))
}

// ComplexAcos returns the arccosine.
func ComplexAcos(z complex128) complex128 {
	if !isFinite(real(z)) || !isFinite(imag(z)) {
		return cmplx.Acos(z)
	}
	a, b, c, d := roots(z)
	return complex(rounded(shift(direction(a, c), 1)), Asinh(rounded(sub(mul(c, b), mul(d, a)))))
}

// ComplexAcosh returns the inverse hyperbolic cosine.
func ComplexAcosh(z complex128) complex128 {
	w := ComplexAcos(z)
	return complex(math.Abs(imag(w)), math.Copysign(real(w), imag(z)))
}

// ComplexAtanh returns the inverse hyperbolic tangent.
func ComplexAtanh(z complex128) complex128 {
	if z == 1 || z == -1 {
		return complex(math.Copysign(math.Inf(1), real(z)), imag(z))
	}
	if !isOrdinary(z) {
		return cmplx.Atanh(z)
	}
	x, y := of(math.Abs(real(z))), of(imag(z))
	below, square := sub(of(1), x), mul(y, y)
	growth := div(shift(x, 2), add(mul(below, below), square)) // the real part is log(1 + growth)/4
	re := growth
	if growth.MantExp(nil) > -60 {
		re = log(add(of(1), growth))
	}
	across := sub(mul(below, add(of(1), x)), square)
	unit := -max(across.MantExp(nil), 0) // keeps a huge argument within the range of a float64
	im := direction(shift(y, unit+1), shift(across, unit))
	return complex(math.Copysign(rounded(shift(re, -2)), real(z)), rounded(shift(im, -1)))
}
