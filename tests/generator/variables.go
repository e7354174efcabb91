package generator

import "slices"

// variable is anything that takes subscripts, written name(subscripts)component. The name may be a path
// such as t%next%v, and the component is empty unless the variable is a piece of each element of another.
type variable struct {
	name, component string
	element         *element
	lower           []int
	shape           shape

	owner  *variable  // the variable that was declared or allocated with this storage
	cells  []int      // for each element, the element of the owner that it lies in
	origin *reference // what a pointer, dummy or associate name was given

	global      bool // the scene's procedures can see it
	target      bool // a pointer may point at it
	readOnly    bool
	assumedSize bool
	scattered   bool // as in h(i)%p: only scalar subscripts, and two elements may be one
}

// newVariable returns a variable that owns its storage.
func newVariable(name string, e *element, lower []int, s shape) *variable {
	v := &variable{name: name, element: e, lower: lower, shape: s, cells: make([]int, s.size())}
	v.owner = v
	for i := range v.cells {
		v.cells[i] = i
	}
	return v
}

func (g *generator) anyVariable(prefix string, e *element, s shape) *variable {
	return newVariable(g.newName(prefix), e, g.anyLowerBounds(len(s)), s)
}

func (v *variable) upper() []int {
	upper := slices.Clone(v.lower)
	for k, extent := range v.shape {
		upper[k] += extent - 1
	}
	return upper
}

func (v *variable) isWritable() bool { return !v.readOnly }

// hasElements reports whether v is an array with at least one element, all of them distinct.
func (v *variable) hasElements() bool { return len(v.shape) > 0 && len(v.cells) > 0 && !v.scattered }

// hasBounds reports whether the name of v is a whole array, which hands on its lower bounds.
func (v *variable) hasBounds() bool { return v.component == "" && !v.assumedSize }

func (v *variable) overlaps(other *variable) bool {
	shared := func(cell int) bool { return slices.Contains(other.cells, cell) }
	return v.owner == other.owner && slices.ContainsFunc(v.cells, shared)
}

// renamed returns v as reached by another path.
func (v *variable) renamed(name string) *variable {
	other := *v
	other.name = name
	return &other
}

// reshape makes v the first of its elements, in another shape.
func (v *variable) reshape(lower []int, s shape) {
	v.lower, v.shape, v.cells = lower, s, v.cells[:s.size()]
}

// reference is an element or a section of a variable.
type reference struct {
	of         *variable
	subscripts []subscript
	shape      shape
	text       string
}

func (r reference) String() string { return r.text }

// cells returns the storage of r, when the loop indices have the given values. Its subscripts must be known.
func (r reference) cells(at iteration) []int {
	positions, stride := []int{0}, 1
	for k, sub := range r.subscripts {
		var wider []int
		for _, value := range sub.values(at) {
			for _, position := range positions {
				wider = append(wider, position+(value-r.of.lower[k])*stride)
			}
		}
		positions, stride = wider, stride*r.of.shape[k]
	}
	for i, position := range positions {
		positions[i] = r.of.cells[position]
	}
	return positions
}

// alias returns a new name for the storage of r, such as a pointer, a dummy or an associate name.
func (r reference) alias(name string, lower []int) *variable {
	return &variable{
		name: name, element: r.of.element, lower: lower, shape: r.shape,
		owner: r.of.owner, cells: r.cells(nil), origin: &r, readOnly: r.of.readOnly,
	}
}

// bounds returns what LBOUND gives for r.
func (r reference) bounds() []int {
	if r.text == r.of.name {
		return r.of.lower
	}
	return ones(len(r.shape))
}

// changes notes that a statement assigns to v, so that its storage gets printed.
func (g *generator) changes(v *variable) {
	if v.owner.global && !slices.Contains(g.changed, v.owner) {
		g.changed = append(g.changed, v.owner)
	}
}
