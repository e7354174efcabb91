package generator

import (
	"fmt"
	"slices"
	"strconv"
)

// statement writes any statement or construct. The scope must have a variable that can be assigned.
func (s scope) statement() {
	s = s.inAnyStyle()
	if s.drill != nil {
		s.dispensable(s.drillStatement)
		return
	}
	kinds := []func(){
		s.assignment, s.assignment, s.assignment, s.assignment, s.assignment,
		s.whereConstruct, s.whereConstruct, s.whereConstruct, s.whereConstruct, s.forall, s.forall,
		s.doLoop, s.doLoop, s.doLoop, s.doLoop, s.summingNest, s.doConcurrent, s.elementalCall,
		pick(s, s.reallocation, s.reallocation, s.permutation, s.permutation, s.inquiry),
	}
	if s.nesting > 0 {
		kinds = append(kinds, s.call, s.call, s.call, s.call, s.associate, s.associate, s.genericCall)
	}
	s.dispensable(pick(s, kinds...))
}

func (s scope) statements() {
	for range s.between(2, 3) {
		s.statement()
	}
}

// anyTarget returns a variable to assign to.
func (s scope) anyTarget() *variable {
	for {
		if v := s.someVariable(); v.isWritable() {
			return v
		}
	}
}

// assigning returns the scope for the operands of an assignment to r.
func (s scope) assigning(r reference) scope {
	s.changes(r.of)
	s.element, s.favoured = r.of.element, r.of.owner
	if !slices.ContainsFunc(s.assigned, func(other reference) bool { return other.text == r.text }) {
		s.assigned = append(slices.Clip(s.assigned), r)
	}
	return s
}

// anyDepth is mostly shallow, since each operation may lose the evidence of a wrong operand.
func (s scope) anyDepth() int {
	if s.drill != nil {
		return s.drill.depth
	}
	return pick(s, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3)
}

// anyAssignable returns a section to assign to, often of a shape that another name for its storage can match.
func (s scope) anyAssignable() reference {
	v := s.anyTarget()
	if other := s.otherFor(v); other.hasElements() && s.oneIn(2) {
		if r, found := s.section(v, s.anySection(other, fixed).shape, definable); found {
			return r
		}
	}
	return s.anySection(v, definable)
}

func (s scope) assignment() {
	depth := s.anyDepth()
	s.sharingAHazard(depth+1).assign(s.anyAssignable(), depth)
}

func (s scope) assign(r reference, depth int) {
	s = s.assigning(r)
	if s.oneIn(8) { // the assignment itself converts, pads or truncates
		switch s.element.class {
		case integers, reals:
			s.element = pick(s, integer, long, single, double)
		case characters:
			s.element = pick(s, word, phrase)
		}
	}
	s.store(r, s.unlike(r.text, r.shape, depth).within(largestStored))
}

// store writes an assignment. Where its sides may overlap, a classic program takes the value through a variable
// of its own. The peers miss some overlaps, and would then confirm a compiler that missed the same.
func (s scope) store(r reference, value expression) {
	var bounds, subscripts []string
	for _, extent := range r.shape {
		bounds, subscripts = append(bounds, strconv.Itoa(extent)), append(subscripts, ":")
	}
	if s.pure { // within FORALL, each iteration has its own part
		for _, i := range s.indices {
			bounds, subscripts = append(bounds, fmt.Sprintf("%d:%d", i.low, i.high())), append(subscripts, i.name)
		}
	}
	if !s.classic || s.ledger != nil || len(bounds) == 0 {
		s.line("%s = %s", r, value)
		return
	}
	name := fmt.Sprint("value", len(s.definitions))
	s.define(name, nil, r.of.element.declaration+" :: "+subscripted(name, bounds...))
	s.line("%s = %s", subscripted(name, subscripts...), value)
	s.line("%s = %s", r, subscripted(name, subscripts...))
}

// permutation assigns through a vector subscript that is a variable, and may be the one being assigned.
func (s scope) permutation() {
	v, holder := s.anyTarget(), s.anyTarget()
	if len(v.shape) != 1 || !v.hasElements() {
		return
	}
	extents := shape{max(v.shape[0]-s.IntN(3), 1)}
	if vector, found := s.section(holder, extents, fixed); found && holder.element == integer {
		s.changes(holder)
		s.line("%s = %s", vector, s.distinctSubscripts(v, 0, extents[0]))
		s.assign(s.refer(v, []subscript{{text: vector.text}}, extents), s.IntN(2))
	}
}

// reallocation assigns to an allocatable twice, the second time from itself.
func (s scope) reallocation() {
	model := s.anySection(s.someVariable(), fixed)
	d := s.anyVariable("d", model.of.element, model.shape)
	s = s.as(d.element)
	s.nest("block", "end block", func() {
		if s.element.class == characters && s.oneIn(2) {
			s.line("character(:), allocatable%s", s.deferredShape(d))
			s.line("allocate(%s :: %s)", s.element.declaration, s.bounded(d, false))
			s.element = pick(s, word, phrase)
		} else {
			s.line("%s, allocatable%s", s.element.declaration, s.deferredShape(d))
			s.line("allocate(%s)", s.bounded(d, false))
		}
		s.line("%s = %s", d.name, s.as(d.element).stored(d.shape, 1))
		smaller := slices.Clone(d.shape)
		for k, extent := range smaller {
			smaller[k] = max(extent-s.IntN(2), min(extent, 1))
		}
		s.line("%s = %s", d.name, s.with(d).stored(smaller, s.IntN(3)))
		s.show(s.element, d.name, smaller)
		if smaller.size() > 0 { // gfortran 12 reallocates an empty array that keeps its shape
			s.showBounds(d)
		}
	})
}

func (s scope) inquiry() {
	r := s.anySection(s.someVariable(), readable)
	s.showBounds(r.of)
	s.show(integer, "shape("+r.text+")", shape{len(r.shape)})
	s.show(r.of.element, s.as(r.of.element).stored(r.shape, 2).text, r.shape)
}

func (s scope) showBounds(v *variable) {
	if len(v.shape) > 0 && v.hasBounds() {
		s.show(integer, fmt.Sprintf("[lbound(%s), ubound(%[1]s)]", v.name), shape{2 * len(v.shape)})
	}
}

// associate gives a new name to a section, while the old names stay in use, or to the value of an expression.
func (s scope) associate() {
	r := s.anySection(s.someArray(), fixed)
	if !r.of.scattered && s.oneIn(4) {
		r = s.whole(r.of)
	}
	v, selector := r.alias(s.newName("b"), r.bounds()), r.text
	if v.target = r.of.target; s.oneIn(6) {
		v = newVariable(v.name, v.element, ones(len(r.shape)), r.shape)
		v.readOnly, selector = true, "("+s.as(v.element).stored(r.shape, s.IntN(2)).text+")"
	}
	s.nesting--
	s.nest(fmt.Sprintf("associate (%s => %s)", v.name, selector), "end associate", s.with(v).statements)
}
