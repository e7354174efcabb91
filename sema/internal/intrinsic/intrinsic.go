// Package intrinsic knows the intrinsic procedures and modules. Each procedure is a row of one table,
// which gives its dummy arguments and how to build the typed tree for a reference to it.
package intrinsic

import (
	"slices"
	"strings"
	"sync"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// Class is the standard's classification of an intrinsic procedure.
type Class uint8

// The classes.
const (
	Elemental Class = iota
	Inquiry
	Transformational
	Subroutine
	PureSubroutine
	ElementalSubroutine
)

// Intrinsic is an intrinsic procedure.
type Intrinsic struct {
	Name  string
	Class Class

	module   string // the intrinsic module that holds it, if one does
	generic  string // its name in the typed tree, or none if it never gets there
	dummies  []dummy
	build    builder    // nil for a procedure that is not supported
	variadic bool       // the last dummy repeats, as A3, A4 and so on
	other    *Intrinsic // the form for arguments that do not fit these dummies
	passed   []typed.Type
}

// A builder checks what the dummies' traits cannot express, and returns the reference as an expression.
type builder func(*call) typed.Expr

// Arg is an actual argument. Keyword is in lower case, and empty for a positional argument.
type Arg struct {
	Span    source.Span
	Keyword string
	Value   typed.Expr
}

var table = sync.OnceValue(func() map[string]*Intrinsic {
	rows := make(map[string]*Intrinsic, 400)
	for _, group := range [][]*Intrinsic{
		numericRows(), mathematicalRows(), bitRows(), characterRows(), inquiryRows(), modelRows(),
		reductionRows(), arrayRows(), subroutineRows(), tokenRows(), moduleRows(), ieeeRows(), objectRows(), refusedRows(),
	} {
		for _, row := range group {
			rows[row.Name] = row
		}
	}
	addSpecifics(rows)
	return rows
})

// Lookup returns the intrinsic procedure that has a generic or specific name, or nil.
func Lookup(name string) *Intrinsic { return LookupIn("", name) }

// Names yields the names that Lookup knows, in no order.
func Names(yield func(string) bool) {
	for name, row := range table() {
		if row.module == "" && !yield(name) {
			return
		}
	}
}

// TypedNames yields the names that a typed.Intrinsic can have, in no order and some several times.
func TypedNames(yield func(string) bool) {
	for _, row := range table() {
		for form := row; form != nil; form = form.other {
			if form.build != nil && form.generic != "" && !yield(form.generic) {
				return
			}
		}
	}
}

// LookupIn returns a procedure of an intrinsic module, or nil.
func LookupIn(module, name string) *Intrinsic {
	if row := table()[name]; row != nil && row.module == module {
		return row
	}
	return nil
}

// Call checks a reference and returns it folded as far as it can be, or Bad after an error. It calls
// definable, which reports by itself, for each argument that the procedure defines.
func (in *Intrinsic) Call(at source.Span, args []Arg, definable func(typed.Expr) bool, diags *diag.List) typed.Expr {
	c := &call{Intrinsic: in.formFor(args), at: at, diags: diags}
	if c.build == nil {
		diags.Unsupported(at, "the intrinsic procedure "+c.title())
		return c.bad()
	}
	if !c.associate(args) || !c.checkArguments(definable) {
		return c.bad()
	}
	e := c.build(c)
	if c.failed {
		return c.bad()
	}
	return fold.Expr(e, diags)
}

// Specific returns the types of the dummies of a function that may be passed as an actual argument.
func (in *Intrinsic) Specific() (dummies []typed.Type, ok bool) { return in.passed, in.passed != nil }

// KindArgument returns the index of the one among some arguments that is KIND, or -1.
func (in *Intrinsic) KindArgument(args []Arg) int {
	position := slices.Index(in.formFor(args).dummies, kind)
	for i, arg := range args {
		if position >= 0 && (arg.Keyword == "kind" || arg.Keyword == "" && i == position) {
			return i
		}
	}
	return -1
}

// IsRefusedScalar reports whether this is a function for coarrays that gives a scalar integer for so many arguments.
func (in *Intrinsic) IsRefusedScalar(arguments int) bool {
	switch in.Name {
	case "num_images", "team_number", "image_index":
		return true
	case "this_image":
		return arguments == 0
	case "lcobound", "ucobound":
		return arguments == 3
	}
	return false
}

// InquiresOnly reports whether a reference leaves the value of an argument unread.
func InquiresOnly(call *typed.Intrinsic, arg int) bool {
	row := table()[call.Name]
	return row != nil && arg < len(row.dummies) && row.dummies[arg].has(unread)
}

func (in *Intrinsic) title() string { return strings.ToUpper(in.Name) }

func row(class Class, name string, build builder, dummies ...dummy) *Intrinsic {
	return &Intrinsic{Name: name, Class: class, generic: name, build: build, dummies: dummies}
}

// as gives the name that the procedure has in the typed tree.
func (in *Intrinsic) as(generic string) *Intrinsic {
	in.generic = generic
	return in
}

// replaced says that the builder always returns something else, such as a constant or an operation,
// so that codegen needs no code for the procedure.
func (in *Intrinsic) replaced() *Intrinsic { return in.as("") }

// or gives the procedure a second form.
func (in *Intrinsic) or(other *Intrinsic) *Intrinsic {
	in.other = other
	return in
}

func (in *Intrinsic) from(module string) *Intrinsic {
	in.module = module
	return in
}

func (in *Intrinsic) repeatingLast() *Intrinsic {
	in.variadic = true
	return in
}
