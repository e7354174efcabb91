package generator

import "slices"

// summingNest is two DO loops, of which the inner keeps a real total. A compiler may run the outer iterations
// side by side, unless one reads what another assigns, or carries on with the total that another left.
func (s scope) summingNest() {
	v := s.anyArray(false)
	if v == nil || v.element.class != reals {
		s.doLoop()
		return
	}
	outer := &index{name: "j1", low: v.lower[0] + s.IntN(2), step: 1, trips: max(v.shape[0]-2-s.IntN(3), 1)}
	inner := &index{name: "j2", low: 1, step: 1, trips: s.IntN(4), dim: 1}
	if len(v.shape) > 1 {
		inner.low, inner.trips = v.lower[1], s.between(1, v.shape[1])
	}
	if outer.high() > v.upper()[0] {
		return
	}
	s.indices, s.elementwise = []*index{outer}, true
	s = s.withLoopTargets(v)
	s.element = v.element
	piece := s.blamingOne(3)
	s.nest("block", "end block", func() {
		s.line("%s :: total", v.element.declaration)
		s.line("total = 1")
		s.nest("do "+s.control(outer, ", "), "end do", func() {
			piece(0).startTotal()
			s.nest("do "+s.control(inner, ", "), "end do", func() { piece(1).addToTotal(v, inner) })
			s.line("%s = %s", s.assigned[0], piece(2).totalPlusOperand())
		})
		s.show(v.element, "total", nil)
	})
}

func (s scope) startTotal() {
	switch s.IntN(8) {
	case 0:
	case 1:
		s.line("if (mod(j1, 3) == 0) total = %s", s.stored(nil, 0))
	default:
		s.line("total = %s", s.stored(nil, 0))
	}
}

func (s scope) addToTotal(v *variable, inner *index) {
	if len(v.shape) > 1 {
		s.indices = append(slices.Clip(s.indices), inner)
	}
	s.line("total = %s", s.totalPlusOperand())
	if s.oneIn(3) {
		s.line("%s = total", s.sectionAlong(v, definable, s.indices))
	}
}

func (s scope) totalPlusOperand() expression {
	return s.value(2*largestStored, "(%s - total)", s.stored(nil, 0)).within(largestStored)
}
