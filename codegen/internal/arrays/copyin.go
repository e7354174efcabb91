package arrays

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
)

// CopyIn returns v itself if inPlace holds, and otherwise a contiguous copy of its bytes, which unpack
// copies back. It serves a dummy that cannot take strides:
//
//	call solve(a(1:n:2))    ! where solve declares REAL :: x(*)
func (f *Function) CopyIn(v storage.View, inPlace ir.Value) (packed storage.View, unpack func()) {
	copied := f.LaidOut(v)
	copied.Base, _ = f.Scratch(f.Select(inPlace, zero, f.CheckedSize(v)), storage.SmallArray, "")
	copyAll := func(to, from storage.View) {
		f.When(f.Not(inPlace), func() {
			f.Sweep(f.ArrayOf(v, nil), Forward, func(c storage.Cursor) {
				if target, source := f.Element(to, c), f.Element(from, c); storage.InMemory(v.Type) {
					f.CopyBytes(target.Base, source.Base, f.ElementSize(v))
				} else {
					f.StoreScalar(target, f.LoadScalar(source))
				}
			})
		})
	}
	copyAll(copied, v)
	packed = f.PickView(inPlace, v, copied)
	packed.Irregular = false
	return packed, func() { copyAll(v, copied) }
}
