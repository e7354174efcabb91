package arrays

import (
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// sumOfProducts returns how DOT_PRODUCT and MATMUL multiply and add. Where they may regroup, they may fuse too.
func (f *Function) sumOfProducts(t typed.Type) (reducer, operation) {
	if t.Class == typed.Logical {
		return f.reducerOf("any", t), func(x, y storage.Scalar) storage.Scalar {
			return storage.Scalar{Type: t, Value: f.And(f.Truth(x), f.Truth(y))}
		}
	}
	sum := f.reducerOf("sum", t)
	sum.combine = f.fusing(sum.combine)
	return sum, f.fusing(func(x, y storage.Scalar) storage.Scalar {
		return f.Arithmetic(syntax.Mul, f.ConvertScalar(x, t), f.ConvertScalar(y, t))
	})
}

type operation = func(x, y storage.Scalar) storage.Scalar

func (f *Function) fusing(op operation) operation {
	return func(x, y storage.Scalar) storage.Scalar {
		defer func(outer bool) { f.Contracts = outer }(f.Contracts)
		f.Contracts = f.Contracts || f.Tuning.RegroupsSums()
		return op(x, y)
	}
}

// DotProductOf prepares DOT_PRODUCT, with a result of type t.
func (f *Function) DotProductOf(t typed.Type, a, b *Array) Reduction {
	sum, times := f.sumOfProducts(t)
	products := f.Elementwise(t, []*Array{a, b}, func(x []storage.Scalar) storage.Scalar {
		if x[0].Imag.Exists() {
			x[0].Imag = f.Negate(x[0].Imag)
		}
		return times(x[0], x[1])
	})
	return Reduction{sum, products, nil}
}

// MatmulOf reduces the array of all products, a(i,k)*b(k,j), along k. Both operands are reusable.
func (f *Function) MatmulOf(t typed.Type, a, b *Array, isTransposed bool) *Array {
	if a.Stored == nil && len(b.Extents) == 2 {
		a = f.Materialize(a, "MATMUL uses its elements more than once")
	}
	k := len(a.Extents) - 1
	f.checkInnerExtents(a, b)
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

func (f *Function) checkInnerExtents(a, b *Array) {
	if inner := a.Extents[len(a.Extents)-1]; f.CheckBounds {
		f.Require(f.Compare(inner, ir.Equal, b.Extents[0]),
			"array shapes do not conform: the inner extents in MATMUL are %lld and %lld", inner, b.Extents[0])
	}
}

// MatmulInLibrary has the runtime multiply two matrices, or hand them to BLAS.
func (f *Function) MatmulInLibrary(t typed.Type, a, b *Array) *Array {
	f.checkInnerExtents(a, b)
	left, right := f.matrix(t, a), f.matrix(t, b)
	f.Note(emit.Temporary{Span: f.spanOf(a).To(f.spanOf(b)), Reason: "it holds the result of MATMUL"})
	result := f.Temporary(t, ir.Value{}, []ir.Value{a.Extents[0], b.Extents[1]})
	name, isComplex := "fdl_matmul", t.Class == typed.Complex
	args := []ir.Value{f.Position(), ir.Int(ir.I32, int64(t.Kind)), f.Unsigned(ir.Bool(isComplex), ir.I32), result.Base, left, right}
	if f.Tuning.ExternalBLAS {
		name, args = "fdl_matmul_by_blas", append(args, f.Fragment.Declare(gemmOf[typed.Type{Class: t.Class, Kind: t.Kind}], ir.Void, nil, ""))
	}
	f.Runtime(ir.Void, name, args...)
	return f.ArrayOf(result, nil)
}

var gemmOf = map[typed.Type]string{
	{Class: typed.Real, Kind: 4}: "sgemm_", {Class: typed.Real, Kind: 8}: "dgemm_",
	{Class: typed.Complex, Kind: 4}: "cgemm_", {Class: typed.Complex, Kind: 8}: "zgemm_",
}

// matrix returns the runtime's fdl_matrix for an operand, whose elements it stores as type t if they are not already.
func (f *Function) matrix(t typed.Type, a *Array) ir.Value {
	if a.Type.Class != t.Class || a.Type.Kind != t.Kind {
		span := a.Span
		a = f.Elementwise(t, []*Array{a}, func(x []storage.Scalar) storage.Scalar { return f.ConvertScalar(x[0], t) })
		a.Span = span
	}
	if a.Stored == nil || a.Stored.HasVector() || a.Stored.Volatile {
		a = f.Materialize(a, "MATMUL uses its elements more than once")
	}
	v := a.Stored
	fields := []ir.Value{v.Base, v.Dims[0].Extent, v.Dims[1].Extent, v.Dims[0].Stride, v.Dims[1].Stride}
	address := f.Stack(int64(len(fields))*storage.WordSize, "matrix")
	for i, field := range fields {
		f.Store(field, f.Offset(address, i64(int64(i)*storage.WordSize)), ir.Access{})
	}
	return address
}
