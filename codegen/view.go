package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// view is storage, scalar or array: a descriptor whose fields are SSA values.
type view struct {
	typ    typed.Type
	base   ir.Value // the first element
	length ir.Value // of a character type
	dims   []dimension
	// rank exists for an assumed rank. There are then MaxRank dims, and the spare ones have extent 1.
	rank ir.Value
	// typeCode is what the descriptor of a TYPE(*) dummy says that it is, in the codes of a layout.
	typeCode ir.Value
	codedBy  *layout.Layout

	contiguous  bool // known to be, without a test
	gapped      bool // likely not to be contiguous
	irregular   bool // a stride may not be a whole number of elements
	volatile    bool
	independent bool    // an element in a loop whose iterations are independent
	choice      *choice // exists for an element of an index vector
	indices     []read  // what its vector subscripts read
}

// dimension is one dimension of a view. The stride is in bytes.
type dimension struct {
	lower, extent, stride ir.Value

	// likelyUnit says that the stride, not known here, is worth testing for being one element.
	likelyUnit bool
	// atMost bounds the extent of an index vector or a section of one, and is 0 for any other.
	atMost int64
	// vector maps a position to the number of strides, under a vector subscript.
	vector func(position ir.Value) ir.Value
}

// assumedSize is the last extent of an assumed-size array.
var assumedSize = i64(-1)

func (v view) extents() []ir.Value {
	extents := make([]ir.Value, len(v.dims))
	for k, d := range v.dims {
		extents[k] = d.extent
	}
	return extents
}

func (v view) hasVector() bool {
	return slices.ContainsFunc(v.dims, func(d dimension) bool { return d.vector != nil })
}

// rebased returns v with lower bounds of 1.
func (v view) rebased() view {
	v.dims = slices.Clone(v.dims)
	for k := range v.dims {
		v.dims[k].lower = one
	}
	return v
}

// scalarAt returns the scalar of v's type at an address.
func (v view) scalarAt(address ir.Value) view {
	return view{typ: v.typ, base: address, length: v.length, contiguous: true, volatile: v.volatile}
}

// mapValues returns v with each of its SSA values replaced.
func (v view) mapValues(replace func(v ir.Value, role string) ir.Value) view {
	v.base, v.length, v.rank = replace(v.base, ""), replace(v.length, ".len"), replace(v.rank, ".rank")
	v.typeCode, v.dims = replace(v.typeCode, ".type"), slices.Clone(v.dims)
	for k := range v.dims {
		d := &v.dims[k]
		d.lower, d.extent, d.stride = replace(d.lower, ".lower"), replace(d.extent, ".extent"), replace(d.stride, ".stride")
	}
	return v
}

// sizeOf returns the bytes in one element.
func (u *unit) sizeOf(t typed.Type, length ir.Value) ir.Value {
	if t.Class == typed.Character || t.Class == typed.AssumedType && length.Exists() {
		return length
	}
	return i64(u.footprint(t).Size)
}

func (u *unit) elementSize(v view) ir.Value { return u.sizeOf(v.typ, v.length) }

func (f *function) product(factors []ir.Value) ir.Value {
	product := one
	for _, factor := range factors {
		product = f.Binary(ir.WrappingMul, product, factor)
	}
	return product
}

func (f *function) byteSize(v view) ir.Value { return f.Mul(f.product(v.extents()), f.elementSize(v)) }

// laidOut returns v with the strides of contiguous storage.
func (f *function) laidOut(v view) view {
	v.dims = slices.Clone(v.dims)
	stride := f.elementSize(v)
	for k := range v.dims {
		d := &v.dims[k]
		*d = dimension{lower: d.lower, extent: d.extent, stride: stride}
		if k+1 < len(v.dims) {
			stride = f.Binary(ir.WrappingMul, stride, d.extent)
		}
	}
	v.contiguous, v.gapped, v.irregular, v.indices = true, false, false, nil
	return v
}

// arrayAt returns a contiguous array with lower bounds of 1.
func (f *function) arrayAt(base ir.Value, t typed.Type, length ir.Value, extents []ir.Value) view {
	dims := make([]dimension, len(extents))
	for k, extent := range extents {
		dims[k] = dimension{lower: one, extent: extent}
	}
	return f.laidOut(view{typ: t, base: base, length: length, dims: dims})
}

// element returns the element of v at a cursor.
func (f *function) element(v view, at cursor) view {
	address := v.base
	switch {
	case len(v.dims) == 0:
		return v
	case at.linear.Exists():
		address = f.Offset(address, f.Mul(at.linear, f.elementSize(v)))
	default:
		// The first dimension comes last, so that the rest is invariant in the inner loop.
		for k, d := range slices.Backward(v.dims) {
			steps, stride := at.index[k], d.stride
			if d.vector != nil {
				steps = d.vector(steps)
			}
			if at.unit && d.likelyUnit {
				stride = f.elementSize(v)
			}
			address = f.Offset(address, f.Mul(steps, stride))
		}
	}
	place := v.scalarAt(address)
	place.independent = at.independent
	return place
}

// isContiguous returns whether the elements of v follow each other without gaps.
func (f *function) isContiguous(v view) ir.Value {
	if v.contiguous || v.hasVector() {
		return ir.Bool(v.contiguous)
	}
	result, expected := ir.True, f.elementSize(v)
	for _, d := range v.dims {
		result = f.And(result, f.Or(f.Compare(d.stride, ir.Equal, expected), f.Compare(d.extent, ir.Equal, one)))
		expected = f.Binary(ir.WrappingMul, expected, d.extent)
	}
	return f.Or(result, f.Compare(expected, ir.Equal, zero))
}

// lbound returns LBOUND, which is 1 in an empty dimension.
func (f *function) lbound(d dimension) ir.Value {
	return f.Select(f.Compare(d.extent, ir.Equal, zero), one, d.lower)
}

// upper returns the last subscript of a dimension.
func (f *function) upper(d dimension) ir.Value { return f.Add(d.lower, f.Sub(d.extent, one)) }

// byteRange returns the first address of v, and the one after its last.
func (f *function) byteRange(v view) (start, end ir.Value) {
	below, above := zero, f.elementSize(v)
	if v.contiguous {
		return v.base, f.Displace(v.base, f.byteSize(v))
	}
	for _, d := range v.dims {
		reach := f.Binary(ir.WrappingMul, f.Sub(d.extent, one), d.stride)
		below, above = f.Add(below, f.Min(reach, zero)), f.Add(above, f.Max(reach, zero))
	}
	return f.Displace(v.base, below), f.Displace(v.base, above)
}

// pickView returns x if cond holds, and otherwise y, which has the same shape and bounds.
func (f *function) pickView(cond ir.Value, x, y view) view {
	if cond == ir.False {
		return y
	}
	x.base = f.Select(cond, x.base, y.base)
	x.dims = slices.Clone(x.dims)
	for k := range x.dims {
		x.dims[k].stride = f.Select(cond, x.dims[k].stride, y.dims[k].stride)
	}
	x.contiguous = x.contiguous && y.contiguous
	return x
}

// emptiedUnless returns v with no elements where it is absent, so that it is safe to loop over.
func (f *function) emptiedUnless(present ir.Value, v view) view {
	v.dims = slices.Clone(v.dims)
	for k := range v.dims {
		v.dims[k].extent = f.Select(present, v.dims[k].extent, zero)
	}
	return v
}
