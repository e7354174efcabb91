package codegen

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// record is how a derived type is stored.
type record struct {
	typed.Footprint
	offsets     []int64
	offsetOf    map[string]int64
	key         string   // see typeKey
	owns        bool     // it has allocatable components
	initialized bool     // it has default initialization
	hasSlots    bool     // it has pointer or allocatable components
	prototype   ir.Value // the address of its default value, or null if that is all zeros
}

func (u *unit) record(d *typed.DerivedType) *record {
	if r := u.records[d]; r != nil {
		return r
	}
	r := &record{offsetOf: map[string]int64{}}
	r.offsets, r.Footprint = typed.Measure(u.slotFootprint).Components(d)
	for i, component := range d.Components {
		r.offsetOf[component.Name] = r.offsets[i]
		part := &record{}
		if component.Type.Class == typed.Derived && !component.IsIndirect() {
			part = u.record(component.Type.Derived)
		}
		r.owns = r.owns || part.owns || component.Has(typed.Allocatable)
		r.hasSlots = r.hasSlots || part.hasSlots || component.IsIndirect()
		r.initialized = r.initialized || part.initialized || component.Init != nil
	}
	if u.records == nil {
		u.records = map[*typed.DerivedType]*record{}
	}
	u.records[d] = r
	return r
}

func (u *unit) footprint(t typed.Type) typed.Footprint {
	if t.Class == typed.Derived {
		return u.record(t.Derived).Footprint
	}
	return typed.Measure(u.slotFootprint).Type(t)
}

// owns reports whether a value of type t holds heap storage of its own.
func (u *unit) owns(t typed.Type) bool { return t.Class == typed.Derived && u.record(t.Derived).owns }

func (f *function) componentAddress(whole view, field *typed.Symbol) ir.Value {
	return f.Displace(whole.base, i64(f.record(whole.typ.Derived).offsetOf[field.Name]))
}

func (f *function) componentSlot(whole view, field *typed.Symbol) slot {
	return f.slotAt(f.componentAddress(whole, field), field)
}

// component returns a component that is stored in place, of the first element of whole.
func (f *function) component(whole view, field *typed.Symbol) view {
	v := f.laidOut(f.declared(field))
	v.base, v.volatile = f.componentAddress(whole, field), whole.volatile
	return v
}

// typeKey names what the copying and release of a type depend on, for the helpers of any unit.
func (u *unit) typeKey(d *typed.DerivedType) string {
	r := u.record(d)
	if r.key != "" {
		return r.key
	}
	var text strings.Builder
	seen := []*typed.DerivedType{d}
	for i := 0; i < len(seen); i++ {
		fmt.Fprint(&text, u.record(seen[i]).Size, u.record(seen[i]).offsets)
		for _, c := range seen[i].Components {
			if c.Type.Class == typed.Derived && !slices.Contains(seen, c.Type.Derived) {
				seen = append(seen, c.Type.Derived)
			}
			fmt.Fprint(&text, c.Attrs, c.Type.Class, c.Type.Kind, c.Type.Len, c.Shape(), slices.Index(seen, c.Type.Derived))
		}
	}
	r.key = d.Name + "." + ir.Digest(text.String())
	return r.key
}

// forOwned has a helper of v's type do something with each allocatable component of each element.
func (f *function) forOwned(v view, verb string, owned func(*function, slot)) {
	if !f.owns(v.typ) {
		return
	}
	visit := f.helper(verb+"."+f.typeKey(v.typ.Derived), ir.Void, func(h *function) ir.Value {
		whole := view{typ: v.typ, base: h.Parameter(ir.Ptr, "structure")}
		for _, field := range v.typ.Derived.Components {
			if field.Has(typed.Allocatable) {
				owned(h, h.componentSlot(whole, field))
			} else if !field.IsIndirect() {
				h.forOwned(h.component(whole, field), verb, owned)
			}
		}
		return ir.Value{}
	})
	f.forElements(v, func(element view) { f.Call(ir.Void, visit, element.base) })
}

// releaseComponents deallocates the allocatable components of v.
func (f *function) releaseComponents(v view) { f.forOwned(v, "release", (*function).deallocate) }

// unshareComponents gives v, a copy of the bytes of a value, allocatable components of its own.
func (f *function) unshareComponents(v view) {
	f.forOwned(v, "unshare", func(h *function, s slot) {
		h.when(h.NonZero(h.slotBase(s)), func() {
			shared := h.readSlot(s)
			own, bytes := shared, h.byteSize(shared)
			own.base = h.runtime(ir.Ptr, "fdl_allocate", h.cString("copying an allocatable component"), bytes)
			h.copyBytes(own.base, shared.base, bytes)
			h.Store(own.base, h.baseAddress(s), h.descriptorAccess())
			h.unshareComponents(own)
		})
	})
}

// storeStructure copies before it releases, since the value may be a part of the place.
func (f *function) storeStructure(place view, x scalar) {
	size := f.elementSize(place)
	if !f.owns(place.typ) {
		f.moveBytes(place.base, x.value, size)
		return
	}
	f.scoped(func() {
		source := x.storage()
		if !x.fresh {
			source = f.rawTemporary(x.typ, ir.Value{}, nil)
			f.copyBytes(source.base, x.value, size)
			f.unshareComponents(source)
		}
		f.releaseComponents(place)
		f.copyBytes(place.base, source.base, size)
		if x.fresh {
			f.fillBytes(source.base, 0, size) // the place owns its components now
		}
	})
}

// initialize gives new storage its default value, and empties its slots.
func (f *function) initialize(v view) {
	if v.typ.Class != typed.Derived {
		return
	}
	r := f.record(v.typ.Derived)
	if !r.initialized && !r.hasSlots {
		return
	}
	if !r.prototype.Exists() {
		r.prototype = f.prototype(v.typ)
	}
	if r.prototype == ir.Null && v.contiguous {
		f.fillBytes(v.base, 0, f.byteSize(v))
		return
	}
	f.forElements(v, func(element view) {
		if r.prototype == ir.Null {
			f.fillBytes(element.base, 0, i64(r.Size))
		} else {
			f.copyBytes(element.base, r.prototype, i64(r.Size))
		}
	})
}

func (f *function) constructStructure(e *typed.StructConstructor) scalar {
	whole := f.temporary(e.Type, ir.Value{}, nil)
	if !f.owns(e.Type) && f.record(e.Type.Derived).hasSlots {
		f.fillBytes(whole.base, 0, f.elementSize(whole))
	}
	for i, field := range e.Type.Derived.Components {
		value := e.Fields[i]
		if value == nil || typed.IsNull(value) {
			continue
		}
		f.scoped(func() {
			switch {
			case field.Has(typed.Pointer):
				f.point(f.componentSlot(whole, field), nil, value)
			case field.Has(typed.Allocatable):
				v, present := f.optionalArray(value)
				f.when(present, func() { f.assignAllocatable(f.componentSlot(whole, field), nil, v) })
			case field.Array == nil:
				f.store(f.component(whole, field), f.scalar(value))
			default:
				f.fill(f.arrayOf(f.component(whole, field), nil), f.array(value))
			}
		})
	}
	return f.freshValue(whole)
}
