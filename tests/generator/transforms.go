package generator

import (
	"fmt"
	"math"
)

// These forms call the transformational intrinsics, whose results depend on elements at other positions.

func (s scope) shift(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	k := pick(s, 0, s.IntN(len(wanted)))
	x, amount, dim := s.expression(wanted, depth), s.number(pick(s, -1, 1, s.between(-8, 8))), s.number(k+1)
	if s.oneIn(4) {
		amount = fmt.Sprintf("mod(%s, 4)", s.as(integer).operand(wanted.without(k)))
	}
	switch roll := s.IntN(4); {
	case roll == 0 && s.element.class != structures:
		return s.value(x.magnitude, "eoshift(%s, %s, dim=%s)", x, amount, dim)
	case roll == 1:
		boundary := s.conforming(wanted.without(k), depth)
		return s.value(max(x.magnitude, boundary.magnitude), "eoshift(%s, %s, %s, %s)", x, amount, boundary, dim)
	default:
		return s.value(x.magnitude, "cshift(%s, %s, %s)", x, amount, dim)
	}
}

// reduced returns a shape, and the DIM argument, if any, that reduces it to the wanted one.
func (s scope) reduced(wanted shape) (source shape, dim string) {
	if len(wanted) == 0 && !s.oneIn(4) {
		if source = s.anySection(s.someVariable(), fixed).shape; len(source) > 0 {
			return source, ""
		}
	}
	if len(wanted) == highestRank || wanted.size() > largestSize {
		return nil, ""
	}
	k := s.IntN(len(wanted) + 1)
	return wanted.with(k, pick(s, 1, 2, 2, 3, 3, 5, 9)), ", dim=" + s.number(k+1)
}

func (s scope) maybeMask(source shape, depth int) string {
	if s.oneIn(3) {
		return ", mask=" + s.mask(source, depth)
	}
	return ""
}

func (s scope) reduction(wanted shape, depth int) expression {
	source, dim := s.reduced(wanted)
	if source == nil || !s.element.isNumber() {
		return expression{}
	}
	switch name := pick(s, "sum", "sum", "sum", "maxval", "minval", "iparity", "count", "any", "all"); name {
	case "count":
		return s.converted(s.as(integer).value(source.size(), "count(%s%s)", s.mask(source, depth), dim))
	case "any", "all":
		return s.converted(s.as(logical).value(0, "%s(%s%s)", name, s.mask(source, depth), dim))
	case "iparity":
		x := s.as(integer).stored(source, depth)
		return s.converted(s.as(integer).value(2*largestStored, "iparity(%s%s%s)", x, dim, s.maybeMask(source, depth)))
	case "sum":
		x := s.stored(source, depth).within(largestExact / max(source.size(), 1))
		return s.value(x.magnitude*source.size(), "sum(%s%s%s)", x, dim, s.maybeMask(source, depth))
	default: // with nothing selected, the result is the processor's most extreme number
		return s.value(0, "%s(%s%s%s)", name, s.stored(source, depth), dim, s.maybeMask(source, depth)).clamped(largestStored)
	}
}

func (s scope) location(wanted shape, depth int) expression {
	source, dim := s.reduced(wanted)
	if source == nil || s.element != integer {
		return expression{}
	}
	arguments := fmt.Sprintf("mod(%s, 5)", s.expression(source, depth))
	name := pick(s, "maxloc", "minloc", "findloc")
	if name == "findloc" {
		arguments += ", 2"
	}
	// gfortran 12 ignores BACK under a mask.
	arguments += dim + pick(s, s.maybeMask(source, depth), ", back=z == 0", "")
	if dim == "" {
		return s.value(math.MaxInt32, "sum(%s(%s) * %s)", name, arguments, s.vector(s.Perm(len(source) + 1)[1:]))
	}
	return s.value(source.size(), "%s(%s)", name, arguments)
}

func (s scope) transpose(wanted shape, depth int) expression {
	if len(wanted) != 2 {
		return expression{}
	}
	x := s.expression(shape{wanted[1], wanted[0]}, depth)
	return s.value(x.magnitude, "transpose(%s)", x)
}

func (s scope) spread(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	k := s.IntN(len(wanted))
	x := s.expression(wanted.without(k), depth)
	return s.value(x.magnitude, "spread(%s, %s, %s)", x, s.number(k+1), s.number(wanted[k]))
}

func (s scope) reshape(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	order, source := s.Perm(len(wanted)), make(shape, len(wanted))
	for i, k := range order {
		source[i], order[i] = wanted[k], k+1
	}
	options := ""
	if s.oneIn(4) {
		source, options = s.anyShape(s.between(1, 2)), ", pad="+s.stored(shape{2}, 0).text
	} else if s.oneIn(4) {
		source = shape{wanted.size()}
	}
	if s.oneIn(4) {
		options += ", order=" + s.vector(order)
	}
	x := s.expression(source, depth)
	return s.value(max(x.magnitude, largestStored), "reshape(%s, %s%s)", x, s.vector(wanted), options)
}

func (s scope) matmul(wanted shape, depth int) expression {
	inner := s.between(1, 6)
	name, left, right := "matmul", shape{inner}, shape{inner}
	switch {
	case len(wanted) > 2 || !s.element.isNumber():
		return expression{}
	case len(wanted) == 0:
		name = "dot_product"
	case len(wanted) == 2:
		left, right = shape{wanted[0], inner}, shape{inner, wanted[1]}
	case s.oneIn(2):
		left = shape{wanted[0], inner}
	default:
		right = shape{inner, wanted[0]}
	}
	x, y := s.factor(s.stored(left, depth)), s.stored(right, depth)
	return s.value(inner*x.magnitude*y.magnitude, "%s(%s, %s)", name, x, y)
}

func (s scope) packing(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	x, y, mask := s.expression(wanted, depth), s.operand(wanted), s.mask(wanted, 0)
	if len(wanted) == 1 && s.oneIn(2) {
		return s.value(max(x.magnitude, y.magnitude), "pack(%s, %s, %s)", x, mask, y)
	}
	return s.value(max(x.magnitude, y.magnitude), "unpack([%s], %s, %s)", x, mask, y)
}
