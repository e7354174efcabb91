package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// point makes a pointer point at a target, or nowhere. The bounds may be nil.
func (f *function) point(s slot, bounds *typed.Bounds, target typed.Expr) {
	if typed.IsNull(target) {
		f.clearSlot(s)
		return
	}
	var dims []dimension
	if bounds != nil {
		dims = f.bounds(bounds)
	}
	v, associated := f.peek(target)
	f.either(associated, func() {
		if len(dims) > 0 && bounds.Dims[0].Upper != nil {
			v = f.remap(v, dims, s.entity.Name)
		} else if dims != nil {
			v = v.rebased()
			for k, d := range dims {
				v.dims[k].lower = d.lower
			}
		}
		if f.CheckAll && s.entity.Has(typed.Contiguous) {
			f.require(f.isContiguous(v), "the target of the contiguous pointer '"+s.entity.Name+"' is not contiguous")
		}
		f.writeSlot(s, v)
	}, func() { f.clearSlot(s) })
}

// remap returns the elements of v, which has rank 1 or is contiguous, in another shape.
func (f *function) remap(v view, dims []dimension, name string) view {
	if f.CheckBounds {
		needed, there := f.checkedSize(view{typ: typed.Type{Class: typed.Integer, Kind: 1}, dims: dims}), f.product(v.extents())
		f.require(f.Compare(needed, ir.LessEqual, there), "the bounds of '"+name+"' need %lld elements, but its target has %lld", needed, there)
	}
	stride := f.elementSize(v)
	if len(v.dims) == 1 {
		stride = v.dims[0].stride
	}
	for k := range dims {
		dims[k].stride, stride = stride, f.Binary(ir.WrappingMul, stride, dims[k].extent)
	}
	v.dims = dims
	return v
}
