package storage

import (
	"math"
	"slices"

	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// View is storage, scalar or array: a descriptor whose fields are SSA values.
type View struct {
	Type   typed.Type
	Base   ir.Value // the first element
	Length ir.Value // of a character type; for a polymorphic one, its dynamic type
	Dims   []Dimension
	// Rank exists for an assumed rank. There are then MaxRank dims, and the spare ones have extent 1.
	Rank ir.Value
	// TypeCode is what the descriptor of a TYPE(*) dummy says that it is, in the codes of a layout.
	TypeCode ir.Value
	CodedBy  *layout.Layout

	Contiguous    bool // known to be, without a test
	LikelyHasGaps bool // likely not to be contiguous
	Irregular     bool // a stride may not be a whole number of elements
	Volatile      bool
	Group         emit.Group // of an element in a loop whose iterations are independent
	Choice        *Choice    // exists for an element of an index vector
	Indices       []Read     // what its vector subscripts read
}

// Dimension is one dimension of a view. The stride is in bytes.
type Dimension struct {
	Lower, Extent, Stride ir.Value

	// LikelyUnit says that the stride, not known here, is worth testing for being one element.
	LikelyUnit bool
	// AtMost bounds the extent of an index vector or a section of one, and is 0 for any other.
	AtMost int64
	// Vector maps a position to the number of strides, under a vector subscript.
	Vector func(position ir.Value) ir.Value
}

// AssumedSize is the last extent of an assumed-size array.
var AssumedSize = i64(-1)

func (v View) Extents() []ir.Value {
	extents := make([]ir.Value, len(v.Dims))
	for k, d := range v.Dims {
		extents[k] = d.Extent
	}
	return extents
}

func (v View) HasVector() bool {
	return slices.ContainsFunc(v.Dims, func(d Dimension) bool { return d.Vector != nil })
}

// Rebased returns v with lower bounds of 1.
func (v View) Rebased() View {
	v.Dims = slices.Clone(v.Dims)
	for k := range v.Dims {
		v.Dims[k].Lower = one
	}
	return v
}

// WithRank returns v, which may have assumed rank, where its rank is known.
func (v View) WithRank(rank int) View {
	v.Dims, v.Rank, v.Contiguous = v.Dims[:rank], ir.Value{}, v.Contiguous || rank == 0
	return v
}

// ScalarAt returns the scalar of v's type at an address.
func (v View) ScalarAt(address ir.Value) View {
	return View{Type: v.Type, Base: address, Length: v.Length, Contiguous: true, Volatile: v.Volatile}
}

// MapValues returns v with each of its SSA values replaced.
func (v View) MapValues(replace func(v ir.Value, role string) ir.Value) View {
	v.Base, v.Length, v.Rank = replace(v.Base, ""), replace(v.Length, ".len"), replace(v.Rank, ".rank")
	v.TypeCode, v.Dims = replace(v.TypeCode, ".type"), slices.Clone(v.Dims)
	for k := range v.Dims {
		d := &v.Dims[k]
		d.Lower, d.Extent, d.Stride = replace(d.Lower, ".lower"), replace(d.Extent, ".extent"), replace(d.Stride, ".stride")
	}
	return v
}

// SizeOf returns the bytes in one element.
func (f *Function) SizeOf(t typed.Type, length ir.Value) ir.Value {
	switch {
	case t.Polymorphic:
		return f.dynamicSize(View{Type: t, Length: length})
	case t.Class == typed.Character || t.Class == typed.AssumedType && length.Exists():
		return length
	default:
		return i64(f.Footprint(t).Size)
	}
}

func (f *Function) ElementSize(v View) ir.Value { return f.SizeOf(v.Type, v.Length) }

func (f *Function) Product(factors []ir.Value) ir.Value {
	product := one
	for _, factor := range factors {
		product = f.Binary(ir.WrappingMul, product, factor)
	}
	return product
}

func (f *Function) ByteSize(v View) ir.Value { return f.Mul(f.Product(v.Extents()), f.ElementSize(v)) }

// LaidOut returns v with the strides of contiguous storage.
func (f *Function) LaidOut(v View) View {
	v.Dims = slices.Clone(v.Dims)
	stride := f.ElementSize(v)
	for k := range v.Dims {
		d := &v.Dims[k]
		*d = Dimension{Lower: d.Lower, Extent: d.Extent, Stride: stride}
		if k+1 < len(v.Dims) {
			stride = f.Binary(ir.WrappingMul, stride, d.Extent)
		}
	}
	v.Contiguous, v.LikelyHasGaps, v.Irregular, v.Indices = true, false, false, nil
	return v
}

// ArrayAt returns a contiguous array with lower bounds of 1.
func (f *Function) ArrayAt(base ir.Value, t typed.Type, length ir.Value, extents []ir.Value) View {
	dims := make([]Dimension, len(extents))
	for k, extent := range extents {
		dims[k] = Dimension{Lower: one, Extent: extent}
	}
	return f.LaidOut(View{Type: t, Base: base, Length: length, Dims: dims})
}

// Element returns the element of v at a cursor.
func (f *Function) Element(v View, at Cursor) View {
	address := v.Base
	switch {
	case len(v.Dims) == 0:
		return v
	case at.Linear.Exists():
		address = f.Offset(address, f.Mul(at.Linear, f.ElementSize(v)))
	default:
		// The first dimension comes last, so that the rest is invariant in the inner loop.
		for k, d := range slices.Backward(v.Dims) {
			steps, stride := at.Index[k], d.Stride
			if d.Vector != nil {
				steps = d.Vector(steps)
			}
			if at.UnitStrides && d.LikelyUnit {
				stride = f.ElementSize(v)
			}
			address = f.Offset(address, f.Mul(steps, stride))
		}
	}
	place := v.ScalarAt(address)
	if at.Independent {
		place.Group = emit.InSweep
	}
	return place
}

// IsContiguous returns whether the elements of v follow each other without gaps.
func (f *Function) IsContiguous(v View) ir.Value {
	if v.Contiguous || v.HasVector() {
		return ir.Bool(v.Contiguous)
	}
	result, expected := ir.True, f.ElementSize(v)
	for _, d := range v.Dims {
		result = f.And(result, f.Or(f.Compare(d.Stride, ir.Equal, expected), f.Compare(d.Extent, ir.Equal, one)))
		expected = f.Binary(ir.WrappingMul, expected, d.Extent)
	}
	return f.Or(result, f.Compare(expected, ir.Equal, zero))
}

// Lbound returns LBOUND, which is 1 in an empty dimension.
func (f *Function) Lbound(d Dimension) ir.Value {
	return f.Select(f.Compare(d.Extent, ir.Equal, zero), one, d.Lower)
}

// Upper returns the last subscript of a dimension.
func (f *Function) Upper(d Dimension) ir.Value { return f.Add(d.Lower, f.Sub(d.Extent, one)) }

// ByteRange returns the first address of v, and the one after its last.
func (f *Function) ByteRange(v View) (start, end ir.Value) {
	below, above := zero, f.ElementSize(v)
	if v.Contiguous {
		return v.Base, f.Displace(v.Base, f.ByteSize(v))
	}
	for _, d := range v.Dims {
		reach := f.Binary(ir.WrappingMul, f.Sub(d.Extent, one), d.Stride)
		below, above = f.Add(below, f.Min(reach, zero)), f.Add(above, f.Max(reach, zero))
	}
	return f.Displace(v.Base, below), f.Displace(v.Base, above)
}

// PickView returns x if cond holds, and otherwise y, which has the same shape and bounds.
func (f *Function) PickView(cond ir.Value, x, y View) View {
	if cond == ir.False {
		return y
	}
	x.Base = f.Select(cond, x.Base, y.Base)
	x.Dims = slices.Clone(x.Dims)
	for k := range x.Dims {
		x.Dims[k].Stride = f.Select(cond, x.Dims[k].Stride, y.Dims[k].Stride)
	}
	x.Contiguous = x.Contiguous && y.Contiguous
	return x
}

// EmptiedUnless returns v with no elements where it is absent, so that it is safe to loop over.
func (f *Function) EmptiedUnless(present ir.Value, v View) View {
	v.Dims = slices.Clone(v.Dims)
	for k := range v.Dims {
		v.Dims[k].Extent = f.Select(present, v.Dims[k].Extent, zero)
	}
	return v
}

// ForElements runs body for each element of v, in array element order.
func (f *Function) ForElements(v View, body func(element View)) {
	hint := f.Hint(emit.DependentLoop)
	var nest func(index []ir.Value)
	nest = func(index []ir.Value) {
		if len(index) == len(v.Dims) {
			body(f.Element(v, CursorAt(index...)))
			return
		}
		f.CountFrom(zero, v.Dims[len(v.Dims)-len(index)-1].Extent, hint, func(i ir.Value) { nest(append([]ir.Value{i}, index...)) })
	}
	f.Scoped(func() {
		if len(v.Dims) < 2 || !v.Contiguous || v.HasVector() {
			nest(nil)
			return
		}
		f.CountFrom(zero, f.Product(v.Extents()), hint, func(i ir.Value) { body(f.Element(v, Cursor{Linear: i})) })
	})
}

// ExtentBetween returns the number of integers in [lower, upper], or the greatest integer if that overflows.
func (f *Function) ExtentBetween(lower, upper ir.Value, wide bool) ir.Value {
	if !wide || lower.Is(1) {
		return f.Max(f.Sub(upper, f.Sub(lower, one)), zero)
	}
	extent := f.saturatingSuccessor(f.Binary(ir.WrappingSub, upper, lower))
	return f.Select(f.Compare(upper, ir.Less, lower), zero, extent)
}

// PartOf returns the same part of every element of whole, given that of the first.
func PartOf(whole, part View) View {
	if len(whole.Dims) > 0 {
		part.Dims, part.Indices = whole.Rebased().Dims, whole.Indices
		part.Contiguous, part.LikelyHasGaps, part.Irregular = false, true, true
		for k := range part.Dims {
			part.Dims[k].LikelyUnit = false
		}
	}
	return part
}

// TripCount returns how many of first, first+step, ... do not pass last, or the greatest integer if that
// overflows. Unless they are wide, the three are far from the limits of 64 bits.
func (f *Function) TripCount(first, last, step ir.Value, wide bool) ir.Value {
	switch {
	case step.Is(1):
		return f.ExtentBetween(first, last, wide)
	case !wide:
		return f.Max(f.Div(f.Add(f.Sub(last, first), step), step), zero)
	}
	down := f.Compare(step, ir.Less, zero)
	low, high := f.Select(down, last, first), f.Select(down, first, last)
	steps := f.Binary(ir.DivideUnsigned, f.Binary(ir.WrappingSub, high, low), f.Select(down, f.Negate(step), step))
	return f.Select(f.Compare(high, ir.Less, low), zero, f.saturatingSuccessor(steps))
}

// saturatingSuccessor returns one more than an unsigned n, or the greatest integer if that is less.
func (f *Function) saturatingSuccessor(n ir.Value) ir.Value {
	greatest := i64(math.MaxInt64)
	return f.Select(f.Compare(n, ir.Below, greatest), f.Binary(ir.WrappingAdd, n, one), greatest)
}
