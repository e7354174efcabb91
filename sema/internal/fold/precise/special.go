package precise

import "math"

// seriesLimit is where the power series of erf gives way to the continued fraction of erfc.
const seriesLimit = 4

// erfScaled returns erf(x) * exp(x*x).
func erfScaled(x float64) number {
	sum := series(of(x), shift(mul(of(x), of(x)), 1), func(k int64) (p, q int64) { return 1, 2*k + 1 })
	return div(shift(sum, 1), root(pi()))
}

func gaussian(x float64) number { return exp(neg(mul(of(x), of(x)))) }

// erfcScaled returns erfc(x) * exp(x*x).
func erfcScaled(x float64) number {
	switch {
	case x <= -seriesLimit:
		return sub(div(of(2), gaussian(x)), erfcScaled(-x))
	case x < seriesLimit:
		return sub(div(of(1), gaussian(x)), erfScaled(x))
	}
	const depth = 80
	fraction := of(x)
	for k := depth; k > 0; k-- {
		fraction = add(of(x), div(of(float64(k)/2), fraction))
	}
	return div(of(1), mul(fraction, root(pi())))
}

// Erf returns the error function.
func Erf(x float64) float64 {
	switch {
	case x == 0 || !isFinite(x):
		return math.Erf(x)
	case math.Abs(x) < seriesLimit:
		return rounded(mul(erfScaled(x), gaussian(x)))
	}
	return rounded(sub(of(1), mul(erfcScaled(x), gaussian(x))))
}

// Erfc returns the complementary error function.
func Erfc(x float64) float64 {
	if !isFinite(x) {
		return math.Erfc(x)
	}
	return rounded(mul(erfcScaled(x), gaussian(x)))
}

// ErfcScaled returns erfc(x) * exp(x*x).
func ErfcScaled(x float64) float64 {
	if !isFinite(x) {
		return math.Erfc(x) * max(-x, 0)
	}
	return rounded(erfcScaled(x))
}

// stirling is B(2k) / (2k(2k-1)), the coefficients of Stirling's series.
var stirling = [...][2]float64{
	{1, 12}, {-1, 360}, {1, 1260}, {-1, 1680}, {1, 1188}, {-691, 360360}, {1, 156}, {-3617, 122400},
	{43867, 244188}, {-174611, 125400},
}

// logGamma returns the logarithm of the magnitude of gamma(x), where x is not a pole.
func logGamma(x float64) number {
	if x < 0 { // the reflection formula
		sin := sine(HalfTurns.reduce(x))
		return sub(log(div(pi(), fresh().Abs(mul(sin, of(x))))), logGamma(-x))
	}
	const large = 40 // from here the series has 100 good bits
	z, rising := of(x), of(1)
	for ; x < large; x++ {
		rising, z = mul(rising, z), add(z, of(1))
	}
	sum := add(sub(mul(sub(z, of(0.5)), log(z)), z), log(div(root(shift(pi(), 1)), rising)))
	power := z
	for _, coefficient := range stirling {
		sum = add(sum, div(of(coefficient[0]), mul(of(coefficient[1]), power)))
		power = mul(power, mul(z, z))
	}
	return sum
}

func isPole(x float64) bool { return x <= 0 && x == math.Trunc(x) }

// Gamma returns the gamma function.
func Gamma(x float64) float64 {
	if !isFinite(x) || isPole(x) {
		return math.Gamma(x)
	}
	magnitude := rounded(exp(logGamma(x)))
	if x < 0 && math.Mod(math.Floor(x), 2) != 0 {
		return -magnitude
	}
	return magnitude
}

// LogGamma returns the logarithm of the magnitude of the gamma function.
func LogGamma(x float64) float64 {
	if !isFinite(x) || isPole(x) || x == 1 || x == 2 {
		value, _ := math.Lgamma(x)
		return value
	}
	return rounded(logGamma(x))
}
