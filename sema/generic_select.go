package sema

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/typed"
)

// selectGeneric checks the guards, and the one block that this specific keeps. The others need only parse.
func (s *scope) selectGeneric(stmt *syntax.SelectGeneric) typed.Stmt {
	result := &typed.Block{StmtInfo: stmtInfo(stmt.Span)}
	chosen := s.chosenArm(stmt)
	inner := s.open(&stmt.Construct, result)
	s.record.noteArm(stmt, chosen)
	if chosen != nil {
		result.Body = inner.body(chosen.Body)
	}
	return result
}

// chosenArm returns the case that matches, or else the default. It returns nil for none, and after an error.
func (s *scope) chosenArm(stmt *syntax.SelectGeneric) *syntax.Case {
	defer s.aboutForm(true)()
	wanted, isValid := s.selectedTrait(stmt)
	var chosen, byDefault *syntax.Case
	seen := map[string]bool{}
	for _, arm := range stmt.Cases {
		guards, isKnown := s.guardsOf(arm)
		isValid = isValid && isKnown
		if at := slices.IndexFunc(guards, func(guard string) bool { return seen[guard] }); at >= 0 {
			s.diags.Errorf(arm.Span, diag.InvalidCase, "an earlier case already has this guard")
		}
		for _, guard := range guards {
			seen[guard] = true
		}
		switch {
		case arm.Values == nil && arm.Type == nil:
			byDefault = cmp.Or(byDefault, arm)
		case slices.Contains(guards, wanted):
			chosen = cmp.Or(chosen, arm)
		}
	}
	if !isValid {
		return nil
	}
	return cmp.Or(chosen, byDefault)
}

// selectedTrait returns the rank or type that the selector has in this specific, spelt as guardsOf does.
func (s *scope) selectedTrait(stmt *syntax.SelectGeneric) (trait string, ok bool) {
	b, _ := s.reference(stmt.Selector)
	switch e := b.entity; {
	case !b.exists():
		s.undeclared(stmt.Selector, "")
	case e != nil && e.Has(typed.Dummy) && stmt.OnType && e.hasGenericType():
		return s.knownIdentity(e.declaredType, stmt.Selector.Span)
	case e != nil && e.Has(typed.Dummy) && !stmt.OnType && e.hasGenericRank():
		if form := e.declaredShape.form; form != nil {
			return strconv.Itoa(form.Size), true
		}
	case e != nil && e.isMistaken() && !s.options.OtherCompiler:
	case stmt.OnType:
		s.diags.Errorf(stmt.Selector.Span, diag.InvalidGeneric, "'%s' is not a dummy argument that is declared with a generic type", stmt.Selector.Text)
	default:
		s.diags.Errorf(stmt.Selector.Span, diag.InvalidGeneric, "'%s' is not a dummy argument that is declared with a generic rank", stmt.Selector.Text)
	}
	return "", false
}

func (s *scope) knownIdentity(d *declaredType, at source.Span) (string, bool) {
	identity := d.trait("").identity
	if strings.HasPrefix(identity, "?") {
		s.lacks(at, "this kind", d.scope.knownOfSpec(cmp.Or(d.choice.Item, d.spec)).Because)
		return "", false
	}
	return identity, true
}

// guardsOf returns a text for each rank or type that a case names, and reports whether all are known.
func (s *scope) guardsOf(arm *syntax.Case) (guards []string, ok bool) {
	switch {
	case arm.Type != nil:
		return s.typeGuard(arm.Type)
	case arm.Values == nil:
		return []string{"default"}, true
	}
	ranks := s.rankList(arm.Values, math.MaxInt64) // a guard may name a rank that no specific has
	for _, rank := range ranks {
		guards = append(guards, strconv.Itoa(rank))
	}
	return guards, ranks != nil
}

func (s *scope) typeGuard(spec *syntax.TypeSpec) (guards []string, ok bool) {
	guard := &declaredType{spec: spec, scope: s}
	if s.options.OtherCompiler { // whose kinds and types are its own business
		guard.scope = s.quiet()
	}
	if guard.evaluate() && guard.typ.Class == typed.Character && guard.length.attrs != typed.AssumedLen {
		s.diags.Errorf(spec.Span, diag.InvalidCase, "the length in a type guard must be *")
	}
	identity, ok := s.knownIdentity(guard, spec.Span)
	if !ok {
		return nil, false
	}
	return []string{identity}, true
}
