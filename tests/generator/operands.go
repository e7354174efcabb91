package generator

import (
	"math"
	"slices"
)

// A hazard is an operand that lies in the storage being assigned, but at other positions:
//
//	a(2:n) = a(2:n) + b + p(:n-1)   ! only p, which points at a
//
// A hazard that the compiler sees earns a temporary, and that hides any hazard that it misses. So a
// construct should have about one, among operands that are harmless.

// sharingAHazard returns the scope for a construct with about so many operands.
func (s scope) sharingAHazard(operands int) scope {
	s.calm = pick(s, operands, operands, operands, 1)
	return s
}

// nobody is a piece that is never blamed.
const nobody = -1

// blamingOne returns the scope for each of the n pieces of a construct. One piece has a hazard, and the rest
// have none. If the targets overlap, they are the hazard. One time in four, hazards fall by chance instead.
func (s scope) blamingOne(n int) func(piece int) scope {
	culprit, byChance := s.IntN(n), s.oneIn(4)
	return func(piece int) scope {
		inner := s
		switch {
		case byChance || s.aloof:
		case s.targetsMeet():
			inner.aloof = true
		case piece == culprit:
			inner.calm = 1
		default:
			inner.calm = math.MaxInt16
		}
		return inner
	}
}

// targetsMeet reports whether the construct assigns to two parts of one storage.
func (s scope) targetsMeet() bool {
	for i, r := range s.assigned {
		if slices.ContainsFunc(s.assigned[:i], func(o reference) bool { return o.of.owner == r.of.owner }) {
			return true
		}
	}
	return false
}

func (s scope) operand(wanted shape) expression {
	for _, find := range s.finders() {
		for range 8 {
			if r, found := find(wanted, readable); found && s.suits(r.of.element) && s.ledger.claim(r, reading) {
				return s.converted(expression{r.text, r.of.element, largestStored, r.of})
			}
		}
	}
	return s.converted(s.as(integer).madeUp(wanted))
}

// suits decides whether to convert an operand from a type. All but numbers take a call.
func (s scope) suits(e *element) bool {
	return e == s.element || (!s.bare || e.isNumber() && s.element.isNumber()) && s.oneIn(4)
}

// finder looks for a section of a shape.
type finder func(wanted shape, how freedom) (reference, bool)

// finders returns where to look for an operand, in order of preference.
func (s scope) finders() []finder {
	if s.aloof {
		return []finder{s.unrelated}
	}
	if s.oneIn(s.calm) {
		first := pick(s, s.neighbour, s.neighbour, s.otherName, s.otherName, s.sameStorage, s.origin, s.origin)
		return []finder{first, s.neighbour, s.sameStorage, s.unrelated}
	}
	return []finder{pick(s, s.repeated, s.unrelated), s.unrelated, s.repeated}
}

// repeated finds exactly what the construct assigns.
func (s scope) repeated(wanted shape, _ freedom) (reference, bool) {
	alike := those(s.assigned, func(r reference) bool { return slices.Equal(r.shape, wanted) })
	if len(alike) == 0 {
		return reference{}, false
	}
	return pick(s, alike...), true
}

func (s scope) neighbour(wanted shape, how freedom) (reference, bool) {
	if r, found := s.repeated(wanted, how); found {
		return s.slid(r)
	}
	return reference{}, false
}

// origin finds the start of the section that an assigned name stands for. The two look as if in step:
//
//	associate (b => a(2:20:2))
//	  b(3:10) = a(2:16:2)
func (s scope) origin(wanted shape, _ freedom) (reference, bool) {
	if len(s.assigned) == 0 {
		return reference{}, false
	}
	r := pick(s, s.assigned...).of.origin
	if r == nil || len(r.shape) != len(wanted) || !slices.Contains(s.variables, r.of) {
		return reference{}, false
	}
	subscripts, k := slices.Clone(r.subscripts), 0
	for i, sub := range subscripts {
		if !sub.triplet {
			continue
		}
		if wanted[k] > r.shape[k] {
			return reference{}, false
		}
		subscripts[i].last = sub.first + (wanted[k]-1)*sub.step
		k++
	}
	return s.refer(r.of, subscripts, wanted), true
}

func (s scope) sameStorage(wanted shape, how freedom) (reference, bool) {
	return s.sectionOfAny(func(v *variable) bool { return v.owner == s.favoured || s.assigns(v.owner) }, wanted, how)
}

func (s scope) otherName(wanted shape, how freedom) (reference, bool) {
	return s.sectionOfAny(func(v *variable) bool {
		return s.assigns(v.owner) && !slices.ContainsFunc(s.assigned, func(r reference) bool { return r.of == v })
	}, wanted, how)
}

// unrelated finds other storage. It mostly shuns pointers and targets, which a compiler takes for hazards.
func (s scope) unrelated(wanted shape, how freedom) (reference, bool) {
	anything := s.oneIn(8) || s.has(allTargets)
	return s.sectionOfAny(func(v *variable) bool { return !s.assigns(v.owner) && (anything || !v.target) }, wanted, how)
}

func (s scope) assigns(owner *variable) bool {
	return slices.ContainsFunc(s.assigned, func(r reference) bool { return r.of.owner == owner })
}

func (s scope) sectionOfAny(eligible func(*variable) bool, wanted shape, how freedom) (reference, bool) {
	variables := those(s.variables, func(v *variable) bool { return len(v.shape) >= len(wanted) && eligible(v) })
	if len(variables) == 0 {
		return reference{}, false
	}
	return s.section(pick(s, variables...), wanted, how)
}

// slid returns r moved by a few elements, and perhaps onto another name for its storage. Such pairs
// are the ones for which the direction of a loop can take the place of a temporary.
func (s scope) slid(r reference) (reference, bool) {
	v := r.of
	if !slices.ContainsFunc(r.subscripts, func(sub subscript) bool { return sub.text != "" }) && s.oneIn(4) {
		v = s.otherFor(v)
	}
	if len(v.shape) != len(r.of.shape) || v.scattered && len(r.shape) > 0 {
		return reference{}, false
	}
	subscripts := slices.Clone(r.subscripts)
	for k, sub := range subscripts {
		if sub.text != "" {
			continue
		}
		sub = sub.moved(v.lower[k] - r.of.lower[k])
		moves := those([]int{-2, -1, -1, 1, 1, 2}, func(by int) bool { return sub.moved(by).fits(v, k) })
		if selects := sub.triplet || sub.index != nil; len(moves) > 0 && (selects && !s.oneIn(6) || s.oneIn(4)) {
			sub = sub.moved(pick(s, moves...) * pick(s, 1, max(sub.step, -sub.step, 1)))
		}
		if !sub.fits(v, k) {
			return reference{}, false
		}
		subscripts[k] = sub
	}
	return s.refer(v, subscripts, r.shape), v != r.of || !slices.Equal(subscripts, r.subscripts)
}

// otherFor returns another variable with the same owner as v, or else v.
func (s scope) otherFor(v *variable) *variable {
	others := those(s.variables, func(other *variable) bool { return other.owner == v.owner && other != v })
	if len(others) > 0 {
		return pick(s, others...)
	}
	return v
}

// someVariable prefers the newest name, and then the others for the favoured storage.
func (s scope) someVariable() *variable {
	family := those(s.variables, func(v *variable) bool { return v.owner == s.favoured })
	switch {
	case s.newest != nil && s.oneIn(2):
		return s.newest
	case len(family) > 0 && !s.oneIn(3):
		return pick(s, family...)
	default:
		return pick(s, s.variables...)
	}
}

// someArray is someVariable, but tries again if it gets one that has no sections.
func (s scope) someArray() *variable {
	if v := s.someVariable(); v.hasElements() {
		return v
	}
	return s.someVariable()
}

// madeUp returns integers for a shape that no section has.
func (s scope) madeUp(wanted shape) expression {
	v := s.someVariable()
	switch {
	case len(wanted) == 0:
		return s.value(9, "(%s)", s.number(s.between(-9, 9)))
	case v.element == integer && v.hasElements() && len(v.cells) >= wanted.size() && wanted.size() > 0:
		return s.value(largestStored, "reshape(%s, %s)", s.whole(v), s.vector(wanted))
	case s.masked: // flang 22 crashes on an implied DO there
		return s.value(50, "reshape([z+%d], %s, pad=[4, -7, 0, 12, 5, -3, 2])", s.between(0, 50), s.vector(wanted))
	}
	values := s.value(50, "[(mod(i*%d, 47) - 20, i = 1, z+%d)]", s.between(1, 46), wanted.size())
	if len(wanted) == 1 {
		return values
	}
	return s.value(values.magnitude, "reshape(%s, %s)", values, s.vector(wanted))
}
