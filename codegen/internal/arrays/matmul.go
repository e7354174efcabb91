package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// sumOfProducts returns how DOT_PRODUCT and MATMUL multiply and add.
func (f *Function) sumOfProducts(t typed.Type) (reducer, func(x, y storage.Scalar) storage.Scalar) {
	if t.Class == typed.Logical {
		return f.reducerOf("any", t), func(x, y storage.Scalar) storage.Scalar {
			return storage.Scalar{Type: t, Value: f.And(f.Truth(x), f.Truth(y))}
		}
	}
	return f.reducerOf("sum", t), func(x, y storage.Scalar) storage.Scalar {
		return f.Arithmetic(syntax.Mul, f.ConvertScalar(x, t), f.ConvertScalar(y, t))
	}
}

// DotProductOf is DOT_PRODUCT, with a result of type t.
func (f *Function) DotProductOf(t typed.Type, a, b *Array) *Array {
	sum, times := f.sumOfProducts(t)
	products := f.Elementwise(t, []*Array{a, b}, func(x []storage.Scalar) storage.Scalar {
		if x[0].Imag.Exists() {
			x[0].Imag = f.Negate(x[0].Imag)
		}
		return times(x[0], x[1])
	})
	return Uniform(f.reduceAll(sum, products, nil))
}

// MatmulOf reduces the array of all products, a(i,k)*b(k,j), along k. Both operands are reusable.
func (f *Function) MatmulOf(t typed.Type, a, b *Array, isTransposed bool) *Array {
	if a.Stored == nil && len(b.Extents) == 2 {
		a = f.Materialize(a, "MATMUL uses its elements more than once")
	}
	k := len(a.Extents) - 1
	if f.CheckBounds {
		f.Require(f.Compare(a.Extents[k], ir.Equal, b.Extents[0]),
			"array shapes do not conform: the inner extents in MATMUL are %lld and %lld", a.Extents[k], b.Extents[0])
	}
	sum, times := f.sumOfProducts(t)
	products := rearranged(slices.Concat(a.Extents, b.Extents[1:]), func(c storage.Cursor) storage.Scalar {
		return times(a.At(c.Moved(c.Index[:k+1]...)), b.At(c.Moved(c.Index[k:]...)))
	}, a, b)
	products.Type = t
	if isTransposed {
		// The rows of a lie in order, so dot products read memory best.
		return f.alongDimension(t, products, nil, one, func(line, _ *Array) storage.Scalar { return f.reduceAll(sum, line, nil) })
	}
	return f.reduceAlong(sum, t, products, nil, i64(int64(k)))
}
