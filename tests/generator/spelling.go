package generator

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// spelling chooses among ways to write the same thing. It has dice of its own, so that a scene can be
// spelled plainly and still do what it did.
type spelling struct {
	style   dice
	plain   bool // literal numbers, and none of the rank-agnostic forms
	opacity int  // how many numbers in alwaysOpaque are hidden from the compiler
}

const alwaysOpaque = 4

// agnostic decides whether to use a rank-agnostic form, or another that is not the plainest.
func (s *spelling) agnostic(oneIn int) bool { return !s.plain && s.style.oneIn(oneIn) }

func (s *spelling) opaque() bool { return !s.plain && s.style.IntN(alwaysOpaque) < s.opacity }

// plainly spells the declaration of v for where bounds must be constant scalars.
func (s *spelling) plainly(declare func(*variable) string, v *variable) string {
	defer func(outer bool) { s.plain = outer }(s.plain)
	s.plain = true
	return declare(v)
}

// number writes n, perhaps in terms of z and u, which are 0 and 1 but not to the compiler.
func (s *spelling) number(n int) string {
	switch {
	case !s.opaque():
		return strconv.Itoa(n)
	case s.style.oneIn(3):
		return plus("u", n-1)
	default:
		return plus("z", n)
	}
}

func plus(text string, n int) string {
	if n == 0 {
		return text
	}
	return fmt.Sprintf("%s%+d", text, n)
}

// vector writes integers as an expression of constant size.
func (s *spelling) vector(values []int) string {
	switch {
	case len(values) == 0:
		return "[integer ::]"
	case s.opaque():
		return "[" + list(values, strconv.Itoa) + "]+z"
	default:
		return "[" + list(values, s.number) + "]"
	}
}

// subscripted writes a name with an array specification or subscripts, unless there are none.
func subscripted(name string, dims ...string) string {
	if len(dims) == 0 {
		return name
	}
	return name + "(" + strings.Join(dims, ", ") + ")"
}

// dimensions writes each dimension of v by a format, which is given the lower and the upper bound.
func (s *spelling) dimensions(v *variable, format string) []string {
	dims := make([]string, len(v.shape))
	for k, upper := range v.upper() {
		dims[k] = fmt.Sprintf(format, s.number(v.lower[k]), s.number(upper))
	}
	return dims
}

// vectorBounds writes the bounds of v as vectors. An empty dimension may have them far reversed.
func (s *spelling) vectorBounds(v *variable, needsLower bool) string {
	upper := v.upper()
	if k := slices.Index(v.shape, 0); k >= 0 {
		upper[k] -= s.style.IntN(3)
	}
	uniform := len(v.lower) > 0 && slices.Min(v.lower) == slices.Max(v.lower)
	switch {
	case uniform && v.lower[0] == 1 && !needsLower:
		return s.vector(upper)
	case uniform:
		return s.number(v.lower[0]) + ":" + s.vector(upper)
	default:
		return s.vector(v.lower) + ":" + s.vector(upper)
	}
}

// bounded writes v with its bounds, as ALLOCATE and a remapping pointer assignment have them.
func (s *spelling) bounded(v *variable, needsLower bool) string {
	if len(v.shape) > 0 && s.agnostic(2) {
		return subscripted(v.name, s.vectorBounds(v, needsLower))
	}
	return subscripted(v.name, s.dimensions(v, "%s:%s")...)
}

// lowerBounded writes v with only its lower bounds.
func (s *spelling) lowerBounded(v *variable) string {
	if len(v.shape) > 0 && s.agnostic(2) {
		return subscripted(v.name, s.vector(v.lower)+":")
	}
	return subscripted(v.name, s.dimensions(v, "%[1]s:")...)
}

// explicitShape, assumedShape and deferredShape write what follows the attributes in a declaration of v.
func (s *spelling) explicitShape(v *variable) string {
	if s.agnostic(3) {
		return fmt.Sprintf(", %s(%s) :: %s", pick(s.style, "bounds", "dimension"), s.vectorBounds(v, false), v.name)
	}
	return " :: " + s.bounded(v, false)
}

func (s *spelling) assumedShape(v *variable) string {
	switch {
	case s.agnostic(3):
		return fmt.Sprintf(", bounds(%s:) :: %s", s.vector(v.lower), v.name)
	case slices.Equal(v.lower, ones(len(v.lower))):
		return s.deferredShape(v)
	default:
		return " :: " + s.lowerBounded(v)
	}
}

func (s *spelling) deferredShape(v *variable) string {
	if s.agnostic(2) {
		return fmt.Sprintf(", rank(%d) :: %s", len(v.shape), v.name)
	}
	return " :: " + subscripted(v.name, slices.Repeat([]string{":"}, len(v.shape))...)
}

// designator writes subscripts, gathering some neighbours of one kind under an @.
func (s *spelling) designator(v *variable, subscripts []subscript) string {
	var parts []string
	for k := 0; k < len(subscripts); {
		end := k
		for end < len(subscripts) && subscripts[end].isFixed() && subscripts[end].triplet == subscripts[k].triplet {
			end++
		}
		if end > k && s.agnostic(12) {
			parts, k = append(parts, s.multipleSubscript(subscripts[k:end])), end
		} else {
			parts, k = append(parts, s.singleSubscript(v, k, subscripts[k])), k+1
		}
	}
	all := !slices.ContainsFunc(parts, func(part string) bool { return part != ":" })
	if substring := strings.HasPrefix(v.component, "("); all && !substring && !s.style.oneIn(3) {
		parts = nil
	}
	return subscripted(v.name, parts...) + v.component
}

func (s *spelling) singleSubscript(v *variable, k int, sub subscript) string {
	unless := func(n, implied int) string {
		if n == implied && !s.agnostic(6) {
			return ""
		}
		return s.number(n)
	}
	switch {
	case sub.text != "":
		return sub.text
	case sub.index != nil && sub.step < 0:
		return fmt.Sprintf("%d-%s", sub.first, sub.index.name)
	case sub.index != nil:
		return plus(sub.index.name, sub.first)
	case !sub.triplet:
		return s.number(sub.first)
	case v.shape[k] == 0:
		return ":"
	}
	last := unless(sub.last, v.upper()[k])
	if v.assumedSize {
		last = s.number(sub.last)
	}
	return strings.TrimSuffix(unless(sub.first, v.lower[k])+":"+last+":"+unless(sub.step, 1), ":")
}

func (s *spelling) multipleSubscript(subscripts []subscript) string {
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
