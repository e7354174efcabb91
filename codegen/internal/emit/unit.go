package emit

import (
	"slices"

	"fdecl2ll/codegen/internal/ir"
	"fdecl2ll/codegen/internal/tuning"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// Unit is what is generated apart from all else: a procedure with its internal procedures, or the
// variables of a module. Units share nothing that changes, so they are built in parallel.
type Unit struct {
	Settings
	Files    *source.Set
	At       source.Span // the statement being compiled
	Specific string      // names the procedure that it is in, if that is one of a generic subprogram

	WatchesFlags bool // some procedure of the compilation reads or changes the floating-point flags or modes

	Fragment    ir.Fragment
	Diags       diag.List
	References  []Reference
	Temporaries []Temporary
}

// Settings say what to check and what to optimise.
type Settings struct {
	CheckBounds   bool
	CheckAll      bool
	Sanitize      bool
	Unwinds       bool // tools must be able to walk the stack
	FramePointers bool // and quickly, as the sanitizer does at each allocation
	Tuning        tuning.Policy
}

func (u *Unit) FunctionAttributes() string {
	attributes := "nounwind"
	if u.Sanitize {
		attributes += " sanitize_address"
	}
	if u.Unwinds {
		attributes += " uwtable"
	}
	if u.FramePointers {
		attributes += ` "frame-pointer"="all"`
	}
	return attributes
}

// Refer records the first use of a symbol that only Fortran can define.
func (u *Unit) Refer(symbol, name, module, bindName string) {
	if bindName == "" && !u.Fragment.Knows(symbol) {
		u.References = append(u.References, Reference{u.At, name, module, symbol})
	}
}

// Note records a temporary once, however many versions of its statement there are.
func (u *Unit) Note(t Temporary) {
	if u.Specific != "" {
		t.Reason += ", in " + u.Specific
	}
	const versions = 16
	if !slices.Contains(u.Temporaries[max(len(u.Temporaries)-versions, 0):], t) {
		u.Temporaries = append(u.Temporaries, t)
	}
}

// Temporary is an array that the generated code makes and the source does not declare.
type Temporary struct {
	Span   source.Span
	Copy   bool // an argument is copied in, and perhaps out
	Reason string
}

// Reference is the use of a procedure or module variable that other Fortran source must define.
type Reference struct {
	Span   source.Span
	Name   string
	Module string // empty for an external procedure

	Symbol string
}
