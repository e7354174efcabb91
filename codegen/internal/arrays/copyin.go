package arrays

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// CopyIn returns v itself if inPlace holds, and otherwise a contiguous copy of its bytes, which unpack
// copies back. It serves a dummy that cannot take strides:
//
//	call solve(a(1:n:2))    ! where solve declares REAL :: x(*)
func (f *Function) CopyIn(v storage.View, inPlace ir.Value) (packed storage.View, unpack func()) {
	return f.CopyInGuarded(v, inPlace, false)
}

// CopyInGuarded is CopyIn for a v that may be a constant. If so, unpack stores only the elements that
// differ, and a valid program has changed none of a constant.
func (f *Function) CopyInGuarded(v storage.View, inPlace ir.Value, mayBeConstant bool) (packed storage.View, unpack func()) {
	copied := f.LaidOut(v)
	copied.Base, _ = f.Scratch(f.Select(inPlace, zero, f.CheckedSize(v)), storage.SmallArray, "")
	copyAll := func(to, from storage.View, copyOne func(to, from storage.View)) {
		f.When(f.Not(inPlace), func() {
			f.Sweep(f.ArrayOf(v, nil), Forward, func(c storage.Cursor) { copyOne(f.Element(to, c), f.Element(from, c)) })
		})
	}
	copyAll(copied, v, f.copyBits)
	packed = f.PickView(inPlace, v, copied)
	packed.Irregular = false
	if mayBeConstant {
		return packed, func() { copyAll(v, copied, f.copyChangedBits) }
	}
	return packed, func() { copyAll(v, copied, f.copyBits) }
}

func (f *Function) copyBits(to, from storage.View) {
	if storage.InMemory(to.Type) {
		f.CopyElement(to, from)
	} else {
		f.StoreScalar(to, f.LoadScalar(from))
	}
}

// copyChangedBits compares bits, not values: a NaN differs from itself, and the two zeros are equal.
func (f *Function) copyChangedBits(to, from storage.View) {
	var changed ir.Value
	if storage.InMemory(to.Type) || to.Type.Class == typed.Complex {
		changed = f.BytesDiffer(to.Base, from.Base, f.ElementSize(to))
	} else {
		bits := ir.IntegerOf(int64(to.Type.Kind))
		changed = f.Compare(f.Load(bits, to.Base, f.Access(to)), ir.NotEqual, f.Load(bits, from.Base, f.Access(from)))
	}
	f.When(changed, func() { f.copyBits(to, from) })
}
