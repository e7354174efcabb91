package fold

import (
	"math"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/sema/internal/fold/precise"
	"fdecl2ll/sema/typed"
)

// elementary is a mathematical function of one argument.
type elementary struct {
	single  func(float64) float64 // quicker, and good enough to round to single precision; may be nil
	double  func(float64) float64
	complex func(complex128) complex128
	pole    func(float64) bool // where an infinite result is no overflow; may be nil
	slow    bool               // double takes several times as long as most
}

func elementaryFunctions() map[string]function {
	isZero := func(x float64) bool { return x == 0 }
	notPositive := func(x float64) bool { return x <= 0 }
	always := func(float64) bool { return true }
	all := map[string]function{
		"sqrt":      {element: sqrt, inexact: ofComplex},
		"hypot":     {element: hypot, inexact: ofReal},
		"atan2":     angle(precise.Radians),
		"atan2d":    angle(precise.Degrees),
		"atan2pi":   angle(precise.HalfTurns),
		"bessel_jn": bessel(math.Jn),
		"bessel_yn": bessel(math.Yn),
	}
	for name, f := range map[string]elementary{
		"exp":         {single: math.Exp, double: precise.Exp, complex: precise.ComplexExp},
		"log":         {single: math.Log, double: precise.Log, complex: precise.ComplexLog, pole: isZero},
		"log10":       {single: math.Log10, double: precise.Log10, pole: isZero},
		"sin":         {single: math.Sin, double: precise.Radians.Sin, complex: precise.ComplexSin},
		"cos":         {single: math.Cos, double: precise.Radians.Cos, complex: precise.ComplexCos},
		"tan":         {single: math.Tan, double: precise.Radians.Tan, complex: precise.ComplexTan},
		"asin":        {single: math.Asin, double: precise.Radians.Asin, complex: precise.ComplexAsin},
		"acos":        {single: math.Acos, double: precise.Radians.Acos, complex: precise.ComplexAcos},
		"atan":        {single: math.Atan, double: precise.Radians.Atan, complex: precise.ComplexAtan},
		"sinh":        {single: math.Sinh, double: precise.Sinh, complex: precise.ComplexSinh},
		"cosh":        {single: math.Cosh, double: precise.Cosh, complex: precise.ComplexCosh},
		"tanh":        {single: math.Tanh, double: precise.Tanh, complex: precise.ComplexTanh},
		"asinh":       {single: math.Asinh, double: precise.Asinh, complex: precise.ComplexAsinh},
		"acosh":       {single: math.Acosh, double: precise.Acosh, complex: precise.ComplexAcosh},
		"atanh":       {single: math.Atanh, double: precise.Atanh, complex: precise.ComplexAtanh, pole: always},
		"sind":        {double: precise.Degrees.Sin},
		"cosd":        {double: precise.Degrees.Cos},
		"tand":        {double: precise.Degrees.Tan, pole: always},
		"asind":       {double: precise.Degrees.Asin},
		"acosd":       {double: precise.Degrees.Acos},
		"atand":       {double: precise.Degrees.Atan},
		"sinpi":       {double: precise.HalfTurns.Sin},
		"cospi":       {double: precise.HalfTurns.Cos},
		"tanpi":       {double: precise.HalfTurns.Tan, pole: always},
		"asinpi":      {double: precise.HalfTurns.Asin},
		"acospi":      {double: precise.HalfTurns.Acos},
		"atanpi":      {double: precise.HalfTurns.Atan},
		"erf":         {single: math.Erf, double: precise.Erf, slow: true},
		"erfc":        {single: math.Erfc, double: precise.Erfc, slow: true},
		"erfc_scaled": {double: precise.ErfcScaled, slow: true},
		"gamma":       {single: math.Gamma, double: precise.Gamma, slow: true, pole: isZero},
		"log_gamma":   {double: precise.LogGamma, slow: true, pole: notPositive},
		"bessel_j0":   {single: math.J0, double: math.J0},
		"bessel_j1":   {single: math.J1, double: math.J1},
		"bessel_y0":   {single: math.Y0, double: math.Y0, pole: isZero},
		"bessel_y1":   {single: math.Y1, double: math.Y1, pole: isZero},
	} {
		all[name] = function{element: f.at, inexact: ofReal | ofComplex}
	}
	return all
}

func (f elementary) at(c *call, args []typed.Value) typed.Value {
	if z, ok := args[0].(typed.Cmplx); ok {
		c.spend(4 * preciseSteps)
		w := f.complex(complex128(z))
		if isFiniteComplex(complex128(z)) && !isFiniteComplex(w) && math.Abs(real(z))+math.Abs(imag(z)) <= 1 {
			c.undefinedAt(z) // a pole of LOG, ATAN or ATANH
		}
		return c.checkedComplex(w, complex128(z))
	}
	x := float(args[0])
	var y float64
	if f.single != nil && c.result.Kind == 4 {
		y = f.single(x)
	} else {
		c.spend(preciseSteps)
		if f.slow {
			c.spend(5 * preciseSteps)
		}
		y = f.double(x)
	}
	if isFinite(x) && (math.IsNaN(y) || math.IsInf(y, 0) && f.pole != nil && f.pole(x)) {
		c.undefinedAt(c.written(x))
	}
	return c.checkedReal(y, x)
}

// written returns x as a value that prints with the digits of the result's kind.
func (c *call) written(x float64) any {
	if c.result.Kind == 4 {
		return float32(x)
	}
	return x
}

func sqrt(c *call, args []typed.Value) typed.Value {
	x, ok := args[0].(typed.Float)
	if !ok {
		return elementary{complex: precise.ComplexSqrt}.at(c, args)
	}
	if x < 0 {
		c.undefinedAt(c.written(float64(x)))
	}
	return c.checkedReal(math.Sqrt(float64(x)), float64(x))
}

func hypot(c *call, x []typed.Value) typed.Value {
	c.spend(preciseSteps)
	return c.checkedReal(precise.Hypot(float(x[0]), float(x[1])), float(x[0]), float(x[1]))
}

func angle(unit precise.Unit) function {
	return function{inexact: ofReal, element: func(c *call, args []typed.Value) typed.Value {
		y, x := float(args[0]), float(args[1])
		if x == 0 && y == 0 {
			c.fail(diag.FoldDomain, "%s is not defined when both arguments are zero", c.title())
		}
		c.spend(preciseSteps)
		return c.checkedReal(unit.Atan2(y, x), y, x)
	}}
}

func bessel(of func(order int, x float64) float64) function {
	return function{
		inexact: ofInteger,
		check:   func(c *call) { c.within(0, "N", 0, unbounded) },
		element: func(c *call, args []typed.Value) typed.Value {
			order, x := integer(args[0]), float(args[1])
			c.spend(order) // the length of the recurrence
			y := of(int(order), x)
			if x <= 0 && !isFinite(y) {
				c.undefinedAt(c.written(x))
			}
			return c.checkedReal(y, x)
		},
	}
}
