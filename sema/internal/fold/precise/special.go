package precise

import "math"

// seriesLimit is where the power series of erf gives way to the continued fraction of erfc.
const seriesLimit = 4

// erfScaled returns erf(x) * exp(x*x).
func erfScaled(x number) number {
	sum := series(x, shift(mul(x, x), 1), func(k int64) (p, q int64) { return 1, 2*k + 1 })
	return div(shift(sum, 1), root(pi()))
}

func gaussian(x number) number { return exp(neg(mul(x, x))) }

// erfcScaled returns erfc(x) * exp(x*x).
func erfcScaled(x number) number {
	switch estimate := rounded(x); {
	case estimate <= -seriesLimit:
		return sub(div(of(2), gaussian(x)), erfcScaled(neg(x)))
	case estimate < seriesLimit:
		return sub(div(of(1), gaussian(x)), erfScaled(x))
	}
	depth := 80 * x.Prec() * x.Prec() / (bits * bits) // the good bits grow with its root
	fraction := x
	for k := depth; k > 0; k-- {
		fraction = add(x, div(of(float64(k)/2), fraction))
	}
	return div(of(1), mul(fraction, root(pi())))
}

func erfc(x number) number { return mul(erfcScaled(x), gaussian(x)) }

func erf(x number) number {
	if math.Abs(rounded(x)) < seriesLimit {
		return mul(erfScaled(x), gaussian(x))
	}
	return sub(of(1), erfc(x))
}

// Erf returns the error function.
func Erf(x float64) float64 {
	if !isFinite(x) {
		return math.Erf(x)
	}
	return rounded(erf(of(x)))
}

// Erfc returns the complementary error function.
func Erfc(x float64) float64 {
	if !isFinite(x) {
		return math.Erfc(x)
	}
	return rounded(erfc(of(x)))
}

// ErfcScaled returns erfc(x) * exp(x*x).
func ErfcScaled(x float64) float64 {
	if !isFinite(x) {
		return math.Erfc(x) * max(-x, 0)
	}
	return rounded(erfcScaled(of(x)))
}

// stirling is B(2k) / (2k(2k-1)), the coefficients of Stirling's series.
var stirling = [...][2]float64{
	{1, 12}, {-1, 360}, {1, 1260}, {-1, 1680}, {1, 1188}, {-691, 360360}, {1, 156}, {-3617, 122400},
	{43867, 244188}, {-174611, 125400},
}

// logGamma returns the logarithm of the magnitude of gamma(x), where x is not a pole.
func logGamma(x number) number {
	switch {
	case x.Sign() < 0: // the reflection formula
		return sub(log(div(like(x, pi()), abs(mul(HalfTurns.sin(x), x)))), logGamma(neg(x)))
	case x.Cmp(of(1)) == 0 || x.Cmp(of(2)) == 0:
		return of(0)
	}
	large := 40.0 // from here the series has 100 good bits
	if x.Prec() > bits {
		large = 4000 // and from here 240
	}
	z, rising := x, of(1)
	for n := rounded(x); n < large; n++ {
		rising, z = mul(rising, z), add(z, of(1))
	}
	sum := add(sub(mul(sub(z, of(0.5)), log(z)), z), log(div(root(shift(like(x, pi()), 1)), rising)))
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
	return rounded(gamma(of(x)))
}

func gamma(x number) number {
	magnitude := exp(logGamma(x))
	if x.Sign() < 0 {
		return withSignOf(HalfTurns.sin(x), magnitude)
	}
	return magnitude
}

// LogGamma returns the logarithm of the magnitude of the gamma function.
func LogGamma(x float64) float64 {
	if !isFinite(x) || isPole(x) {
		value, _ := math.Lgamma(x)
		return value
	}
	return rounded(logGamma(of(x)))
}
