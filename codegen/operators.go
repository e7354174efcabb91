package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// operandsOf returns the operands of an operation. A chain of concatenations is one operation.
func operandsOf(e typed.Expr) []typed.Expr {
	switch e := e.(type) {
	case *typed.Unary:
		return []typed.Expr{e.X}
	case *typed.Paren:
		return []typed.Expr{e.X}
	case *typed.Convert:
		return []typed.Expr{e.X}
	case *typed.Binary:
		if left, ok := e.X.(*typed.Binary); ok && e.Op == syntax.Concat {
			return append(operandsOf(left), e.Y)
		}
		return []typed.Expr{e.X, e.Y}
	}
	panic(unexpected(e))
}

// operate applies an operation to the values of its operands.
func (f *function) operate(e typed.Expr, operands []scalar) scalar {
	x := operands[0]
	switch e := e.(type) {
	case *typed.Convert:
		return f.convert(x, e.Type)
	case *typed.Unary:
		if e.Op == syntax.Not {
			return scalar{typ: e.Type, value: f.Not(f.truth(x))}
		}
		return combine(x, x, func(part, _ ir.Value) ir.Value { return f.Negate(part) })
	case *typed.Binary:
		switch y := operands[1]; {
		case e.Op == syntax.Concat:
			return f.concatenate(e.Type, operands)
		case e.Op.IsComparison():
			return scalar{typ: e.Type, value: f.compare(x, predicates[e.Op], y)}
		case e.Type.Class == typed.Logical:
			return scalar{typ: e.Type, value: f.connect(e.Op, f.truth(x), f.truth(y))}
		default:
			return f.arithmetic(e.Op, x, y)
		}
	}
	return x
}

// canTrap reports whether an operation can stop the program.
func canTrap(e typed.Expr) bool {
	binary, ok := e.(*typed.Binary)
	return ok && binary.Op == syntax.Div && binary.Type.Class == typed.Integer && !isSafeDivisor(binary.Y)
}

func isSafeDivisor(e typed.Expr) bool {
	n, constant := typed.IntValue(e)
	return constant && n != 0 && n != -1
}

func isCostly(e typed.Expr) bool {
	binary, ok := e.(*typed.Binary)
	if !ok || binary.Op != syntax.Pow {
		return false
	}
	_, constant := typed.IntValue(binary.Y)
	return !constant
}

var predicates = [...]ir.Predicate{
	syntax.Eq: ir.Equal, syntax.Ne: ir.NotEqual, syntax.Lt: ir.Less,
	syntax.Le: ir.LessEqual, syntax.Gt: ir.Greater, syntax.Ge: ir.GreaterEqual,
}

// compare compares two scalars of one intrinsic type.
func (f *function) compare(x scalar, p ir.Predicate, y scalar) ir.Value {
	switch x.typ.Class {
	case typed.Character:
		if x.length.Is(1) && y.length.Is(1) {
			return f.Compare(f.characterCode(x), p, f.characterCode(y))
		}
		return f.Compare(f.runtime(ir.I32, "fdl_string_compare", x.value, x.length, y.value, y.length), p, ir.Zero(ir.I32))
	case typed.Logical:
		return f.Compare(f.truth(x), p, f.truth(y))
	case typed.Complex:
		parts := combine(x, y, func(a, b ir.Value) ir.Value { return f.Compare(a, p, b) })
		if p == ir.Equal {
			return f.And(parts.value, parts.imag)
		}
		return f.Or(parts.value, parts.imag)
	default:
		return f.Compare(x.value, p, y.value)
	}
}

func (f *function) connect(op syntax.Op, x, y ir.Value) ir.Value {
	switch op {
	case syntax.And:
		return f.And(x, y)
	case syntax.Or:
		return f.Or(x, y)
	case syntax.Eqv:
		return f.Compare(x, ir.Equal, y)
	default:
		return f.Binary(ir.Xor, x, y)
	}
}

func (f *function) concatenate(t typed.Type, parts []scalar) scalar {
	length := zero
	for _, part := range parts {
		length = f.Add(length, part.length)
	}
	result, at := f.temporary(t, length, nil), zero
	for _, part := range parts {
		f.copyBytes(f.Offset(result.base, at), part.value, part.length)
		at = f.Add(at, part.length)
	}
	return f.freshValue(result)
}

func (f *function) arithmetic(op syntax.Op, x, y scalar) scalar {
	switch op {
	case syntax.Add:
		return combine(x, y, f.Add)
	case syntax.Sub:
		return combine(x, y, f.Sub)
	case syntax.Mul:
		return f.multiply(x, y)
	case syntax.Div:
		return f.divide(x, y)
	default:
		return f.power(x, y)
	}
}

func (f *function) multiply(x, y scalar) scalar {
	if x.typ.Class != typed.Complex {
		return combine(x, y, f.Mul)
	}
	return scalar{
		typ:   x.typ,
		value: f.Sub(f.Mul(x.value, y.value), f.Mul(x.imag, y.imag)),
		imag:  f.Add(f.Mul(x.value, y.imag), f.Mul(x.imag, y.value)),
	}
}

func (f *function) checkDivisor(y scalar) {
	if f.CheckAll && y.typ.Class == typed.Integer {
		f.require(f.NonZero(y.value), "integer division by zero")
	}
}

// divide uses Smith's method for complex numbers, which avoids needless overflow.
func (f *function) divide(x, y scalar) scalar {
	if f.checkDivisor(y); x.typ.Class != typed.Complex {
		return combine(x, y, f.Div)
	}
	steep := f.Compare(f.builtin("fabs", y.value), ir.Less, f.builtin("fabs", y.imag))
	major, minor := f.Select(steep, y.imag, y.value), f.Select(steep, y.value, y.imag)
	ratio := f.Div(minor, major)
	denominator := f.Add(major, f.Mul(minor, ratio))
	re, im := f.Mul(x.value, ratio), f.Mul(x.imag, ratio)
	return scalar{
		typ:   x.typ,
		value: f.Div(f.Select(steep, f.Add(re, x.imag), f.Add(x.value, im)), denominator),
		imag:  f.Div(f.Select(steep, f.Sub(im, x.value), f.Sub(x.imag, re)), denominator),
	}
}

func (f *function) power(x, y scalar) scalar {
	n, constant := y.value.Int()
	switch {
	case y.typ.Class == typed.Real:
		return scalar{typ: x.typ, value: f.builtin("pow", x.value, y.value)}
	case y.typ.Class == typed.Complex:
		return f.complexFunction("cpow", x, y)
	case constant && n > 0:
		return f.constantPower(x, n)
	case x.typ.Class == typed.Integer:
		return f.integerAs(x.typ, f.compute(ir.I64, "fdl_power_integer", f.index(x), f.index(y)))
	}
	exponent := f.index(y)
	rest := f.newCell("exponent", f.Max(exponent, f.Negate(exponent)))
	product, square := f.spill(number(x.typ, 1)), f.spill(x)
	f.while(func() ir.Value { return f.NonZero(f.get(rest)) }, func() {
		odd := f.NonZero(f.And(f.get(rest), one))
		f.store(product, f.pick(odd, f.multiply(f.load(product), f.load(square)), f.load(product)))
		f.store(square, f.multiply(f.load(square), f.load(square)))
		f.set(rest, f.Binary(ir.ShiftRight, f.get(rest), one))
	})
	return f.choose(f.Compare(exponent, ir.Less, zero),
		func() scalar { return f.divide(number(x.typ, 1), f.load(product)) },
		func() scalar { return f.load(product) })
}

// constantPower squares repeatedly, in the order of the loop in power.
func (f *function) constantPower(x scalar, n int64) scalar {
	for ; n%2 == 0; n /= 2 {
		x = f.multiply(x, x)
	}
	product := x
	for n /= 2; n > 0; n /= 2 {
		if x = f.multiply(x, x); n%2 == 1 {
			product = f.multiply(product, x)
		}
	}
	return product
}
