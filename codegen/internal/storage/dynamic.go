package storage

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/sema/typed"
)

// The dynamic type of a polymorphic value is one word, which travels where a string's length does: in the
// Length of a View or Scalar. The word is the address of the type's table.
//
//	class(shape), allocatable :: s(:)
//	allocate (circle :: s(3))    ! the word after the descriptor of s now leads to the table of circle
//
// A CLASS(*) string has both a type and a length. Its word is twice the length plus one, which no table's address is.

// entry is a word of a type's table. The code in it takes the address of one element, and is null if
// there is nothing to do. The bindings follow, each in its slot.
type entry int64

const (
	sizeEntry   entry = iota
	parentEntry       // the table of CLASS(*) for a type without a parent, and null for that
	initializeEntry
	releaseEntry
	unshareEntry
	assignEntry   // takes the value too
	finalizeEntry // see finalizer
	firstBinding
)

var noType = typed.Type{Class: typed.Derived, Derived: typed.Unlimited}

func tableName(t typed.Type) string {
	switch {
	case t.Class != typed.Derived:
		return "type." + typeName(t)
	case !t.Derived.IsExtensible() || t.IsUnlimited(): // such a type may be defined more than once
		return "type.shared." + t.Derived.Name
	default:
		return "type.of." + t.Derived.Path
	}
}

// tableOf returns the table of the declared type.
func (f *Function) tableOf(t typed.Type) ir.Value {
	name := tableName(t)
	if !f.Fragment.Knows(name) {
		t.Polymorphic, t.Len = false, 0
		f.Tables = append(f.Tables, t)
	}
	return f.Fragment.DeclareVariable(name, int64(firstBinding)*WordSize, WordSize)
}

// DynamicType returns the word for the type of a value, polymorphic or not.
func (f *Function) DynamicType(t typed.Type, length ir.Value) ir.Value {
	switch {
	case t.Polymorphic:
		return length
	case t.Class == typed.Character:
		return f.Add(f.Add(length, length), one)
	default:
		return f.DeclaredType(t)
	}
}

// DeclaredType returns the word for a type that is not character. It is also the dynamic type of a
// polymorphic entity that is absent or not allocated, so a word is always safe to follow.
func (f *Function) DeclaredType(t typed.Type) ir.Value { return ir.AddressAsInteger(f.tableOf(t)) }

func (f *Function) holdsString(v View) ir.Value {
	if !v.Type.IsUnlimited() {
		return ir.False
	}
	return f.NonZero(f.And(v.Length, one))
}

// DynamicTable returns the table of the dynamic type of v.
func (f *Function) DynamicTable(v View) ir.Value {
	if !v.Type.Polymorphic {
		return f.tableOf(v.Type)
	}
	table := f.Reinterpret(v.Length, ir.Ptr)
	if v.Type.IsUnlimited() {
		return f.Select(f.holdsString(v), f.tableOf(typed.CharacterType(0)), table)
	}
	return table
}

func (f *Function) loadEntry(table ir.Value, at entry, t ir.Type) ir.Value {
	return f.Load(t, f.Displace(table, i64(int64(at)*WordSize)), ir.Access{Metadata: ", !invariant.load !{}"})
}

func (f *Function) dynamicSize(v View) ir.Value {
	size := f.loadEntry(f.DynamicTable(v), sizeEntry, ir.I64)
	if v.Type.IsUnlimited() {
		return f.Select(f.holdsString(v), f.Div(v.Length, i64(2)), size)
	}
	return size
}

// BindingOf returns the code that the dynamic type of v has for a binding.
func (f *Function) BindingOf(v View, b *typed.Binding) ir.Value {
	return f.loadEntry(f.DynamicTable(v), firstBinding+entry(b.Slot), ir.Ptr)
}

// dispatch calls an entry of the dynamic type for each element.
func (f *Function) dispatch(v View, at entry) {
	code := f.loadEntry(f.DynamicTable(v), at, ir.Ptr)
	f.When(f.NonZero(code), func() { f.ForElements(v, func(element View) { f.Call(ir.Void, code, element.Base) }) })
}

// Extends returns whether the type of one table is that of another, or descends from it.
func (f *Function) Extends(table, ancestor ir.Value) ir.Value {
	search := f.helper("type.extends", ir.I1, func(h *Function) ir.Value {
		current, wanted := h.NewCell("type", h.Parameter(ir.Ptr, "table")), h.Parameter(ir.Ptr, "ancestor")
		h.While(func() ir.Value {
			return h.And(h.NonZero(h.Get(current)), h.Compare(h.Get(current), ir.NotEqual, wanted))
		},
			func() { h.Set(current, h.loadEntry(h.Get(current), parentEntry, ir.Ptr)) })
		return h.NonZero(h.Get(current))
	})
	return f.Call(ir.I1, search, table, ancestor)
}

// Guarded returns whether a polymorphic v passes TYPE IS (t) or CLASS IS (t), and what it is if so.
func (f *Function) Guarded(v View, t typed.Type) (passes ir.Value, as View) {
	as = v
	as.Type = t
	switch {
	case t.Polymorphic:
		return f.Extends(f.DynamicTable(v), f.tableOf(t)), as
	case t.Class == typed.Character:
		as.Length = f.Div(v.Length, i64(2))
		return f.holdsString(v), as
	default:
		as.Length = ir.Value{}
		return f.Compare(v.Length, ir.Equal, f.DeclaredType(t)), as
	}
}

// Narrowed returns, of each element of v, the part that has the type t. That is its start.
func (v View) Narrowed(t typed.Type) View {
	v.Type, v.Length = t, ir.Value{}
	if len(v.Dims) > 0 {
		v.Contiguous, v.Irregular = false, true
	}
	return v
}

// SeenAs returns v as an entity of type t sees it: one that is not polymorphic sees only its own type.
func (v View) SeenAs(t typed.Type) View {
	if v.Type.Polymorphic && t.Class == typed.Derived && !t.Polymorphic {
		return v.Narrowed(t)
	}
	return v
}

// DefineTables defines the table of each type, and of those that their tables refer to.
func (f *Function) DefineTables(types []typed.Type) {
	for _, t := range types {
		f.tableOf(t)
	}
	for defined := 0; defined != len(f.Tables); defined++ { // the list grows meanwhile
		t := f.Tables[defined]
		f.Fragment.DefineVariable(tableName(t), ir.Merged, ir.Aggregate(f.entriesOf(t)), WordSize)
	}
}

func (f *Function) entriesOf(t typed.Type) []ir.Value {
	entries := slices.Repeat([]ir.Value{ir.Null}, int(firstBinding))
	entries[sizeEntry] = i64(f.Footprint(t).Size)
	if t != noType {
		entries[parentEntry] = f.tableOf(noType)
	}
	if t.Class != typed.Derived {
		return entries
	}
	f.At = t.Derived.Span
	if t.Derived.Extends {
		entries[parentEntry] = f.tableOf(t.Derived.Components[0].Type)
	}
	if r := f.Record(t.Derived); r.Initialized || r.HasSlots {
		entries[initializeEntry] = f.helper(tableName(t)+".initialize", ir.Void, func(h *Function) ir.Value {
			h.Initialize(h.structureParameter(t, "structure"))
			return ir.Value{}
		})
	}
	if f.Owns(t) {
		entries[releaseEntry], entries[unshareEntry] = f.visitor(t, releaseEntry), f.visitor(t, unshareEntry)
	}
	if f.Owns(t) || f.AssignsByComponent(t) {
		entries[assignEntry] = f.assigner(t)
	}
	if f.IsFinalizable(t) {
		entries[finalizeEntry] = f.finalizer(t)
	}
	for _, b := range t.Derived.Bindings {
		code := ir.Null
		if !b.Deferred {
			code = f.Program.CodeOf(f, b.Procedure)
		}
		entries = append(entries, code)
	}
	return entries
}

func (f *Function) structureParameter(t typed.Type, name string) View {
	return View{Type: t, Base: f.Parameter(ir.Ptr, name), Contiguous: true}
}
