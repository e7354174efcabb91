package generator

import (
	"fmt"
	"slices"
	"strconv"
)

// deepestNesting is how many calls and ASSOCIATEs may lie around a statement.
const deepestNesting = 2

// declareVariables returns the outermost scope of a scene. Its arrays mostly share one type and one shape,
// so that they meet in statements without conversions between them.
func (g *generator) declareVariables() scope {
	s := scope{generator: g, nesting: deepestNesting, calm: 1}
	e, common := g.mainElementAndShape()
	g.opacity = pick(g, 0, 1)
	if len(common) > 0 && !g.has(noTargets) && g.oneIn(4) {
		s.variables = s.declareTree(e, common)
	} else {
		s.variables = s.declareFamily(e, common, !g.oneIn(4))
	}
	if g.drill != nil { // whichever array is assigned, another can supply harmless operands
		s.variables = append(s.variables, s.declareFamily(e, common, false)...)
	}
	odd := g.anyShape(pick(g, 0, len(common), g.anyRank()))
	if g.genre == LoopDrill && len(odd) > 0 { // a loop must be able to run along any array
		odd = common
	}
	s.variables = slices.Concat(s.variables,
		s.declareFamily(e, common, false),
		s.declareFamily(pick(g, integer, g.anyElement()), common, g.oneIn(4)),
		s.declareFamily(pick(g, e, integer), odd, g.oneIn(4)))
	if len(common) > 0 && g.oneIn(6) {
		s.variables = append(s.variables, g.declareConstant(common))
	}
	s.absent = []*variable{g.declareAbsent(e, common)}
	for _, v := range slices.Concat(s.variables, s.absent) {
		v.global, v.owner.global = true, true
	}
	return s
}

// declareFamily returns a new variable, followed by other names for its storage.
func (s scope) declareFamily(e *element, extents shape, target bool) []*variable {
	owner := s.declareOwner(e, extents, target && !s.has(noTargets) || s.has(allTargets))
	family := append([]*variable{owner}, s.pieces(owner)...)
	if !owner.target {
		return family
	}
	for range s.between(1, 2) {
		family = append(family, s.declarePointer(pick(s, family...)))
	}
	if v := pick(s, family...); len(v.shape) == 1 && v.hasElements() && s.oneIn(2) {
		family = append(family, s.declareScattered(v))
	}
	return family
}

func (g *generator) declareOwner(e *element, extents shape, target bool) *variable {
	v := g.anyVariable("a", e, extents)
	declaration, allocatable := e.declaration, g.oneIn(3)
	v.target = target
	if target {
		declaration += ", target"
	}
	switch {
	case allocatable:
		declaration += ", allocatable" + g.deferredShape(v)
	case g.inModule:
		declaration += g.plainly(g.explicitShape, v)
	default:
		declaration += g.explicitShape(v)
	}
	g.define(v.name, func() { g.initialize(v, allocatable) }, declaration)
	return v
}

func (g *generator) initialize(v *variable, allocate bool) {
	if allocate {
		g.line("allocate(%s)", g.bounded(v, false))
	}
	if len(v.shape) == 0 {
		g.line("%s = "+v.element.fromInteger, v.name, fmt.Sprint(g.between(-99, 99)))
	} else {
		g.line("call fill_%s(%d, %d, %s)", v.element.name, g.IntN(100), v.shape.size(), v.name)
	}
}

// pieces returns some components of v, and for records also the array within one element.
func (s scope) pieces(v *variable) (pieces []*variable) {
	for range min(len(v.element.components), 3) {
		c, piece := pick(s, v.element.components...), *v
		piece.component, piece.element = c.suffix, c.element
		pieces = append(pieces, &piece)
	}
	if v.element == record && len(v.cells) > 0 {
		one, _ := s.section(v, nil, fixed)
		w := newVariable(one.text+"%w", integer, ones(1), shape{4})
		w.owner, w.cells, w.target = v.owner, slices.Repeat(one.cells(nil), 4), v.target
		pieces = append(pieces, w)
	}
	return pieces
}

// declarePointer returns a pointer to a section of target, or to its elements in another shape.
func (s scope) declarePointer(target *variable) *variable {
	r := s.anySection(target, fixed)
	p := r.alias(s.newName("p"), s.anyLowerBounds(len(r.shape)))
	attributes, pointer := ", pointer", s.lowerBounded(p)
	whole := target == target.owner && len(target.shape) > 0
	if other := s.anyShape(s.between(1, 3)); whole && other.size() <= target.shape.size() && s.oneIn(2) {
		r = s.whole(target)
		p = r.alias(p.name, nil)
		p.reshape(s.anyLowerBounds(len(other)), other)
		attributes, pointer = pick(s, ", pointer", ", pointer, contiguous"), s.bounded(p, true)
		r.text = target.name // which is simply contiguous, however its bounds might be spelled
	} else if s.oneIn(2) {
		p.lower, pointer = r.bounds(), p.name
	}
	p.target = true
	s.define(p.name, func() { s.line("%s => %s", pointer, r) }, p.element.declaration+attributes+s.deferredShape(p))
	return p
}

// declareScattered returns an array of pointers to elements of a vector, some of them to the same one.
func (s scope) declareScattered(target *variable) *variable {
	n, step, repeats := target.shape[0], pick(s, 1, 1, 3), pick(s, 1, 2, 3)
	h, link := newVariable(s.newName("h"), target.element, []int{0}, shape{n}), s.newName("link")
	h.component, h.owner, h.target, h.scattered = "%p", target.owner, true, true
	for i := range h.cells {
		h.cells[i] = target.cells[i/repeats*step%n]
	}
	position := plus(fmt.Sprintf("mod(i / %d * %d, %d)", repeats, step, n), target.lower[0])
	s.define(h.name, func() {
		s.nest(fmt.Sprintf("do i = 0, %d", n-1), "end do", func() {
			s.line("%s(i)%%p => %s(%s)%s", h.name, target.name, position, target.component)
		})
	}, "type :: "+link, "  "+h.element.declaration+", pointer :: p", "end type",
		fmt.Sprintf("type(%s) :: %s(0:%d)", link, h.name, n-1))
	return h
}

// declareConstant returns a named constant, which a stray store would crash on.
func (g *generator) declareConstant(extents shape) *variable {
	c := g.anyVariable("c", integer, extents)
	c.readOnly = true
	g.define(c.name, nil, fmt.Sprintf("integer, parameter%s = reshape([(mod(i*%d, 47) - 20, i = 1, %d)], [%s])",
		g.plainly(g.explicitShape, c), g.between(1, 46), extents.size(), list(extents, strconv.Itoa)))
	return c
}

// declareAbsent returns a variable without storage, which makes an optional dummy absent.
func (g *generator) declareAbsent(e *element, extents shape) *variable {
	v := g.anyVariable("none", e, extents)
	if g.oneIn(2) {
		g.define(v.name, nil, e.declaration+", allocatable"+g.deferredShape(v))
	} else {
		g.define(v.name, func() { g.line("nullify(%s)", v.name) }, e.declaration+", pointer"+g.deferredShape(v))
	}
	return v
}
