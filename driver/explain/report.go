// Package explain tells what the array declarations of a program mean, and what code generation
// decided about them. docs/explain.md describes its output.
package explain

import "fdecl2ll/frontend/diag"

// Report is all that explain has to say. Its JSON is stable.
type Report struct {
	Layout      string      `json:"layout"`
	Arrays      []Array     `json:"arrays"`
	Temporaries []Temporary `json:"temporaries"`
}

// Place is a position in a source.
type Place struct {
	File string `json:"file"`
	diag.Position
}

// Scope is where an array is declared.
type Scope struct {
	Kind string `json:"kind"` // module, program, subroutine, function, block or type
	Name string `json:"name"` // empty for a BLOCK
	Host string `json:"host"` // the scopes around it, outermost first, joined by ::
	Place

	Specific string `json:"specific,omitempty"` // its types and ranks, within a generic subprogram
}

// Array is an array, or a scalar that is declared with BOUNDS, RANK or an empty vector.
type Array struct {
	Name string `json:"name"`
	Place
	Scope      Scope      `json:"scope"`
	Role       string     `json:"role"` // variable, constant, dummy, result or component
	Form       string     `json:"form"` // explicit shape, assumed shape, ..., or scalar
	Rank       *int       `json:"rank"` // nil if it is assumed
	Bounds     []Bounds   `json:"bounds"`
	Classic    string     `json:"classic"`
	Storage    Storage    `json:"storage"`
	Bytes      *int64     `json:"bytes"` // nil unless it is constant
	Descriptor Descriptor `json:"descriptor"`

	DynamicType string `json:"dynamic_type,omitempty"` // addendum or argument, if it is polymorphic
}

// Bounds is the bounds of one dimension, each nil unless it is constant.
type Bounds struct {
	Lower *int64 `json:"lower"`
	Upper *int64 `json:"upper"`
}

// Storage says where the elements of an array are.
type Storage string

// The kinds of storage.
const (
	Static      Storage = "static"
	Stack       Storage = "stack"
	Heap        Storage = "heap"
	StackOrHeap Storage = "stack or heap"
	Callers     Storage = "caller's"
	Targets     Storage = "target's"
	Parents     Storage = "parent's"
)

// Descriptor is the descriptor that an array has, or why it has none.
type Descriptor struct {
	Layout string `json:"layout,omitempty"`
	Bytes  int64  `json:"bytes"`
	Reason string `json:"reason"`
}

// Temporary is an array that the generated code makes.
type Temporary struct {
	Place
	Kind   string `json:"kind"` // temporary or copy-in/out
	Text   string `json:"text"` // the start of the expression or statement that it serves
	Reason string `json:"reason"`
}
