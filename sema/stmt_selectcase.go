package sema

import (
	"cmp"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/fold"
	"fdecl2ll/sema/typed"
)

// caseRange is a CaseRange with its place in the source.
type caseRange struct {
	typed.CaseRange
	at source.Span
}

func (s *scope) selectCase(stmt *syntax.SelectCase) typed.Stmt {
	const what = "the selector of SELECT CASE"
	selector := s.ofRankZero(s.value(stmt.Selector), what)
	if class := classOf(selector); class != typed.Character && class != typed.Logical {
		selector = s.ofClass(selector, typed.Integer, what+", unless character or logical,")
	}
	result := &typed.SelectCase{StmtInfo: stmtInfo(stmt.Span), Selector: selector}
	var all []caseRange
	hasDefault := false
	for _, arm := range stmt.Cases {
		if arm.Values == nil && hasDefault {
			s.diags.Errorf(arm.Span, diag.InvalidCase, "there is already a CASE DEFAULT")
		}
		hasDefault = hasDefault || arm.Values == nil
		var ranges []typed.CaseRange
		for _, value := range arm.Values {
			if r, matches := s.caseRange(value, typeOf(selector)); matches {
				ranges, all = append(ranges, r), append(all, caseRange{r, value.Span})
			}
		}
		body := s.open(&stmt.Construct, result).body(arm.Body)
		if ranges != nil || arm.Values == nil {
			result.Cases = append(result.Cases, typed.Case{Ranges: ranges, Body: body})
		}
	}
	s.checkOverlap(all)
	return result
}

// caseRange checks a value or range, and reports whether a selector of type t can match it.
func (s *scope) caseRange(arg *syntax.Arg, t typed.Type) (r typed.CaseRange, matches bool) {
	if t.Class == typed.Invalid {
		return r, false
	}
	isUselessRange := arg.IsRange() && (t.Class == typed.Logical || arg.Lower == nil && arg.Upper == nil)
	if arg.Keyword != nil || arg.Multiple || arg.Stride != nil || isUselessRange {
		s.diags.Errorf(arg.Span, diag.InvalidCase,
			"a case is a value, or for an integer or character a range such as 1:9")
		return r, false
	}
	matches = true
	end := func(e syntax.Expr) *typed.Const {
		if e == nil {
			return nil
		}
		c := s.constant(s.scalar(e, t.Class, "a case of this selector"), "a case")
		matches = matches && c != nil
		return c
	}
	if arg.IsRange() {
		r.Lower, r.Upper = end(arg.Lower), end(arg.Upper)
	} else {
		r.Lower = end(arg.Value)
		r.Upper = r.Lower
	}
	if !matches || r.Lower != nil && r.Upper != nil && compareCases(r.Lower, r.Upper) > 0 {
		return r, false
	}
	return s.narrowed(r, t)
}

// narrowed gives the part of a range that the kind of t can hold, if any.
func (s *scope) narrowed(r typed.CaseRange, t typed.Type) (typed.CaseRange, bool) {
	if t.Class == typed.Logical {
		r.Lower = fold.Conform(r.Lower, t, nil, s.diags)
		r.Upper = r.Lower
	}
	if t.Class != typed.Integer {
		return r, true
	}
	greatest := int64(uint64(1)<<(8*t.Kind-1) - 1)
	least, isSingle := -greatest-1, r.Lower == r.Upper
	if r.Lower != nil {
		n, _ := typed.IntValue(r.Lower)
		r.Lower = fold.NewInt(r.Lower.Span, t, max(n, least))
		if n > greatest {
			return r, false
		}
	}
	if r.Upper != nil {
		n, _ := typed.IntValue(r.Upper)
		r.Upper = fold.NewInt(r.Upper.Span, t, min(n, greatest))
		if n < least {
			return r, false
		}
	}
	if isSingle {
		r.Upper = r.Lower
	}
	return r, true
}

func compareCases(a, b *typed.Const) int {
	switch x := a.Elements[0].(type) {
	case typed.Int:
		y, _ := b.Elements[0].(typed.Int)
		return cmp.Compare(x, y)
	case typed.Bool:
		y, _ := b.Elements[0].(typed.Bool)
		return cmp.Compare(x, y)
	}
	x, y := charsOf(a), charsOf(b)
	return cmp.Compare(x+strings.Repeat(" ", max(len(y)-len(x), 0)), y+strings.Repeat(" ", max(len(x)-len(y), 0)))
}

func (s *scope) checkOverlap(ranges []caseRange) {
	slices.SortStableFunc(ranges, func(a, b caseRange) int {
		switch {
		case a.Lower != nil && b.Lower != nil:
			return compareCases(a.Lower, b.Lower)
		case a.Lower != nil:
			return 1
		case b.Lower != nil:
			return -1
		}
		return 0
	})
	for i := 1; i < len(ranges); i++ {
		before, next := ranges[i-1], ranges[i]
		if before.Upper != nil && next.Lower != nil && compareCases(before.Upper, next.Lower) < 0 {
			continue
		}
		later := next.at
		if before.at.Start > later.Start {
			later = before.at
		}
		s.diags.Errorf(later, diag.InvalidCase, "this case overlaps an earlier one")
	}
}
