package codegen

import (
	"slices"

	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

func (f *function) assign(s *typed.Assign) {
	if s.Target.Rank() == 0 && !facts.MayReallocate(s) {
		x := f.scalar(s.Value)
		f.StoreScalar(f.locateScalar(s.Target), x)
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
