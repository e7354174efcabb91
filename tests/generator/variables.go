package generator

import (
	"fmt"
	"slices"
	"strings"
)

// variable is an array or scalar, or a component of each element of one.
type variable struct {
	name, component string
	lower           []int
	shape           shape
	target          bool
	storage         []*variable // what shows the effect of assigning to it
}

func (v *variable) whole() string { return v.name + v.component }

func (v *variable) upper() []int {
	upper := slices.Clone(v.lower)
	for k, extent := range v.shape {
		upper[k] += extent - 1
	}
	return upper
}

func (g *generator) newVariable(prefix string, s shape) *variable {
	v := &variable{name: g.newName(prefix), shape: s, lower: slices.Repeat([]int{1}, len(s))}
	v.storage = []*variable{v}
	if !g.oneIn(4) {
		for k := range v.lower {
			v.lower[k] = g.between(-4, 4)
		}
	}
	return v
}

// bounds writes the bounds of v in a vector form. An empty dimension may have them far reversed.
func (g *generator) bounds(v *variable, needsLower bool) string {
	upper := v.upper()
	if k := slices.Index(v.shape, 0); k >= 0 {
		upper[k] -= g.IntN(3)
	}
	uniform := len(v.lower) > 0 && slices.Min(v.lower) == slices.Max(v.lower)
	switch {
	case uniform && v.lower[0] == 1 && !needsLower:
		return g.vector(upper)
	case uniform:
		return g.number(v.lower[0]) + ":" + g.vector(upper)
	default:
		return g.vector(v.lower) + ":" + g.vector(upper)
	}
}

// scope is where statements and expressions are generated.
type scope struct {
	*generator
	variables []*variable
	assigned  *variable // which operands favour, so that they overlap it
	indices   []index   // of the enclosing FORALLs
	masked    bool      // within WHERE
}

// procedure writes a case: variables of related shapes, pointers into them, statements, and a call.
func (g *generator) procedure(name string) {
	s := scope{generator: g}
	g.nest("subroutine "+name+"(z)", "end subroutine", func() {
		g.line("use support")
		g.line("implicit none")
		g.line("integer, intent(in) :: z")
		g.line("integer :: i, j1, j2, j3")
		var setUp []string
		common := g.shape(g.rank())
		for _, extents := range []shape{common, common, g.shape(len(common)), g.shape(g.rank())} {
			v, statements := g.declare(extents)
			s.variables, setUp = append(s.variables, v), append(setUp, statements...)
		}
		owners := s.variables
		for _, v := range owners {
			if v.target {
				p, statement := s.declarePointer(v)
				s.variables, setUp = append(s.variables, p), append(setUp, statement)
			}
		}
		for _, statement := range setUp {
			g.line("%s", statement)
		}
		for _, v := range owners {
			g.restore(v)
		}
		s.statements(8)
		s.callInternal(owners)
	})
}

// declare returns a variable with storage of its own, and the statements that allocate that.
func (g *generator) declare(extents shape) (v *variable, setUp []string) {
	v = g.newVariable("a", extents)
	attributes := "integer"
	if len(extents) > 0 && g.oneIn(8) {
		attributes, v.component = "type(pair)", "%y"
	} else if v.target = g.oneIn(2); v.target {
		attributes += ", target"
	}
	switch g.IntN(4) {
	case 0:
		g.line("%s, bounds(%s) :: %s", attributes, g.bounds(v, false), v.name)
	case 1:
		g.line("%s, dimension(%s) :: %s", attributes, g.bounds(v, false), v.name)
	case 2:
		g.line("%s :: %s(%s)", attributes, v.name, g.bounds(v, false))
	default:
		g.line("%s, rank(%d), allocatable :: %s", attributes, len(extents), v.name)
		if len(extents) == 0 {
			return v, []string{"allocate(" + v.name + ")"}
		}
		return v, []string{fmt.Sprintf("allocate(%s(%s))", v.name, g.bounds(v, false))}
	}
	return v, nil
}

// declarePointer returns a pointer to a section of target, or to all of it in another shape.
func (s scope) declarePointer(target *variable) (p *variable, assignment string) {
	if remapped := s.shape(s.between(1, 4)); len(target.shape) > 0 && remapped.size() <= target.shape.size() && s.oneIn(2) {
		p = s.newVariable("p", remapped)
		assignment = fmt.Sprintf("%s(%s) => %s", p.name, s.bounds(p, true), target.name)
	} else {
		text, extents := s.anySection(target, strided)
		p = s.newVariable("p", extents)
		if assignment = p.name + " => " + text; len(extents) > 0 {
			assignment = fmt.Sprintf("%s(%s:) => %s", p.name, s.vector(p.lower), text)
		}
	}
	p.storage = target.storage
	s.line("integer, rank(%d), pointer :: %s", len(p.shape), p.name)
	return p, assignment
}

// callInternal passes two sections to assumed-shape dummies, which overlap only if they are targets.
func (s scope) callInternal(owners []*variable) {
	order := s.Perm(len(owners))
	actuals := []*variable{owners[order[0]], owners[order[1]]}
	overlap := actuals[0].target && s.oneIn(2)
	if overlap {
		actuals[1] = actuals[0]
	}
	inner := scope{generator: s.generator}
	var arguments []string
	for _, actual := range actuals {
		text, extents := s.anySection(actual, strided)
		arguments, inner.variables = append(arguments, text), append(inner.variables, s.newVariable("x", extents))
	}
	s.line("call inner(%s)", strings.Join(arguments, ", "))
	s.check(actuals...)
	s.line("contains")
	s.nest("subroutine inner("+list(inner.variables, (*variable).whole)+")", "end subroutine", func() {
		for _, dummy := range inner.variables {
			attribute := pick(s.generator, "", "", ", contiguous")
			if overlap {
				attribute, dummy.storage = ", target", inner.variables
			}
			if s.oneIn(3) {
				dummy.lower = slices.Repeat([]int{1}, len(dummy.shape))
				s.line("integer, rank(%d)%s :: %s", len(dummy.shape), withArray(dummy, attribute), dummy.name)
			} else {
				s.line("integer, bounds(%s:)%s :: %s", s.vector(dummy.lower), withArray(dummy, attribute), dummy.name)
			}
		}
		s.line("integer :: i, j1, j2, j3")
		inner.statements(4)
	})
}

// withArray drops the one attribute that a scalar cannot have.
func withArray(v *variable, attribute string) string {
	if len(v.shape) == 0 {
		return strings.TrimPrefix(attribute, ", contiguous")
	}
	return attribute
}

// check prints the storage of some variables, and then restores it.
func (g *generator) check(assigned ...*variable) {
	var storage []*variable
	for _, v := range assigned {
		for _, owner := range v.storage {
			if !slices.Contains(storage, owner) {
				storage = append(storage, owner)
				g.show(owner.whole(), owner.shape)
			}
		}
	}
	for _, v := range storage {
		g.restore(v)
	}
}

func (g *generator) show(value string, s shape) {
	if len(s) == 0 {
		value = "[" + value + "]"
	}
	g.line("call show(%d, %d, %s)", len(g.lines)+1, s.size(), value)
}

func (g *generator) restore(v *variable) {
	if len(v.shape) == 0 {
		g.line("%s = %d", v.name, g.between(-99, 99))
	} else {
		g.line("call fill(%d, %d, %s)", g.IntN(100), v.shape.size(), v.whole())
	}
}
