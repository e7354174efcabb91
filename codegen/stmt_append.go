package codegen

import (
	"fdecl2ll/codegen/internal/arrays"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// appended compiles an assignment that only adds to the end of an allocatable, and reports whether s is one.
//
//	list = [list, x]
//	text = text // word
//
// The additions are evaluated aside. The storage then grows, with room to spare, so a loop of these takes linear time.
func (f *function) appended(s *typed.Assign) bool {
	t := s.Target.Info().Type
	if !f.Tuning.AppendsInPlace() || !facts.MayReallocate(s) || t.Polymorphic || typed.HasPart(s.Target, typed.Volatile|typed.Target) {
		return false
	}
	switch value := s.Value.(type) {
	case *typed.ArrayConstructor:
		if value.Len == nil && len(value.Items) > 1 && facts.Identical(s.Target, value.Items[0]) && (t.Class != typed.Character || t.Len == value.Type.Len) {
			f.appendElements(f.slotOf(s.Target), value)
			return true
		}
	case *typed.Binary:
		if value.Op == syntax.Concat && s.Target.Rank() == 0 && facts.SlotEntity(s.Target).Has(typed.DeferredLen) && facts.Identical(s.Target, facts.OperandsOf(value)[0]) {
			f.appendCharacters(f.slotOf(s.Target), value)
			return true
		}
	}
	return false
}

func (f *function) appendElements(slot storage.Slot, whole *typed.ArrayConstructor) {
	rest := *whole
	rest.Items, rest.Shape = whole.Items[1:], typed.UnknownShape(1)
	if count, isConstant := itemCount(rest.Items); isConstant {
		rest.Shape = typed.Shape{count}
	}
	f.appendTo(slot, f.constructArray(&rest))
}

func (f *function) appendCharacters(slot storage.Slot, whole *typed.Binary) {
	parts := []storage.Scalar{{Type: whole.Type, Value: ir.Null, Length: zero}}
	for _, operand := range facts.OperandsOf(whole)[1:] {
		parts = append(parts, f.scalar(operand))
	}
	rest, grown := f.Operate(whole, parts), f.TargetOf(slot)
	kept := f.Select(f.NonZero(grown.Base), grown.Length, zero)
	grown.Length = f.Add(kept, rest.Length)
	grown.Base = f.Runtime(ir.Ptr, "fdl_grow", f.Position(), grown.Base, grown.Length)
	f.CopyBytes(f.Offset(grown.Base, kept), rest.Value, rest.Length)
	f.WriteSlot(slot, grown)
}

// appendTo adds the elements of a temporary to an allocatable vector, which keeps its bounds if there are none.
func (f *function) appendTo(slot storage.Slot, rest *arrays.Array) {
	old := f.TargetOf(slot)
	isAllocated := f.NonZero(old.Base)
	kept := f.Select(isAllocated, old.Dims[0].Extent, zero)
	if slot.Entity.Has(typed.DeferredLen) {
		old.Length = f.Select(isAllocated, old.Length, rest.Length)
	}
	f.When(f.Or(f.NonZero(rest.Extents[0]), f.Not(isAllocated)), func() {
		grown := f.ArrayAt(ir.Null, old.Type, old.Length, []ir.Value{f.Add(kept, rest.Extents[0])})
		grown.Base = f.Runtime(ir.Ptr, "fdl_grow", f.Position(), old.Base, f.CheckedSize(grown))
		f.WriteSlot(slot, grown)
		added := f.ArrayAt(f.Element(grown, storage.CursorAt(kept)).Base, old.Type, old.Length, rest.Extents)
		if f.Owns(old.Type) {
			f.FillBytes(added.Base, 0, f.ByteSize(added))
		}
		f.Fill(f.ArrayOf(added, nil), f.Movable(rest))
	})
}
