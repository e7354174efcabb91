package generator

import (
	"fmt"
	"slices"
	"strings"
)

func (s scope) statements(count int) {
	for range count {
		s.assigned = pick(s.generator, s.variables...)
		pick(s.generator, s.assignment, s.assignment, s.assignment, s.slide, s.whereStatement, s.forall, s.reallocation, s.inquiry)()
	}
}

func (s scope) assign(target string, extents shape) {
	s.line("%s = %s", target, s.conforming(extents, pick(s.generator, 0, 1, 1, 2, 2, 3)).within(largestStored))
}

func (s scope) assignment() {
	s.assign(s.anySection(s.assigned, definable))
	s.check(s.assigned)
}

// slide assigns between sections that differ only in where they start, which is when the direction
// of a loop can take the place of a temporary.
func (s scope) slide() {
	v := s.assigned
	subscripts, _ := s.anySubscripts(v, strided, nil)
	moved := func() string {
		copied := slices.Clone(subscripts)
		for k, sub := range copied {
			low, high := min(sub.first, sub.last), max(sub.first, sub.last)
			if by := s.between(-2, 2); sub.triplet && low+by >= v.lower[k] && high+by <= v.upper()[k] {
				copied[k].first, copied[k].last = sub.first+by, sub.last+by
			}
		}
		return s.designator(v, copied)
	}
	if s.oneIn(3) {
		s.line("%s = max(%s, -%s)", moved(), moved(), moved())
	} else {
		s.line("%s = %s", moved(), moved())
	}
	s.check(v)
}

func (s scope) whereStatement() {
	first, extents := s.anySection(s.assigned, definable)
	if len(extents) == 0 {
		s.assignment()
		return
	}
	assigned := []*variable{s.assigned}
	s.where(extents, 1, func() string {
		v := pick(s.generator, s.variables...)
		if text, found := s.section(v, extents, definable); found {
			assigned = append(assigned, v)
			return text
		}
		return first
	})
	s.check(assigned...)
}

// where writes a construct that assigns to targets of one shape, and holds others to a depth.
func (s scope) where(extents shape, depth int, target func() string) {
	s.masked = true
	body := func() {
		for range s.between(1, 2) {
			if depth > 0 && s.oneIn(6) {
				s.where(extents, depth-1, target)
			} else {
				s.line("%s = %s", target(), s.conforming(extents, s.IntN(2)).within(largestStored))
			}
		}
	}
	s.line("where (%s)", s.mask(extents, s.IntN(2)))
	s.indented(body)
	if s.oneIn(3) {
		s.line("elsewhere (%s)", s.mask(extents, s.IntN(2)))
		s.indented(body)
	}
	if s.oneIn(3) {
		s.line("elsewhere")
		s.indented(body)
	}
	s.line("end where")
}

// forall gives each index a dimension of the assigned array, so that no element is assigned twice.
func (s scope) forall() {
	v := s.assigned
	if len(v.shape) == 0 || v.shape.size() == 0 {
		s.assignment()
		return
	}
	dims := s.Perm(len(v.shape))[:s.between(1, min(len(v.shape), 3))]
	var ranges []string
	var indices []index
	for n, k := range dims {
		i := index{fmt.Sprint("j", n+1), max(v.shape[k]-s.IntN(3), 1)}
		if s.oneIn(4) {
			ranges = append(ranges, fmt.Sprintf("%s = %s:0:-2", i.position, s.number(2*i.trips-2)))
			i.position += "/2"
		} else {
			ranges = append(ranges, fmt.Sprintf("%s = 0:%s", i.position, s.number(i.trips-1)))
		}
		indices = append(indices, i)
	}
	s.forallNest(ranges, indices, func(inner scope) {
		subscripts, extents := s.anySubscripts(v, definable, dims)
		target := func() string {
			for n, k := range dims {
				subscripts[k] = s.indexed(v, k, indices[n])
			}
			return s.designator(v, subscripts)
		}
		if len(extents) > 0 && s.oneIn(3) {
			inner.where(extents, 0, target)
		} else {
			inner.assign(target(), extents)
		}
	})
	s.check(v)
}

// forallNest spreads some indices over one or more constructs.
func (s scope) forallNest(ranges []string, indices []index, statement func(scope)) {
	taken := s.between(1, len(ranges))
	s.indices = slices.Concat(s.indices, indices[:taken])
	header := strings.Join(ranges[:taken], ", ")
	if s.oneIn(3) {
		header += ", " + s.mask(nil, 0)
	}
	s.nest("forall ("+header+")", "end forall", func() {
		if taken < len(ranges) {
			s.forallNest(ranges[taken:], indices[taken:], statement)
			return
		}
		for range s.between(1, 2) {
			statement(s)
		}
	})
}

// reallocation assigns to an allocatable twice, the second time from itself.
func (s scope) reallocation() {
	_, first := s.anySubscripts(s.assigned, strided, nil)
	d := s.newVariable("d", first)
	s.nest("block", "end block", func() {
		s.line("integer, rank(%d), allocatable :: %s", len(first), d.name)
		if len(first) > 0 {
			s.line("allocate(%s(%s))", d.name, s.bounds(d, false))
		}
		s.line("%s = %s", d.name, s.expression(first, 1).within(largestStored))
		second := slices.Clone(first)
		for k := range second {
			second[k] = max(second[k]-s.IntN(2), min(second[k], 1))
		}
		s.variables, s.assigned = append(slices.Clip(s.variables), d), d
		s.line("%s = %s", d.name, s.expression(second, s.IntN(3)))
		s.show(d.name, second)
		if second.size() > 0 { // gfortran 12 reallocates an empty array that keeps its shape
			s.showBounds(d.name, len(second))
		}
	})
}

func (s scope) inquiry() {
	text, extents := s.anySection(s.assigned, readOnly)
	s.showBounds(s.assigned.whole(), len(s.assigned.shape))
	s.show("shape("+text+")", shape{len(extents)})
	s.show(s.expression(extents, 2).text, extents)
}

func (s scope) showBounds(name string, rank int) {
	if rank > 0 {
		s.show(fmt.Sprintf("[lbound(%s), ubound(%s)]", name, name), shape{2 * rank})
	}
}
