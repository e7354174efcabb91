package fold

import (
	"math"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold/precise"
	"fdecl2ll/sema/typed"
)

// The IOSTAT= values for the end of a file and of a record.
const (
	IostatEnd = -1
	IostatEor = -2
)

// numericFunctions have exact results.
func numericFunctions() map[string]function {
	return map[string]function{
		"abs":     {element: abs, inexact: ofComplex},
		"aimag":   {element: func(_ *call, x []typed.Value) typed.Value { _, im := typed.Parts(x[0]); return im }},
		"aint":    wholeNumber(math.Trunc),
		"anint":   wholeNumber(math.Round),
		"ceiling": wholeNumber(math.Ceil),
		"floor":   wholeNumber(math.Floor),
		"nint":    wholeNumber(math.Round),
		"cmplx":   {element: cmplx},
		"conjg":   {element: func(_ *call, x []typed.Value) typed.Value { return conjugate(x[0]) }},
		"dim":     {element: positiveDifference},
		"max":     extreme(syntax.Gt),
		"min":     extreme(syntax.Lt),
		"mod":     {element: mod},
		"modulo":  {element: modulo},
		"sign":    {element: sign},
		"merge":   {element: merge, check: func(c *call) { c.sameLength(c.args[0], c.args[1]) }},

		"exponent":     {element: exponent},
		"fraction":     {element: func(_ *call, x []typed.Value) typed.Value { return typed.Float(fraction(float(x[0]))) }},
		"nearest":      {element: nearest, check: checkNearest},
		"rrspacing":    {element: rrspacing},
		"spacing":      {element: spacing},
		"scale":        {element: func(c *call, x []typed.Value) typed.Value { return c.scale(float(x[0]), x[1]) }},
		"set_exponent": {element: func(c *call, x []typed.Value) typed.Value { return c.scale(fraction(float(x[0])), x[1]) }},
		"out_of_range": {element: outOfRange, unread: 2},

		"isnan":         predicate(isNaN),
		"is_iostat_end": predicate(func(v typed.Value) bool { return integer(v) == IostatEnd }),
		"is_iostat_eor": predicate(func(v typed.Value) bool { return integer(v) == IostatEor }),
	}
}

func predicate(holds func(typed.Value) bool) function {
	return function{element: func(_ *call, x []typed.Value) typed.Value { return logical(holds(x[0])) }}
}

func isNaN(v typed.Value) bool {
	if q, ok := v.(typed.Quad); ok {
		return q.IsNaN()
	}
	x, ok := v.(typed.Float)
	return ok && math.IsNaN(float64(x))
}

func abs(c *call, x []typed.Value) typed.Value {
	switch a := x[0].(type) {
	case typed.Float:
		return typed.Float(math.Abs(float64(a)))
	case typed.Cmplx:
		c.spend(preciseSteps)
		return c.checkedReal(precise.Hypot(real(a), imag(a)), real(a), imag(a))
	}
	return sign(c, []typed.Value{x[0], typed.Int(1)})
}

func sign(c *call, x []typed.Value) typed.Value {
	if a, ok := x[0].(typed.Quad); ok {
		return a.WithSign(quad(x[1]).Signbit())
	}
	if a, ok := x[0].(typed.Float); ok {
		return typed.Float(math.Copysign(float64(a), float(x[1])))
	}
	if a := integer(x[0]); (a < 0) != (integer(x[1]) < 0) {
		return c.integerArithmetic(syntax.Sub, 0, a)
	}
	return x[0]
}

// wholeNumber rounds a real to a whole number, of the result's type.
func wholeNumber(rounding func(float64) float64) function {
	return function{element: func(c *call, x []typed.Value) typed.Value {
		return c.convertValue(typed.Float(rounding(float(x[0]))), c.argType(0))
	}}
}

func cmplx(c *call, x []typed.Value) typed.Value {
	return typed.FromParts(c.toReal(x[0], c.argType(0)), c.toReal(x[1], c.argType(1)))
}

func conjugate(v typed.Value) typed.Value {
	switch z := v.(type) {
	case typed.Cmplx:
		return typed.Cmplx(complex(real(z), -imag(z)))
	case typed.QuadCmplx:
		return typed.QuadCmplx{Re: z.Re, Im: negated(z.Im)}
	}
	return v
}

func positiveDifference(c *call, x []typed.Value) typed.Value {
	if c.holds(syntax.Gt, x[0], x[1]) {
		return c.apply(syntax.Sub, x[0], x[1])
	}
	return zero(c.result)
}

// beats reports whether MAX or MIN prefers the candidate. Any number beats a NaN.
func (c *call) beats(comparison syntax.Op, candidate, best typed.Value) bool {
	return c.holds(comparison, candidate, best) || isNaN(best) && !isNaN(candidate)
}

func extreme(comparison syntax.Op) function {
	return function{element: func(c *call, x []typed.Value) typed.Value {
		best := x[0]
		for _, candidate := range x[1:] {
			if candidate != nil && c.beats(comparison, candidate, best) {
				best = candidate
			}
		}
		if chars, ok := best.(typed.Chars); ok {
			return c.pad(string(chars), c.result.Len)
		}
		return best
	}}
}

func mod(c *call, x []typed.Value) typed.Value {
	if c.holds(syntax.Eq, x[1], zero(c.result)) {
		c.divisionByZero()
	}
	if a, ok := x[0].(typed.Quad); ok {
		return c.quadMod(a, quad(x[1]))
	}
	if a, ok := x[0].(typed.Float); ok {
		_, high := math.Frexp(float64(a))
		_, low := math.Frexp(float(x[1]))
		c.spend(int64(max(high-low, 0))) // the division goes bit by bit
		return typed.Float(round(math.Mod(float64(a), float(x[1])), c.result.Kind))
	}
	return typed.Int(integer(x[0]) % integer(x[1]))
}

func modulo(c *call, x []typed.Value) typed.Value {
	remainder, none := mod(c, x), zero(c.result)
	switch {
	case c.holds(syntax.Eq, remainder, none):
		return sign(c, []typed.Value{none, x[1]})
	case c.holds(syntax.Lt, remainder, none) != c.holds(syntax.Lt, x[1], none):
		return c.apply(syntax.Add, remainder, x[1])
	}
	return remainder
}

func merge(_ *call, x []typed.Value) typed.Value {
	if truth(x[2]) {
		return x[0]
	}
	return x[1]
}

func exponent(c *call, x []typed.Value) typed.Value {
	if !isFinite(float(x[0])) {
		return typed.Int(HugeInt(c.result.Kind))
	}
	_, power := math.Frexp(float(x[0]))
	return typed.Int(power)
}

func fraction(x float64) float64 {
	if !isFinite(x) {
		return quietNaN
	}
	x, _ = math.Frexp(x)
	return x
}

func (c *call) scale(x float64, power typed.Value) typed.Value {
	const enough = 5000 // to take any real to zero or infinity
	return c.checkedReal(math.Ldexp(x, int(min(max(integer(power), -enough), enough))), x)
}

func checkNearest(c *call) {
	if c.args[1] == nil {
		return
	}
	for _, direction := range c.args[1].Elements {
		if c.holds(syntax.Eq, direction, zero(c.argType(1))) {
			c.rejectValue(1, "S", "must not be zero")
		}
	}
}

func nearest(c *call, x []typed.Value) typed.Value {
	toward := math.Copysign(math.Inf(1), float(x[1]))
	if c.result.Kind == 4 {
		return typed.Float(math.Nextafter32(float32(float(x[0])), float32(toward)))
	}
	return typed.Float(math.Nextafter(float(x[0]), toward))
}

func rrspacing(c *call, x []typed.Value) typed.Value {
	return typed.Float(math.Ldexp(math.Abs(fraction(float(x[0]))), Model(c.result.Kind).Digits))
}

func spacing(c *call, x []typed.Value) typed.Value {
	model := Model(c.result.Kind)
	switch x := float(x[0]); {
	case !isFinite(x):
		return typed.Float(quietNaN)
	case x == 0:
		return model.Tiny
	default:
		_, power := math.Frexp(x)
		return typed.Float(max(math.Ldexp(1, power-model.Digits), float(model.Tiny)))
	}
}

func outOfRange(c *call, x []typed.Value) typed.Value {
	mold := c.argType(1)
	if n, ok := x[0].(typed.Int); ok {
		return logical(mold.Class == typed.Integer && wrap(uint64(n), mold.Kind) != int64(n))
	}
	switch value := float(x[0]); {
	case mold.Class == typed.Real:
		return logical(isFinite(value) && !isFinite(round(value, mold.Kind)))
	case truth(x[2]):
		return logical(!holdsInteger(mold.Kind, math.Round(value)))
	default:
		return logical(!holdsInteger(mold.Kind, math.Trunc(value)))
	}
}
