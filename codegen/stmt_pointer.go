package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// point makes a pointer point at a target, or nowhere. The bounds may be nil.
func (f *function) point(s storage.Slot, bounds *typed.Bounds, target typed.Expr) {
	if typed.IsNull(target) {
		f.ClearSlot(s)
		return
	}
	if s.Entity.Procedure != nil {
		f.setProcedurePointer(s, f.procedureValue(target))
		return
	}
	var dims []storage.Dimension
	if bounds != nil {
		dims = f.bounds(bounds)
	}
	v, associated := f.peek(target)
	f.Either(associated, func() {
		if len(dims) > 0 && bounds.Dims[0].Upper != nil {
			v = f.remap(v, dims, s.Entity.Name)
		} else if dims != nil {
			v = v.Rebased()
			for k, d := range dims {
				v.Dims[k].Lower = d.Lower
			}
		}
		if f.CheckAll && s.Entity.Has(typed.Contiguous) {
			f.Require(f.IsContiguous(v), "the target of the contiguous pointer '"+s.Entity.Name+"' is not contiguous")
		}
		f.WriteSlot(s, v)
	}, func() { f.ClearSlot(s) })
}

// remap returns the elements of v, which has rank 1 or is contiguous, in another shape.
func (f *function) remap(v storage.View, dims []storage.Dimension, name string) storage.View {
	if f.CheckBounds {
		needed, there := f.CheckedSize(storage.View{Type: typed.Type{Class: typed.Integer, Kind: 1}, Dims: dims}), f.Product(v.Extents())
		f.Require(f.Compare(needed, ir.LessEqual, there), "the bounds of '"+name+"' need %lld elements, but its target has %lld", needed, there)
	}
	stride := f.ElementSize(v)
	if len(v.Dims) == 1 {
		stride = v.Dims[0].Stride
	}
	for k := range dims {
		dims[k].Stride, stride = stride, f.Binary(ir.WrappingMul, stride, dims[k].Extent)
	}
	v.Dims = dims
	return v
}
