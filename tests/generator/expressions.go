package generator

import (
	"fmt"
	"slices"
)

// expression is the text of an expression, with what the generator knows of its value.
type expression struct {
	text      string
	element   *element
	magnitude int       // no number in it is larger
	variable  *variable // if it is no more than a reference to one
}

const (
	largestStored  = 999
	largestOperand = 30_000  // whose square does not overflow
	largestExact   = 1 << 22 // up to which a default real holds every quarter
)

func (e expression) String() string { return e.text }

// value returns an expression of the type that the scope wants.
func (s scope) value(magnitude int, format string, args ...any) expression {
	return expression{text: fmt.Sprintf(format, args...), element: s.element, magnitude: magnitude}
}

// within returns e, brought down to a magnitude if it may exceed that.
func (e expression) within(limit int) expression {
	if !e.element.isNumber() || e.magnitude <= limit {
		return e
	}
	if limit = min(limit, 997); e.element.class == reals {
		return e.clamped(limit)
	}
	return expression{text: fmt.Sprintf("mod(%s, %s)", e, e.element.literal(limit)), element: e.element, magnitude: limit}
}

func (e expression) clamped(limit int) expression {
	text := fmt.Sprintf("min(max(%s, -%s), %[2]s)", e, e.element.literal(limit))
	return expression{text: text, element: e.element, magnitude: limit}
}

// converted returns e in the type that the scope wants, by way of the default integer.
func (s scope) converted(e expression) expression {
	if e.element == s.element {
		return e
	}
	magnitude := largestStored
	switch e.element.class {
	case integers:
		magnitude = e.magnitude
	case reals:
		magnitude = 4 * e.magnitude
	}
	whole := s.as(integer).value(magnitude, e.element.toInteger, e).within(largestOperand)
	return s.value(whole.magnitude, s.element.fromInteger, whole)
}

// form writes one kind of expression, or nothing if that cannot have the type and shape.
type form func(s scope, wanted shape, depth int) expression

// style is the forms that a statement keeps to.
type style int

const (
	computing style = iota
	calling
	transforming
	everything
)

// inAnyStyle returns the scope for a new statement, which keeps to a few kinds of expression. A compiler
// gives up its shortcuts at the first hard one, so statements that mixed them all would test few shortcuts.
func (s scope) inAnyStyle() scope {
	operation := []form{scope.operation}
	arithmetic := append(slices.Repeat(operation, 4), scope.choice)
	calls := []form{scope.function, scope.function, scope.function, scope.pointerFunction, scope.blend, scope.conversion}
	transforms := []form{scope.shift, scope.shift, scope.reduction, scope.reduction, scope.location,
		scope.transpose, scope.transpose, scope.spread, scope.reshape, scope.matmul, scope.packing}
	s.bare, s.calm, s.aloof = false, 1, false
	style := pick(s, everything, calling, transforming, computing, computing, computing, computing, computing)
	if s.drill != nil {
		style = s.drill.style
	}
	switch style {
	case everything:
		s.forms = slices.Concat(arithmetic, calls, transforms)
	case calling:
		s.forms = slices.Concat(calls, operation)
	case transforming:
		s.forms, s.bare = slices.Concat(transforms, operation), true
	default:
		s.forms, s.bare = arithmetic, true
	}
	return s
}

// expression returns an expression of a shape, with operations nested no deeper than depth.
func (s scope) expression(wanted shape, depth int) (e expression) {
	if depth == 0 {
		return s.operand(wanted)
	}
	s.part(func(cut bool) {
		if wanted.size() == 0 { // gfortran 12's library fails on empty sections
			s.forms = []form{scope.operation, scope.choice, scope.blend, scope.function}
		}
		for !cut && e.text == "" && !s.oneIn(12) {
			e = pick(s, s.forms...)(s, wanted, depth-1)
		}
		if e.text == "" {
			e = s.operand(wanted)
		}
	})
	return e.within(largestOperand)
}

// conforming is expression, or else a scalar.
func (s scope) conforming(wanted shape, depth int) expression {
	if s.oneIn(5) {
		return s.expression(nil, depth)
	}
	return s.expression(wanted, depth)
}

// unlike is conforming, but tries not to repeat a text: a = a and a < a would test nothing.
func (s scope) unlike(text string, wanted shape, depth int) expression {
	e := s.conforming(wanted, depth)
	for tries := 0; e.text == text && tries < 3; tries++ {
		e = s.conforming(wanted, depth)
	}
	return e
}

// mask returns a logical expression that holds for some elements and fails for others.
func (s scope) mask(wanted shape, depth int) string {
	switch {
	case s.element == logical && !s.oneIn(3):
		return s.expression(wanted, depth).text
	case (s.element.isNumber() || s.element.class == characters) && (s.bare && s.element != integer || s.oneIn(2)):
		x := s.expression(wanted, depth)
		return fmt.Sprintf("%s %s %s", x, pick(s, "<", ">="), s.unlike(x.text, wanted, 0))
	default:
		return fmt.Sprintf("mod(%s, %d) /= 0", s.as(integer).expression(wanted, depth), s.between(2, 3))
	}
}

// operation applies an operator or an elemental intrinsic that belongs to the type.
func (s scope) operation(wanted shape, depth int) expression {
	switch s.element.class {
	case integers, reals:
		x := s.expression(wanted, depth)
		return s.calculation(x, s.unlike(x.text, wanted, depth))
	case complexes:
		if part := s.as(single); s.oneIn(2) {
			return s.value(0, "cmplx(%s, %s)", part.stored(wanted, depth), part.stored(wanted, depth))
		}
		return s.value(0, pick(s, "conjg(%s)", "(-%s)"), s.expression(wanted, depth))
	case logicals:
		operator := pick(s, ".and.", ".or.", ".neqv.", ".and. .not.")
		return s.value(0, "(%s %s %s)", s.expression(wanted, depth), operator, s.as(integer).mask(wanted, depth))
	case characters:
		if s.element == phrase && s.oneIn(2) {
			return s.value(0, pick(s, "%s // 'x '", "' y' // %s"), s.as(word).expression(wanted, depth))
		}
		return s.value(0, pick(s, "adjustl(%s)", "adjustr(%s)", "(%s)"), s.expression(wanted, depth))
	default:
		return s.value(0, "(%s)", s.expression(wanted, depth))
	}
}

func (s scope) calculation(x, y expression) expression {
	switch s.IntN(6) {
	case 0:
		y = s.factor(y)
		return s.value(x.magnitude*y.magnitude, "(%s * %s)", y, x)
	case 1:
		return s.value(max(x.magnitude, y.magnitude), "%s(%s, -%s)", pick(s, "max", "min"), x, y)
	default:
		return s.value(x.magnitude+y.magnitude, "(%s %s %s)", x, pick(s, "+", "-"), y)
	}
}

// factor makes a real small and whole, so that its product with any operand is exact.
func (s scope) factor(e expression) expression {
	if e.element.class != reals {
		return e
	}
	e = e.within(largestExact / largestOperand)
	return s.value(e.magnitude, "aint(%s)", e)
}

// stored returns an expression that is small enough for a variable to hold.
func (s scope) stored(wanted shape, depth int) expression {
	return s.expression(wanted, depth).within(largestStored)
}

func (s scope) choice(wanted shape, depth int) expression {
	x, y := s.expression(wanted, depth), s.conforming(wanted, depth)
	return s.value(max(x.magnitude, y.magnitude), "merge(%s, %s, %s)", x, y, s.mask(wanted, depth))
}

func (s scope) conversion(wanted shape, depth int) expression {
	return s.converted(s.as(s.anyElement()).expression(wanted, depth))
}
