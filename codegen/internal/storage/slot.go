package storage

import (
	"sync"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// Slot is where a pointer or allocatable keeps its association: a descriptor, or without a layout
// a plain address. The slot of REAL, POINTER :: p(:) belongs to p; the View in it belongs to the target.
// Zero bytes are an empty slot, so its header is written when it is used.
type Slot struct {
	Descriptor
	Length   ir.Value // a length that is not deferred
	LengthAt ir.Value // the address of a deferred length that is kept outside a descriptor
}

// SlotLayout returns the layout of a slot, which is nil for a plain address.
func SlotLayout(l *layout.Layout, entity *typed.Symbol, bindC bool) *layout.Layout {
	switch {
	case entity.Procedure != nil:
		return nil
	case bindC:
		return l.BindC
	case entity.Array == nil && !l.Convention.ScalarDescriptors:
		return nil
	default:
		return l
	}
}

// WidestSlotLayout is for a slot that only we see, which must be able to describe any storage.
var WidestSlotLayout = sync.OnceValue(func() *layout.Layout {
	l, err := layout.Load(layout.Default)
	if err != nil {
		panic(err) // it is built in
	}
	return l
})

func slotSize(l *layout.Layout, entity *typed.Symbol) int64 {
	switch {
	case l != nil:
		return DescriptorSize(l, entity)
	case entity.Has(typed.DeferredLen):
		return 16
	default:
		return WordSize + AddendumSize(l, entity)
	}
}

// SlotFootprint is the typed.Measure of the chosen layout.
func (u *Model) SlotFootprint(entity *typed.Symbol) typed.Footprint {
	return typed.Footprint{Size: slotSize(SlotLayout(u.Layout, entity, false), entity), Align: 8}
}

// SlotAt returns the slot of a variable or component.
func (f *Function) SlotAt(address ir.Value, entity *typed.Symbol) Slot {
	return f.slotIn(SlotLayout(f.Layout, entity, false), address, entity)
}

func (f *Function) slotIn(l *layout.Layout, address ir.Value, entity *typed.Symbol) Slot {
	s := Slot{Descriptor: Descriptor{Address: address, Layout: l, Entity: entity}, Length: ConstantLength(entity.Type)}
	if l == nil && entity.Has(typed.DeferredLen) {
		s.LengthAt = f.Offset(address, i64(8))
	}
	return s
}

// SlotSize returns the bytes in s.
func SlotSize(s Slot) ir.Value { return i64(slotSize(s.Layout, s.Entity)) }

// EmptySlot returns a new slot on the stack.
func (f *Function) EmptySlot(l *layout.Layout, entity *typed.Symbol) Slot {
	size := slotSize(l, entity)
	s := f.slotIn(l, f.Stack(size, entity.Name), entity)
	f.FillBytes(s.Address, 0, i64(size))
	return s
}

func ConstantLength(t typed.Type) ir.Value {
	if t.Class == typed.Character && t.Len != typed.Unknown {
		return i64(t.Len)
	}
	return ir.Value{}
}

func (f *Function) baseAddress(s Slot) ir.Value {
	if s.Layout == nil {
		return s.Address
	}
	field, _ := s.Layout.Find(layout.Base)
	return f.Offset(s.Address, i64(field.Start))
}

func (f *Function) SlotBase(s Slot) ir.Value {
	return f.Load(ir.Ptr, f.baseAddress(s), f.fieldAccess(s.Descriptor))
}

// ReadSlot returns the target. Where there is none the base is null and the rest means nothing.
func (f *Function) ReadSlot(s Slot) View {
	length := s.Length
	if s.LengthAt.Exists() {
		length = f.Load(ir.I64, s.LengthAt, f.fieldAccess(s.Descriptor))
	}
	v := View{Type: s.Entity.Type, Length: length, Contiguous: true}
	if s.Layout == nil {
		v.Base = f.SlotBase(s)
		v = f.readDynamicType(s.Descriptor, v, zero)
	} else {
		v = f.ReadDescriptor(s.Descriptor, length)
	}
	if s.Entity.Has(typed.Contiguous) {
		v = f.LaidOut(v)
	}
	if !v.Contiguous {
		v.Dims[0].LikelyUnit = true
	}
	v.Volatile = s.Volatile
	return v
}

func (f *Function) WriteSlot(s Slot, v View) {
	v = v.SeenAs(s.Entity.Type)
	if s.LengthAt.Exists() {
		f.Store(v.Length, s.LengthAt, f.fieldAccess(s.Descriptor))
	}
	if s.Layout == nil {
		f.Store(v.Base, s.Address, f.fieldAccess(s.Descriptor))
		f.writeDynamicType(s.Descriptor, v)
	} else {
		f.WriteDescriptor(s.Descriptor, v)
	}
}

// CopySlot gives to the association of from, if it has one.
func (f *Function) CopySlot(to, from Slot) {
	v := f.ReadSlot(from)
	f.Either(f.NonZero(v.Base), func() { f.WriteSlot(to, v) }, func() { f.ClearSlot(to) })
}

func (f *Function) ClearSlot(s Slot) { f.Store(ir.Null, f.baseAddress(s), f.fieldAccess(s.Descriptor)) }

// Establish writes the header, which a callee may read even when the slot is empty.
func (f *Function) Establish(s Slot, rank ir.Value) {
	if s.Layout == nil {
		return
	}
	fields := f.identity(s.Descriptor, View{Type: s.Entity.Type}, rank)
	if !s.Entity.Has(typed.DeferredLen) && !s.Entity.Type.Polymorphic {
		field, _ := s.Layout.Find(layout.ElemLen)
		fields = append(fields, fieldValue{Placement: field, value: f.SizeOf(s.Entity.Type, s.Length)})
	}
	f.writeFields(s.Descriptor, rank, fields)
}

// Discard finalizes v, and frees its heap storage and all that its elements own.
func (f *Function) Discard(v View) {
	f.Finalize(v)
	f.Free(v)
}

// Free is Discard without finalization.
func (f *Function) Free(v View) {
	f.ReleaseComponents(v)
	f.free(v.Base)
}

// Deallocate discards the target of a slot, if it has one, and empties it.
func (f *Function) Deallocate(s Slot) { f.empty(s, f.Discard) }

// Release is Deallocate without finalization.
func (f *Function) Release(s Slot) { f.empty(s, f.Free) }

func (f *Function) empty(s Slot, dispose func(View)) {
	f.When(f.NonZero(f.SlotBase(s)), func() {
		v := f.ReadSlot(s)
		f.ClearSlot(s)
		dispose(v)
	})
}

// TargetOf returns the target of a slot that must have one.
func (f *Function) TargetOf(s Slot) View {
	v := f.ReadSlot(s)
	if f.CheckAll {
		f.Require(f.NonZero(v.Base), EmptySlotMessage(s.Entity))
	}
	return v
}

func EmptySlotMessage(entity *typed.Symbol) string {
	if entity.Has(typed.Pointer) {
		return "the pointer '" + entity.Name + "' is not associated"
	}
	return "'" + entity.Name + "' is not allocated"
}
