package precise

import "math"

// vast is an exponent beyond which any result is zero or infinite.
const vast = 2000

func exp(x number) number {
	estimate := rounded(x)
	if math.Abs(estimate) > vast {
		x, estimate = of(math.Copysign(vast, estimate)), math.Copysign(vast, estimate)
	}
	const halvings = 8 // shorten the series, and are undone by squaring
	twos := math.Round(estimate / math.Ln2)
	small := shift(sub(x, mul(of(twos), log2())), -halvings)
	power := series(of(1), small, func(k int64) (p, q int64) { return 1, k })
	for range halvings {
		power = mul(power, power)
	}
	return shift(power, int(twos))
}

func log(x number) number {
	fraction := fresh()
	twos := x.MantExp(fraction)
	if rounded(fraction) < math.Sqrt2/2 {
		fraction, twos = shift(fraction, 1), twos-1
	}
	// Package math gives the first digits, so the series for the rest is short.
	estimate := of(math.Log(rounded(fraction)))
	power := exp(estimate)
	rest := shift(oddSeries(div(sub(fraction, power), add(fraction, power)), 1), 1)
	return add(add(estimate, rest), mul(of(float64(twos)), log2()))
}

// Exp returns e**x.
func Exp(x float64) float64 {
	if !isFinite(x) {
		return math.Exp(x)
	}
	return rounded(exp(of(x)))
}

// Log returns the natural logarithm.
func Log(x float64) float64 {
	if x <= 0 || !isFinite(x) {
		return math.Log(x)
	}
	return rounded(log(of(x)))
}

// Log10 returns the decimal logarithm.
func Log10(x float64) float64 {
	if x <= 0 || !isFinite(x) {
		return math.Log10(x)
	}
	return rounded(div(log(of(x)), log10()))
}

// Pow returns x**y.
func Pow(x, y float64) float64 {
	if x == 0 || !isFinite(x) || !isFinite(y) || x < 0 && y != math.Trunc(y) {
		return math.Pow(x, y)
	}
	// A power can lie exactly between two reals. Dropping the uncertain bits first finds that tie.
	const certainBits = 100
	power := rounded(exp(mul(of(y), log(of(math.Abs(x))))).SetPrec(certainBits))
	if x < 0 && math.Mod(y, 2) != 0 {
		return -power
	}
	return power
}

func sinhCosh(x float64) (sinh, cosh number) {
	if math.Abs(x) < 0x1p-60 {
		return of(x), of(1)
	}
	rising := exp(of(x))
	falling := div(of(1), rising)
	return shift(sub(rising, falling), -1), shift(add(rising, falling), -1)
}

// Sinh returns the hyperbolic sine.
func Sinh(x float64) float64 {
	if !isFinite(x) {
		return x
	}
	sinh, _ := sinhCosh(x)
	return rounded(sinh)
}

// Cosh returns the hyperbolic cosine.
func Cosh(x float64) float64 {
	if !isFinite(x) {
		return math.Cosh(x)
	}
	_, cosh := sinhCosh(x)
	return rounded(cosh)
}

// Tanh returns the hyperbolic tangent.
func Tanh(x float64) float64 {
	if !isFinite(x) {
		return math.Tanh(x)
	}
	return rounded(div(sinhCosh(x)))
}

// Asinh returns the inverse hyperbolic sine.
func Asinh(x float64) float64 {
	if !isFinite(x) || isTiny(x) {
		return x
	}
	return math.Copysign(rounded(log(add(of(math.Abs(x)), root(squaredModulus(x, 1))))), x)
}

// Acosh returns the inverse hyperbolic cosine.
func Acosh(x float64) float64 {
	if x <= 1 || !isFinite(x) {
		return math.Acosh(x)
	}
	return rounded(log(add(of(x), root(sub(mul(of(x), of(x)), of(1))))))
}

// Atanh returns the inverse hyperbolic tangent.
func Atanh(x float64) float64 {
	if math.Abs(x) >= 1 || math.IsNaN(x) || isTiny(x) {
		return math.Atanh(x)
	}
	return rounded(shift(log(div(add(of(1), of(x)), sub(of(1), of(x)))), -1))
}
