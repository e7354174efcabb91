package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// sumOfProducts returns how DOT_PRODUCT and MATMUL multiply and add.
func (f *function) sumOfProducts(t typed.Type) (monoid, func(x, y scalar) scalar) {
	if t.Class == typed.Logical {
		return f.monoidOf("any", t), func(x, y scalar) scalar { return scalar{typ: t, value: f.And(f.truth(x), f.truth(y))} }
	}
	return f.monoidOf("sum", t), func(x, y scalar) scalar { return f.arithmetic(syntax.Mul, f.convert(x, t), f.convert(y, t)) }
}

func (f *function) dotProduct(e *typed.Intrinsic) *array {
	sum, times := f.sumOfProducts(e.Type)
	products := f.elementwise(e.Type, []*array{f.array(e.Args[0]), f.array(e.Args[1])}, func(x []scalar) scalar {
		if x[0].imag.Exists() {
			x[0].imag = f.Negate(x[0].imag)
		}
		return times(x[0], x[1])
	})
	return uniform(f.reduceAll(sum, products, nil))
}

// matmul reduces the array of all products, a(i,k)*b(k,j), along k.
func (f *function) matmul(e *typed.Intrinsic) *array {
	a, b := f.reusable(f.array(e.Args[0])), f.reusable(f.array(e.Args[1]))
	if a.stored == nil && len(b.extents) == 2 {
		a = f.materialize(a, "MATMUL uses its elements more than once")
	}
	k := len(a.extents) - 1
	if f.CheckBounds {
		f.require(f.Compare(a.extents[k], ir.Equal, b.extents[0]),
			"array shapes do not conform: the inner extents in MATMUL are %lld and %lld", a.extents[k], b.extents[0])
	}
	sum, times := f.sumOfProducts(e.Type)
	products := rearranged(slices.Concat(a.extents, b.extents[1:]), func(c cursor) scalar {
		return times(a.at(c.moved(c.index[:k+1]...)), b.at(c.moved(c.index[k:]...)))
	}, a, b)
	products.typ = e.Type
	if left, ok := e.Args[0].(*typed.Intrinsic); ok && left.Name == "transpose" {
		// The rows of a lie in order, so dot products read memory best.
		return f.alongDimension(e.Type, products, nil, one, func(line, _ *array) scalar { return f.reduceAll(sum, line, nil) })
	}
	return f.reduceAlong(sum, e.Type, products, nil, i64(int64(k)))
}
