package sema

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// conditional checks (c ? x : y). Its choices may be what only an actual argument can be: see usable.
func (s *scope) conditional(e *syntax.Conditional) typed.Expr {
	result := &typed.Conditional{ExprInfo: typed.ExprInfo{Span: e.Span}, Choices: make([]typed.Expr, len(e.Choices))}
	for _, condition := range e.Conditions {
		result.Conditions = append(result.Conditions, s.scalar(condition, typed.Logical, "a condition"))
	}
	var given []typed.Expr
	for i, choice := range e.Choices {
		if _, isNil := choice.(*syntax.Nil); !isNil {
			result.Choices[i] = s.expr(choice)
			given = append(given, result.Choices[i])
		}
	}
	if given == nil {
		s.diags.Errorf(e.Span, diag.TypeMismatch, "at least one choice must be other than .NIL. (C1540)")
		return bad(e.Span)
	}
	var possible []typed.Partial
	for _, choice := range given {
		possible = append(possible, asValue(known(choice)))
	}
	p := agreement(possible)
	if slices.ContainsFunc(given, isBad) || slices.ContainsFunc(result.Conditions, isBad) || !s.choicesAgree(given) {
		p.Value = nil
		return partly(e.Span, p)
	}
	result.Type, result.Shape = p.Type, p.Shape
	result.Type.Polymorphic = slices.ContainsFunc(given, func(choice typed.Expr) bool { return typeOf(choice).Polymorphic })
	return result
}

func (s *scope) choicesAgree(choices []typed.Expr) bool {
	first := choices[0]
	for _, other := range choices {
		_, isProcedure := other.(*typed.ProcedureRef)
		switch {
		case isProcedure || classOf(other) == typed.Typeless:
			s.usable(other)
		case !typeOf(other).Matches(typeOf(first)):
			s.diags.Errorf(other.Where(), diag.TypeMismatch, "this choice is %s, but the first is %s (C1004)", typeOf(other), typeOf(first))
		case other.Rank() != first.Rank() || typed.IsAssumedRank(other) != typed.IsAssumedRank(first):
			s.diags.Errorf(other.Where(), diag.RankMismatch, "this choice is %s, but the first is %s: the ranks must agree (C1004)",
				describeValue(other), describeValue(first))
		default:
			continue
		}
		return false
	}
	return true
}

func (s *scope) usableConditional(e *typed.Conditional) typed.Expr {
	for _, choice := range e.Choices {
		if choice == nil {
			s.diags.Errorf(e.Span, diag.TypeMismatch, ".NIL. leaves an optional argument out, and a value is needed here")
			return bad(e.Span)
		}
		if isBad(s.usable(choice)) {
			return bad(e.Span)
		}
	}
	return e
}

// associateChoices checks each choice of a conditional argument against the dummy.
func (s *scope) associateChoices(proc *typed.Procedure, dummy *typed.Symbol, actual *typed.Conditional) typed.Expr {
	checked := *actual
	checked.Choices = slices.Clone(actual.Choices)
	for i, choice := range actual.Choices {
		if choice == nil && !dummy.Has(typed.Optional) {
			refuseArgument(s.diags, proc, dummy, actual, "is not OPTIONAL, so no choice can be .NIL. (C1540)")
			return bad(actual.Span)
		}
		if choice != nil {
			checked.Choices[i] = s.associate(proc, dummy, choice)
		}
		if isBad(checked.Choices[i]) {
			return bad(actual.Span)
		}
	}
	return &checked
}
