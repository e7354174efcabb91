package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/emit"
	"fdecl2ll/codegen/internal/facts"
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/sema/typed"
)

// passSlot passes an argument to a pointer or allocatable dummy.
func (f *function) passSlot(site *callSite, p abi.Parameter, e typed.Expr) passed {
	if entity := facts.SlotEntity(e); entity == nil || entity.Has(typed.Pointer) != p.Dummy.Has(typed.Pointer) {
		return f.passAsPointer(p, e)
	}
	s, present := f.slotOf(e), ir.True
	if name, ok := e.(*typed.Var); ok {
		present = f.lookup(name.Symbol).presence()
	}
	if p.Dummy.Has(typed.Allocatable) && p.Dummy.IsIntentOut() && (p.BindC || f.Layout.Convention.CallerFreesOut) {
		own := s
		site.before = append(site.before, func() { f.Deallocate(own) })
	}
	if s.Layout != p.Layout || s.LengthAt.Exists() && p.Hidden != abi.LengthAddress {
		s = f.translateSlot(site, p, s, present)
	} else if !s.Entity.Has(typed.Dummy) && s.Entity.Selector == nil {
		f.Establish(s, i64(int64(s.Entity.Rank())))
	}
	if p.Hidden == abi.LengthAddress && !s.LengthAt.Exists() {
		s = f.withLengthBeside(site, s)
	}
	if p.Hidden == abi.LengthValue && !s.Length.Exists() {
		s.Length = f.ReadSlot(s).Length
	}
	return passed{values: []ir.Value{f.Select(present, s.Address, ir.Null)}, hidden: hiddenOfSlot(p, s)}
}

func hiddenOfSlot(p abi.Parameter, s storage.Slot) ir.Value {
	switch p.Hidden {
	case abi.LengthValue:
		return s.Length
	case abi.LengthAddress:
		return s.LengthAt
	default:
		return ir.Value{}
	}
}

// translateSlot returns a copy of s in the dummy's layout, and arranges for it to be copied back. That
// is needed when an allocatable goes to a BIND(C) procedure, whose descriptors have the layout for C.
func (f *function) translateSlot(site *callSite, p abi.Parameter, s storage.Slot, present ir.Value) storage.Slot {
	foreign, v := f.EmptySlot(p.Layout, s.Entity), f.ReadSlot(s)
	if !s.Entity.Has(typed.DeferredLen) && !s.Entity.Type.Polymorphic {
		foreign.Length = v.Length
	}
	f.Establish(foreign, storage.RankOf(v))
	f.CopySlot(foreign, s)
	copyBack := func() { f.When(present, func() { f.CopySlot(s, foreign) }) }
	switch {
	case p.Dummy.IsIntentIn():
	case p.Dummy.IsIntentOut():
		site.before = append(site.before, func() { f.CopySlot(foreign, s) })
		site.after = append(site.after, copyBack)
	case p.Dummy.Has(typed.Pointer):
		// The callee may make the pointer point elsewhere under another name, which an unchanged copy must not undo.
		initial, size := f.EmptySlot(p.Layout, s.Entity).Address, storage.SlotSize(foreign)
		f.CopyBytes(initial, foreign.Address, size)
		site.after = append(site.after, func() { f.When(f.BytesDiffer(initial, foreign.Address, size), copyBack) })
	default:
		site.after = append(site.after, copyBack)
	}
	return foreign
}

// withLengthBeside gives a deferred length, which s keeps in its descriptor, an address of its own.
// A pointer takes it back only if it changed, since the callee may have used another name for the pointer.
func (f *function) withLengthBeside(site *callSite, s storage.Slot) storage.Slot {
	beside := s
	beside.LengthAt = f.Stack(storage.WordSize, "length")
	initial := f.ReadSlot(s).Length
	f.Store(initial, beside.LengthAt, f.DescriptorAccess())
	site.after = append(site.after, func() {
		v := f.ReadSlot(beside)
		changed := f.Or(ir.Bool(!s.Entity.Has(typed.Pointer)), f.Compare(v.Length, ir.NotEqual, initial))
		f.When(f.And(f.NonZero(v.Base), changed), func() { f.WriteSlot(s, v) })
	})
	return beside
}

// passAsPointer passes NULL(), or a target for an INTENT(IN) pointer, in a slot made for the call.
func (f *function) passAsPointer(p abi.Parameter, e typed.Expr) passed {
	entity := *p.Dummy
	if entity.Type.Class == typed.Character && e.Info().Type.Class == typed.Character && entity.Type.Len == typed.Unknown {
		entity.Type.Len = e.Info().Type.Len
	}
	s := f.EmptySlot(p.Layout, &entity)
	if entity.Type.Class == typed.Character && !entity.Has(typed.DeferredLen) {
		s.Length = emit.FirstValue(s.Length, zero)
	}
	rank := entity.Rank()
	if entity.Is(typed.AssumedRank) {
		rank = e.Rank()
	}
	f.Establish(s, i64(int64(rank)))
	if p.Hidden == abi.LengthAddress && !s.LengthAt.Exists() {
		s.LengthAt = f.Stack(storage.WordSize, "length")
		f.Store(zero, s.LengthAt, f.DescriptorAccess())
	}
	present := ir.True
	if !typed.IsNull(e) {
		v, associated := f.peek(e)
		f.When(associated, func() { f.WriteSlot(s, v) })
		if entity.Type.Class == typed.Character {
			s.Length = v.Length
		}
		if !facts.HasSlot(e) {
			present = associated
		}
	}
	return passed{values: []ir.Value{f.Select(present, s.Address, ir.Null)}, hidden: hiddenOfSlot(p, s)}
}
