package sema

import (
	"cmp"
	"iter"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/internal/intrinsic"
	"fdecl2ll/sema/typed"
)

// implicitTyping is what the IMPLICIT statements of one unit say.
type implicitTyping struct {
	noType, noExternal bool
	byLetter           map[byte]*declaredType
}

var (
	implicitInteger = &declaredType{state: finished, typ: typed.DefaultInteger}
	implicitReal    = &declaredType{state: finished, typ: typed.DefaultReal}
)

func (s *scope) collectImplicit(stmt *syntax.Implicit) {
	if s != s.top {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "IMPLICIT is not allowed in a BLOCK")
		return
	}
	rules := &s.implicit
	rules.noType = rules.noType || stmt.NoType
	rules.noExternal = rules.noExternal || stmt.NoExternal
	var declared *declaredType
	for _, rule := range stmt.Rules {
		if rules.byLetter == nil {
			rules.byLetter = map[byte]*declaredType{}
		}
		if declared == nil || declared.spec != rule.Type {
			s.refuseTypeOf(rule.Type)
			declared = &declaredType{spec: rule.Type, scope: s}
		}
		for letter := rule.First; letter <= min(rule.Last, 'z'); letter++ {
			if rules.byLetter[letter] != nil {
				s.diags.Errorf(rule.Span, diag.DuplicateName, "the letter %c already has an implicit type", letter)
				break
			}
			rules.byLetter[letter] = declared
		}
	}
	if rules.noType && rules.byLetter != nil && (stmt.NoType || len(stmt.Rules) > 0) {
		s.diags.Errorf(stmt.Span, diag.StatementOutOfPlace, "IMPLICIT NONE rules out any other IMPLICIT statement")
	}
}

// host returns the unit whose implicit typing u inherits, or nil.
func (u *unit) host() *unit {
	if u.isInterface || u.proc == nil {
		return nil
	}
	return u.enclosing()
}

// implicitType returns the type that a name gets from its first letter, or nil.
func (u *unit) implicitType(name string) *declaredType {
	for ; u != nil; u = u.host() {
		if declared := u.implicit.byLetter[name[0]]; declared != nil {
			return declared
		}
		if u.implicit.noType {
			return nil
		}
	}
	if 'i' <= name[0] && name[0] <= 'n' {
		return implicitInteger
	}
	return implicitReal
}

func (u *unit) needsExternalAttribute() bool {
	return u != nil && (u.implicit.noExternal || u.host().needsExternalAttribute())
}

// declareImplicitly makes a variable of a name that has no declaration.
func (s *scope) declareImplicitly(name *syntax.Name) *entity {
	if s.implicitType(name.Text) == nil || s.isIncomplete() {
		return s.undeclared(name, "")
	}
	e := s.top.declareNew(name, object)
	e.resolve(name.Span)
	return e
}

// undeclared reports a name that means nothing, once in each unit.
func (s *scope) undeclared(name *syntax.Name, where string) *entity {
	return s.undeclaredAmong(s.visibleNames, name, where)
}

// undeclaredAmong is undeclared, given the names that may have been meant.
func (s *scope) undeclaredAmong(candidates iter.Seq[string], name *syntax.Name, where string) *entity {
	if !s.isIncomplete() {
		if where != "" {
			where = " " + where
		}
		d := s.diags.Errorf(name.Span, diag.UndeclaredName, "'%s' is not declared%s", name.Text, where)
		if b, _ := s.top.parent.lookup(name.Text); s.isInterface && b.exists() {
			d.Suggest("an interface body sees its host only through IMPORT: add 'import :: %s'", name.Text)
		} else {
			s.suggestSpelling(d, name.Text, candidates)
		}
	}
	return s.top.poisonBecause(name, *cmp.Or(s.whyIncomplete(), &notDeclared))
}

func (s *scope) reportUntyped(e *entity) {
	e.isUntyped = false
	if !s.isIncomplete() {
		s.diags.Errorf(e.Span, diag.UndeclaredName,
			"'%s' is not declared with a type, and IMPLICIT NONE gives it none", e.Name)
	}
}

func (s *scope) visibleNames(yield func(string) bool) {
	for ; s != nil; s = s.parent {
		for name := range s.ownNames {
			if e := s.names[name].entity; (e == nil || e.kind != unknown) && !yield(name) {
				return
			}
		}
	}
}

// callableNames are the visible names, and those of the intrinsic procedures.
func (s *scope) callableNames(yield func(string) bool) {
	for _, names := range []iter.Seq[string]{s.visibleNames, intrinsic.Names} {
		for name := range names {
			if !yield(name) {
				return
			}
		}
	}
}

// maxSuggestions bounds the searches for a spelling, each of which reads every name in scope.
const maxSuggestions = 100

// suggestSpelling adds the nearest of the candidates to d, if one is near.
func (s *scope) suggestSpelling(d *diag.Diagnostic, name string, candidates iter.Seq[string]) {
	if s.diags.Errors() > maxSuggestions {
		return
	}
	best, least := "", (len(name)+1)/3
	for candidate := range candidates {
		if candidate == name || max(len(name)-len(candidate), len(candidate)-len(name)) > least {
			continue
		}
		if distance := diag.EditDistance(name, candidate); distance < least || distance == least && (best == "" || candidate < best) {
			best, least = candidate, distance
		}
	}
	if best != "" {
		d.Suggest("did you mean '%s'?", best)
	}
}
