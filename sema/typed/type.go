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
	Class Class
	Kind  uint8 // bytes; for complex, the bytes of one part
	// Polymorphic marks CLASS: Derived is the declared type, and a value may be of any extension of it.
	Polymorphic bool
	Len         int64        // of a character type, or Unknown
	Derived     *DerivedType // of a derived type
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

// Accepts reports whether an entity of type t can stand for a value of another: whether it is type compatible (7.3.3).
func (t Type) Accepts(other Type) bool {
	if !t.Polymorphic {
		return t.Matches(other)
	}
	return t.IsUnlimited() || other.Class == Derived && other.Derived.IsExtensionOf(t.Derived)
}

// IsUnlimited reports whether t is CLASS(*).
func (t Type) IsUnlimited() bool { return t.Derived == Unlimited }

// Declared returns t without polymorphism.
func (t Type) Declared() Type {
	t.Polymorphic = t.IsUnlimited()
	return t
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
		if t.Polymorphic {
			return fmt.Sprintf("class(%s)", t.Derived.Name)
		}
		return fmt.Sprintf("type(%s)", t.Derived.Name)
	default:
		return t.Class.String()
	}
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
