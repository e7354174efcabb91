package generator

import (
	"fmt"
	"slices"
	"strings"
)

// index is the index of a loop. It takes the values low, low+step, ..., upwards or downwards.
type index struct {
	name             string
	low, step, trips int
	downwards        bool
	dim              int // of the assigned array, which it runs along
}

func (i *index) high() int { return i.low + (i.trips-1)*i.step }

// control writes the range of an index, with the separator of DO or of FORALL.
func (s scope) control(i *index, separator string) string {
	limits := []string{s.number(i.low), s.number(i.high())}
	if !s.plain && !s.style.oneIn(4) { // an optimizer unrolls a short loop of known length before it can vectorize it
		limits[1] = plus("z", i.high())
	}
	if i.downwards {
		limits = []string{limits[1], limits[0], s.number(-i.step)}
	} else if i.step != 1 {
		limits = append(limits, s.number(i.step))
	}
	return i.name + " = " + strings.Join(limits, separator)
}

// anyIndices returns indices, outermost first, for up to three dimensions of v. They leave room to slide.
func (s scope) anyIndices(v *variable) (indices []*index) {
	dims := s.Perm(len(v.shape))[:s.between(1, min(len(v.shape), 3))]
	if !s.oneIn(4) { // as people write them, with the first dimension innermost
		for n := range dims {
			dims[n] = len(dims) - 1 - n
		}
	}
	for n, k := range dims {
		i := &index{name: fmt.Sprint("j", n+1), low: v.lower[k] + s.IntN(2), step: pick(s, 1, 1, 1, 1, 2), dim: k}
		i.trips, i.downwards = max(v.shape[k]-1-s.IntN(4), 0)/i.step+1, s.oneIn(5)
		indices = append(indices, i)
	}
	return indices
}

// anyArray returns a variable to loop over, or nil if a few tries find none.
func (s scope) anyArray(mayBeScattered bool) *variable {
	const vectorizable = 12
	for tries := range 6 {
		v := s.anyTarget()
		if (v.hasElements() || mayBeScattered && v.scattered) && (v.shape[0] >= vectorizable || tries > 2) {
			return v
		}
	}
	return nil
}

// doLoop runs in order, so its iterations may read and write each other's elements in any way. A compiler
// that wrongly takes them for independent shows it only if it vectorizes.
func (s scope) doLoop() {
	v := s.anyArray(true)
	if v == nil {
		return
	}
	s.indices, s.elementwise = s.anyIndices(v), s.bare
	var nest func(indices []*index)
	nest = func(indices []*index) {
		if len(indices) == 0 {
			s.withLoopTargets(v).loopBody()
			return
		}
		s.nest("do "+s.control(indices[0], ", "), "end do", func() { nest(indices[1:]) })
	}
	nest(s.indices)
}

// doConcurrent is like doLoop, but with a ledger that keeps each iteration to itself.
func (s scope) doConcurrent() {
	v := s.anyArray(true)
	if v == nil {
		return
	}
	s.indices, s.elementwise, s.pure = s.anyIndices(v), true, true
	s.forms = []form{scope.operation, scope.operation, scope.choice} // which read only through the ledger
	s.ledger = newLedger(s.indices)
	if s = s.withLoopTargets(v); len(s.assigned) > 0 {
		s.nest("do concurrent ("+s.header(s.indices)+")", "end do", s.loopBody)
	}
}

// withLoopTargets chooses what each iteration assigns to: a part of v, and perhaps more.
func (s scope) withLoopTargets(v *variable) scope {
	first := s.sectionAlong(v, definable, s.indices)
	if !s.ledger.claim(first, writing) {
		return s
	}
	s = s.assigning(first).sharingAHazard(2)
	for range pick(s, 0, 0, 0, 1, 1, 2) {
		if r, found := s.furtherTarget(first.shape); found && s.ledger.claim(r, writing) {
			s.assigned = s.assigning(r).assigned
		}
	}
	return s
}

func (s scope) loopBody() {
	piece := s.blamingOne(len(s.assigned))
	for n, r := range s.assigned {
		s.dispensable(func() {
			if !s.oneIn(3) {
				piece(n).assign(r, pick(s, 0, 1, 1))
				return
			}
			both := []scope{piece(n), piece(nobody)}
			test := s.IntN(2)
			s.nest("if ("+both[test].mask(nil, 0)+") then", "end if", func() { both[1-test].assign(r, 1) })
		})
	}
}

// header writes the ranges of DO CONCURRENT or FORALL, and sometimes a mask.
func (s scope) header(indices []*index) string {
	text := list(indices, func(i *index) string { return s.control(i, ":") })
	if s.oneIn(3) {
		s.dispensable(func() { text += ", " + s.mask(nil, 0) })
	}
	return text
}

// forall gives each index a dimension of the assigned array, so that no element is assigned twice.
func (s scope) forall() {
	if v := s.anyArray(false); v != nil {
		s.element, s.favoured, s.pure = v.element, v.owner, true
		s.sharingAHazard(2).forallNest(v, s.anyIndices(v))
	}
}

// forallNest spreads some indices over one or more constructs.
func (s scope) forallNest(v *variable, indices []*index) {
	taken := s.between(1, len(indices))
	s.indices = slices.Concat(s.indices, indices[:taken])
	s.nest("forall ("+s.header(indices[:taken])+")", "end forall", func() {
		if taken < len(indices) {
			s.forallNest(v, indices[taken:])
			return
		}
		for range s.between(1, 2) {
			s.dispensable(func() {
				if r := s.sectionAlong(v, definable, s.indices); len(r.shape) > 0 && s.oneIn(2) {
					s.assigning(r).where([]reference{r}, 0)
				} else {
					s.assign(r, pick(s, 0, 0, 1, 1, 2))
				}
			})
		}
	})
}
