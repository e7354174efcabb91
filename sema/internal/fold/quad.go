package fold

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold/precise"
	"fdecl2ll/sema/typed"
)

// This file has the operators of kind 16. Each works with more than twice the bits of its result, so
// rounding that result gives what one rounding of the exact value would.

const (
	quadKind  = 16
	quadSteps = 16 // what one operation costs
)

var quadOne = typed.Widen(1)

func quad(v typed.Value) typed.Quad { return v.(typed.Quad) }

func wide(q typed.Quad) *big.Float { return precise.Wide(q.Big()) }

func widePair(z typed.QuadCmplx) precise.Pair { return precise.Pair{Re: wide(z.Re), Im: wide(z.Im)} }

func negated(q typed.Quad) typed.Quad { return q.WithSign(!q.Signbit()) }

// standIn returns a double that meets an infinity or a NaN as q would.
func standIn(q typed.Quad) float64 {
	if q.IsNaN() {
		return math.NaN()
	}
	x, _ := q.Big().Float64()
	if q.IsFinite() && !q.IsZero() {
		return math.Copysign(min(max(math.Abs(x), math.SmallestNonzeroFloat64), math.MaxFloat64), x)
	}
	return x
}

// ParseQuad returns the real of kind 16 that is nearest to a decimal literal with the exponent letter E or none.
func ParseQuad(literal string) typed.Quad {
	const beyondRange = 5000
	digits, exponent, _ := strings.Cut(literal, "e")
	tens, _ := strconv.ParseInt(exponent, 10, 32) // it saturates
	limit := int64(beyondRange + len(digits))
	exact, ok := new(big.Rat).SetString(digits + "e" + strconv.FormatInt(min(max(tens, -limit), limit), 10))
	if !ok {
		return typed.Widen(math.Inf(1))
	}
	// The quotient is cut short. Unless it is exact, a further bit keeps it from looking like a tie.
	const kept = 128
	x := new(big.Float).SetPrec(kept).SetMode(big.ToZero).SetRat(exact)
	if x.Acc() != big.Exact {
		x.SetPrec(kept+1).Add(x, new(big.Float).SetMantExp(big.NewFloat(1), x.MantExp(nil)-kept-1))
	}
	return typed.QuadOf(x)
}

// basic is +, -, * or /, as the processor does it.
func basic(x typed.Quad, operator syntax.Op, y typed.Quad) typed.Quad {
	if !x.IsFinite() || !y.IsFinite() || operator == syntax.Div && y.IsZero() {
		a, b := standIn(x), standIn(y)
		return typed.Widen(map[syntax.Op]float64{syntax.Add: a + b, syntax.Sub: a - b, syntax.Mul: a * b, syntax.Div: a / b}[operator])
	}
	switch a, b := wide(x), y.Big(); operator {
	case syntax.Add:
		return typed.QuadOf(a.Add(a, b))
	case syntax.Sub:
		return typed.QuadOf(a.Sub(a, b))
	case syntax.Mul:
		return typed.QuadOf(a.Mul(a, b))
	default:
		return typed.QuadOf(a.Quo(a, b))
	}
}

func plus(x, y typed.Quad) typed.Quad  { return basic(x, syntax.Add, y) }
func minus(x, y typed.Quad) typed.Quad { return basic(x, syntax.Sub, y) }
func times(x, y typed.Quad) typed.Quad { return basic(x, syntax.Mul, y) }
func over(x, y typed.Quad) typed.Quad  { return basic(x, syntax.Div, y) }

func allFinite(values ...typed.Quad) bool {
	for _, q := range values {
		if !q.IsFinite() {
			return false
		}
	}
	return true
}

// checkedQuad is checkedReal for kind 16.
func (op *operation) checkedQuad(q typed.Quad, operands ...typed.Quad) typed.Quad {
	if !q.IsFinite() && allFinite(operands...) {
		op.overflow()
	}
	return q
}

// requireFinite guards a function that only the C library can take to an infinity or a NaN.
func (op *operation) requireFinite(operands ...typed.Quad) {
	if !allFinite(operands...) {
		op.fail(diag.FoldDomain, "%s of an infinity or a NaN of kind 16 is not a constant", op.title())
	}
}

func quadsHold(comparison syntax.Op, x, y typed.Quad) bool {
	if x.IsNaN() || y.IsNaN() {
		return comparison == syntax.Ne
	}
	return ordered(comparison, x.Big().Cmp(y.Big()), 0)
}

func (op *operation) quadArithmetic(operator syntax.Op, x typed.Quad, other typed.Value) typed.Value {
	op.spend(quadSteps)
	if n, ok := other.(typed.Int); ok {
		return op.quadToInteger(x, int64(n))
	}
	y := quad(other)
	if y.IsZero() && operator == syntax.Div || x.IsZero() && operator == syntax.Pow && standIn(y) < 0 {
		op.divisionByZero()
	}
	if operator != syntax.Pow {
		return op.checkedQuad(basic(x, operator, y), x, y)
	}
	op.requireFinite(x, y)
	switch {
	case x.IsZero():
		return typed.Widen(math.Pow(standIn(x), standIn(y)))
	case x.Signbit() && !y.Big().IsInt():
		op.fail(diag.FoldDomain, "the negative number %v has no real power %v", x, y)
	}
	op.spend(wideSteps)
	return op.checkedQuad(typed.QuadOf(precise.Power(wide(x), wide(y))))
}

func (op *operation) quadToInteger(x typed.Quad, n int64) typed.Value {
	if x.IsZero() && n < 0 {
		op.divisionByZero()
	}
	op.spend(quadSteps * squarings(n))
	power := squareAndMultiply(quadOne, x, n, times)
	switch {
	case n >= 0:
		return op.checkedQuad(power, x)
	case !power.IsFinite() && x.IsFinite(): // the reciprocal may yet be a subnormal number
		op.spend(wideSteps)
		return typed.QuadOf(precise.Power(wide(x), new(big.Float).SetInt64(n)))
	}
	return op.checkedQuad(over(quadOne, power), x)
}

func (op *operation) quadComplexArithmetic(operator syntax.Op, x typed.QuadCmplx, other typed.Value) typed.Value {
	op.spend(8 * quadSteps)
	y, _ := other.(typed.QuadCmplx)
	var z typed.QuadCmplx
	switch n, toInteger := other.(typed.Int); {
	case toInteger:
		op.spend(8 * quadSteps * squarings(int64(n)))
		z = squareAndMultiply(typed.QuadCmplx{Re: quadOne}, x, int64(n), quadProduct)
		if n < 0 {
			z = op.quadQuotient(typed.QuadCmplx{Re: quadOne}, z)
		}
	case operator == syntax.Mul:
		z = quadProduct(x, y)
	case operator == syntax.Div:
		z = op.quadQuotient(x, y)
	case operator == syntax.Pow:
		z = op.quadComplexPower(x, y)
	default:
		z = typed.QuadCmplx{Re: basic(x.Re, operator, y.Re), Im: basic(x.Im, operator, y.Im)}
	}
	if !allFinite(z.Re, z.Im) && allFinite(x.Re, x.Im, y.Re, y.Im) {
		op.overflow()
	}
	return z
}

func quadProduct(x, y typed.QuadCmplx) typed.QuadCmplx {
	return typed.QuadCmplx{Re: minus(times(x.Re, y.Re), times(x.Im, y.Im)), Im: plus(times(x.Re, y.Im), times(x.Im, y.Re))}
}

// quadQuotient divides by Smith's method.
func (op *operation) quadQuotient(x, y typed.QuadCmplx) typed.QuadCmplx {
	a, b, c, d := x.Re, x.Im, y.Re, y.Im
	if c.IsZero() && d.IsZero() {
		op.divisionByZero()
	}
	if quadsHold(syntax.Lt, c.WithSign(false), d.WithSign(false)) {
		ratio := over(c, d)
		scale := plus(d, times(c, ratio))
		return typed.QuadCmplx{Re: over(plus(times(a, ratio), b), scale), Im: over(minus(times(b, ratio), a), scale)}
	}
	ratio := over(d, c)
	scale := plus(c, times(d, ratio))
	return typed.QuadCmplx{Re: over(plus(a, times(b, ratio)), scale), Im: over(minus(b, times(a, ratio)), scale)}
}

func (op *operation) quadComplexPower(x, y typed.QuadCmplx) typed.QuadCmplx {
	op.requireFinite(x.Re, x.Im, y.Re, y.Im)
	op.spend(4 * wideSteps)
	switch base, exponent := widePair(x), widePair(y); {
	case exponent.IsZero():
		return typed.QuadCmplx{Re: quadOne}
	case !base.IsZero():
		z := precise.ComplexPower(base, exponent)
		return typed.QuadCmplx{Re: typed.QuadOf(z.Re), Im: typed.QuadOf(z.Im)}
	case exponent.Re.Sign() <= 0:
		op.divisionByZero()
	}
	return typed.QuadCmplx{}
}

// toQuad converts any number that is not complex, or a BOZ literal.
func toQuad(v typed.Value, from typed.Type) typed.Quad {
	switch v := v.(type) {
	case typed.Quad:
		return v
	case typed.Float:
		return typed.Widen(float64(v))
	}
	if from.Class == typed.Typeless {
		return typed.Quad{Low: uint64(integer(v))}
	}
	return typed.QuadOf(new(big.Float).SetInt64(integer(v)))
}

// narrowed returns the real of a smaller kind that is nearest to q.
func narrowed(q typed.Quad, kind uint8) float64 {
	if q.IsNaN() {
		return quietNaN
	}
	if kind == 4 {
		x, _ := q.Big().Float32()
		return float64(x)
	}
	x, _ := q.Big().Float64()
	return x
}

// truncatedQuad returns the whole part of q, if an integer of a kind holds it.
func truncatedQuad(q typed.Quad, kind uint8) (n int64, fits bool) {
	if !q.IsFinite() {
		return 0, false
	}
	whole, _ := q.Big().Int(nil)
	return whole.Int64(), whole.IsInt64() && wrap(uint64(whole.Int64()), kind) == whole.Int64()
}
