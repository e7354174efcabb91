package nest

import (
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/syntax"
)

// makeRoomFor ends the frames that cannot hold s, which opens no unit, and reports whether s has a place.
func (b *Builder) makeRoomFor(s *parse.Statement) bool {
	b.needUnit(s)
	if s.Damaged && s.Role != scan.Opener {
		return true
	}
	if _, isList := s.Node.(parse.ProcedureList); isList && b.top().holds != interfaces && !b.top().holdsBindings() {
		b.diags.Errorf(s.Span, diag.StrayStatement, "%s with only a list of names belongs in an interface block", upper(s.Keyword)).
			Suggest("to declare a procedure, write PROCEDURE(interface) :: name")
		return false
	}
	if _, isEnumerator := s.Node.(parse.Enumerators); isEnumerator && b.top().holds != enumerators {
		b.diags.Errorf(s.Span, diag.StrayStatement, "ENUMERATOR belongs between ENUM and END ENUM")
		return false
	}
	for !b.top().canHold(s) {
		b.makeWay(s)
	}
	switch f := b.top(); {
	case s.Keyword == "final" && !f.holdsBindings():
		b.diags.Errorf(s.Span, diag.StrayStatement, "FINAL belongs after the CONTAINS of a type definition")
		return false
	case f.holds == cases && len(f.arms) == 1 && len(f.lastArm().body) == 0 && !s.Damaged:
		b.diags.Errorf(s.Span, diag.StrayStatement, "expected %s: no statement can come before the first one", upper(f.dividers[0]))
	}
	return true
}

// makeWay gets past a top frame that cannot hold s: either the header of a procedure is missing
// or unreadable, or the frame's END is missing.
func (b *Builder) makeWay(s *parse.Statement) {
	f := b.top()
	switch {
	case f.awaitsProcedure() && f.excuse():
	case f.holds == unitParts:
		b.diags.Errorf(s.Span, diag.StrayStatement, "only subroutines and functions can follow CONTAINS")
	default:
		b.abandon(s)
		return
	}
	b.imply("subroutine", s)
	b.top().opener().Node.(*syntax.Unit).Damaged = true
	b.top().excuses++
}

func (f *frame) holdsBindings() bool { return f.holds == components && f.isAfterContains() }

func (f *frame) awaitsProcedure() bool {
	return f.holds == interfaces || f.holds == unitParts && f.isAfterContains()
}

func (f *frame) canHold(s *parse.Statement) bool {
	switch f.holds {
	case components:
		if f.isAfterContains() {
			return slices.Contains([]string{"procedure", "generic", "final", "private"}, s.Keyword)
		}
		_, isDeclaration := s.Node.(*syntax.TypeDecl)
		return isDeclaration || slices.Contains([]string{"procedure", "sequence", "private", "byte", "record"}, s.Keyword)
	case enumerators:
		return s.Keyword == "enumerator"
	case interfaces:
		_, isList := s.Node.(parse.ProcedureList)
		return isList
	}
	return !f.isAfterContains()
}

// makeRoomForUnit ends the frames that cannot hold the unit that s opens.
func (b *Builder) makeRoomForUnit(s *parse.Statement) {
	isProcedure := s.Keyword == "subroutine" || s.Keyword == "function"
	for len(b.open) > 0 {
		switch f := b.top(); {
		case f.isImplied && len(b.open) == 1 && f.holdsOnlyUnreadable():
			b.open, b.hasProgram = nil, false
		case !isProcedure:
			b.abandon(s)
		case f.awaitsProcedure():
			return
		case f.holds == unitParts && len(b.open) == 1:
			b.supplyContains(f, s)
		case f.holdsBindings() && len(f.lastArm().body) == 0 && len(b.open) == 2: // that CONTAINS was the unit's
			b.abandon(s)
			b.top().arms = append(b.top().arms, *f.lastArm())
		default:
			b.abandon(s)
		}
	}
}

// holdsOnlyUnreadable is true of the text above the first unit, when that is no Fortran at all.
func (f *frame) holdsOnlyUnreadable() bool {
	isReadable := func(stmt syntax.Stmt) bool { return !isUnreadable(stmt) }
	return len(f.arms) == 1 && !slices.ContainsFunc(f.arms[0].body, isReadable)
}

func isUnreadable(stmt syntax.Stmt) bool {
	if opaque, ok := stmt.(*syntax.Opaque); ok {
		return opaque.Kind == syntax.MissingInclude || opaque.Kind == syntax.Unrecognised
	}
	_, isBad := stmt.(*syntax.Bad)
	return isBad
}

// supplyContains goes on as if CONTAINS stood before s; the END of the unit may be missing instead.
func (b *Builder) supplyContains(f *frame, s *parse.Statement) {
	if f.excuses == 0 {
		b.diags.Errorf(s.Span, diag.MissingEnd, "expected CONTAINS or %s before this %s: it is inside the %s %s",
			f.wantedEnd(), upper(s.Keyword), f.title(), b.place(f.opener().Span, s))
		f.excuses++
	}
	f.arms = append(f.arms, arm{Statement: &parse.Statement{Span: s.Span, Keyword: "contains"}})
	f.lacksContains = true
}

// supplyInterface undoes supplyContains: an END INTERFACE shows that INTERFACE was what was missing.
func (f *frame) supplyInterface(end *parse.Statement) {
	f.arms, f.lacksContains = f.arms[:len(f.arms)-1], false
	f.append(&syntax.Interface{StmtBase: syntax.StmtBase{Span: end.Span}, Bodies: f.units})
	f.units = nil
	f.excuse()
}
