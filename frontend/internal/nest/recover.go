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

// symbolic gives each comparison one of its two spellings.
var symbolic = strings.NewReplacer(".eq.", "==", ".ne.", "/=", ".lt.", "<", ".le.", "<=", ".gt.", ">", ".ge.", ">=")

func nameOf(f *frame) string {
	if name := f.name(); name != nil {
		return name.Text
	}
	return ""
}

func (f *frame) title() string {
	if f.isImplied && f.end == "end program" {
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
	file, line := b.files.FileLine(span.Start)
	if own, _ := b.files.FileLine(from.Start); file != own {
		return fmt.Sprintf("on line %d of %s", line, file)
	}
	return fmt.Sprintf("on line %d", line)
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
		b.diags.Errorf(s.Name.Span, diag.EndNameMismatch, "expected no name: the %s %s has none", f.title(), b.place(f.opener().Span, s))
	case symbolic.Replace(s.Name.Text) != symbolic.Replace(want):
		b.diags.Errorf(s.Name.Span, diag.EndNameMismatch, "expected '%s', the name of the %s %s, found '%s'",
			want, upper(f.opener().Keyword), b.place(f.opener().Span, s), s.Name.Text)
	}
}

// excuse uses up one of the frame's excuses, if it has any.
func (f *frame) excuse() bool {
	if f.excuses == 0 {
		return false
	}
	f.excuses--
	return true
}

// abandon ends the top frame because s cannot be inside it.
func (b *Builder) abandon(s *parse.Statement) {
	if !b.top().excuse() {
		b.reportMissingEnd(s)
		b.late = append(b.late, b.top().end)
	}
	if def, ok := b.top().opener().Node.(*syntax.TypeDef); ok && !b.tolerant {
		b.top().opener().Node = unendedType(def, b.top().wholeBody())
	}
	b.closeWithoutEnd()
}

// unendedType stands for a type with no END TYPE, whose last components may really be variables.
func unendedType(def *syntax.TypeDef, body []syntax.Stmt) *syntax.Bad {
	bad := &syntax.Bad{StmtBase: def.StmtBase, Names: []*syntax.Name{def.Name}}
	for _, stmt := range body {
		if decl, ok := stmt.(*syntax.TypeDecl); ok {
			for _, entity := range decl.Entities {
				bad.Names = append(bad.Names, entity.Name)
			}
		}
	}
	return bad
}

// settleBareEnd decides what an END inside a construct was for, by the statement after it (nil at
// the end of the file): either END DO is missing, or this is it with the DO left out.
func (b *Builder) settleBareEnd(next *parse.Statement) {
	end := b.bareEnd
	if end == nil {
		return
	}
	b.bareEnd = nil
	unit := b.innermostUnit()
	opensUnit := next != nil && next.Role == scan.Opener && blocks[next.Keyword].holds == unitParts
	endsHost := next != nil && unit > 0 && next.Keyword != "end" && next.Keyword != b.open[unit].end && endsUnit(next.Keyword)
	if !end.Damaged && (next == nil || opensUnit || endsHost) {
		b.closer(end)
	} else {
		b.misspeltEnd(end)
	}
	b.last = end.Span
}

// innermostUnit returns the index of its frame. The outermost frame is always a unit.
func (b *Builder) innermostUnit() int {
	at := len(b.open) - 1
	for b.open[at].holds != unitParts {
		at--
	}
	return at
}

// misspeltEnd ends the top frame with an END that is not its own.
func (b *Builder) misspeltEnd(s *parse.Statement) {
	if !s.Damaged {
		b.reportMissingEnd(s)
	}
	if s.Keyword != "end" {
		b.late = append(b.late, b.top().end) // in case s was only one too many
	}
	b.closeAt(s)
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
	late := slices.IndexFunc(b.late, func(end string) bool { return end == s.Keyword || s.Keyword == "end" && endsUnit(end) })
	switch {
	case late >= 0:
		b.late = slices.Delete(b.late, late, late+1)
	case len(b.open) > 0 && endsUnit(s.Keyword):
		b.abandonAbove(b.innermostUnit(), s)
		if b.top().isImplied {
			b.closeHeadless(s)
		} else {
			b.misspeltEnd(s)
		}
	case len(b.open) > 0 && b.top().lacksContains && s.Keyword == "end interface":
		b.top().supplyInterface(s)
	case len(b.open) > 0 && b.top().excuse():
	case len(b.open) > 0 && b.top().holds != unitParts:
		b.misspeltEnd(s)
	default:
		b.reportNothingToEnd(s)
	}
}

func (b *Builder) reportNothingToEnd(s *parse.Statement) {
	switch {
	case s.Damaged:
	case s.Keyword == "end":
		b.diags.Errorf(s.Span, diag.StrayStatement, "this END has nothing to end")
	default:
		b.diags.Errorf(s.Span, diag.StrayStatement, "%s has no %s to end", upper(s.Keyword), upper(strings.TrimPrefix(s.Keyword, "end ")))
	}
}

// closeHeadless ends a unit whose header is missing or unreadable, and takes its kind and name from its END.
func (b *Builder) closeHeadless(end *parse.Statement) {
	unit := b.top().opener().Node.(*syntax.Unit)
	if kind, ok := unitKinds[strings.TrimPrefix(end.Keyword, "end ")]; ok {
		unit.Kind = kind
	}
	unit.Name, unit.Damaged = end.Name, true
	if !b.top().excuse() {
		b.reportNothingToEnd(end)
	}
	if len(b.open) == 1 {
		b.hasProgram = unit.Kind == syntax.Program
	}
	b.closeAt(end)
}

// strayDivider reports the first ELSE or CASE of a construct that was never opened.
func (b *Builder) strayDivider(s *parse.Statement) {
	if s.Keyword == "contains" {
		b.diags.Errorf(s.Span, diag.StrayStatement, "BLOCK DATA cannot contain procedures")
		return
	}
	for opener, owner := range blocks {
		if !slices.Contains(owner.dividers, s.Keyword) || slices.Contains(b.late, owner.end) {
			continue
		}
		b.late = append(b.late, owner.end)
		if s.Damaged || len(b.open) > 0 && b.top().excuse() {
			return
		}
		d := b.diags.Errorf(s.Span, diag.StrayStatement, "%s is not inside any %s construct", upper(s.Keyword), upper(opener))
		if opener == "if" {
			d.Suggest("an IF with more than one statement needs THEN at the end of its line")
		}
	}
}
