package arrays

import (
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// ShapedLike returns the bounds that an allocatable takes from a value.
func (f *Function) ShapedLike(value *Array) []storage.Dimension {
	dims := make([]storage.Dimension, len(value.Extents))
	for k, extent := range value.Extents {
		dims[k] = (storage.Dimension{Lower: one, Extent: extent})
		if value.Bounds != nil {
			dims[k].Lower = f.Lbound(value.Bounds[k])
		}
	}
	return dims
}

// refitted returns what the target of a slot must be to take a value, and whether old is that already.
func (f *Function) refitted(s storage.Slot, old storage.View, value *Array) (wanted storage.View, keep ir.Value) {
	wanted, keep = old, f.NonZero(old.Base)
	if value.Extents != nil {
		wanted.Dims = f.ShapedLike(value)
		for k, d := range wanted.Dims {
			keep = f.And(keep, f.Compare(d.Extent, ir.Equal, old.Dims[k].Extent))
		}
	} else if f.CheckAll && len(old.Dims) > 0 {
		f.Require(keep, storage.EmptySlotMessage(s.Entity))
	}
	switch {
	case s.Entity.Has(typed.DeferredLen):
		wanted.Length, keep = value.Length, f.And(keep, f.Compare(value.Length, ir.Equal, old.Length))
	case s.Entity.Type.Polymorphic:
		wanted.Type, wanted.Length = value.Type, value.Length
		keep = f.And(keep, f.Compare(f.DynamicType(value.Type, value.Length), ir.Equal, old.Length))
	}
	return f.LaidOut(wanted), keep
}

// Refit finalizes an allocatable, and reallocates it unless it can take a value that it does not overlap.
func (f *Function) Refit(s storage.Slot, value *Array) storage.View {
	old := f.ReadSlot(s)
	wanted, keep := f.refitted(s, old, value)
	f.When(f.NonZero(old.Base), func() { f.Finalize(old) })
	wanted.Base = f.ChooseValue(f.Not(keep), func() ir.Value {
		f.Release(s)
		fresh := wanted
		fresh.Base = f.Allocate(f.CheckedSize(wanted), s.Entity.Name)
		f.Initialize(fresh)
		f.WriteSlot(s, fresh)
		return fresh.Base
	}, old.Base)
	return wanted
}

// AssignAllocatable reallocates unless the shape, length and type stay. The old storage is freed last,
// since the value may read it. The designator is nil for a slot that no expression can read.
func (f *Function) AssignAllocatable(s storage.Slot, designator typed.Expr, value *Array) {
	old := f.ReadSlot(s)
	wanted, keep := f.refitted(s, old, value)
	replace := func() {
		f.WriteSlot(s, wanted)
		f.When(f.NonZero(old.Base), func() { f.Free(old) })
	}
	if value.Result.Entity != nil && wanted.Length == value.Length {
		f.Either(keep, func() { f.Fill(f.ArrayOf(old, nil), value) }, func() {
			wanted.Base = value.Stored.Base
			f.ClearSlot(value.Result)
			replace()
		})
		return
	}
	wanted.Base = f.ChooseValue(f.Not(keep), func() ir.Value {
		address := f.Allocate(f.CheckedSize(wanted), s.Entity.Name)
		if f.Owns(wanted.Type) {
			f.FillBytes(address, 0, f.ByteSize(wanted))
		}
		return address
	}, old.Base)
	f.Scoped(func() { f.AssignArray(wanted, designator, value, nil) })
	f.When(f.Not(keep), replace)
}

// plan is how an array assignment copes with overlap. The standard computes the whole value before it
// stores any element. A temporary always does that, but most assignments can do without one:
//
//	a(1:n-1) = a(2:n)    ! each element is read before it is stored, if the loop runs forward
//	a(2:n) = a(1:n-1)    ! likewise, backward
//	p = q + 1            ! pointers: their addresses are compared at run time
//	a = a(n:1:-1)        ! a temporary
type plan struct {
	order        order
	temporary    string         // why the value must be computed aside first, if it must
	runTimeTests []storage.Read // what must be tested at run time
}

func (f *Function) planAssignment(place storage.View, designator typed.Expr, value *Array) (p plan) {
	if designator == nil {
		return p
	}
	if value.Calls && facts.VisibleToCallees(designator) {
		return plan{temporary: "an elemental function may read the array being assigned"}
	}
	overlaps := plan{temporary: "the value overlaps the array being assigned"}
	for _, r := range value.Reads {
		switch relation := facts.Relate(designator, r.Designator); {
		case relation == facts.Disjoint:
		case relation == facts.Aligned && r.Aligned:
			p.order = max(p.order, AnyOrder)
		case relation == facts.Ahead && r.Aligned && p.order != backward:
			p.order = Forward
		case relation == facts.Behind && r.Aligned && p.order != Forward && !value.Impure:
			p.order = backward
		case relation != facts.Unknown || place.HasVector() || r.View.HasVector():
			return overlaps
		case f.Owns(place.Type) || f.Owns(r.View.Type) || value.Calls && storage.InMemory(r.View.Type):
			return overlaps // addresses do not show what the elements own or point at
		default:
			p.order, p.runTimeTests = max(p.order, AnyOrder), append(p.runTimeTests, r)
		}
	}
	return p
}

// AssignArray assigns as if the value were computed whole before any element is stored.
// The mask, which may be nil, reads no variable.
func (f *Function) AssignArray(place storage.View, designator typed.Expr, value, mask *Array) {
	target, p := f.ArrayOf(place, designator), f.planAssignment(place, designator, value)
	if p.temporary == "" && p.runTimeTests == nil {
		f.fillWhere(target, value, mask, p.order)
		return
	}
	safe := ir.False
	if p.temporary == "" {
		safe, p.temporary = ir.True, "only if, at run time, the value overlaps the array being assigned"
		for _, r := range p.runTimeTests {
			safe = f.And(safe, f.isHarmless(place, r))
		}
	}
	f.Note(emit.Temporary{Span: f.spanOf(value), Reason: p.temporary})
	if safe == ir.False {
		aside := f.ArrayOf(f.Temporary(place.Type, place.Length, place.Extents()), nil)
		f.fillWhere(aside, value, mask, repeatable)
		f.fillWhere(target, f.Movable(aside), mask, repeatable)
		return
	}
	aside := f.LaidOut(place)
	aside.Base, _ = f.Scratch(f.Select(safe, zero, f.ByteSize(aside)), storage.SmallArray, "")
	f.fillWhere(f.ArrayOf(f.PickView(safe, place, aside), designator), value, mask, p.order)
	f.When(f.Not(safe), func() { f.fillWhere(target, f.ArrayOf(aside, nil), mask, repeatable) })
}

// Movable returns a temporary whose elements will each be stored once, and so may be moved.
func (f *Function) Movable(temporary *Array) *Array {
	temporary.At = func(c storage.Cursor) storage.Scalar { return f.FreshValue(f.Element(*temporary.Stored, c)) }
	return temporary
}

// isHarmless returns whether r lies apart from written, or is the same elements in step.
func (f *Function) isHarmless(written storage.View, r storage.Read) ir.Value {
	start, end := f.ByteRange(written)
	readStart, readEnd := f.ByteRange(*r.View)
	apart := f.Or(f.Compare(end, ir.NotAbove, readStart), f.Compare(readEnd, ir.NotAbove, start))
	if !r.Aligned || f.ElementSize(written) != f.ElementSize(*r.View) {
		return apart
	}
	same := f.Compare(written.Base, ir.Equal, r.View.Base)
	for k, d := range written.Dims {
		same = f.And(same, f.Compare(d.Stride, ir.Equal, r.View.Dims[k].Stride))
	}
	return f.Or(apart, same)
}
