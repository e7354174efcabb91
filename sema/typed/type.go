// Package typed defines the typed tree: a valid program with its names resolved, its conversions
// explicit and its constants folded. Every way to write an array has become one ArraySpec, so
// nothing here records that BOUNDS, RANK, a vector bound or @ was written.
package typed

import (
	"fmt"
	"slices"
)

// Class is a type without its parameters.
type Class uint8

// The classes. Invalid marks the result of a mistake that was already reported.
const (
	Invalid Class = iota
	Integer
	Real
	Complex
	Logical
	Character
	Derived
	Typeless    // a BOZ literal, until its context gives it a type
	AssumedType // TYPE(*)
	NoType      // a subroutine, or NULL() without a mold
)

// Unknown is an extent or a length that is not a constant.
const Unknown = -1

// MaxRank is the greatest rank of an array.
const MaxRank = 15

// Type is a type with its parameters.
type Type struct {
	Class   Class
	Kind    uint8        // bytes; for complex, the bytes of one part
	Len     int64        // of a character type, or Unknown
	Derived *DerivedType // of a derived type
}

// The default kinds, and the integer that holds any bound.
var (
	DefaultInteger  = Type{Class: Integer, Kind: 4}
	DefaultReal     = Type{Class: Real, Kind: 4}
	DefaultComplex  = Type{Class: Complex, Kind: 4}
	DefaultLogical  = Type{Class: Logical, Kind: 4}
	DoublePrecision = Type{Class: Real, Kind: 8}
	IndexInteger    = Type{Class: Integer, Kind: 8}
)

// CharacterType returns the character type of a length, which may be Unknown.
func CharacterType(length int64) Type { return Type{Class: Character, Kind: 1, Len: length} }

// IsNumeric reports whether t is integer, real or complex.
func (t Type) IsNumeric() bool { return t.Class == Integer || t.Class == Real || t.Class == Complex }

// Matches reports whether t and other agree in type and kind, whatever their lengths.
func (t Type) Matches(other Type) bool {
	return t.Class == other.Class && t.Kind == other.Kind && (t.Class != Derived || t.Derived.Same(other.Derived))
}

var classNames = [...]string{
	"invalid", "integer", "real", "complex", "logical", "character", "derived type", "BOZ literal", "type(*)", "no type",
}

func (c Class) String() string { return classNames[c] }

func (t Type) String() string {
	switch t.Class {
	case Integer, Real, Complex, Logical:
		return fmt.Sprintf("%s(%d)", t.Class, t.Kind)
	case Derived:
		return fmt.Sprintf("type(%s)", t.Derived.Name)
	default:
		return t.Class.String()
	}
}

// DerivedType is the definition of a derived type. Components have constant bounds and lengths,
// or deferred ones, and carry their default initialization in Init.
type DerivedType struct {
	Name       string
	Components []*Symbol
	Sequence   bool
	BindC      bool
	Extends    bool   // the first component is the parent, under the name of its type
	Module     string // the module that defines it, if one does

	positions map[string]int
}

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
	if a.Name != b.Name || a.Attrs != b.Attrs || !slices.Equal(a.Shape(), b.Shape()) {
		return false
	}
	if a.IsIndirect() && a.Type.Class == Derived && b.Type.Class == Derived {
		return a.Type.Derived.Name == b.Type.Derived.Name // the types may be recursive
	}
	return a.Type.Matches(b.Type) && a.Type.Len == b.Type.Len
}

// Shape is the extent of each dimension, Unknown where it is not constant. A scalar has none.
type Shape []int64

// UnknownShape returns a shape of which only the rank is known.
func UnknownShape(rank int) Shape { return slices.Repeat(Shape{Unknown}, rank) }

// Size returns the number of elements, if that is a constant which fits in 64 bits.
func (s Shape) Size() (size int64, known bool) {
	if slices.Contains(s, Unknown) {
		return 0, false
	}
	if slices.Contains(s, 0) {
		return 0, true
	}
	size = 1
	for _, extent := range s {
		if size > (1<<63-1)/extent {
			return 0, false
		}
		size *= extent
	}
	return size, true
}
