package codegen

import (
	"fdecl2ll/codegen/internal/abi"
	"fdecl2ll/codegen/internal/storage"
	"fdecl2ll/codegen/layout"
	"fdecl2ll/sema/typed"
)

// Description is how an entity is represented under a layout.
type Description struct {
	Bytes int64 // of all its elements, or typed.Unknown

	Descriptor      *layout.Layout // nil if it has none
	DescriptorBytes int64          // for an assumed rank, the most

	DynamicType string // where it is kept; empty unless the entity is polymorphic
}

// Describe describes a variable, constant or component. For a dummy or a result, owner is its procedure.
func Describe(entity *typed.Symbol, owner *typed.Procedure, l *layout.Layout) Description {
	u := &unit{Rules: Options{Layout: l}.rules()}
	d := Description{Bytes: u.constantBytes(entity), Descriptor: u.descriptorLayout(entity, owner)}
	if d.Descriptor != nil {
		d.DescriptorBytes = storage.DescriptorSize(d.Descriptor, entity)
	}
	switch {
	case !entity.Type.Polymorphic:
	case entity.IsIndirect():
		d.DynamicType = layout.Addendum
	default:
		d.DynamicType = l.DynamicType()
		if d.Descriptor != nil && (entity.Is(typed.Explicit) || entity.Is(typed.AssumedSize)) { // it describes the first element
			d.DescriptorBytes = l.Size(0) + storage.AddendumSize(l, entity)
		}
	}
	return d
}

func (u *unit) constantBytes(entity *typed.Symbol) int64 {
	count, sized := entity.Shape().Size()
	switch t := entity.Type; {
	case !sized || entity.Is(typed.AssumedRank), t.Class == typed.AssumedType, t.Polymorphic, entity.Procedure != nil,
		t.Class == typed.Character && t.Len == typed.Unknown:
		return typed.Unknown
	default:
		return count * typed.Measure(u.SlotFootprint).Type(t).Size
	}
}

func (u *unit) descriptorLayout(entity *typed.Symbol, owner *typed.Procedure) *layout.Layout {
	var p abi.Parameter
	switch {
	case entity.Has(typed.Dummy):
		p = u.DummyParameter(entity, owner.BindC)
	case entity.Has(typed.Result):
		p = u.ResultParameter(entity, owner.BindC)
	case entity.IsIndirect():
		return storage.SlotLayout(u.Layout, entity, false)
	}
	if p.Passing == abi.ByDescriptor || p.Passing == abi.BySlot {
		return p.Layout
	}
	return nil
}

// StorageOf says where a variable or constant is kept that is no dummy, result, pointer or
// allocatable. Only arrays have their places recorded; that of a scalar follows from its size.
func (out *Output) StorageOf(variable *typed.Symbol, bytes int64, inMain bool) storage.Place {
	place, recorded := out.Locals[variable]
	small := bytes != typed.Unknown && bytes <= storage.SmallObject
	switch {
	case recorded:
		return place
	case isStatic(variable), inMain && (!small || variable.Has(typed.Captured)):
		return storage.Static
	case small:
		return storage.Stack
	default:
		return storage.StackOrHeap
	}
}
