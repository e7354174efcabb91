package generator

import (
	"fmt"
	"slices"
)

// freedom is which subscripts a section may have.
type freedom int

const (
	fixed     freedom = iota // no vectors and no data, so that the generator knows the storage
	definable                // vectors without repeats
	readable
)

// subscript is a number, a triplet, first + step*index, or text whose value the generator does not know.
type subscript struct {
	triplet           bool
	first, last, step int
	index             *index
	text              string
}

func (sub subscript) isFixed() bool { return sub.index == nil && sub.text == "" }

func (sub subscript) values(at iteration) (values []int) {
	if !sub.triplet {
		return []int{sub.first + sub.step*at[sub.index]}
	}
	for n := sub.first; (sub.last-n)*sub.step >= 0; n += sub.step {
		values = append(values, n)
	}
	return values
}

// fits reports whether a subscript stays within dimension k of v, in every iteration.
func (sub subscript) fits(v *variable, k int) bool {
	values := sub.values(nil)
	if i := sub.index; i != nil {
		values = []int{sub.first + sub.step*i.low, sub.first + sub.step*i.high()}
	}
	return !slices.ContainsFunc(values, func(n int) bool { return n < v.lower[k] || n >= v.lower[k]+v.shape[k] })
}

func (sub subscript) moved(by int) subscript {
	sub.first, sub.last = sub.first+by, sub.last+by
	return sub
}

func (s scope) refer(v *variable, subscripts []subscript, extents shape) reference {
	return reference{v, subscripts, extents, s.designator(v, subscripts)}
}

func (s scope) whole(v *variable) reference {
	subscripts := make([]subscript, len(v.shape))
	for k, upper := range v.upper() {
		subscripts[k] = subscript{triplet: true, first: v.lower[k], last: upper, step: 1}
	}
	return s.refer(v, subscripts, v.shape)
}

// anySection returns a random section or element of v.
func (s scope) anySection(v *variable, how freedom) reference {
	if !v.scattered && s.oneIn(8) {
		return s.whole(v)
	}
	return s.sectionAlong(v, how, nil)
}

// sectionAlong returns a random section in which each of the given indices selects from its own dimension.
func (s scope) sectionAlong(v *variable, how freedom, indices []*index) reference {
	var extents shape
	subscripts := make([]subscript, len(v.shape))
	for k, extent := range v.shape {
		switch at := slices.IndexFunc(indices, func(i *index) bool { return i.dim == k }); {
		case at >= 0:
			subscripts[k] = s.indexed(v, k, indices[at])
		case extent > 0 && (v.scattered || len(indices) > 0 && s.elementwise || s.oneIn(max(10-2*len(v.shape), 3))):
			subscripts[k] = s.scalarSubscript(v, k, how)
		default:
			count := min(max(pick(s, extent, extent-1, extent-2, extent-2, extent-3, (extent-1)/2, extent/3), 2), extent)
			if s.oneIn(30 * len(v.shape)) {
				count = min(s.IntN(2), extent)
			}
			subscripts[k], extents = s.selecting(v, k, count, how), append(extents, count)
		}
	}
	return s.refer(v, subscripts, extents)
}

// section returns a section of v with the wanted shape, if it finds one.
func (s scope) section(v *variable, wanted shape, how freedom) (reference, bool) {
	if len(wanted) > len(v.shape) || len(wanted) > 0 && v.scattered {
		return reference{}, false
	}
	kept := s.Perm(len(v.shape))[:len(wanted)]
	slices.Sort(kept)
	subscripts := make([]subscript, len(v.shape))
	for k, extent := range v.shape {
		switch at := slices.Index(kept, k); {
		case at < 0 && extent > 0:
			subscripts[k] = s.scalarSubscript(v, k, how)
		case at >= 0 && wanted[at] <= extent:
			subscripts[k] = s.selecting(v, k, wanted[at], how)
		default:
			return reference{}, false
		}
	}
	return s.refer(v, subscripts, wanted), true
}

// readsData decides whether a subscript of v is to depend on the values of variables.
func (s scope) readsData(v *variable, how freedom) bool {
	return how != fixed && s.ledger == nil && !s.bare && s.oneIn(5*len(v.shape))
}

// wrapped turns an operand of a shape into subscripts for dimension k.
func (s scope) wrapped(v *variable, k int, wanted shape) subscript {
	s.bare = true // or subscripts would nest without end
	return subscript{text: plus(fmt.Sprintf("modulo(%s, %d)", s.as(integer).operand(wanted), v.shape[k]), v.lower[k])}
}

func (s scope) scalarSubscript(v *variable, k int, how freedom) subscript {
	if s.readsData(v, how) {
		return s.wrapped(v, k, nil)
	}
	fitting := those(s.indices, func(i *index) bool { return i.high()-i.low < v.shape[k] })
	if own := those(fitting, func(i *index) bool { return i.dim == k }); len(own) > 0 && !s.oneIn(4) {
		fitting = own
	}
	if len(fitting) > 0 && !s.oneIn(9) {
		return s.indexed(v, k, pick(s, fitting...))
	}
	return subscript{first: v.lower[k] + s.IntN(v.shape[k])}
}

// indexed returns a subscript that differs for each value of an index.
func (s scope) indexed(v *variable, k int, i *index) subscript {
	lowest := v.lower[k] + s.IntN(v.shape[k]-(i.high()-i.low))
	if s.oneIn(9) {
		return subscript{index: i, first: lowest + i.high(), step: -1}
	}
	return subscript{index: i, first: lowest - i.low, step: 1}
}

// selecting returns a subscript that selects count elements in dimension k.
func (s scope) selecting(v *variable, k, count int, how freedom) subscript {
	lower, extent := v.lower[k], v.shape[k]
	if count > 0 && s.readsData(v, how) {
		return s.vectorSubscript(v, k, count, how)
	}
	step := pick(s, 1, 1, 1, 2, 2, 3)
	for (count-1)*step >= extent && step > 1 {
		step--
	}
	span := (count - 1) * step
	first := lower + s.IntN(max(extent-span, 1))
	last := first + span
	if s.oneIn(3 + len(v.shape)) {
		return subscript{triplet: true, first: last, last: first - s.IntN(step), step: -step}
	}
	return subscript{triplet: true, first: first, last: last + s.IntN(step), step: step}
}

func (s scope) vectorSubscript(v *variable, k, count int, how freedom) subscript {
	if how == readable && s.oneIn(2) {
		return s.wrapped(v, k, shape{count})
	}
	return subscript{text: s.distinctSubscripts(v, k, count)}
}

func (s scope) distinctSubscripts(v *variable, k, count int) string {
	chosen := s.Perm(v.shape[k])[:count]
	for i := range chosen {
		chosen[i] += v.lower[k]
	}
	return s.vector(chosen)
}
