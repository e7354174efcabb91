package storage

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// Record is how a derived type is stored.
type Record struct {
	typed.Footprint
	Offsets                         []int64
	offsetOf                        map[string]int64
	key                             string // see typeKey
	owns                            bool   // it has allocatable components
	finalizable, assignsByComponent bool
	Initialized                     bool     // it has default initialization
	HasSlots                        bool     // it has pointer or allocatable components
	prototype                       ir.Value // the address of its default value, or null if that is all zeros
}

func (u *Model) Record(d *typed.DerivedType) *Record {
	if r := u.records[d]; r != nil {
		return r
	}
	r := &Record{offsetOf: map[string]int64{}}
	r.Offsets, r.Footprint = typed.Measure(u.SlotFootprint).Components(d)
	if d.Extends { // the parent lies at the start
		maps.Copy(r.offsetOf, u.Record(d.Parent()).offsetOf)
	}
	r.finalizable = typed.Type{Class: typed.Derived, Derived: d}.Contains(func(t typed.Type) bool { return t.Polymorphic || t.Derived.Finals != nil })
	for i, component := range d.Components {
		r.assignsByComponent = r.assignsByComponent ||
			!component.Has(typed.Pointer) && component.Type.Contains(func(t typed.Type) bool { return t.Polymorphic || t.Derived.Assignment != nil })
		r.offsetOf[component.Name] = r.Offsets[i]
		part := &Record{}
		if component.Type.Class == typed.Derived && !component.IsIndirect() {
			part = u.Record(component.Type.Derived)
		}
		r.owns = r.owns || part.owns || component.Has(typed.Allocatable)
		r.HasSlots = r.HasSlots || part.HasSlots || component.IsIndirect()
		r.Initialized = r.Initialized || part.Initialized || component.Init != nil
	}
	if u.records == nil {
		u.records = map[*typed.DerivedType]*Record{}
	}
	u.records[d] = r
	return r
}

func (u *Model) Footprint(t typed.Type) typed.Footprint {
	if t.Class == typed.Derived {
		return u.Record(t.Derived).Footprint
	}
	return typed.Measure(u.SlotFootprint).Type(t)
}

// Owns reports whether a value of type t may hold heap storage of its own.
func (u *Model) Owns(t typed.Type) bool {
	return t.Polymorphic || t.Class == typed.Derived && u.Record(t.Derived).owns
}

func (f *Function) componentAddress(whole View, field *typed.Symbol) ir.Value {
	return f.Displace(whole.Base, i64(f.Record(whole.Type.Derived).offsetOf[field.Name]))
}

func (f *Function) ComponentSlot(whole View, field *typed.Symbol) Slot {
	s := f.SlotAt(f.componentAddress(whole, field), field)
	s.Volatile = whole.Volatile
	return s
}

// Component returns a component that is stored in place, of the first element of whole.
func (f *Function) Component(whole View, field *typed.Symbol) View {
	v := View{Type: field.Type, Length: ConstantLength(field.Type), Volatile: whole.Volatile}
	for k, extent := range field.Shape() {
		lower, _ := typed.IntValue(field.Array.Dims[k].Lower)
		v.Dims = append(v.Dims, Dimension{Lower: i64(lower), Extent: i64(extent)})
	}
	v.Base = f.componentAddress(whole, field)
	return f.LaidOut(v)
}

// typeKey names what the copying and release of a type depend on, for the helpers of any unit.
func (u *Model) typeKey(d *typed.DerivedType) string {
	r := u.Record(d)
	if r.key != "" {
		return r.key
	}
	var text strings.Builder
	seen := []*typed.DerivedType{d}
	for i := 0; i < len(seen); i++ {
		fmt.Fprint(&text, u.Record(seen[i]).Size, u.Record(seen[i]).Offsets)
		if seen[i].Finals != nil || seen[i].Assignment != nil {
			text.WriteString(seen[i].Path)
		}
		for _, c := range seen[i].Components {
			if c.Type.Polymorphic || c.IsParentOf(typed.Type{Derived: seen[i]}) {
				text.WriteString(c.Type.String())
			}
			if c.Type.Class == typed.Derived && !slices.Contains(seen, c.Type.Derived) {
				seen = append(seen, c.Type.Derived)
			}
			fmt.Fprint(&text, c.Attrs, c.Type.Class, c.Type.Kind, c.Type.Len, c.Shape(), slices.Index(seen, c.Type.Derived))
		}
	}
	r.key = d.Name + "." + ir.Digest(text.String())
	return r.key
}

// forOwned releases or unshares the allocatable components of each element of v.
func (f *Function) forOwned(v View, action entry) {
	switch {
	case v.Type.Polymorphic:
		f.dispatch(v, action)
	case f.Owns(v.Type):
		visit := f.visitor(v.Type, action)
		f.ForElements(v, func(element View) { f.Call(ir.Void, visit, element.Base) })
	}
}

// visitor returns the helper that does forOwned for one element.
func (f *Function) visitor(t typed.Type, action entry) ir.Value {
	verb, owned := "release", (*Function).Release
	if action == unshareEntry {
		verb, owned = "unshare", (*Function).unshare
	}
	return f.helper(verb+"."+f.typeKey(t.Derived), ir.Void, func(h *Function) ir.Value {
		whole := h.structureParameter(t, "structure")
		for _, field := range t.Derived.Components {
			if field.Has(typed.Allocatable) {
				owned(h, h.ComponentSlot(whole, field))
			} else if !field.IsIndirect() {
				h.forOwned(h.Component(whole, field), action)
			}
		}
		return ir.Value{}
	})
}

// ReleaseComponents frees the allocatable components of v, and finalizes nothing.
func (f *Function) ReleaseComponents(v View) { f.forOwned(v, releaseEntry) }

// UnshareComponents gives v, a copy of the bytes of a value, allocatable components of its own.
func (f *Function) UnshareComponents(v View) { f.forOwned(v, unshareEntry) }

func (f *Function) unshare(s Slot) {
	f.When(f.NonZero(f.SlotBase(s)), func() {
		shared := f.ReadSlot(s)
		own := shared
		own.Base = f.allocateCopy(shared)
		f.CopyBytes(own.Base, shared.Base, f.ByteSize(shared))
		f.Store(own.Base, f.baseAddress(s), f.DescriptorAccess())
		f.UnshareComponents(own)
	})
}

func (f *Function) allocateCopy(of View) ir.Value {
	return f.Runtime(ir.Ptr, "fdl_allocate", f.CString("copying an allocatable component"), f.ByteSize(of))
}

// storeStructure copies before it releases, since the value may be a part of the place.
func (f *Function) storeStructure(place View, x Scalar) {
	size := f.ElementSize(place)
	if !f.Owns(place.Type) {
		f.overwrite(place, x.Value)
		return
	}
	f.Scoped(func() {
		source, moves := place.ScalarAt(x.Value), x.Fresh && !f.IsFinalizable(x.Type) // a function's result is yet to be finalized
		source.Volatile = false
		if !moves {
			source = f.RawTemporary(place.Type, place.Length, nil)
			f.CopyBytes(source.Base, x.Value, size)
			f.UnshareComponents(source)
		}
		f.ReleaseComponents(place)
		f.CopyElement(place, source)
		if moves {
			f.FillBytes(source.Base, 0, size) // the place owns its components now
		}
	})
}

// Initialize gives new storage its default value, and empties its slots.
func (f *Function) Initialize(v View) {
	if v.Type.Polymorphic {
		f.dispatch(v, initializeEntry)
	}
	if v.Type.Class != typed.Derived || v.Type.Polymorphic {
		return
	}
	r := f.Record(v.Type.Derived)
	if !r.Initialized && !r.HasSlots {
		return
	}
	if !r.prototype.Exists() {
		r.prototype = f.prototype(v.Type)
	}
	if r.prototype == ir.Null && v.Contiguous {
		f.FillBytes(v.Base, 0, f.ByteSize(v))
		return
	}
	f.ForElements(v, func(element View) {
		if r.prototype == ir.Null {
			f.FillBytes(element.Base, 0, i64(r.Size))
		} else {
			f.CopyBytes(element.Base, r.prototype, i64(r.Size))
		}
	})
}
