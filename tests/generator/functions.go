package generator

import (
	"fmt"
	"slices"
)

// callee returns the scope of a procedure that s calls, before its dummies are added. It sees no more of
// the scene than s does, since s may itself be a procedure that has to keep away from its actual arguments.
func (s scope) callee() scope {
	isGlobal := func(v *variable) bool { return v.global }
	return scope{
		generator: s.generator, variables: those(s.variables, isGlobal), absent: those(s.absent, isGlobal),
		nesting: s.nesting - 1, element: s.element, forms: s.forms, bare: s.bare, calm: 1, favoured: s.favoured, pure: s.pure,
	}
}

// function calls a new pure function. It reads the scene's variables behind the back of the statement,
// which may be assigning to them.
func (s scope) function(wanted shape, depth int) expression {
	name, prefix, extents := s.newName("f"), "pure", wanted
	if s.oneIn(2) {
		prefix, extents = "elemental", nil
	}
	x, result := s.anyVariable("x", s.element, extents), s.anyVariable("r", s.element, extents)
	inner := s.callee()
	inner.variables, inner.pure = append(inner.variables, x), true
	s.defineProcedure(name, fmt.Sprintf("%s function %s(%s) result(%s)", prefix, name, x.name, result.name), func() {
		s.line("%s, intent(in)%s", x.element.declaration, pick(s, s.assumedShape, s.explicitShape)(x))
		if len(extents) > 0 && s.oneIn(2) {
			s.line("%s, allocatable%s", x.element.declaration, s.deferredShape(result))
		} else {
			s.line("%s%s", x.element.declaration, s.explicitShape(result))
		}
		read := inner.stored(extents, depth)
		if r, found := s.assignedElement(inner); found && s.oneIn(2) {
			read = s.converted(expression{r.text, r.of.element, largestStored, r.of}).within(largestStored)
		}
		s.line("%s = blend_%s(%s, %s)", result.name, x.element.name, x.name, read)
	})
	s.aloof = s.aloof || !s.oneIn(4) // the function is the hazard
	return s.value(largestStored, "%s(%s)", name, s.stored(wanted, depth))
}

// assignedElement finds an element that the construct assigns, by a name that a callee has for it.
func (s scope) assignedElement(callee scope) (reference, bool) {
	known := those(s.assigned, func(r reference) bool {
		return r.shape.size() > 0 && !slices.ContainsFunc(r.subscripts, func(sub subscript) bool { return sub.text != "" })
	})
	if len(known) == 0 {
		return reference{}, false
	}
	target, at := pick(s, known...), iteration{}
	for _, i := range s.indices {
		at[i] = i.low + s.IntN(i.trips)*i.step
	}
	cell := pick(s, target.cells(at)...)
	names := those(callee.variables, func(v *variable) bool { return v.owner == target.of.owner && slices.Contains(v.cells, cell) })
	if len(names) == 0 {
		return reference{}, false
	}
	v := pick(s, names...)
	position, subscripts := slices.Index(v.cells, cell), make([]subscript, len(v.shape))
	for k, extent := range v.shape {
		subscripts[k].first, position = v.lower[k]+position%extent, position/extent
	}
	return s.refer(v, subscripts, nil), true
}

// pointerFunction calls a new function whose result points into the scene.
func (s scope) pointerFunction(wanted shape, _ int) expression {
	inner, v := s.callee(), s.someVariable()
	if s.pure || !v.global || !v.target || v.element != s.element {
		return expression{}
	}
	r, found := inner.section(v, wanted, fixed)
	if !found {
		return expression{}
	}
	name, result := s.newName("view"), s.anyVariable("r", s.element, wanted)
	s.defineProcedure(name, fmt.Sprintf("function %s() result(%s)", name, result.name), func() {
		s.line("%s, pointer%s", s.element.declaration, s.deferredShape(result))
		s.line("%s => %s", result.name, r)
	})
	return expression{name + "()", s.element, largestStored, v}
}

// blend calls an elemental function with an optional dummy.
func (s scope) blend(wanted shape, depth int) expression {
	x, y := s.stored(wanted, depth), s.optionalInput(wanted, depth, nil)
	return s.value(largestStored, "blend_%s(%s%s)", s.element.name, x, y)
}

// elementalCall calls an elemental subroutine. Its inputs are evaluated before any element is changed.
func (s scope) elementalCall() {
	r := s.anySection(s.anyTarget(), fixed)
	s = s.assigning(r)
	s.line("call %s_%s(%s, %s%s)", pick(s, "stir", "set"), s.element.name, r,
		apart(s.stored(r.shape, s.IntN(2)), r.of), s.optionalInput(r.shape, 0, r.of))
}

// optionalInput returns the last argument of an elemental call, with its comma: left out, absent or given.
func (s scope) optionalInput(wanted shape, depth int, output *variable) string {
	absent := those(s.absent, func(v *variable) bool {
		return v.element == s.element && (len(v.shape) == 0 || slices.Equal(v.shape, wanted))
	})
	switch roll := s.IntN(5); {
	case roll == 0:
		return ""
	case roll == 1 && len(absent) > 0:
		return ", " + pick(s, absent...).name
	default:
		return ", y=" + apart(s.conforming(wanted, depth).within(largestStored), output)
	}
}

// apart returns e as an actual argument that may be passed beside an output, which may be nil.
// Parentheses make a variable into a value, and so make their overlap legal.
func apart(e expression, output *variable) string {
	if e.variable != nil && output != nil && e.variable.owner == output.owner {
		return "(" + e.text + ")"
	}
	return e.text
}
