package generator

import (
	"fmt"
	"slices"
	"strings"
)

// argument is a dummy and what is passed to it.
//
// While a procedure runs, storage that it changes may be reached by only one name (F2023 15.5.2.14).
// The exception is a shared dummy: a pointer, or a TARGET of assumed shape or rank, which is never a copy.
type argument struct {
	dummy       *variable
	actual      string // empty if it is left out
	attributes  string
	shape       string // the end of the declaration
	shared      bool
	absent      bool
	assumedRank bool
}

func (a argument) conflicts(b argument) bool {
	return a.dummy.overlaps(b.dummy) && (!a.shared || !b.shared) && (a.dummy.isWritable() || b.dummy.isWritable())
}

// call passes sections, most of them with gaps, to a new subroutine that does statements of its own.
func (s scope) call() {
	share := s.oneIn(2)
	arguments := []argument{s.output(s.anySection(s.anyTarget(), fixed), share)}
	s.favoured = arguments[0].dummy.owner
	for range s.IntN(3) {
		s.dispensable(func() {
			if a := s.anyArgument(share); !slices.ContainsFunc(arguments, a.conflicts) {
				arguments = append(arguments, a)
			}
		})
	}
	name := s.newName("s")
	heading := fmt.Sprintf("subroutine %s(%s)", name, list(arguments, func(a argument) string { return a.dummy.name }))
	s.defineProcedure(name, heading, func() { s.calleeOf(arguments).subroutineBody(arguments) })
	actuals := arguments[0].actual
	for _, a := range those(arguments[1:], func(a argument) bool { return a.actual != "" }) {
		actuals += ", " + a.dummy.name + "=" + a.actual
	}
	s.line("call %s(%s)", name, actuals)
}

func (s scope) anyArgument(share bool) argument {
	r := s.anySection(s.someVariable(), fixed)
	switch roll := s.IntN(8); {
	case roll == 0:
		return s.absentArgument()
	case roll == 1:
		return s.expressionArgument(r.of.element, r.shape)
	case roll == 2 || r.of.readOnly:
		a := argument{dummy: r.alias(s.newName("x"), nil), actual: r.text, attributes: pick(s, "", ", intent(in)")}
		a.dummy.readOnly = true
		return s.shaped(a)
	default:
		return s.output(r, share)
	}
}

// output returns an argument that the callee may change.
func (s scope) output(r reference, share bool) argument {
	a := argument{dummy: r.alias(s.newName("x"), s.anyLowerBounds(len(r.shape))), actual: r.text}
	if a.shared = share && r.of.target; !a.shared {
		a.attributes = pick(s, "", "", ", intent(inout)", ", intent(inout)", ", intent(out)")
		return s.shaped(a)
	}
	a.dummy.target = true
	switch s.IntN(4) {
	case 0:
		a.dummy.lower = r.bounds()
		a.attributes, a.shape = ", pointer, intent(in)", s.deferredShape(a.dummy)
	case 1:
		a.attributes = ", target"
		a.assumeRank()
	default:
		a.attributes, a.shape = ", target", s.assumedShape(a.dummy)
	}
	return a
}

// expressionArgument passes a value, which keeps still while the callee changes what it was computed from.
func (s scope) expressionArgument(e *element, extents shape) argument {
	value := s.as(e).stored(extents, s.IntN(2))
	a := argument{dummy: s.anyVariable("x", e, extents), actual: apart(value, value.variable)}
	if len(extents) == 0 && e.isNumber() {
		a.actual, a.attributes, a.shape = value.text, ", value", " :: "+a.dummy.name
		return a
	}
	a.dummy.readOnly, a.attributes = true, pick(s, "", ", intent(in)")
	return s.shaped(a)
}

// absentArgument leaves an argument out, or hands on one that is absent already.
func (s scope) absentArgument() argument {
	from := pick(s, s.absent...)
	a := argument{dummy: s.anyVariable("x", from.element, from.shape), attributes: ", optional", absent: true}
	a.actual, a.shape = pick(s, "", from.name, from.name), pick(s, s.assumedShape, s.explicitShape)(a.dummy)
	return a
}

// shaped chooses how a dummy takes its elements. Most ways need a copy of a section with gaps.
func (s scope) shaped(a argument) argument {
	x := a.dummy
	if x.lower = s.anyLowerBounds(len(x.shape)); s.oneIn(4) {
		a.attributes += ", optional"
	}
	switch roll := s.IntN(9); {
	case roll == 0:
		a.assumeRank()
	case roll <= 2 || len(x.shape) == 0:
		a.shape = s.assumedShape(x)
	case roll == 3:
		a.attributes += ", contiguous"
		a.assumeRank()
	case roll <= 5:
		a.attributes, a.shape = a.attributes+", contiguous", s.assumedShape(x)
	case roll <= 7 || len(x.cells) == 0 || a.isUndefined():
		a.shape = s.explicitShape(x)
	default:
		a.shape = s.resequenced(x)
	}
	return a
}

// resequenced takes the elements of the actual in sequence, as a dummy of another shape or of assumed size.
func (s scope) resequenced(x *variable) string {
	rows := min(s.between(2, 4), len(x.cells))
	other := pick(s, shape{len(x.cells)}, shape{rows, len(x.cells) / rows})
	x.reshape(s.anyLowerBounds(len(other)), other)
	if x.assumedSize = s.oneIn(2); !x.assumedSize {
		return s.explicitShape(x)
	}
	dims := s.dimensions(x, "%s:%s")
	dims[len(dims)-1] = s.number(x.lower[len(dims)-1]) + ":*"
	return " :: " + subscripted(x.name, dims...)
}

func (a *argument) assumeRank() {
	a.assumedRank, a.shape, a.dummy.lower = true, " :: "+a.dummy.name+"(..)", ones(len(a.dummy.shape))
}

func (a argument) isUndefined() bool { return strings.Contains(a.attributes, "intent(out)") }

// calleeOf returns the scope that has some dummies, and no other name for what they must have to themselves.
func (s scope) calleeOf(arguments []argument) scope {
	inner := s.callee()
	inner.variables = those(inner.variables, func(v *variable) bool {
		return !slices.ContainsFunc(arguments, func(a argument) bool { return !a.shared && a.dummy.overlaps(v) })
	})
	for _, a := range slices.Backward(arguments) {
		if a.absent {
			inner.absent = append(inner.absent, a.dummy, a.dummy)
		} else {
			inner = inner.with(a.dummy)
		}
	}
	return inner
}

func (s scope) subroutineBody(arguments []argument) {
	for _, a := range arguments {
		declaration := a.dummy.element.declaration
		if a.dummy.element.class == characters && s.oneIn(2) {
			declaration = "character(*)"
		}
		s.line("%s%s%s", declaration, a.attributes, a.shape)
	}
	for _, a := range arguments {
		if strings.Contains(a.attributes, "optional") {
			s.line("if (present(%s) .eqv. .%t.) error stop", a.dummy.name, a.absent)
		}
	}
	s.selectingRanks(arguments)
}

// selectingRanks writes the statements of a subroutine within a SELECT RANK for each dummy that needs one.
// It first gives values to the dummies that INTENT(OUT) left without.
func (s scope) selectingRanks(arguments []argument) {
	if len(arguments) == 0 {
		s.statements()
		return
	}
	x := arguments[0].dummy
	rest := func() {
		if arguments[0].isUndefined() {
			s.changes(x)
			s.initialize(x, false)
		}
		s.selectingRanks(arguments[1:])
	}
	if !arguments[0].assumedRank {
		rest()
		return
	}
	s.line("select rank (%s)", x.name)
	s.line("rank (%d)", (len(x.shape)+1)%highestRank)
	s.line("  error stop")
	s.nest(fmt.Sprintf("rank (%d)", len(x.shape)), "end select", rest)
}
