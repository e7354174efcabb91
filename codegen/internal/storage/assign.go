package storage

import (
	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Intrinsic assignment copies a component by the defined assignment that is bound to its type, if there
// is one (10.2.1.3). That is how a counted reference works within another type:
//
//	type :: mesh
//	  type(handle) :: nodes    ! handle has GENERIC :: ASSIGNMENT(=)
//	end type
//
// Every other copy, such as that of SOURCE= or of a temporary, is StoreScalar's.

// AssignsByComponent reports whether assigning a value of type t may call a defined assignment.
func (u *Model) AssignsByComponent(t typed.Type) bool {
	return t.Polymorphic || t.Class == typed.Derived && u.Record(t.Derived).assignsByComponent
}

// AssignObject is intrinsic assignment to a scalar that has been finalized, and is apart from the value.
func (f *Function) AssignObject(place View, x Scalar) {
	switch {
	case place.Type.Polymorphic:
		code := f.loadEntry(f.DynamicTable(place), assignEntry, ir.Ptr)
		f.Either(f.NonZero(code), func() { f.Call(ir.Void, code, place.Base, x.Value) }, func() { f.CopyElement(place, x.Storage()) })
	case f.AssignsByComponent(place.Type):
		f.Call(ir.Void, f.assigner(place.Type), place.Base, x.Value)
	default:
		f.StoreScalar(place, x)
	}
}

func (f *Function) assigner(t typed.Type) ir.Value {
	return f.helper("assign."+f.typeKey(t.Derived), ir.Void, func(h *Function) ir.Value {
		to, from := h.structureParameter(t, "to"), h.structureParameter(t, "from")
		if !h.AssignsByComponent(t) {
			h.StoreScalar(to, h.LoadScalar(from))
			return ir.Value{}
		}
		for _, field := range t.Derived.Components {
			switch {
			case field.Has(typed.Pointer):
				h.CopyBytes(h.componentAddress(to, field), h.componentAddress(from, field), i64(h.SlotFootprint(field).Size))
			case field.Has(typed.Allocatable):
				h.assignAllocatableComponent(h.ComponentSlot(to, field), h.ComponentSlot(from, field))
			default:
				h.assignComponent(h.Component(to, field), h.Component(from, field))
			}
		}
		return ir.Value{}
	})
}

func (f *Function) assignAllocatableComponent(to, from Slot) {
	f.Deallocate(to)
	f.When(f.NonZero(f.SlotBase(from)), func() {
		value := f.ReadSlot(from)
		place := value
		place.Base = f.allocateCopy(value)
		f.Initialize(place)
		f.WriteSlot(to, place)
		f.assignComponent(place, value)
	})
}

// assignComponent assigns one contiguous object to another.
func (f *Function) assignComponent(to, from View) {
	var defined *typed.Binding
	if t := to.Type; t.Class == typed.Derived && t.Derived.Assignment != nil {
		b := t.Derived.Assignment
		if (len(to.Dims) == 0 || b.Procedure.Procedure.Elemental) && (t.Polymorphic || !b.Deferred) { // an abstract parent has no code
			defined = b
		}
	}
	if defined == nil && !f.Owns(to.Type) && !f.AssignsByComponent(to.Type) {
		f.CopyBytes(to.Base, from.Base, f.ByteSize(to))
		return
	}
	f.Count(f.Product(to.Extents()), func(i ir.Value) {
		place, value := f.Element(to, Cursor{Linear: i}), f.Element(from, Cursor{Linear: i})
		switch {
		case defined == nil:
			f.AssignObject(place, f.LoadScalar(value))
		case to.Type.Polymorphic:
			f.Program.CallWith(f, defined.Procedure, f.BindingOf(place, defined), place, value)
		default:
			f.Program.CallWith(f, defined.Procedure, ir.Value{}, place, value)
		}
	})
}
