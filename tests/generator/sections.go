package generator

import (
	"fmt"
	"slices"
	"strings"
)

// freedom is which subscripts a section may have.
type freedom int

const (
	strided   freedom = iota // no vectors, as for the target of a pointer
	definable                // vectors without repeats
	readOnly
)

// index is a FORALL index: an expression that takes each value in [0, trips).
type index struct {
	position string
	trips    int
}

// subscript is a scalar, a triplet, or text that no @ can stand for.
type subscript struct {
	triplet           bool
	first, last, step int
	text              string
}

// anySection returns a random section or element of v.
func (s scope) anySection(v *variable, how freedom) (string, shape) {
	subscripts, extents := s.anySubscripts(v, how, nil)
	return s.designator(v, subscripts), extents
}

// anySubscripts leaves the dimensions in skipped to its caller.
func (s scope) anySubscripts(v *variable, how freedom, skipped []int) (subscripts []subscript, extents shape) {
	subscripts, full := make([]subscript, len(v.shape)), s.oneIn(4)
	for k, extent := range v.shape {
		switch {
		case slices.Contains(skipped, k):
			continue
		case full || extent == 0:
		case s.oneIn(5):
			subscripts[k] = s.scalarSubscript(v, k)
			continue
		case s.oneIn(15 * len(v.shape)):
			extent = 0
		default:
			extent = pick(s.generator, extent, max(extent-1, 1), max(extent-2, 1), (extent+1)/2)
		}
		subscripts[k], extents = s.selecting(v, k, extent, how), append(extents, extent)
	}
	return subscripts, extents
}

// section returns a section of v with the wanted shape, if it finds one.
func (s scope) section(v *variable, wanted shape, how freedom) (string, bool) {
	if len(wanted) > len(v.shape) {
		return "", false
	}
	kept := s.Perm(len(v.shape))[:len(wanted)]
	slices.Sort(kept)
	subscripts := make([]subscript, len(v.shape))
	for k, extent := range v.shape {
		switch at := slices.Index(kept, k); {
		case at < 0 && extent > 0:
			subscripts[k] = s.scalarSubscript(v, k)
		case at >= 0 && wanted[at] <= extent:
			subscripts[k] = s.selecting(v, k, wanted[at], how)
		default:
			return "", false
		}
	}
	return s.designator(v, subscripts), true
}

func (s scope) scalarSubscript(v *variable, k int) subscript {
	if len(s.indices) > 0 && !s.oneIn(4) {
		if i := pick(s.generator, s.indices...); i.trips <= v.shape[k] {
			return s.indexed(v, k, i)
		}
	}
	return subscript{first: v.lower[k] + s.IntN(v.shape[k])}
}

// indexed returns a subscript that differs in each iteration.
func (s scope) indexed(v *variable, k int, i index) subscript {
	first := v.lower[k] + s.IntN(v.shape[k]-i.trips+1)
	if s.oneIn(3) {
		return subscript{text: fmt.Sprintf("%d-%s", first+i.trips-1, i.position)}
	}
	return subscript{text: fmt.Sprintf("%s%+d", i.position, first)}
}

// selecting returns a subscript that selects count elements in dimension k.
func (s scope) selecting(v *variable, k, count int, how freedom) subscript {
	lower, extent := v.lower[k], v.shape[k]
	if how != strided && count > 0 && count <= 8 && s.oneIn(6*len(v.shape)) {
		chosen := s.Perm(extent)[:count]
		for i := range chosen {
			if chosen[i] += lower; how == readOnly {
				chosen[i] = lower + s.IntN(extent)
			}
		}
		return subscript{text: s.vector(chosen)}
	}
	step := pick(s.generator, 1, 1, 1, 1, 1, 2, 3)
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

// designator writes subscripts, gathering some neighbours of one kind under an @.
func (s scope) designator(v *variable, subscripts []subscript) string {
	var parts []string
	for k := 0; k < len(subscripts); {
		end := k
		for end < len(subscripts) && subscripts[end].text == "" && subscripts[end].triplet == subscripts[k].triplet {
			end++
		}
		if end > k && s.oneIn(5) {
			parts, k = append(parts, s.multiple(subscripts[k:end])), end
		} else {
			parts, k = append(parts, s.single(v, k, subscripts[k])), k+1
		}
	}
	if !slices.ContainsFunc(parts, func(part string) bool { return part != ":" }) && (parts == nil || s.oneIn(2)) {
		return v.whole()
	}
	return v.name + "(" + strings.Join(parts, ",") + ")" + v.component
}

func (s scope) single(v *variable, k int, sub subscript) string {
	unless := func(n, omitted int) string {
		if n == omitted && !s.oneIn(6) {
			return ""
		}
		return s.number(n)
	}
	switch {
	case sub.text != "":
		return sub.text
	case !sub.triplet:
		return s.number(sub.first)
	case v.shape[k] == 0:
		return ":"
	}
	text := unless(sub.first, v.lower[k]) + ":" + unless(sub.last, v.upper()[k]) + ":" + unless(sub.step, 1)
	return strings.TrimSuffix(text, ":")
}

func (s scope) multiple(subscripts []subscript) string {
	var firsts, lasts, steps []int
	for _, sub := range subscripts {
		firsts, lasts, steps = append(firsts, sub.first), append(lasts, sub.last), append(steps, sub.step)
	}
	text := "@" + s.vector(firsts)
	switch {
	case !subscripts[0].triplet:
		return text
	case slices.Min(steps) != slices.Max(steps):
		return text + ":" + s.vector(lasts) + ":" + s.vector(steps)
	case steps[0] != 1:
		return text + ":" + s.vector(lasts) + ":" + s.number(steps[0])
	default:
		return text + ":" + s.vector(lasts)
	}
}
