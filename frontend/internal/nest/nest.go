// Package nest gathers a flat list of statements into constructs and program units. After a
// missing or stray END it takes the likeliest reading, so that one mistake earns one message.
package nest

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/internal/scan"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// Builder takes the statements of a file in order.
type Builder struct {
	files    *source.Set
	diags    *diag.List
	tolerant bool

	units      []*syntax.Unit
	open       []*frame
	last       source.Span // the statement before the current one
	hasProgram bool

	late    []string         // ENDs reported as missing: one that comes after all is no new mistake
	bareEnd *parse.Statement // an END inside a construct; the next statement tells what it ends
}

// frame is a construct or unit that has not ended yet.
type frame struct {
	*block
	arms          []arm // the first belongs to the opening statement
	units         []*syntax.Unit
	endName       *syntax.Name
	isImplied     bool // a unit with no header, or none that could be read
	lacksContains bool // its last arm is a CONTAINS that we supplied

	// excuses counts mistakes already reported here, such as an unrecognised statement, that would
	// each explain one missing or stray END.
	excuses int
}

// arm is an opening or dividing statement and what follows it.
type arm struct {
	*parse.Statement
	body []syntax.Stmt
}

func (f *frame) opener() *parse.Statement { return f.arms[0].Statement }
func (f *frame) lastArm() *arm            { return &f.arms[len(f.arms)-1] }
func (f *frame) isAfterContains() bool    { return f.lastArm().Keyword == "contains" }

func (f *frame) append(stmt syntax.Stmt) { f.lastArm().body = append(f.lastArm().body, stmt) }

// New returns a builder that reports to diags. A tolerant one reports nothing: the branches of an
// #if may each open the same construct.
func New(files *source.Set, diags *diag.List, tolerant bool) *Builder {
	if tolerant {
		diags = &diag.List{}
	}
	return &Builder{files: files, diags: diags, tolerant: tolerant}
}

// Add takes the next statement, and keeps the pointer.
func (b *Builder) Add(s *parse.Statement) {
	b.settleBareEnd(s)
	if s.Damaged && len(b.open) > 0 && b.top().awaitsProcedure() && (s.Role == scan.Simple || s.Keyword == "module") {
		s.Role = scan.Unknown // probably a misspelt header, or MODULE PROCEDURE
	}
	switch s.Role {
	case scan.Opener:
		b.opener(s)
	case scan.Divider:
		b.divider(s)
	case scan.Closer:
		if s.Keyword == "end" && len(b.open) > 0 && b.top().holds != unitParts {
			b.bareEnd = s
			return
		}
		b.closer(s)
	case scan.Unknown:
		b.simple(s)
		b.top().excuses++
	default:
		b.simple(s)
	}
	b.last = s.Span
	for s.Label != 0 && s.Role != scan.Opener && len(b.open) > 0 && b.top().opener().EndLabel == s.Label {
		b.close(s.Span)
	}
}

// Finish ends whatever is still open and returns the program units.
func (b *Builder) Finish() []*syntax.Unit {
	b.settleBareEnd(nil)
	if len(b.open) > 0 && b.top().excuses == 0 {
		// A file that is cut short lacks many ENDs for one reason.
		f := b.top()
		b.diags.Errorf(f.opener().Span, diag.MissingEnd, "the file ends before the %s of this %s", f.wantedEnd(), f.title())
	}
	for len(b.open) > 0 {
		b.closeWithoutEnd()
	}
	return b.units
}

// Depth returns how many constructs and units are open.
func (b *Builder) Depth() int { return len(b.open) }

func (b *Builder) top() *frame { return b.open[len(b.open)-1] }

func (b *Builder) push(s *parse.Statement) {
	b.hasProgram = b.hasProgram || s.Keyword == "program"
	b.open = append(b.open, &frame{block: blocks[s.Keyword], arms: []arm{{Statement: s}}})
}

// needUnit starts a main program at s if no unit is open.
func (b *Builder) needUnit(s *parse.Statement) {
	if len(b.open) == 0 {
		b.imply("program", s)
	}
}

// imply starts a unit at s, as if a header stood before it.
func (b *Builder) imply(keyword string, s *parse.Statement) {
	start := source.Span{Start: s.Start, End: s.Start}
	b.push(&parse.Statement{Span: start, Keyword: keyword, Node: &syntax.Unit{Kind: unitKinds[keyword]}})
	b.top().isImplied = true
}

func (b *Builder) opener(s *parse.Statement) {
	if blocks[s.Keyword].holds == unitParts {
		b.makeRoomForUnit(s)
		b.late = slices.DeleteFunc(b.late, func(end string) bool { return !endsUnit(end) })
	} else {
		b.makeRoomFor(s)
	}
	b.push(s)
}

func (b *Builder) simple(s *parse.Statement) {
	list, isList := s.Node.(parse.ProcedureList)
	if isList && s.Keyword == "module procedure" && len(b.open) > 0 && b.top().holds == unitParts && b.top().isAfterContains() {
		s.Role, s.Node = scan.Opener, &syntax.Unit{Kind: syntax.SeparateProcedure, Name: list.Names()[0]}
		b.push(s)
		return
	}
	if !b.makeRoomFor(s) {
		return
	}
	f := b.top()
	switch node := s.Node.(type) {
	case parse.Enumerators:
		if enum, ok := f.opener().Node.(*syntax.Enum); ok {
			enum.Enumerators = append(enum.Enumerators, node...)
		}
	case parse.ProcedureList:
		if generic, ok := f.opener().Node.(*syntax.Interface); ok {
			generic.Procedures = append(generic.Procedures, node.Names()...)
			if s.Keyword == "module procedure" {
				generic.ModuleProcedures = append(generic.ModuleProcedures, node.Names()...)
			}
		} else if f.holdsBindings() {
			node.Decl.Span = s.Span
			f.append(node.Decl)
		}
	case syntax.Stmt:
		f.append(node)
	}
}

func (b *Builder) divider(s *parse.Statement) {
	if s.Keyword == "contains" {
		b.needUnit(s)
	}
	at := b.find(s, func(f *frame) bool { return slices.Contains(f.dividers, s.Keyword) })
	if at < 0 {
		b.strayDivider(s)
		return
	}
	b.abandonAbove(at, s)
	f := b.top()
	if last := f.lastArm(); isFinalArm(last) {
		b.diags.Errorf(s.Span, diag.StrayStatement, "%s cannot follow the %s %s", upper(s.Keyword), upper(last.Keyword), b.place(last.Span, s))
		return
	}
	if s.Name != nil {
		b.checkName(f, s)
	}
	if s.Keyword == "contains" && b.isInternal(at) {
		b.diags.Errorf(s.Span, diag.StrayStatement, "an internal procedure or an interface body cannot contain procedures")
	}
	f.arms = append(f.arms, arm{Statement: s})
}

func isFinalArm(a *arm) bool {
	branch, isBranch := a.Node.(*syntax.Branch)
	return isBranch && branch.Cond == nil || a.Keyword == "contains"
}

// isInternal reports whether the frame is a procedure inside anything but a module.
func (b *Builder) isInternal(at int) bool {
	if b.open[at].holds != unitParts || at == 0 {
		return false
	}
	host := b.open[at-1]
	mayBeModule := host.isImplied && host.excuses > 0
	return !mayBeModule && !strings.HasSuffix(host.opener().Keyword, "module")
}

func (b *Builder) closer(s *parse.Statement) {
	if len(b.open) == 0 && !b.hasProgram && len(b.late) == 0 && (s.Keyword == "end" || s.Keyword == "end program") {
		b.needUnit(s)
	}
	at := b.find(s, func(f *frame) bool { return f.endsWith(s) })
	if at < 0 {
		b.strayEnd(s)
		return
	}
	b.abandonAbove(at, s)
	f := b.top()
	if f.isImplied && f.excuses > 0 && s.Name != nil {
		b.closeHeadless(s)
		return
	}
	b.checkName(f, s)
	if label := f.opener().EndLabel; label != 0 && label != s.Label && !f.opener().Damaged {
		b.diags.Errorf(s.Span, diag.MissingEnd, "this END DO needs the label %d, which the DO %s names", label, b.place(f.opener().Span, s))
	}
	b.closeAt(s)
}

func (f *frame) endsWith(s *parse.Statement) bool {
	if s.Keyword == "end block data" && f.end == "end block" && s.Name == nil && nameOf(f) == "data" {
		s.Keyword, s.Name = f.end, f.name() // the construct is called "data"
	}
	return f.end == s.Keyword || s.Keyword == "end" && f.holds == unitParts
}

// find returns the index of the open frame that s belongs to, or -1. It looks past frames whose
// END is missing, but a construct's statement never reaches outside its unit.
func (b *Builder) find(s *parse.Statement, fits func(*frame) bool) int {
	found := -1
	for at, f := range slices.Backward(b.open) {
		if fits(f) {
			if s.Name == nil || s.Name.Text == nameOf(f) {
				return at
			}
			found = max(found, at)
		}
		if f.holds == unitParts && !endsUnit(s.Keyword) && s.Keyword != "end interface" {
			break
		}
	}
	return found
}

// closeAt ends the top frame with its END statement, whose label becomes a CONTINUE.
func (b *Builder) closeAt(end *parse.Statement) {
	f := b.top()
	f.endName = end.Name
	if end.Label == 0 {
		b.close(end.Span)
		return
	}
	target := &syntax.Continue{StmtBase: syntax.StmtBase{Span: end.Span, Label: int(end.Label)}}
	if f.holds == unitParts || f.end == "end do" || f.end == "end block" {
		f.arms[0].body = append(f.arms[0].body, target)
		b.close(end.Span)
		return
	}
	b.close(end.Span)
	if f.isExecutable() {
		b.top().append(target)
	}
}

func (b *Builder) closeWithoutEnd() { b.close(source.Span{Start: b.last.End, End: b.last.End}) }

// close ends the top frame and hands what it built to the one below.
func (b *Builder) close(end source.Span) {
	f := b.top()
	b.open = b.open[:len(b.open)-1]
	if len(b.open) > 0 {
		b.top().excuses += f.excuses // an END meant for an outer frame may have ended this one
	}
	switch {
	case f.holds != unitParts:
		for _, stmt := range f.assemble(end) {
			b.top().append(stmt)
		}
	case len(b.open) > 0:
		b.top().units = append(b.top().units, f.assembleUnit(end))
	default:
		b.units = append(b.units, f.assembleUnit(end))
	}
}
