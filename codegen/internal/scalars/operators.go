package scalars

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// Operate applies an operation to the values of its operands.
func (f *Function) Operate(e typed.Expr, operands []storage.Scalar) storage.Scalar {
	x := operands[0]
	switch e := e.(type) {
	case *typed.Convert:
		return f.ConvertScalar(x, e.Type)
	case *typed.Unary:
		if e.Op == syntax.Not {
			return storage.Scalar{Type: e.Type, Value: f.Not(f.Truth(x))}
		}
		return storage.Combine(x, x, func(part, _ ir.Value) ir.Value { return f.Negate(part) })
	case *typed.Binary:
		switch y := operands[1]; {
		case e.Op == syntax.Concat:
			return f.concatenate(e.Type, operands)
		case e.Op.IsComparison():
			if f.Strict && x.Type.Class == typed.Real && e.Op != syntax.Eq && e.Op != syntax.Ne {
				f.signalInvalid(f.Or(f.hasNaNBits(x.Value), f.hasNaNBits(y.Value)))
			}
			return storage.Scalar{Type: e.Type, Value: f.CompareScalars(x, predicates[e.Op], y)}
		case e.Type.Class == typed.Logical:
			return storage.Scalar{Type: e.Type, Value: f.connect(e.Op, f.Truth(x), f.Truth(y))}
		default:
			return f.Arithmetic(e.Op, x, y)
		}
	}
	return x
}

var predicates = [...]ir.Predicate{
	syntax.Eq: ir.Equal, syntax.Ne: ir.NotEqual, syntax.Lt: ir.Less,
	syntax.Le: ir.LessEqual, syntax.Gt: ir.Greater, syntax.Ge: ir.GreaterEqual,
}

// CompareScalars compares two scalars of one intrinsic type.
func (f *Function) CompareScalars(x storage.Scalar, p ir.Predicate, y storage.Scalar) ir.Value {
	switch x.Type.Class {
	case typed.Character:
		if x.Length.Is(1) && y.Length.Is(1) {
			return f.Compare(f.characterCode(x), p, f.characterCode(y))
		}
		return f.Compare(f.Runtime(ir.I32, "fdl_string_compare", x.Value, x.Length, y.Value, y.Length), p, ir.Zero(ir.I32))
	case typed.Logical:
		return f.Compare(f.Truth(x), p, f.Truth(y))
	case typed.Complex:
		parts := storage.Combine(x, y, func(a, b ir.Value) ir.Value { return f.Compare(a, p, b) })
		if p == ir.Equal {
			return f.And(parts.Value, parts.Imag)
		}
		return f.Or(parts.Value, parts.Imag)
	default:
		return f.Compare(x.Value, p, y.Value)
	}
}

func (f *Function) connect(op syntax.Op, x, y ir.Value) ir.Value {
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

func (f *Function) concatenate(t typed.Type, parts []storage.Scalar) storage.Scalar {
	length := zero
	for _, part := range parts {
		length = f.Add(length, part.Length)
	}
	result, at := f.Temporary(t, length, nil), zero
	for _, part := range parts {
		f.CopyBytes(f.Offset(result.Base, at), part.Value, part.Length)
		at = f.Add(at, part.Length)
	}
	return f.FreshValue(result)
}

func (f *Function) Arithmetic(op syntax.Op, x, y storage.Scalar) storage.Scalar {
	switch op {
	case syntax.Add:
		return storage.Combine(x, y, f.Add)
	case syntax.Sub:
		return storage.Combine(x, y, f.Sub)
	case syntax.Mul:
		return f.Multiply(x, y)
	case syntax.Div:
		return f.divide(x, y)
	default:
		return f.power(x, y)
	}
}

func (f *Function) Multiply(x, y storage.Scalar) storage.Scalar {
	if x.Type.Class != typed.Complex {
		return storage.Combine(x, y, f.Mul)
	}
	return storage.Scalar{
		Type:  x.Type,
		Value: f.Sub(f.Mul(x.Value, y.Value), f.Mul(x.Imag, y.Imag)),
		Imag:  f.Add(f.Mul(x.Value, y.Imag), f.Mul(x.Imag, y.Value)),
	}
}

func (f *Function) checkDivisor(y storage.Scalar) {
	if f.CheckAll && y.Type.Class == typed.Integer {
		f.Require(f.NonZero(y.Value), "integer division by zero")
	}
}

// divide uses Smith's method for complex numbers, which avoids needless overflow.
func (f *Function) divide(x, y storage.Scalar) storage.Scalar {
	f.checkDivisor(y)
	if x.Type.Class != typed.Complex {
		return storage.Combine(x, y, f.Div)
	}
	steep := f.Compare(f.Builtin("fabs", y.Value), ir.Less, f.Builtin("fabs", y.Imag))
	major, minor := f.Select(steep, y.Imag, y.Value), f.Select(steep, y.Value, y.Imag)
	ratio := f.Div(minor, major)
	denominator := f.Add(major, f.Mul(minor, ratio))
	re, im := f.Mul(x.Value, ratio), f.Mul(x.Imag, ratio)
	return storage.Scalar{
		Type:  x.Type,
		Value: f.Div(f.Select(steep, f.Add(re, x.Imag), f.Add(x.Value, im)), denominator),
		Imag:  f.Div(f.Select(steep, f.Sub(im, x.Value), f.Sub(x.Imag, re)), denominator),
	}
}

func (f *Function) power(x, y storage.Scalar) storage.Scalar {
	n, constant := y.Value.Int()
	switch {
	case y.Type.Class == typed.Real && f.Tuning.Approximates(): // LLVM's own name for it can have no vector variants
		return storage.Scalar{Type: x.Type, Value: f.Compute(x.Value.Type, libraryName("pow", x.Type), x.Value, y.Value)}
	case y.Type.Class == typed.Real:
		return storage.Scalar{Type: x.Type, Value: f.Builtin("pow", x.Value, y.Value)}
	case y.Type.Class == typed.Complex:
		return f.complexFunction("cpow", x, y)
	case constant && n > 0:
		return f.constantPower(x, n)
	case x.Type.Class == typed.Integer:
		return f.IntegerAs(x.Type, f.Compute(ir.I64, "fdl_power_integer", f.AsIndex(x), f.AsIndex(y)))
	}
	exponent := f.AsIndex(y)
	rest := f.NewCell("exponent", f.Max(exponent, f.Negate(exponent)))
	product, square := f.Spill(storage.Number(x.Type, 1)), f.Spill(x)
	multiplyIf := func(needed ir.Value, factor storage.View) {
		multiplied := func() storage.Scalar { return f.Multiply(f.LoadScalar(factor), f.LoadScalar(square)) }
		if f.Strict { // a product that is not needed could overflow
			f.When(needed, func() { f.StoreScalar(factor, multiplied()) })
		} else {
			f.StoreScalar(factor, f.Pick(needed, multiplied(), f.LoadScalar(factor)))
		}
	}
	f.While(func() ir.Value { return f.NonZero(f.Get(rest)) }, func() {
		odd := f.NonZero(f.And(f.Get(rest), one))
		f.Set(rest, f.Binary(ir.ShiftRight, f.Get(rest), one))
		multiplyIf(odd, product)
		multiplyIf(f.NonZero(f.Get(rest)), square)
	})
	return f.Choose(f.Compare(exponent, ir.Less, zero),
		func() storage.Scalar { return f.divide(storage.Number(x.Type, 1), f.LoadScalar(product)) },
		func() storage.Scalar { return f.LoadScalar(product) })
}

// constantPower squares repeatedly, in the order of the loop in power.
func (f *Function) constantPower(x storage.Scalar, n int64) storage.Scalar {
	for ; n%2 == 0; n /= 2 {
		x = f.Multiply(x, x)
	}
	product := x
	for n /= 2; n > 0; n /= 2 {
		x = f.Multiply(x, x)
		if n%2 == 1 {
			product = f.Multiply(product, x)
		}
	}
	return product
}
