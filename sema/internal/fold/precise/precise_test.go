package precise

import (
	"math"
	"math/cmplx"
	"testing"
)

// The expected values are the nearest float64 to the exact result.
func TestCorrectlyRounded(t *testing.T) {
	for _, test := range []struct {
		name    string
		f       func(float64) float64
		x, want float64
	}{
		{"exp", Exp, 1, 2.718281828459045},
		{"exp", Exp, -745, 5e-324},
		{"exp", Exp, 709.5, 1.3549863193146328e+308},
		{"log", Log, 10, 2.302585092994046},
		{"log", Log, 1.0000000000000002, 2.2204460492503128e-16},
		{"log", Log, 5e-324, -744.4400719213812},
		{"log10", Log10, 1000, 3.0},
		{"log10", Log10, 2, 0.3010299956639812},
		{"sin", Radians.Sin, 3.141592653589793, 1.2246467991473532e-16},
		{"sin", Radians.Sin, 1e+22, -0.8522008497671888},
		{"cos", Radians.Cos, 1.5707963267948966, 6.123233995736766e-17},
		{"cos", Radians.Cos, 1e+300, -0.5753861119575491},
		{"tan", Radians.Tan, 1.5707963267948966, 1.633123935319537e+16},
		{"asin", Radians.Asin, 0.9999, 1.5566540733173846},
		{"acos", Radians.Acos, 0.9999, 0.014142253477512098},
		{"atan", Radians.Atan, -3, -1.2490457723982544},
		{"sinh", Sinh, 1e-05, 1.0000000000166668e-05},
		{"sinh", Sinh, 710, 1.1169973830808555e+308},
		{"cosh", Cosh, 2, 3.7621956910836314},
		{"tanh", Tanh, 0.3, 0.2913126124515909},
		{"asinh", Asinh, -0.001, -0.0009999998333334083},
		{"acosh", Acosh, 1.0001, 0.014142017775251545},
		{"atanh", Atanh, 0.5, 0.5493061443340549},
		{"erf", Erf, 0.5, 0.5204998778130465},
		{"erf", Erf, 4.5, 0.9999999998033839},
		{"erfc", Erfc, 3.9, 3.4792248597231765e-08},
		{"erfc", Erfc, 20, 5.395865611607901e-176},
		{"erfcscaled", ErfcScaled, -5, 144009798674.66104},
		{"erfcscaled", ErfcScaled, 100, 0.005641613782989433},
		{"gamma", Gamma, 11, 3628800.0},
		{"gamma", Gamma, 0.5, 1.772453850905516},
		{"gamma", Gamma, -2.5, -0.9453087204829419},
		{"gamma", Gamma, 171, 7.257415615307999e+306},
		{"loggamma", LogGamma, 1.0000001, -5.772155829918507e-08},
		{"loggamma", LogGamma, -2.5, -0.056243716497674054},
		{"sind", Degrees.Sin, 390, 0.5},
		{"cosd", Degrees.Cos, -270, 0},
		{"tand", Degrees.Tan, 135, -1},
		{"acosd", Degrees.Acos, 0.5, 60},
		{"cospi", HalfTurns.Cos, 1e300, 1},
		{"atanpi", HalfTurns.Atan, math.Inf(-1), -0.5},
		{"pow", func(y float64) float64 { return Pow(10, y) }, 23, 1e23},
		{"hypot", func(x float64) float64 { return Hypot(x, x) }, 1e308, math.Sqrt2 * 1e308},
	} {
		if got := test.f(test.x); got != test.want {
			t.Errorf("%s(%v) = %v, want %v", test.name, test.x, got, test.want)
		}
	}
}

func TestComplexInverses(t *testing.T) {
	for name, pair := range map[string][2]func(complex128) complex128{
		"exp":  {ComplexExp, ComplexLog},
		"sin":  {ComplexSin, ComplexAsin},
		"cos":  {ComplexCos, ComplexAcos},
		"tan":  {ComplexTan, ComplexAtan},
		"sinh": {ComplexSinh, ComplexAsinh},
		"cosh": {ComplexCosh, ComplexAcosh},
		"tanh": {ComplexTanh, ComplexAtanh},
		"sqrt": {func(z complex128) complex128 { return ComplexPow(z, 2) }, ComplexSqrt},
	} {
		for _, z := range []complex128{0.5 + 0.25i, -2 + 1i, 1.5 - 3i, -0.25 - 0.75i, 2, -2i} {
			if got := pair[0](pair[1](z)); cmplx.Abs(got-z) > 1e-14 {
				t.Errorf("%s of its inverse at %v is %v", name, z, got)
			}
		}
	}
}

func TestSignOfZeroChoosesTheSideOfABranchCut(t *testing.T) {
	for name, f := range map[string]func(complex128) complex128{
		"sqrt": ComplexSqrt, "log": ComplexLog, "asin": ComplexAsin, "acosh": ComplexAcosh, "atanh": ComplexAtanh,
	} {
		above, below := f(complex(-2, 0)), f(complex(-2, math.Copysign(0, -1)))
		if imag(above) <= 0 || below != cmplx.Conj(above) {
			t.Errorf("%s at -2 is %v from above and %v from below", name, above, below)
		}
	}
}
