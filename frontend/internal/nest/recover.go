package nest

import (
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

func upper(keyword string) string { return strings.ToUpper(keyword) }

// name returns that of the construct or unit, or nil.
func (f *frame) name() *syntax.Name {
	switch node := f.opener().Node.(type) {
	case *syntax.Unit:
		return node.Name
	case *syntax.TypeDef:
		return node.Name
	case *syntax.Interface:
		return node.Generic
	}
	return f.opener().Name
}

func nameOf(f *frame) string {
	if name := f.name(); name != nil {
		return name.Text
	}
	return ""
}

func (f *frame) title() string {
	if f.isImplied {
		return "main program"
	}
	return strings.TrimSpace(upper(f.opener().Keyword) + " " + nameOf(f))
}

func (f *frame) wantedEnd() string {
	if label := f.opener().EndLabel; label != 0 {
		return fmt.Sprintf("statement labelled %d", label)
	}
	return upper(f.end)
}

// place says where an earlier statement is, for a message about the statement from.
func (b *Builder) place(span source.Span, from *parse.Statement) string {
	file := b.files.File(span.Start)
	if file != b.files.File(from.Start) {
		return fmt.Sprintf("on line %d of %s", file.Line(span.Start), file.Name)
	}
	return fmt.Sprintf("on line %d", file.Line(span.Start))
}

func (b *Builder) checkName(f *frame, s *parse.Statement) {
	want := nameOf(f)
	_, isOpaque := f.opener().Node.(*syntax.Opaque)
	switch {
	case s.Damaged || f.opener().Damaged || isOpaque && !f.isExecutable():
	case s.Name == nil:
		if want != "" && f.isExecutable() {
			b.diags.Errorf(s.Span, diag.EndNameMismatch, "the construct %s is named '%s', so its END must name it too",
				b.place(f.opener().Span, s), want).Suggest("write %s %s", upper(s.Keyword), want)
		}
	case want == "":
		if !f.isImplied || !spend(&b.spareEnds) {
			b.diags.Errorf(s.Name.Span, diag.EndNameMismatch, "expected no name: the %s %s has none", f.title(), b.place(f.opener().Span, s))
		}
	case s.Name.Text != want && !strings.HasPrefix(want, "operator("): // an operator may have two spellings
		b.diags.Errorf(s.Name.Span, diag.EndNameMismatch, "expected '%s', the name of the %s %s, found '%s'",
			want, upper(f.opener().Keyword), b.place(f.opener().Span, s), s.Name.Text)
	}
}

// spend uses up one excuse, if there is one.
func spend(excuses *int) bool {
	if *excuses == 0 {
		return false
	}
	*excuses--
	return true
}

// abandon ends the top frame because s cannot be inside it.
func (b *Builder) abandon(s *parse.Statement) {
	if !spend(&b.lostEnds) {
		b.reportMissingEnd(s)
	}
	b.close(source.Span{Start: b.last.End, End: b.last.End})
	b.spareEnds++ // it may only be late
}

func (b *Builder) reportMissingEnd(s *parse.Statement) {
	f, found := b.top(), upper(s.Keyword)
	if found == "" {
		found = "an assignment"
	}
	b.diags.Errorf(s.Span, diag.MissingEnd, "expected %s for the %s %s, found %s",
		f.wantedEnd(), f.title(), b.place(f.opener().Span, s), found)
}

func (b *Builder) abandonAbove(at int, s *parse.Statement) {
	for len(b.open) > at+1 {
		b.abandon(s)
	}
}

// strayEnd deals with an END that matches nothing: it is misspelt if something like it is open.
func (b *Builder) strayEnd(s *parse.Statement) {
	endsUnit := mayEndUnits(s) && s.Keyword != "end interface"
	isMisspelt := len(b.open) > 0 && (b.top().holds == unitParts) == endsUnit
	switch {
	case endsUnit && isMisspelt && b.top().isImplied && spend(&b.spareEnds):
		b.open = b.open[:len(b.open)-1] // the header was unreadable, and this is no main program
	case spend(&b.spareEnds):
	case isMisspelt:
		b.reportMissingEnd(s)
		b.closeAt(s)
		b.spareEnds++
	case s.Keyword == "end" || s.Keyword == "end program":
		b.diags.Errorf(s.Span, diag.StrayStatement, "this %s has nothing to end", upper(s.Keyword))
	default:
		b.diags.Errorf(s.Span, diag.StrayStatement, "%s has no %s to end", upper(s.Keyword), upper(strings.TrimPrefix(s.Keyword, "end ")))
	}
}

func (b *Builder) strayDivider(s *parse.Statement) {
	if b.spareEnds > 0 || s.Damaged {
		return
	}
	var owners []string
	for keyword, block := range blocks {
		if slices.Contains(block.dividers, s.Keyword) {
			owners = append(owners, keyword)
		}
	}
	if len(owners) > 1 {
		b.diags.Errorf(s.Span, diag.StrayStatement, "%s cannot be used here", upper(s.Keyword))
		return
	}
	d := b.diags.Errorf(s.Span, diag.StrayStatement, "%s is not inside any %s construct", upper(s.Keyword), upper(owners[0]))
	if owners[0] == "if" {
		d.Suggest("an IF with more than one statement needs THEN at the end of its line")
	}
	b.spareEnds++
}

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
		b.abandon(s)
	}
	f := b.top()
	switch {
	case f.holdsBindings():
		if s.Keyword != "private" {
			s.Node = &syntax.Opaque{StmtBase: syntax.StmtBase{Span: s.Span}, What: "type-bound procedure"}
		}
		return s.Keyword != "private"
	case len(f.lastArm().body) > 0 || b.spareEnds > 0: // only the first of a run is reported
	case f.isAfterContains():
		b.diags.Errorf(s.Span, diag.StrayStatement, "only subroutines and functions can follow CONTAINS")
		b.spareEnds++
	case f.holds == cases && len(f.arms) == 1:
		b.diags.Errorf(s.Span, diag.StrayStatement, "expected %s: no statement can come before the first one", upper(f.dividers[0]))
	}
	return true
}

func (f *frame) holdsBindings() bool { return f.holds == components && f.isAfterContains() }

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
	return true
}

// makeRoomForUnit ends the frames that cannot hold the unit that s opens.
func (b *Builder) makeRoomForUnit(s *parse.Statement) {
	isProcedure := s.Keyword == "subroutine" || s.Keyword == "function"
	for len(b.open) > 0 {
		switch f := b.top(); {
		case f.isImplied && f.holdsOnlyUnreadable():
			b.open = b.open[:0]
		case !isProcedure:
			b.abandon(s)
		case f.holds == interfaces, f.holds == unitParts && f.isAfterContains():
			return
		case f.holds == unitParts && len(b.open) == 1:
			b.supplyContains(f, s)
		default:
			b.abandon(s)
		}
	}
}

// holdsOnlyUnreadable is true of the text above the first unit, when that is no Fortran at all.
func (f *frame) holdsOnlyUnreadable() bool {
	return len(f.arms) == 1 && !slices.ContainsFunc(f.arms[0].body, func(stmt syntax.Stmt) bool {
		switch stmt := stmt.(type) {
		case *syntax.Bad:
			return false
		case *syntax.Opaque:
			return !stmt.Unbounded && stmt.What != parse.Unrecognised
		}
		return true
	})
}

// supplyContains goes on as if CONTAINS stood before s; the END of the unit may be missing instead.
func (b *Builder) supplyContains(f *frame, s *parse.Statement) {
	if b.lostEnds == 0 {
		b.diags.Errorf(s.Span, diag.MissingEnd, "expected CONTAINS or %s before this %s: it is inside the %s %s",
			f.wantedEnd(), upper(s.Keyword), f.title(), b.place(f.opener().Span, s))
		b.lostEnds++
	}
	f.arms = append(f.arms, arm{Statement: &parse.Statement{Span: s.Span, Keyword: "contains"}})
}
