package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/alias"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

func (f *function) assign(s *typed.Assign) {
	if s.Target.Rank() == 0 && !mayReallocate(s) {
		x := f.scalar(s.Value)
		f.store(f.locateScalar(s.Target), x)
		return
	}
	var value *array
	if s.Target.Rank() == 0 {
		x := f.scalar(s.Value)
		value = uniform(x)
		value.at = func(cursor) scalar { return x } // it is stored once, so it stays fresh
	} else {
		value = f.array(s.Value)
	}
	sameShape := slices.ContainsFunc(value.reads, func(r read) bool {
		return r.aligned && !r.doubtful && alias.Identical(s.Target, r.designator)
	})
	if mayReallocate(s) && (!sameShape || s.Target.Info().Type.Class == typed.Character) {
		f.assignAllocatable(f.slotOf(s.Target), s.Target, value)
	} else {
		f.assignArray(f.locate(s.Target), s.Target, value, nil)
	}
}

func mayReallocate(s *typed.Assign) bool {
	entity := typed.WholeSymbol(s.Target)
	return entity != nil && entity.Has(typed.Allocatable) && (s.Value.Rank() == s.Target.Rank() || entity.Has(typed.DeferredLen))
}

// shapedLike returns the bounds that an allocatable takes from a value.
func (f *function) shapedLike(value *array) []dimension {
	dims := make([]dimension, len(value.extents))
	for k, extent := range value.extents {
		if dims[k] = (dimension{lower: one, extent: extent}); value.bounds != nil {
			dims[k].lower = f.lbound(value.bounds[k])
		}
	}
	return dims
}

// assignAllocatable reallocates unless the shape and length stay. The old storage is freed last,
// since the value may read it. The designator is nil for a slot that no expression can read.
func (f *function) assignAllocatable(s slot, designator typed.Expr, value *array) {
	old := f.readSlot(s)
	wanted, allocated := old, f.NonZero(old.base)
	keep := allocated
	if value.extents != nil {
		wanted.dims = f.shapedLike(value)
		for k, d := range wanted.dims {
			keep = f.And(keep, f.Compare(d.extent, ir.Equal, old.dims[k].extent))
		}
	} else if f.CheckAll && len(old.dims) > 0 {
		f.require(allocated, emptySlotMessage(s.entity))
	}
	if s.entity.Has(typed.DeferredLen) {
		wanted.length, keep = value.length, f.And(keep, f.Compare(value.length, ir.Equal, old.length))
	}
	wanted = f.laidOut(wanted)
	replace := func() {
		f.writeSlot(s, wanted)
		f.when(allocated, func() { f.discard(old) })
	}
	if value.result.entity != nil && wanted.length == value.length {
		f.either(keep, func() { f.fill(f.arrayOf(old, nil), value) }, func() {
			wanted.base = value.stored.base
			f.clearSlot(value.result)
			replace()
		})
		return
	}
	wanted.base = f.chooseValue(f.Not(keep), func() ir.Value {
		address := f.allocate(f.checkedSize(wanted), s.entity.Name)
		if f.owns(wanted.typ) {
			f.fillBytes(address, 0, f.byteSize(wanted))
		}
		return address
	}, old.base)
	f.scoped(func() { f.assignArray(wanted, designator, value, nil) })
	f.when(f.Not(keep), replace)
}

// plan is how an array assignment copes with overlap.
type plan struct {
	order     order
	temporary string // why the value must be computed aside first, if it must
	doubtful  []read // what must be tested at run time
}

func (f *function) planAssignment(place view, designator typed.Expr, value *array) (p plan) {
	if designator == nil {
		return p
	}
	if value.calls && alias.VisibleToCallees(designator) {
		return plan{temporary: "an elemental function may read the array being assigned"}
	}
	overlaps := plan{temporary: "the value overlaps the array being assigned"}
	for _, r := range value.reads {
		switch relation := alias.Relate(designator, r.designator); {
		case relation == alias.Disjoint || relation == alias.Aligned && r.aligned:
		case relation == alias.Ahead && r.aligned && p.order != backward:
			p.order = forward
		case relation == alias.Behind && r.aligned && p.order != forward && !value.impure:
			p.order = backward
		case relation != alias.Unknown || place.hasVector() || r.view.hasVector():
			return overlaps
		case f.owns(place.typ) || f.owns(r.view.typ) || value.calls && inMemory(r.view.typ):
			return overlaps // addresses do not show what the elements own or point at
		default:
			p.doubtful = append(p.doubtful, r)
		}
	}
	return p
}

// assignArray assigns as if the value were computed whole before any element is stored.
// The mask, which may be nil, reads no variable.
func (f *function) assignArray(place view, designator typed.Expr, value, mask *array) {
	target, p := f.arrayOf(place, designator), f.planAssignment(place, designator, value)
	if p.temporary == "" && p.doubtful == nil {
		f.fillWhere(target, value, mask, p.order)
		return
	}
	safe := ir.False
	if p.temporary == "" {
		safe, p.temporary = ir.True, "only if, at run time, the value overlaps the array being assigned"
		for _, r := range p.doubtful {
			safe = f.And(safe, f.isHarmless(place, r))
		}
	}
	f.note(Temporary{Span: f.spanOf(value), Reason: p.temporary})
	if safe == ir.False {
		aside := f.arrayOf(f.temporary(place.typ, place.length, place.extents()), nil)
		f.fillWhere(aside, value, mask, anyOrder)
		f.fillWhere(target, f.surrendered(aside), mask, anyOrder)
		return
	}
	aside := f.laidOut(place)
	aside.base, _ = f.scratch(f.Select(safe, zero, f.byteSize(aside)), arrayBuffer, "")
	f.fillWhere(f.arrayOf(f.pickView(safe, place, aside), designator), value, mask, p.order)
	f.when(f.Not(safe), func() { f.fillWhere(target, f.arrayOf(aside, nil), mask, anyOrder) })
}

// surrendered returns a temporary whose elements will each be stored once, and so may be moved.
func (f *function) surrendered(temporary *array) *array {
	temporary.at = func(c cursor) scalar { return f.freshValue(f.element(*temporary.stored, c)) }
	return temporary
}

// isHarmless returns whether r lies apart from written, or is the same elements in step.
func (f *function) isHarmless(written view, r read) ir.Value {
	start, end := f.byteRange(written)
	readStart, readEnd := f.byteRange(*r.view)
	apart := f.Or(f.Compare(end, ir.NotAbove, readStart), f.Compare(readEnd, ir.NotAbove, start))
	if !r.aligned || f.elementSize(written) != f.elementSize(*r.view) {
		return apart
	}
	same := f.Compare(written.base, ir.Equal, r.view.base)
	for k, d := range written.dims {
		same = f.And(same, f.Compare(d.stride, ir.Equal, r.view.dims[k].stride))
	}
	return f.Or(apart, same)
}
