package generator

import (
	"fmt"
	"math"
	"slices"
)

// expression is the text of an integer expression, and a bound on the magnitude of its elements.
type expression struct {
	text      string
	magnitude int
}

const (
	largestStored  = 999
	largestOperand = 30_000 // whose square does not overflow
	highestRank    = 15
)

func call(magnitude int, format string, args ...any) expression {
	return expression{fmt.Sprintf(format, args...), magnitude}
}

func (e expression) String() string { return e.text }

func (e expression) within(magnitude int) expression {
	if e.magnitude <= magnitude {
		return e
	}
	return call(largestStored, "mod(%s, 997)", e)
}

// form writes one kind of expression, or nothing if it cannot have the shape.
type form func(s scope, wanted shape, depth int) expression

// expression returns an expression of a shape, with operations nested no deeper than depth.
func (s scope) expression(wanted shape, depth int) expression {
	forms := []form{
		scope.arithmetic, scope.arithmetic, scope.arithmetic, scope.elemental, scope.shift, scope.shift,
		scope.reduction, scope.location, scope.transpose, scope.spread, scope.reshape, scope.matmul, scope.packing,
	}
	if wanted.size() == 0 {
		forms = []form{scope.arithmetic, scope.elemental} // gfortran 12's library fails on empty sections
	}
	for depth > 0 && !s.oneIn(8) {
		if e := pick(s.generator, forms...)(s, wanted, depth-1); e.text != "" {
			return e.within(largestOperand)
		}
	}
	return s.operand(wanted)
}

// conforming is expression, or else a scalar.
func (s scope) conforming(wanted shape, depth int) expression {
	if s.oneIn(5) {
		return s.expression(nil, depth)
	}
	return s.expression(wanted, depth)
}

func (s scope) operand(wanted shape) expression {
	for range 12 {
		v := pick(s.generator, s.variables...)
		if s.assigned != nil && s.oneIn(3) {
			v = s.assigned
		}
		if text, found := s.section(v, wanted, readOnly); found {
			return expression{text, largestStored}
		}
	}
	if len(wanted) == 0 {
		return call(9, "(%s)", s.number(s.between(-9, 9)))
	}
	if v := pick(s.generator, s.variables...); len(v.shape) > 0 && v.shape.size() >= wanted.size() && wanted.size() > 0 {
		return call(largestStored, "reshape(%s, %s)", v.whole(), s.vector(wanted))
	}
	if s.masked { // flang 22 crashes on an implied DO there
		return call(50, "reshape([z+%d], %s, pad=[4, -7, 0, 12, 5, -3, 2])", s.between(0, 50), s.vector(wanted))
	}
	values := call(50, "[(mod(i*%d, 47) - 20, i = 1, z+%d)]", s.between(1, 46), wanted.size())
	if len(wanted) == 1 {
		return values
	}
	return call(values.magnitude, "reshape(%s, %s)", values, s.vector(wanted))
}

func (s scope) mask(wanted shape, depth int) string {
	x := s.expression(wanted, depth)
	if s.oneIn(2) {
		return fmt.Sprintf("mod(%s, 3) /= 0", x)
	}
	return fmt.Sprintf("%s %s %s", x, pick(s.generator, "<", ">="), s.conforming(wanted, 0))
}

func (s scope) arithmetic(wanted shape, depth int) expression {
	x, y := s.expression(wanted, depth), s.conforming(wanted, depth)
	if s.oneIn(4) {
		return call(x.magnitude*y.magnitude, "(%s * %s)", y, x)
	}
	return call(x.magnitude+y.magnitude, "(%s %s %s)", x, pick(s.generator, "+", "-"), y)
}

func (s scope) elemental(wanted shape, depth int) expression {
	x, y := s.expression(wanted, depth), s.conforming(wanted, depth)
	switch s.IntN(3) {
	case 0:
		return call(x.magnitude+2*y.magnitude, "blend(%s, %s)", x, y)
	case 1:
		return call(max(x.magnitude, y.magnitude), "%s(%s, %s)", pick(s.generator, "max", "min"), x, y)
	default:
		return call(max(x.magnitude, y.magnitude), "merge(%s, %s, %s)", x, y, s.mask(wanted, depth))
	}
}

func without(s shape, k int) shape { return slices.Delete(slices.Clone(s), k, k+1) }

func with(s shape, k, extent int) shape { return slices.Insert(slices.Clone(s), k, extent) }

func (s scope) shift(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	k := pick(s.generator, 0, s.IntN(len(wanted)))
	x, amount, dim := s.expression(wanted, depth), s.number(pick(s.generator, -1, 1, s.between(-8, 8))), s.number(k+1)
	if s.oneIn(4) {
		amount = fmt.Sprintf("mod(%s, 4)", s.expression(without(wanted, k), 0))
	}
	switch s.IntN(4) {
	case 0:
		return call(x.magnitude, "eoshift(%s, %s, dim=%s)", x, amount, dim)
	case 1:
		boundary := s.conforming(without(wanted, k), depth)
		return call(max(x.magnitude, boundary.magnitude), "eoshift(%s, %s, %s, %s)", x, amount, boundary, dim)
	default:
		return call(x.magnitude, "cshift(%s, %s, %s)", x, amount, dim)
	}
}

// reduced returns a shape, and the DIM argument, if any, that reduces it to the wanted one.
func (s scope) reduced(wanted shape) (source shape, dim string) {
	if len(wanted) == 0 && !s.oneIn(4) {
		if _, source = s.anySubscripts(pick(s.generator, s.variables...), strided, nil); len(source) > 0 {
			return source, ""
		}
	}
	if len(wanted) == highestRank || wanted.size() > largestSize {
		return nil, ""
	}
	k := s.IntN(len(wanted) + 1)
	return with(wanted, k, pick(s.generator, 1, 2, 2, 3, 3, 5, 9)), ", dim=" + s.number(k+1)
}

func (s scope) maybeMask(source shape, depth int) string {
	if s.oneIn(3) {
		return ", mask=" + s.mask(source, depth)
	}
	return ""
}

func (s scope) reduction(wanted shape, depth int) expression {
	source, dim := s.reduced(wanted)
	if source == nil {
		return expression{}
	}
	switch name := pick(s.generator, "sum", "sum", "maxval", "minval", "iparity", "count", "any", "all"); name {
	case "count":
		return call(source.size(), "count(%s%s)", s.mask(source, depth), dim)
	case "any", "all":
		return call(1, "merge(1, 0, %s(%s%s))", name, s.mask(source, depth), dim)
	default:
		x := s.expression(source, depth).within(largestStored)
		return call(math.MaxInt32, "%s(%s%s%s)", name, x, dim, s.maybeMask(source, depth))
	}
}

func (s scope) location(wanted shape, depth int) expression {
	source, dim := s.reduced(wanted)
	if source == nil {
		return expression{}
	}
	arguments := fmt.Sprintf("mod(%s, 5)", s.expression(source, depth))
	name := pick(s.generator, "maxloc", "minloc", "findloc")
	if name == "findloc" {
		arguments += ", 2"
	}
	// gfortran 12 ignores BACK under a mask.
	arguments += dim + pick(s.generator, s.maybeMask(source, depth), ", back=z == 0", "")
	if dim == "" {
		return call(math.MaxInt32, "sum(%s(%s) * [(i, i = 1, %d)])", name, arguments, len(source))
	}
	return call(source.size(), "%s(%s)", name, arguments)
}

func (s scope) transpose(wanted shape, depth int) expression {
	if len(wanted) != 2 {
		return expression{}
	}
	x := s.expression(shape{wanted[1], wanted[0]}, depth)
	return call(x.magnitude, "transpose(%s)", x)
}

func (s scope) spread(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	k := s.IntN(len(wanted))
	x := s.expression(without(wanted, k), depth)
	return call(x.magnitude, "spread(%s, %s, %s)", x, s.number(k+1), s.number(wanted[k]))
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
		source, options = s.shape(s.between(1, 2)), ", pad=[1, z+2]"
	} else if s.oneIn(4) {
		source = shape{wanted.size()}
	}
	if s.oneIn(4) {
		options += ", order=" + s.vector(order)
	}
	x := s.expression(source, depth)
	return call(x.magnitude+2, "reshape(%s, %s%s)", x, s.vector(wanted), options)
}

func (s scope) matmul(wanted shape, depth int) expression {
	inner := s.between(1, 6)
	name, left, right := "matmul", shape{inner}, shape{inner}
	switch {
	case len(wanted) == 0:
		name = "dot_product"
	case len(wanted) == 1 && s.oneIn(2):
		left = shape{wanted[0], inner}
	case len(wanted) == 1:
		right = shape{inner, wanted[0]}
	case len(wanted) == 2:
		left, right = shape{wanted[0], inner}, shape{inner, wanted[1]}
	default:
		return expression{}
	}
	x, y := s.expression(left, depth).within(largestStored), s.expression(right, depth).within(largestStored)
	return call(inner*x.magnitude*y.magnitude, "%s(%s, %s)", name, x, y)
}

func (s scope) packing(wanted shape, depth int) expression {
	if len(wanted) == 0 {
		return expression{}
	}
	x, y, mask := s.expression(wanted, depth), s.expression(wanted, 0), s.mask(wanted, 0)
	if len(wanted) == 1 && s.oneIn(2) {
		return call(max(x.magnitude, y.magnitude), "pack(%s, %s, %s)", x, mask, y)
	}
	return call(max(x.magnitude, y.magnitude), "unpack([%s], %s, %s)", x, mask, y)
}
