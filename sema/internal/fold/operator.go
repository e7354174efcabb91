package fold

import (
	"cmp"
	"math"
	"math/bits"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold/precise"
	"fdecl2ll/sema/typed"
)

func (op *operation) unary(e *typed.Unary) *typed.Const {
	x := op.operand(e.X)
	if x == nil {
		return nil
	}
	op.name = e.Op.String()
	return op.elementwise(func(i int64) typed.Value {
		switch v := x.At(i).(type) {
		case typed.Int:
			return op.integerArithmetic(syntax.Sub, 0, int64(v))
		case typed.Float:
			return -v
		case typed.Cmplx:
			return -v
		case typed.Quad:
			return negated(v)
		case typed.QuadCmplx:
			return typed.QuadCmplx{Re: negated(v.Re), Im: negated(v.Im)}
		default:
			return logical(!truth(v))
		}
	}, x)
}

func (op *operation) binary(e *typed.Binary) *typed.Const {
	x := op.operand(e.X)
	if x == nil {
		return nil
	}
	y := op.operand(e.Y)
	if y == nil || e.Op == syntax.Pow && y.Type.Class != typed.Integer && !op.required {
		return nil
	}
	op.name = e.Op.String()
	if e.Op == syntax.Concat {
		op.result.Len = x.Type.Len + y.Type.Len
	}
	return op.elementwise(func(i int64) typed.Value { return op.apply(e.Op, x.At(i), y.At(i)) }, x, y)
}

func (op *operation) apply(operator syntax.Op, x, y typed.Value) typed.Value {
	if operator.IsComparison() {
		return logical(op.holds(operator, x, y))
	}
	switch x := x.(type) {
	case typed.Int:
		return op.integerArithmetic(operator, int64(x), integer(y))
	case typed.Float:
		if n, ok := y.(typed.Int); ok {
			return op.realToInteger(float64(x), int64(n))
		}
		return op.realArithmetic(operator, float64(x), float(y))
	case typed.Cmplx:
		if n, ok := y.(typed.Int); ok {
			return op.complexToInteger(complex128(x), int64(n))
		}
		return op.complexArithmetic(operator, complex128(x), cartesian(y))
	case typed.Quad:
		return op.quadArithmetic(operator, x, y)
	case typed.QuadCmplx:
		return op.quadComplexArithmetic(operator, x, y)
	case typed.Chars:
		op.reserveText(int64(len(x) + len(text(y))))
		return x + y.(typed.Chars)
	default:
		return logical(connect(operator, truth(x), truth(y)))
	}
}

func connect(operator syntax.Op, x, y bool) bool {
	switch operator {
	case syntax.And:
		return x && y
	case syntax.Or:
		return x || y
	case syntax.Eqv:
		return x == y
	default:
		return x != y
	}
}

// holds applies a comparison. Complex and logical values have only == and /=.
func (op *operation) holds(comparison syntax.Op, x, y typed.Value) bool {
	switch x := x.(type) {
	case typed.Int:
		return ordered(comparison, int64(x), integer(y))
	case typed.Float:
		return ordered(comparison, float64(x), float(y))
	case typed.Chars:
		op.spend(int64(max(len(x), len(text(y)))) / charactersPerStep)
		return ordered(comparison, compareText(string(x), text(y)), 0)
	case typed.Cmplx:
		return (x == y) == (comparison == syntax.Eq)
	case typed.Quad:
		return quadsHold(comparison, x, quad(y))
	case typed.QuadCmplx:
		z := y.(typed.QuadCmplx)
		return (quadsHold(syntax.Eq, x.Re, z.Re) && quadsHold(syntax.Eq, x.Im, z.Im)) == (comparison == syntax.Eq)
	default:
		return (truth(x) == truth(y)) == (comparison == syntax.Eq)
	}
}

func ordered[T cmp.Ordered](comparison syntax.Op, x, y T) bool {
	switch comparison {
	case syntax.Eq:
		return x == y
	case syntax.Ne:
		return x != y
	case syntax.Lt:
		return x < y
	case syntax.Le:
		return x <= y
	case syntax.Gt:
		return x > y
	default:
		return x >= y
	}
}

// compareText compares as if the shorter operand were padded with blanks.
func compareText(a, b string) int {
	if len(a) < len(b) {
		return -compareText(b, a)
	}
	if order := strings.Compare(a[:len(b)], b); order != 0 {
		return order
	}
	if rest := strings.TrimLeft(a[len(b):], " "); rest != "" {
		return cmp.Compare(rest[0], ' ')
	}
	return 0
}

func (op *operation) integerArithmetic(operator syntax.Op, x, y int64) typed.Value {
	var n int64
	var exact bool
	switch operator {
	case syntax.Add:
		n = x + y
		exact = (n > x) == (y > 0)
	case syntax.Sub:
		n = x - y
		exact = (n < x) == (y > 0)
	case syntax.Mul:
		n, exact = multiply(x, y)
	case syntax.Div:
		if y == 0 {
			op.divisionByZero()
		}
		n, exact = x/y, x != math.MinInt64 || y != -1
	default:
		n, exact = op.integerPower(x, y)
	}
	if !exact {
		op.overflow()
	}
	return op.checkedInt(n)
}

func multiply(x, y int64) (product int64, exact bool) {
	high, low := bits.Mul64(uint64(x), uint64(y))
	signedHigh := int64(high) - x>>63&y - y>>63&x
	return int64(low), signedHigh == int64(low)>>63
}

func (op *operation) integerPower(base, exponent int64) (power int64, exact bool) {
	switch {
	case base == 0 && exponent < 0:
		op.divisionByZero()
	case exponent == 0, base == -1 && exponent%2 == 0:
		return 1, true
	case -1 <= base && base <= 1:
		return base, true
	case exponent < 0:
		return 0, true
	}
	for power, exact = 1, true; exact && exponent > 0; exponent-- {
		power, exact = multiply(power, base)
	}
	return power, exact
}

// realArithmetic serves both kinds: rounding a double result to single gives the single result.
func (op *operation) realArithmetic(operator syntax.Op, x, y float64) typed.Value {
	switch operator {
	case syntax.Add:
		return op.checkedReal(x+y, x, y)
	case syntax.Sub:
		return op.checkedReal(x-y, x, y)
	case syntax.Mul:
		return op.checkedReal(x*y, x, y)
	case syntax.Div:
		if y == 0 {
			op.divisionByZero()
		}
		return op.checkedReal(x/y, x, y)
	}
	switch {
	case x == 0 && y < 0:
		op.divisionByZero()
	case x < 0 && y != math.Trunc(y) && !math.IsNaN(y):
		op.fail(diag.FoldDomain, "the negative number %v has no real power %v", x, y)
	case op.result.Kind == 4:
		return op.checkedReal(math.Pow(x, y), x, y)
	}
	op.spend(preciseSteps)
	return op.checkedReal(precise.Pow(x, y), x, y)
}

func (op *operation) realToInteger(x float64, n int64) typed.Value {
	if x == 0 && n < 0 {
		op.divisionByZero()
	}
	op.spend(squarings(n))
	kind := op.result.Kind
	power := squareAndMultiply(1, x, n, func(a, b float64) float64 { return round(a*b, kind) })
	switch {
	case n >= 0:
		return op.checkedReal(power, x)
	case math.IsInf(power, 0): // the reciprocal may yet be a subnormal number
		op.spend(preciseSteps)
		return op.checkedReal(precise.Pow(x, float64(n)), x)
	}
	return op.checkedReal(1/power, x)
}

func squarings(exponent int64) int64 { return int64(bits.Len64(uint64(max(exponent, -exponent)))) }

// squareAndMultiply returns base**|exponent|, with the roundings of the compiled program.
func squareAndMultiply[T any](one, base T, exponent int64, times func(a, b T) T) T {
	remaining := uint64(exponent)
	if exponent < 0 {
		remaining = -remaining
	}
	for power := one; ; base = times(base, base) {
		if remaining&1 != 0 {
			power = times(power, base)
		}
		remaining >>= 1
		if remaining == 0 {
			return power
		}
	}
}

func (op *operation) complexArithmetic(operator syntax.Op, x, y complex128) typed.Value {
	switch operator {
	case syntax.Add:
		return op.checkedComplex(x+y, x, y)
	case syntax.Sub:
		return op.checkedComplex(x-y, x, y)
	case syntax.Mul:
		return op.checkedComplex(complexProduct(x, y, op.result.Kind), x, y)
	case syntax.Div:
		if y == 0 {
			op.divisionByZero()
		}
		return op.checkedComplex(complexQuotient(x, y, op.result.Kind), x, y)
	}
	if x == 0 && y != 0 && real(y) <= 0 {
		op.divisionByZero()
	}
	op.spend(4 * preciseSteps)
	return op.checkedComplex(precise.ComplexPow(x, y), x, y)
}

func (op *operation) complexToInteger(z complex128, n int64) typed.Value {
	op.spend(squarings(n))
	kind := op.result.Kind
	power := squareAndMultiply(1, z, n, func(a, b complex128) complex128 { return complexProduct(a, b, kind) })
	if n < 0 {
		if z == 0 {
			op.divisionByZero()
		}
		power = complexQuotient(1, power, kind)
	}
	return op.checkedComplex(power, z)
}

// roundedProduct is x*y. The conversion stops Go from fusing it with a later addition.
func roundedProduct(x, y float64, kind uint8) float64 { return round(float64(x*y), kind) }

func complexProduct(x, y complex128, kind uint8) complex128 {
	a, b, c, d := real(x), imag(x), real(y), imag(y)
	return complex(
		round(roundedProduct(a, c, kind)-roundedProduct(b, d, kind), kind),
		round(roundedProduct(a, d, kind)+roundedProduct(b, c, kind), kind))
}

// complexQuotient divides by Smith's method.
func complexQuotient(x, y complex128, kind uint8) complex128 {
	a, b, c, d := real(x), imag(x), real(y), imag(y)
	over := func(p, q float64) float64 { return round(round(p, kind)/round(q, kind), kind) }
	if math.Abs(c) >= math.Abs(d) {
		ratio := over(d, c)
		scale := c + roundedProduct(d, ratio, kind)
		return complex(over(a+roundedProduct(b, ratio, kind), scale), over(b-roundedProduct(a, ratio, kind), scale))
	}
	ratio := over(c, d)
	scale := roundedProduct(c, ratio, kind) + d
	return complex(over(roundedProduct(a, ratio, kind)+b, scale), over(roundedProduct(b, ratio, kind)-a, scale))
}
