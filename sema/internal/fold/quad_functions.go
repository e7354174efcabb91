package fold

import (
	"math"
	"math/big"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold/precise"
	"fdecl2ll/sema/typed"
)

// wideSteps is what a mathematical function of kind 16 costs.
const wideSteps = 4 * preciseSteps

type elementFunction = func(c *call, x []typed.Value) typed.Value

// quadFunctions are the elemental functions that need other code when an argument has kind 16.
func quadFunctions() map[string]elementFunction {
	all := map[string]elementFunction{
		"abs": quadAbs, "hypot": quadHypot, "out_of_range": quadOutOfRange,
		"aint": wholeQuad(math.Trunc), "anint": wholeQuad(math.Round), "nint": wholeQuad(math.Round),
		"ceiling": wholeQuad(math.Ceil), "floor": wholeQuad(math.Floor),

		"exponent": quadExponent, "nearest": quadNearest, "spacing": quadSpacing,
		"fraction":     func(_ *call, x []typed.Value) typed.Value { return quadFraction(x[0]) },
		"scale":        func(c *call, x []typed.Value) typed.Value { return c.scaleQuad(quad(x[0]), integer(x[1])) },
		"set_exponent": func(c *call, x []typed.Value) typed.Value { return c.scaleQuad(quadFraction(x[0]), integer(x[1])) },
		"rrspacing": func(c *call, x []typed.Value) typed.Value {
			return c.scaleQuad(quadFraction(x[0]).WithSign(false), int64(quadruple.Digits))
		},

		"atan2": quadAngle(precise.Radians), "atan2d": quadAngle(precise.Degrees), "atan2pi": quadAngle(precise.HalfTurns),
		"bessel_j0": quadBessel(precise.BesselJ, 0), "bessel_j1": quadBessel(precise.BesselJ, 1),
		"bessel_y0": quadBessel(precise.BesselY, 0), "bessel_y1": quadBessel(precise.BesselY, 1),
		"bessel_jn": quadBessel(precise.BesselJ, 0), "bessel_yn": quadBessel(precise.BesselY, 0),
	}
	ofComplex := precise.ComplexFunctions()
	for name, f := range precise.Functions() {
		all[name] = quadElementary(f, ofComplex[name])
	}
	return all
}

func (c *call) hasQuadArgument() bool {
	return slices.ContainsFunc(c.args, func(arg *typed.Const) bool { return arg != nil && arg.Type.Kind == quadKind })
}

func quadElementary(ofReal precise.Function, ofComplex func(precise.Pair) precise.Pair) elementFunction {
	return func(c *call, x []typed.Value) typed.Value {
		if z, ok := x[0].(typed.QuadCmplx); ok {
			c.requireFinite(z.Re, z.Im)
			c.spend(4 * wideSteps)
			w := ofComplex(widePair(z))
			return typed.QuadCmplx{Re: c.valueAt(z, w.Re), Im: c.valueAt(z, w.Im)}
		}
		c.requireFinite(quad(x[0]))
		c.spend(wideSteps)
		if c.name == "gamma" || c.name == "log_gamma" {
			c.spend(15 * wideSteps)
		}
		return c.valueAt(x[0], ofReal(wide(quad(x[0]))))
	}
}

// valueAt rounds what a precise.Function gave for an argument.
func (c *call) valueAt(argument typed.Value, y *big.Float) typed.Quad {
	if y == nil || y.IsInf() {
		c.undefinedAt(argument)
	}
	return c.checkedQuad(typed.QuadOf(y))
}

func quadAngle(unit precise.Unit) elementFunction {
	return func(c *call, args []typed.Value) typed.Value {
		y, x := quad(args[0]), quad(args[1])
		if x.IsZero() && y.IsZero() {
			c.fail(diag.FoldDomain, "%s is not defined when both arguments are zero", c.title())
		}
		c.requireFinite(y, x)
		c.spend(wideSteps)
		return typed.QuadOf(unit.Angle(wide(y), wide(x)))
	}
}

// quadBessel folds a function whose order is its first argument, if it has two.
func quadBessel(of func(order int64, x *big.Float) *big.Float, fixedOrder int64) elementFunction {
	return func(c *call, args []typed.Value) typed.Value {
		order, x := fixedOrder, quad(args[len(args)-1])
		if len(args) == 2 {
			order = integer(args[0])
		}
		c.requireFinite(x)
		c.spend(16 * quadSteps * precise.BesselTerms(order, x.Big()))
		return c.valueAt(x, of(order, wide(x)))
	}
}

func quadAbs(c *call, x []typed.Value) typed.Value {
	if z, ok := x[0].(typed.QuadCmplx); ok {
		return quadHypot(c, []typed.Value{z.Re, z.Im})
	}
	return quad(x[0]).WithSign(false)
}

func quadHypot(c *call, args []typed.Value) typed.Value {
	x, y := quad(args[0]), quad(args[1])
	if !allFinite(x, y) {
		return typed.Widen(math.Hypot(standIn(x), standIn(y)))
	}
	c.spend(preciseSteps)
	return c.checkedQuad(typed.QuadOf(precise.Modulus(wide(x), wide(y))))
}

func quadNorm2(c *call, l line) typed.Value {
	squares := wide(typed.Quad{})
	for v, r := range l.runs() {
		c.spend(quadSteps)
		c.requireFinite(quad(v))
		x := wide(quad(v))
		squares.Add(squares, x.Mul(x.Mul(x, x), new(big.Float).SetInt64(r.count)))
	}
	return c.checkedQuad(typed.QuadOf(squares.Sqrt(squares)))
}

func (c *call) quadMod(a, p typed.Quad) typed.Quad {
	c.requireFinite(a, p)
	c.spend(preciseSteps)
	return typed.QuadOf(precise.Remainder(wide(a), wide(p)))
}

// roundQuad rounds to a whole number. The rounding of doubles serves, given the fraction cut to a
// quarter, a half or three quarters.
func roundQuad(q typed.Quad, rounding func(float64) float64) typed.Quad {
	if !q.IsFinite() || q.Big().IsInt() {
		return q
	}
	rest := typed.QuadOf(precise.Remainder(wide(q), big.NewFloat(1)))
	quarters := 2 + rest.WithSign(false).Big().Cmp(big.NewFloat(0.5))
	step := rounding(math.Copysign(float64(quarters)/4, standIn(q)))
	return plus(minus(q, rest), typed.Widen(step)).WithSign(q.Signbit())
}

func wholeQuad(rounding func(float64) float64) elementFunction {
	return func(c *call, x []typed.Value) typed.Value {
		c.spend(4 * quadSteps)
		return c.convertValue(roundQuad(quad(x[0]), rounding), c.argType(0))
	}
}

func quadOutOfRange(c *call, x []typed.Value) typed.Value {
	mold, q := c.argType(1), quad(x[0])
	if mold.Class == typed.Real {
		return logical(q.IsFinite() && mold.Kind != quadKind && !isFinite(narrowed(q, mold.Kind)))
	}
	if truth(x[2]) {
		q = roundQuad(q, math.Round)
	}
	_, fits := truncatedQuad(q, mold.Kind)
	return logical(!fits)
}

func quadExponent(c *call, x []typed.Value) typed.Value {
	if !quad(x[0]).IsFinite() {
		return typed.Int(HugeInt(c.result.Kind))
	}
	return typed.Int(quad(x[0]).Big().MantExp(nil))
}

func quadFraction(v typed.Value) typed.Quad {
	if !quad(v).IsFinite() {
		return typed.Widen(quietNaN)
	}
	fraction := new(big.Float)
	quad(v).Big().MantExp(fraction)
	return typed.QuadOf(fraction)
}

func (c *call) scaleQuad(q typed.Quad, power int64) typed.Quad {
	const enough = 40000 // to take any real to zero or infinity
	if !q.IsFinite() {
		return q
	}
	return c.checkedQuad(typed.QuadOf(new(big.Float).SetMantExp(q.Big(), int(min(max(power, -enough), enough)))))
}

func quadSpacing(c *call, x []typed.Value) typed.Value {
	q := quad(x[0])
	if !q.IsFinite() {
		return typed.Widen(quietNaN)
	}
	if power := q.Big().MantExp(nil) - quadruple.Digits; power >= quadruple.MinExponent && !q.IsZero() {
		return c.scaleQuad(quadOne, int64(power))
	}
	return quadruple.Tiny
}

// quadNearest counts in the bits, which are in the order of the magnitudes. Only S may have kind 16.
func quadNearest(c *call, x []typed.Value) typed.Value {
	direction := toQuad(x[1], c.argType(1))
	q, ok := x[0].(typed.Quad)
	switch {
	case !ok:
		return nearest(c, []typed.Value{x[0], typed.Float(standIn(direction))})
	case q.IsZero():
		return typed.Quad{Low: 1}.WithSign(direction.Signbit())
	case q.IsNaN(), !q.IsFinite() && q.Signbit() == direction.Signbit():
	case quadsHold(syntax.Lt, q, typed.Quad{}) == direction.Signbit():
		q.Low++
		if q.Low == 0 {
			q.High++
		}
	default:
		q.Low--
		if q.Low == math.MaxUint64 {
			q.High--
		}
	}
	return q
}
