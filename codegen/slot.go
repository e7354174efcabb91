package codegen

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// slot is where a pointer or allocatable keeps its association: a descriptor, or without a layout
// a plain address. Zero bytes are an empty slot, so its header is written when it is used.
type slot struct {
	descriptor
	length   ir.Value // a length that is not deferred
	lengthAt ir.Value // the address of a deferred length that is kept outside a descriptor
}

// slotLayout returns the layout of a slot, which is nil for a plain address.
func slotLayout(l *layout.Layout, entity *typed.Symbol, bindC bool) *layout.Layout {
	switch {
	case bindC:
		return l.BindC
	case entity.Array == nil && !l.Convention.ScalarDescriptors:
		return nil
	default:
		return l
	}
}

func slotSize(l *layout.Layout, entity *typed.Symbol) int64 {
	switch {
	case l != nil:
		return descriptorSize(l, entity)
	case entity.Has(typed.DeferredLen):
		return 16
	default:
		return 8
	}
}

// slotFootprint is the typed.Measure of the chosen layout.
func (u *unit) slotFootprint(entity *typed.Symbol) typed.Footprint {
	return typed.Footprint{Size: slotSize(slotLayout(u.Layout, entity, false), entity), Align: 8}
}

// slotAt returns the slot of a variable or component.
func (f *function) slotAt(address ir.Value, entity *typed.Symbol) slot {
	return f.slotIn(slotLayout(f.Layout, entity, false), address, entity)
}

func (f *function) slotIn(l *layout.Layout, address ir.Value, entity *typed.Symbol) slot {
	s := slot{descriptor: descriptor{address, l, entity}, length: constantLength(entity.Type)}
	if l == nil && entity.Has(typed.DeferredLen) {
		s.lengthAt = f.Offset(address, i64(8))
	}
	return s
}

// emptySlot returns a new slot on the stack.
func (f *function) emptySlot(l *layout.Layout, entity *typed.Symbol) slot {
	size := slotSize(l, entity)
	s := f.slotIn(l, f.stack(size, entity.Name), entity)
	f.fillBytes(s.address, 0, i64(size))
	return s
}

func constantLength(t typed.Type) ir.Value {
	if t.Class == typed.Character && t.Len != typed.Unknown {
		return i64(t.Len)
	}
	return ir.Value{}
}

func (f *function) baseAddress(s slot) ir.Value {
	if s.layout == nil {
		return s.address
	}
	field, _ := s.layout.Find(layout.Base)
	return f.Offset(s.address, i64(field.Start))
}

func (f *function) slotBase(s slot) ir.Value {
	return f.Load(ir.Ptr, f.baseAddress(s), f.descriptorAccess())
}

// readSlot returns the target. Where there is none the base is null and the rest means nothing.
func (f *function) readSlot(s slot) view {
	length := s.length
	if s.lengthAt.Exists() {
		length = f.Load(ir.I64, s.lengthAt, f.descriptorAccess())
	}
	v := view{typ: s.entity.Type, length: length, contiguous: true}
	if s.layout == nil {
		v.base = f.slotBase(s)
	} else {
		v = f.readDescriptor(s.descriptor, length)
	}
	if s.entity.Has(typed.Contiguous) {
		v = f.laidOut(v)
	}
	if !v.contiguous {
		v.dims[0].likelyUnit = true
	}
	v.volatile = s.entity.Has(typed.Volatile)
	return v
}

func (f *function) writeSlot(s slot, v view) {
	if s.lengthAt.Exists() {
		f.Store(v.length, s.lengthAt, f.descriptorAccess())
	}
	if s.layout == nil {
		f.Store(v.base, s.address, f.descriptorAccess())
	} else {
		f.writeDescriptor(s.descriptor, v)
	}
}

// copySlot gives to the association of from, if it has one.
func (f *function) copySlot(to, from slot) {
	v := f.readSlot(from)
	f.either(f.NonZero(v.base), func() { f.writeSlot(to, v) }, func() { f.clearSlot(to) })
}

func (f *function) clearSlot(s slot) { f.Store(ir.Null, f.baseAddress(s), f.descriptorAccess()) }

// establish writes the header, which a callee may read even when the slot is empty.
func (f *function) establish(s slot, rank ir.Value) {
	if s.layout == nil {
		return
	}
	fields := f.identity(s.descriptor, view{typ: s.entity.Type}, rank)
	if !s.entity.Has(typed.DeferredLen) {
		field, _ := s.layout.Find(layout.ElemLen)
		fields = append(fields, fieldValue{Placement: field, value: f.sizeOf(s.entity.Type, s.length)})
	}
	f.writeFields(s.descriptor, rank, fields)
}

// discard frees the heap storage of v, and all that its elements own.
func (f *function) discard(v view) {
	f.releaseComponents(v)
	f.free(v.base)
}

// deallocate frees the target of a slot, if it has one, and empties it.
func (f *function) deallocate(s slot) {
	f.when(f.NonZero(f.slotBase(s)), func() {
		v := f.readSlot(s)
		f.clearSlot(s)
		f.discard(v)
	})
}

// slotOf returns the slot of a whole pointer or allocatable.
func (f *function) slotOf(e typed.Expr) slot {
	switch e := e.(type) {
	case *typed.Var:
		return f.lookup(e.Symbol).slot
	case *typed.Component:
		return f.componentSlot(f.locate(e.Base), e.Field)
	default:
		return f.call(e.(*typed.Call)).slot
	}
}

// slotEntity returns the whole pointer or allocatable that e is, perhaps a function result, or nil.
func slotEntity(e typed.Expr) *typed.Symbol {
	entity := typed.WholeSymbol(e)
	if call, ok := e.(*typed.Call); ok {
		entity = call.Callee.Procedure.Result
	}
	if entity == nil || !entity.IsIndirect() {
		return nil
	}
	return entity
}

func hasSlot(e typed.Expr) bool { return slotEntity(e) != nil }
