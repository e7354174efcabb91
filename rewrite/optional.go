package rewrite

import (
	"fmt"
	"strings"

	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// gfortran reads an absent array argument of MAX or MIN, and crashes. So where a form has one, the
// rewrite tests for it itself. a(@max(v, 1, lo)) becomes
//
//	block
//	  integer :: limited(2)
//	  limited = max(v, 1)
//	  if (present(lo)) limited = max(limited, lo)
//	  ... a(limited(1), limited(2))
//	end block

// guardOptionals evaluates ahead each such call in e, inner ones first. It returns the name that e itself has got, or "".
func (s site) guardOptionals(e syntax.Expr) string {
	switch e.(type) {
	case *syntax.ImpliedDo, *syntax.Conditional:
		return ""
	}
	for _, operand := range syntax.Operands(e) {
		s.guardOptionals(operand)
	}
	call, isCall := e.(*syntax.Apply)
	if !isCall || s.scope.Intrinsic(call) != "max" && s.scope.Intrinsic(call) != "min" {
		return ""
	}
	var certain, optional []string
	for i, arg := range call.Args {
		isRequired := i < 2 && arg.Keyword == nil || arg.Keyword != nil && (arg.Keyword.Text == "a1" || arg.Keyword.Text == "a2")
		if !isRequired && s.scope.IsOptional(arg.Value) && !s.scope.Value(arg.Value).IsScalar() {
			optional = append(optional, s.text(arg.Value))
		} else {
			certain = append(certain, s.text(arg.Value))
		}
	}
	value := s.scope.Value(call)
	if optional == nil || !isInteger(value) || value.Type.Kind == 0 || !value.IsVector() || value.Shape[0] == typed.Unknown || !s.scope.MeansIntrinsic("present") {
		return ""
	}
	name, function, kind := s.freshName("limited"), s.text(call.X), ""
	if !value.IsDefaultInteger() {
		kind = fmt.Sprintf("(%d)", value.Type.Kind)
	}
	lines := []string{
		fmt.Sprintf("%s%s :: %s(%d)", s.spell("integer"), kind, name, value.Shape[0]),
		fmt.Sprintf("%s = %s(%s)", name, function, strings.Join(certain, ", ")),
	}
	for _, array := range optional {
		lines = append(lines, fmt.Sprintf("%s%s)) %s = %s(%s, %s)", s.spell("if (present("), array, name, function, name, array))
	}
	s.ahead = append(s.ahead, association{name: name, lines: lines, isOrdered: true})
	s.replace(call.Span, name)
	return name
}
