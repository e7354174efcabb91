package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

func (f *function) assign(s *typed.Assign) {
	if t := s.Target.Info().Type; f.IsFinalizable(t) || f.AssignsByComponent(t) {
		f.assignObjects(s)
		return
	}
	if s.Target.Rank() == 0 && !facts.MayReallocate(s) {
		x := f.formula(s.Value)
		f.StoreScalar(f.locateScalar(s.Target), x)
		return
	}
	if f.appended(s) {
		return
	}
	var value *arrays.Array
	if s.Target.Rank() == 0 {
		x := f.scalar(s.Value)
		value = arrays.Uniform(x)
		value.At = func(storage.Cursor) storage.Scalar { return x } // it is stored once, so it stays fresh
	} else {
		value = f.array(s.Value)
	}
	sameShape := slices.ContainsFunc(value.Reads, func(r storage.Read) bool {
		return r.Aligned && !r.MayBeAbsent && facts.Identical(s.Target, r.Designator)
	})
	if facts.MayReallocate(s) && (!sameShape || s.Target.Info().Type.Class == typed.Character) {
		f.AssignAllocatable(f.slotOf(s.Target), s.Target, value)
	} else {
		f.AssignArray(f.locate(s.Target), s.Target, value, nil)
	}
}

// assignObjects is an assignment that may call the program's procedures, and so must keep to the
// standard's order: evaluate, finalize the variable, reallocate it, and assign element by element.
func (f *function) assignObjects(s *typed.Assign) {
	var value *arrays.Array
	switch isVariable := facts.IsVariable(s.Value); {
	case s.Value.Rank() == 0 && !isVariable:
		value = arrays.Uniform(f.LoadScalar(f.Spill(f.scalar(s.Value))))
	case s.Value.Rank() == 0 && !facts.MayShare(s.Target, s.Value):
		value = arrays.Uniform(f.scalar(s.Value))
	default:
		value = f.array(s.Value)
		if bounds := value.Bounds; value.Extents != nil && (value.Stored == nil || value.Reads != nil && (!isVariable || facts.Depends(s.Value, s.Target))) {
			value = f.Materialize(value, "the variable is finalized after the value is computed")
			value.Bounds = bounds
		}
	}
	var place storage.View
	if facts.MayReallocate(s) {
		place = f.Refit(f.slotOf(s.Target), value)
	} else {
		place = f.locate(s.Target)
		f.Finalize(place)
	}
	f.Sweep(f.Conforming(f.ArrayOf(place, nil), value), arrays.Forward, func(c storage.Cursor) { f.AssignObject(f.Element(place, c), value.At(c)) })
}
