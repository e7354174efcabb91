package typed

import (
	"slices"

	"fdecl2ll/frontend/source"
)

// DerivedType is the definition of a derived type. Components have constant bounds and lengths,
// or deferred ones, and carry their default initialization in Init.
type DerivedType struct {
	source.Span // its TYPE statement
	Name        string
	Components  []*Symbol
	Sequence    bool
	BindC       bool
	Extends     bool // the first component is the parent, under the name of its type
	Abstract    bool
	Module      string // the module that defines it, if one does
	Path        string // its name with those of the scopes around it, which no other type of the program has

	Bindings []*Binding                  // with the inherited ones, which keep their places
	Generics map[string][]GenericBinding // the specific bindings of each generic one, inherited ones too
	Finals   []*Symbol                   // its own FINAL subroutines
	// Assignment is the binding that assigns a scalar of the type to another, where it is a component.
	Assignment *Binding

	positions map[string]int
}

// Unlimited is the declared type of CLASS(*).
var Unlimited = &DerivedType{Name: "*"}

// Binding is a specific type-bound procedure. One that overrides another takes its Slot.
type Binding struct {
	Name      string
	Slot      int     // its index in Bindings
	Procedure *Symbol // of a deferred binding, only the interface
	Passing
	Deferred, NonOverridable bool
	PrivateTo                string // the module outside which it cannot be named, if it is private
}

// GenericBinding is one specific binding under a generic name.
type GenericBinding struct {
	Slot      int
	PrivateTo string
}

// Passing says which dummy takes the x of CALL x%name(...).
type Passing struct {
	NoPass bool
	Dummy  string // empty for the first
}

// Position returns the index of the passed-object dummy of a procedure, or -1 if it has none.
func (p Passing) Position(proc *Procedure) int {
	if p.NoPass {
		return -1
	}
	return slices.IndexFunc(proc.Dummies, func(dummy *Symbol) bool { return p.Dummy == "" || dummy.Name == p.Dummy })
}

// Parent returns the type that d extends, or nil.
func (d *DerivedType) Parent() *DerivedType {
	if !d.Extends {
		return nil
	}
	return d.Components[0].Type.Derived
}

// IsExtensionOf reports whether d is base, or descends from it.
func (d *DerivedType) IsExtensionOf(base *DerivedType) bool {
	return d != nil && (d.Same(base) || d.Parent().IsExtensionOf(base))
}

// IsExtensible reports whether another type may extend d.
func (d *DerivedType) IsExtensible() bool { return !d.Sequence && !d.BindC }

// Add appends a component.
func (d *DerivedType) Add(component *Symbol) {
	if d.positions == nil {
		d.positions = map[string]int{}
	}
	d.positions[component.Name] = len(d.Components)
	d.Components = append(d.Components, component)
}

// Position returns the index in Components of the one that was added under a name.
func (d *DerivedType) Position(name string) (int, bool) {
	i, ok := d.positions[name]
	return i, ok
}

// The types of iso_c_binding that hold an address.
var (
	CPtr    = addressType("c_ptr")
	CFunPtr = addressType("c_funptr")
)

func addressType(name string) *DerivedType {
	d := &DerivedType{Name: name, BindC: true}
	d.Add(&Symbol{Name: "address", Type: IndexInteger, Attrs: Private})
	return d
}

// Same reports whether two definitions are one type: SEQUENCE and BIND(C) types may be repeated (7.5.2.4).
func (d *DerivedType) Same(other *DerivedType) bool {
	if d == other {
		return true
	}
	repeatable := d.Sequence && other.Sequence || d.BindC && other.BindC
	return repeatable && d.Name == other.Name && slices.EqualFunc(d.Components, other.Components, sameComponent)
}

func sameComponent(a, b *Symbol) bool {
	if a.Name != b.Name || a.Attrs != b.Attrs || a.Has(Private) || !slices.Equal(a.Shape(), b.Shape()) {
		return false
	}
	if a.IsIndirect() && a.Type.Class == Derived && b.Type.Class == Derived {
		return a.Type.Derived.Name == b.Type.Derived.Name // the types may be recursive
	}
	return a.Type.Matches(b.Type) && a.Type.Len == b.Type.Len
}

// Contains reports whether a test holds of the derived type t, or of one that it stores or owns at any depth.
func (t Type) Contains(test func(Type) bool) bool {
	var seen []*DerivedType
	var search func(Type) bool
	search = func(t Type) bool {
		switch {
		case t.Class != Derived:
			return false
		case test(t):
			return true
		case slices.Contains(seen, t.Derived):
			return false
		}
		seen = append(seen, t.Derived)
		return slices.ContainsFunc(t.Derived.Components, func(c *Symbol) bool { return !c.Has(Pointer) && search(c.Type) })
	}
	return search(t)
}

// IsParentOf reports whether a component is the parent of the type of whole.
func (s *Symbol) IsParentOf(whole Type) bool {
	return whole.Derived.Extends && whole.Derived.Components[0] == s
}
