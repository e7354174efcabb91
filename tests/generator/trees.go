package generator

import "strings"

// tree is three nodes of a recursive type. Each owns an array v and the node to its left, and points to
// any node and into any array, so paths that look unrelated end in the same storage:
//
//	h(1)%to%left%v = t%next%p(n:1:-1)
type tree [3]struct {
	path string
	v, p *variable
	next int
}

// declareTree returns the arrays of a tree, each by some path.
func (s scope) declareTree(e *element, extents shape) (variables []*variable) {
	var t tree
	root, node := s.newName("t"), s.newName("node")
	v, allocatable := newVariable("v", e, s.anyLowerBounds(len(extents)), extents), s.oneIn(2)
	array := ", allocatable" + s.plainly(s.deferredShape, v)
	if !allocatable {
		array = s.plainly(s.explicitShape, v)
	}
	s.define(root, func() { s.growTree(&t, root, v, allocatable) },
		"type :: "+node,
		"  "+e.declaration+array,
		"  "+e.declaration+", pointer"+s.plainly(s.deferredShape, v.renamed("p")),
		"  type("+node+"), allocatable :: left",
		"  type("+node+"), pointer :: next",
		"end type",
		"type("+node+"), target :: "+root)
	entries := append(s.declareHandles(&t, node), entry{root, 0})
	for range 6 {
		variables = append(variables, s.walk(&t, pick(s, entries...)))
	}
	return variables
}

func (s scope) growTree(t *tree, root string, like *variable, allocatable bool) {
	for n := range t {
		if t[n].path = root + strings.Repeat("%left", n); n > 0 {
			s.line("allocate(%s)", t[n].path)
		}
		t[n].v = newVariable(t[n].path+"%v", like.element, like.lower, like.shape)
		t[n].v.target = true
		s.initialize(t[n].v, allocatable)
	}
	for n := range t {
		narrower := append(shape{max(like.shape[0]-s.IntN(3), 0)}, like.shape[1:]...)
		r, _ := s.section(t[s.IntN(len(t))].v, narrower, fixed)
		t[n].p, t[n].next = r.alias(t[n].path+"%p", r.bounds()), s.IntN(len(t))
		t[n].p.target = true
		s.line("%s => %s", t[n].p.name, r)
		s.line("%s%%next => %s", t[n].path, t[t[n].next].path)
	}
}

// entry is a way into a tree.
type entry struct {
	path string
	node int
}

// declareHandles points into a tree from a pointer, and from the elements of an array.
func (s scope) declareHandles(t *tree, node string) []entry {
	q, h, handle := s.newName("q"), s.newName("h"), s.newName("handle")
	entries := []entry{{q, s.IntN(len(t))}, {h + "(1)%to", s.IntN(len(t))}, {h + "(2)%to", s.IntN(len(t))}}
	point := func(entries ...entry) func() {
		return func() {
			for _, e := range entries {
				s.line("%s => %s", e.path, t[e.node].path)
			}
		}
	}
	s.define(q, point(entries[0]), "type("+node+"), pointer :: "+q)
	s.define(h, point(entries[1:]...),
		"type :: "+handle, "  type("+node+"), pointer :: to", "end type", "type("+handle+") :: "+h+"(2)")
	return entries
}

// walk follows a few components, and returns an array of the node that it comes to.
func (s scope) walk(t *tree, at entry) *variable {
	for range pick(s, 0, 0, 1, 1, 2) {
		if at.node+1 < len(t) && !s.oneIn(3) {
			at = entry{at.path + "%left", at.node + 1}
		} else {
			at = entry{at.path + "%next", t[at.node].next}
		}
	}
	if s.oneIn(3) {
		return t[at.node].p.renamed(at.path + "%p")
	}
	return t[at.node].v.renamed(at.path + "%v")
}
