package intrinsic

import (
	"strings"

	"fdecl2ll/sema/typed"
)

// dummy is a dummy argument of an intrinsic procedure.
type dummy struct {
	name string
	traits
}

// traits say what a dummy argument accepts.
type traits uint32

// The types.
const (
	integers     traits = 1 << typed.Integer
	reals        traits = 1 << typed.Real
	complexes    traits = 1 << typed.Complex
	logicals     traits = 1 << typed.Logical
	characters   traits = 1 << typed.Character
	structures   traits = 1 << typed.Derived
	boz          traits = 1 << typed.Typeless
	assumedTypes traits = 1 << typed.AssumedType

	floats  = reals | complexes
	numbers = integers | floats
	ordered = integers | reals | characters
	anyType = numbers | logicals | characters | structures
)

// The other traits.
const (
	optional traits = 1 << (iota + typed.NoType + 1)
	scalar
	array
	vector
	anyRank   // may be assumed-rank or assumed-size
	unread    // its value is not needed
	defined   // the procedure stores into it
	likeFirst // has the type and kind of the first argument
	kindOfResult
	procedures
	nulls // may be NULL(), with a mold unless it is also optional
	defaultKind
	doubleKind

	inquired = anyRank | unread
	anything = anyType | assumedTypes | inquired
)

// Dummies that many procedures share.
var (
	kind = dummy{"kind", integers | scalar | optional | kindOfResult}
	dim  = dummy{"dim", integers | scalar | optional}
	mask = dummy{"mask", logicals | optional}
)

func (t traits) has(some traits) bool { return t&some != 0 }

func (t traits) accepts(class typed.Class) bool { return t.has(1 << class) }

// describeTypes lists the accepted types, as in "integer, real or complex".
func (t traits) describeTypes() string {
	if t&anyType == anyType {
		return "data"
	}
	var names []string
	for class := typed.Integer; class <= typed.Character; class++ {
		if t.accepts(class) {
			names = append(names, class.String())
		}
	}
	if t.has(structures) {
		names = append(names, "of derived type")
	}
	if t.has(boz) {
		names = append(names, "a BOZ literal")
	}
	if t.has(procedures) {
		names = append(names, "a procedure")
	}
	return list(names, "or")
}

func list(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}
