package codegen

import (
	"math"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// declaredLength returns a length that is neither assumed nor deferred, and otherwise no value.
func (f *function) declaredLength(symbol *typed.Symbol) ir.Value {
	if symbol.Len != nil && symbol.Type.Len == typed.Unknown {
		return f.Max(f.integer(symbol.Len), zero)
	}
	return constantLength(symbol.Type)
}

// declared evaluates the length and bounds in a declaration. The view has no base and no strides.
func (f *function) declared(symbol *typed.Symbol) view {
	v := view{typ: symbol.Type, length: f.declaredLength(symbol), volatile: symbol.Has(typed.Volatile)}
	if symbol.Array != nil && !symbol.IsIndirect() {
		v.dims = f.bounds(&symbol.Array.Bounds)
	}
	return v
}

// bounds evaluates a list of bounds. A dimension without an upper one gets the extent assumedSize.
func (f *function) bounds(b *typed.Bounds) []dimension {
	f.evaluateOperands(b.Operands)
	dims := make([]dimension, len(b.Dims))
	for k, dim := range b.Dims {
		dims[k] = dimension{lower: f.integer(dim.Lower), extent: assumedSize}
		if dim.Upper != nil {
			dims[k].extent = f.extentBetween(dims[k].lower, f.integer(dim.Upper), isWide(dim.Lower) || isWide(dim.Upper))
		}
	}
	return dims
}

// isWide reports whether a bound may need more than 32 bits.
func isWide(bound typed.Expr) bool {
	if n, constant := typed.IntValue(bound); constant {
		return n != int64(int32(n))
	}
	if element, ok := bound.(*typed.OperandElement); ok {
		bound = element.Of.Value
	}
	return bound.Info().Type.Kind == 8
}

// extentBetween returns the number of integers in [lower, upper], or the greatest integer if that overflows.
func (f *function) extentBetween(lower, upper ir.Value, wide bool) ir.Value {
	if !wide || lower.Is(1) {
		return f.Max(f.Sub(upper, f.Sub(lower, one)), zero)
	}
	span := f.Binary(ir.WrappingSub, upper, lower)
	greatest := i64(math.MaxInt64)
	extent := f.Select(f.Compare(span, ir.Below, greatest), f.Binary(ir.WrappingAdd, span, one), greatest)
	return f.Select(f.Compare(upper, ir.Less, lower), zero, extent)
}

// evaluateOperands evaluates, once, the scalars and vectors that several dimensions share.
func (f *function) evaluateOperands(operands []*typed.Operand) {
	for _, operand := range operands {
		if operand.Value.Rank() == 0 {
			f.operands[operand] = []ir.Value{f.integer(operand.Value)}
			continue
		}
		f.scoped(func() {
			vector, size := f.array(operand.Value), i64(int64(operand.Size))
			f.require(f.Compare(vector.extents[0], ir.Equal, size),
				f.quoted(operand.Value)+" has size %lld, but the rank calls for %lld", vector.extents[0], size)
			f.operands[operand] = f.integers(vector, operand.Size)
		})
	}
}

// integers returns the first elements of an integer vector.
func (f *function) integers(vector *array, count int) []ir.Value {
	values := make([]ir.Value, count)
	for k := range values {
		values[k] = f.index(vector.at(cursorAt(i64(int64(k)))))
	}
	return values
}
