package sema

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

func (s *scope) selectType(stmt *syntax.SelectType) typed.Stmt {
	selector, name := s.typeSelector(stmt.Association), associateName(stmt.Association)
	result := &typed.SelectType{StmtInfo: stmtInfo(stmt.Span), Selector: selector}
	for _, arm := range stmt.Cases {
		inner := s.open(&stmt.Construct, result)
		s.record.noteScope(arm, inner)
		checked := typed.TypeCase{IsDefault: arm.Type == nil}
		if name != nil {
			checked.Name = s.guardedName(name, selector, arm)
			inner.bindSymbol(checked.Name)
			s.checkGuardIsNew(arm, checked, result.Cases)
		}
		checked.Body = inner.body(arm.Body)
		result.Cases = append(result.Cases, checked)
	}
	if name != nil {
		slices.SortStableFunc(result.Cases, func(a, b typed.TypeCase) int { return cmp.Compare(precedence(b), precedence(a)) })
	}
	return result
}

func (s *scope) typeSelector(association syntax.Association) typed.Expr {
	selector := s.expr(association.Selector)
	if !typed.IsAssumedSize(selector) {
		selector = s.usable(selector)
	}
	switch {
	case isBad(selector):
	case !typeOf(selector).Polymorphic:
		s.diags.Errorf(selector.Where(), diag.TypeMismatch, "the selector of SELECT TYPE must be polymorphic, not %s", typeOf(selector))
		return partly(selector.Where(), known(selector))
	case associateName(association) == nil:
		s.diags.Errorf(selector.Where(), diag.MisusedName, "a selector that is not a name needs one").Suggest("write SELECT TYPE (name => ...)")
	}
	return selector
}

// guardedName returns the selector as the name of one case, with the type of its guard.
func (s *scope) guardedName(name *syntax.Name, selector typed.Expr, arm *syntax.Case) *typed.Symbol {
	symbol := shapedLikeSelector(newAssociateName(name, selector))
	if typed.IsAssumedSize(selector) {
		symbol.Array = openArray(typed.AssumedSize, selector.Rank())
	}
	if arm.Type == nil {
		return symbol
	}
	t := s.guardType(arm, typeOf(selector))
	if t.Class == typed.Invalid || isBad(selector) {
		symbol.Type, symbol.Partial = typed.Type{}, new(known(selector))
		symbol.Partial.Type = cmp.Or(t, s.knownOfSpec(arm.Type).Type)
		return symbol
	}
	symbol.Type = t
	if t.Class == typed.Character {
		symbol.Attrs |= typed.AssumedLen
	}
	return symbol
}

func (s *scope) guardType(arm *syntax.Case, selector typed.Type) typed.Type {
	t, length := s.completeTypeSpec(arm.Type)
	var why string
	switch isDerived := t.Class == typed.Derived; {
	case t.Class == typed.Invalid:
		return t
	case t.Class == typed.Character && length.attrs != typed.AssumedLen:
		why = "the length in a type guard must be *"
	case isDerived && !t.Derived.IsExtensible(), arm.IsClass && !isDerived:
		why = fmt.Sprintf("%s cannot be extended, so it cannot be in this guard", t)
	case selector.Class != typed.Invalid && !selector.Accepts(t):
		why = fmt.Sprintf("%s is no extension of the selector's %s", t, selector)
	default:
		t.Polymorphic = arm.IsClass
		return t
	}
	s.diags.Errorf(arm.Type.Span, diag.InvalidCase, "%s", why)
	return typed.Type{}
}

func (s *scope) checkGuardIsNew(arm *syntax.Case, guard typed.TypeCase, earlier []typed.TypeCase) {
	for _, other := range earlier {
		if guard.IsDefault && other.IsDefault || !guard.IsDefault && !other.IsDefault && guard.Name.Type == other.Name.Type && guard.Name.Type.Class != typed.Invalid {
			s.diags.Errorf(arm.Span, diag.InvalidCase, "an earlier case already has this guard")
			return
		}
	}
}

// precedence says which of two cases that both match is chosen: TYPE IS, or else CLASS IS with the most ancestors.
func precedence(arm typed.TypeCase) (ancestors int) {
	switch t := arm.Name.Type; {
	case arm.IsDefault:
		return -1
	case !t.Polymorphic:
		return math.MaxInt
	default:
		for d := t.Derived; d.Extends; d = d.Parent() {
			ancestors++
		}
		return ancestors
	}
}
