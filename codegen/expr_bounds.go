package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// declaredLength returns a length that is neither assumed nor deferred, and otherwise no value.
func (f *function) declaredLength(symbol *typed.Symbol) ir.Value {
	if symbol.Len != nil && symbol.Type.Len == typed.Unknown {
		return f.Max(f.integer(symbol.Len), zero)
	}
	return storage.ConstantLength(symbol.Type)
}

// declared evaluates the length and bounds in a declaration. The view has no base and no strides.
func (f *function) declared(symbol *typed.Symbol) storage.View {
	v := storage.View{Type: symbol.Type, Length: f.declaredLength(symbol)}
	if symbol.Array != nil && !symbol.IsIndirect() {
		v.Dims = f.bounds(&symbol.Array.Bounds)
	}
	return v
}

// bounds evaluates a list of bounds. A dimension without an upper one gets the extent assumedSize.
func (f *function) bounds(b *typed.Bounds) []storage.Dimension {
	f.evaluateOperands(b.Operands)
	dims := make([]storage.Dimension, len(b.Dims))
	for k, dim := range b.Dims {
		dims[k] = storage.Dimension{Lower: f.integer(dim.Lower), Extent: storage.AssumedSize}
		if dim.Upper != nil {
			dims[k].Extent = f.ExtentBetween(dims[k].Lower, f.integer(dim.Upper), isWide(dim.Lower) || isWide(dim.Upper))
		}
	}
	return dims
}

// isWide reports whether a bound, which may be nil, may need more than 32 bits.
func isWide(bound typed.Expr) bool {
	if bound == nil {
		return false
	}
	if n, constant := typed.IntValue(bound); constant {
		return n != int64(int32(n))
	}
	if element, ok := bound.(*typed.OperandElement); ok {
		bound = element.Of.Value
	}
	return bound.Info().Type.Kind == 8
}

// evaluateOperands evaluates, once, the scalars and vectors that several dimensions share.
func (f *function) evaluateOperands(operands []*typed.Operand) {
	defer f.underControl(nil)()
	for _, operand := range operands {
		if operand.Value.Rank() == 0 {
			f.operands[operand] = []ir.Value{f.integer(operand.Value)}
			continue
		}
		f.Scoped(func() {
			vector, size := f.array(operand.Value), i64(int64(operand.Size))
			f.Require(f.Compare(vector.Extents[0], ir.Equal, size),
				f.Quoted(operand.Value)+" has size %lld, but the rank calls for %lld", vector.Extents[0], size)
			f.operands[operand] = f.Integers(vector, operand.Size)
		})
	}
}
