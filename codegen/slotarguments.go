package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// passSlot passes an argument to a pointer or allocatable dummy.
func (f *function) passSlot(site *callSite, p parameter, e typed.Expr) passed {
	if entity := slotEntity(e); entity == nil || entity.Has(typed.Pointer) != p.dummy.Has(typed.Pointer) {
		return f.passAsPointer(p, e)
	}
	s, present := f.slotOf(e), ir.True
	if name, ok := e.(*typed.Var); ok {
		present = f.lookup(name.Symbol).presence()
	}
	if p.dummy.Has(typed.Allocatable) && p.dummy.IsIntentOut() && (p.bindC || f.Layout.Convention.CallerFreesOut) {
		own := s
		site.before = append(site.before, func() { f.deallocate(own) })
	}
	if s.layout != p.layout || s.lengthAt.Exists() && p.companion != lengthAddress {
		s = f.translateSlot(site, p, s, present)
	} else if !s.entity.Has(typed.Dummy) && s.entity.Selector == nil {
		f.establish(s, i64(int64(s.entity.Rank())))
	}
	if p.companion == lengthAddress && !s.lengthAt.Exists() {
		s = f.withLengthBeside(site, s)
	}
	if p.companion == lengthValue && !s.length.Exists() {
		s.length = f.readSlot(s).length
	}
	return passed{[]ir.Value{f.Select(present, s.address, ir.Null)}, companionOfSlot(p, s)}
}

func companionOfSlot(p parameter, s slot) ir.Value {
	switch p.companion {
	case lengthValue:
		return s.length
	case lengthAddress:
		return s.lengthAt
	default:
		return ir.Value{}
	}
}

// translateSlot returns a copy of s in the dummy's layout, and arranges for it to be copied back.
func (f *function) translateSlot(site *callSite, p parameter, s slot, present ir.Value) slot {
	foreign, v := f.emptySlot(p.layout, s.entity), f.readSlot(s)
	if !s.entity.Has(typed.DeferredLen) {
		foreign.length = v.length
	}
	f.establish(foreign, rankOf(v))
	f.copySlot(foreign, s)
	if p.dummy.IsIntentOut() {
		site.before = append(site.before, func() { f.copySlot(foreign, s) })
	}
	if !p.dummy.IsIntentIn() {
		site.after = append(site.after, func() { f.when(present, func() { f.copySlot(s, foreign) }) })
	}
	return foreign
}

// withLengthBeside gives a deferred length, which s keeps in its descriptor, an address of its own.
func (f *function) withLengthBeside(site *callSite, s slot) slot {
	beside := s
	beside.lengthAt = f.stack(wordSize, "length")
	f.Store(f.readSlot(s).length, beside.lengthAt, f.descriptorAccess())
	site.after = append(site.after, func() {
		f.when(f.NonZero(f.slotBase(s)), func() { f.writeSlot(s, f.readSlot(beside)) })
	})
	return beside
}

// passAsPointer passes NULL(), or a target for an INTENT(IN) pointer, in a slot made for the call.
func (f *function) passAsPointer(p parameter, e typed.Expr) passed {
	entity := *p.dummy
	if entity.Type.Class == typed.Character && e.Info().Type.Class == typed.Character && entity.Type.Len == typed.Unknown {
		entity.Type.Len = e.Info().Type.Len
	}
	s := f.emptySlot(p.layout, &entity)
	if entity.Type.Class == typed.Character && !entity.Has(typed.DeferredLen) {
		s.length = firstValue(s.length, zero)
	}
	rank := entity.Rank()
	if entity.Is(typed.AssumedRank) {
		rank = e.Rank()
	}
	f.establish(s, i64(int64(rank)))
	if p.companion == lengthAddress && !s.lengthAt.Exists() {
		s.lengthAt = f.stack(wordSize, "length")
		f.Store(zero, s.lengthAt, f.descriptorAccess())
	}
	present := ir.True
	if !typed.IsNull(e) {
		v, associated := f.peek(e)
		f.when(associated, func() { f.writeSlot(s, v) })
		if s.length = v.length; !hasSlot(e) {
			present = associated
		}
	}
	return passed{[]ir.Value{f.Select(present, s.address, ir.Null)}, companionOfSlot(p, s)}
}
