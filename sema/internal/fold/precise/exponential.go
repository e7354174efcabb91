package precise

import "math"

// vast is an exponent beyond which any result is zero or infinite.
const vast = 25000

func exp(x number) number {
	estimate := rounded(x)
	if math.Abs(estimate) > vast {
		x, estimate = like(x, of(math.Copysign(vast, estimate))), math.Copysign(vast, estimate)
	}
	const halvings = 8 // shorten the series, and are undone by squaring
	twos := math.Round(estimate / math.Ln2)
	small := shift(sub(x, mul(of(twos), like(x, log2()))), -halvings)
	power := series(like(x, of(1)), small, func(k int64) (p, q int64) { return 1, k })
	for range halvings {
		power = mul(power, power)
	}
	return shift(power, int(twos))
}

func log(x number) number {
	fraction := like(x, x)
	twos := x.MantExp(fraction)
	if rounded(fraction) < math.Sqrt2/2 {
		fraction, twos = shift(fraction, 1), twos-1
	}
	// Package math gives the first digits, so the series for the rest is short.
	estimate := like(x, of(math.Log(rounded(fraction))))
	power := exp(estimate)
	rest := shift(oddSeries(div(sub(fraction, power), add(fraction, power)), 1), 1)
	return add(add(estimate, rest), mul(of(float64(twos)), like(x, log2())))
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
	return rounded(Power(of(x), of(y)))
}

func sinhCosh(x number) (sinh, cosh number) {
	if isTiny(x) {
		return x, of(1)
	}
	rising := exp(x)
	falling := div(of(1), rising)
	return shift(sub(rising, falling), -1), shift(add(rising, falling), -1)
}

// Sinh returns the hyperbolic sine.
func Sinh(x float64) float64 {
	if !isFinite(x) {
		return x
	}
	sinh, _ := sinhCosh(of(x))
	return rounded(sinh)
}

// Cosh returns the hyperbolic cosine.
func Cosh(x float64) float64 {
	if !isFinite(x) {
		return math.Cosh(x)
	}
	_, cosh := sinhCosh(of(x))
	return rounded(cosh)
}

// Tanh returns the hyperbolic tangent.
func Tanh(x float64) float64 {
	if !isFinite(x) {
		return math.Tanh(x)
	}
	return rounded(div(sinhCosh(of(x))))
}

// Asinh returns the inverse hyperbolic sine.
func Asinh(x float64) float64 {
	if !isFinite(x) {
		return x
	}
	return rounded(asinh(of(x)))
}

// Acosh returns the inverse hyperbolic cosine.
func Acosh(x float64) float64 {
	if x <= 1 || !isFinite(x) {
		return math.Acosh(x)
	}
	return rounded(acosh(of(x)))
}

// Atanh returns the inverse hyperbolic tangent.
func Atanh(x float64) float64 {
	if math.Abs(x) >= 1 || math.IsNaN(x) {
		return math.Atanh(x)
	}
	return rounded(atanh(of(x)))
}

func asinh(x number) number {
	if isTiny(x) {
		return x
	}
	return withSignOf(x, log(add(abs(x), Modulus(x, of(1)))))
}

func acosh(x number) number { return log(add(x, root(sub(mul(x, x), of(1))))) }

func atanh(x number) number {
	if isTiny(x) {
		return x
	}
	return shift(log(div(add(of(1), x), sub(of(1), x))), -1)
}
