package rewrite

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

// A generic subprogram becomes a copy of its text for each specific, and a generic interface in its host:
//
//	interface mean
//	  procedure :: mean_r4_1d, mean_r8_1d
//	end interface mean
//	private :: mean_r4_1d, mean_r8_1d

// maxName is the length of a name in Fortran 2018.
const maxName = 63

// expansion is the specifics of one generic subprogram, by their new names.
type expansion struct {
	text  *syntax.Unit
	names []string
}

// subprogram rewrites a contained unit or an interface body.
func (b block) subprogram(text *syntax.Unit, isInterface bool) {
	specifics := b.scope.Specifics(text)
	if specifics == nil {
		b.unit(text, b.scope.Within(text))
		return
	}
	outer, made := b.edits, expansion{text: text}
	whole := edit{Span: source.Span{Start: text.Start, End: b.after(text.End)}}
	for _, specific := range specifics {
		b.edits = nil
		b.unit(text, specific.Scope)
		made.names = append(made.names, b.nameOf(specific))
		b.renameHeader(text, specific)
		sortEdits(b.edits)
		whole.copies = append(whole.copies, b.edits)
	}
	outer = append(outer, whole)
	b.edits = outer
	if isInterface || !text.HasPrefix("module") {
		b.expansions[b.scope.Syntax()] = append(b.expansions[b.scope.Syntax()], made)
	}
}

// nameOf returns the name of a specific, which nothing else has. That of a separate module procedure
// depends on its dummies alone, since another file must arrive at it too.
func (r *rewriter) nameOf(specific sema.Specific) string {
	if specific.Specific == nil {
		return specific.Name
	}
	text := specific.Scope.Syntax()
	if name := r.names[text][specific.Digest]; name != "" {
		return name
	}
	name := specific.Name + specific.Label
	if len(name) > maxName || r.takenWords()[name] || specific.Scope.Knows(name) || text.HasPrefix("module") {
		name = name[:min(len(name), maxName-1-len(specific.Digest))] + "_" + specific.Digest
	}
	r.takenWords()[name] = true
	if written := r.files.Text(text.Name.Span); written == strings.ToUpper(written) {
		name = strings.ToUpper(name)
	}
	if r.names[text] == nil {
		r.names[text] = map[string]string{}
	}
	r.names[text][specific.Digest] = name
	return name
}

func (b block) renameHeader(text *syntax.Unit, specific sema.Specific) {
	s, name := b.in(specific.Scope).specificationSite(text.Header), b.nameOf(specific)
	generic := text.Prefixes[slices.IndexFunc(text.Prefixes, func(prefix *syntax.Name) bool { return prefix.Text == "generic" })]
	if specific.IsRecursive && !text.HasPrefix("recursive") && !text.HasPrefix("non_recursive") {
		s.replace(generic.Span, spellLike(b.files.Text(generic.Span), "recursive"))
	} else {
		_, rest := b.files.File(generic.End).LineAround(generic.End)
		s.replace(source.Span{Start: generic.Start, End: generic.End + source.Pos(len(rest)-len(trimIndent(rest)))}, "")
	}
	s.replace(text.Name.Span, name)
	if text.Kind == syntax.Function && text.Result == nil {
		s.replace(at(text.Header.End), " "+s.spell("result")+"("+b.files.Text(text.Name.Span)+")")
	}
	s.commit()
	if text.EndName != nil {
		b.edits = append(b.edits, edit{Span: text.EndName.Span, text: name})
	}
}

// declareGenerics puts the generic interfaces of a host before next, the statement that follows its declarations.
func (b block) declareGenerics(host *syntax.Unit, next source.Span) {
	s, lines := b.specificationSite(next), []string(nil)
	for _, made := range b.expansions[host] {
		name := b.files.Text(made.text.Name.Span)
		lines = append(lines, s.spell("interface ")+name)
		lines = append(lines, listed(step+s.spell("procedure :: "), made.names)...)
		lines = append(lines, s.spell("end interface ")+name)
		if host.Kind == syntax.Module {
			lines = append(lines, listed(s.spell("private :: "), made.names)...)
		}
	}
	if lines == nil {
		return
	}
	indent := b.indentAt(host.Start) + step
	if len(host.Body) > 0 {
		indent = b.indentAt(host.Body[0].Where().Start)
	}
	text := indent + strings.Join(lines, "\n"+indent) + "\n"
	if start, isFirst := b.lineStart(next); isFirst {
		b.insert(b.aboveComments(start), text)
	} else {
		b.insert(start, "\n"+text)
	}
}

// listed returns statements that between them list some names.
func listed(start string, names []string) (lines []string) {
	const width = 100
	for _, name := range names {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(name) < width {
			lines[last] += ", " + name
		} else {
			lines = append(lines, start+name)
		}
	}
	return lines
}

// listSpecifics puts its specifics in the place of each generic name that a statement lists.
func (s site) listSpecifics(names []*syntax.Name) {
	for _, name := range names {
		specifics, areAccessible := s.scope.Listed(name)
		if !areAccessible {
			s.refuse(name.Span, diag.CannotRewrite, fmt.Sprintf("cannot rewrite this: Fortran 2018 must name each specific of '%s', and some have no name here", name.Text),
				"give the operator its specifics in the module that defines them")
			continue
		}
		var list []string
		for _, specific := range specifics {
			list = append(list, s.nameOf(specific))
		}
		if list != nil {
			s.replace(name.Span, strings.Join(list, ", "))
		}
	}
}

// genericStatement turns one that lists a generic name into an interface block, which older compilers have too.
func (s site) genericStatement(stmt *syntax.Generic) {
	s.listSpecifics(stmt.Specifics)
	if len(s.replacements) == 0 {
		return
	}
	name, list := s.text(stmt.Name), s.text(stmt.Specifics[0].To(stmt.Specifics[len(stmt.Specifics)-1].Span))
	lines := []string{s.spell("interface ") + name, step + s.spell("procedure :: ") + list, s.spell("end interface ") + name}
	for _, access := range stmt.Attrs {
		lines = append(lines, s.text(access)+" :: "+name)
	}
	s.replace(stmt.Span, strings.Join(lines, "\n"+s.indentAt(stmt.Start)))
}

// selectGeneric keeps the lines of the chosen block. If EXIT may name the construct, that becomes a BLOCK.
func (b block) selectGeneric(stmt *syntax.SelectGeneric) {
	s, arm := b.specificationSite(stmt.Span), b.scope.Arm(stmt)
	var opening, closing string
	if arm != nil && stmt.Name != nil && exits(arm.Body, stmt.Name.Text) {
		name := b.files.Text(stmt.Name.Span)
		opening, closing = name+": "+s.spell("block"), s.spell("end block ")+name
	} else if stmt.Label != 0 {
		opening = s.spell("continue")
	}
	if b.labelStart(stmt.End) != stmt.End.Start {
		closing = cmp.Or(closing, s.spell("continue"))
	}
	if arm == nil {
		b.dropStatements(stmt.Span, stmt.End, cmp.Or(opening, closing))
		return
	}
	b.dropStatements(stmt.Span, arm.Span, opening)
	next, earlier := stmt.End, len(b.edits)
	if i := slices.Index(stmt.Cases, arm); i+1 < len(stmt.Cases) {
		next = stmt.Cases[i+1].Span
	}
	b.statements(arm.Body)
	if len(arm.Body) > 0 && !strings.Contains(opening, ":") {
		b.outdent(arm.Span, next, len(b.indentAt(arm.Body[0].Where().Start))-len(b.indentAt(stmt.Start)), b.edits[earlier:])
	}
	if next != stmt.End && closing != "" { // a label on END SELECT stays
		start, _ := b.lineStart(next)
		end, _ := b.lineStart(stmt.End)
		b.drop(source.Span{Start: start, End: end}, "")
		next = stmt.End
	}
	b.dropStatements(next, stmt.End, closing)
}

func exits(body []syntax.Stmt, name string) (found bool) {
	syntax.Walk(body, func(stmt syntax.Stmt) {
		exit, isExit := stmt.(*syntax.Exit)
		found = found || isExit && exit.Name != nil && exit.Name.Text == name
	})
	return found
}

// dropStatements replaces all from one statement to another. With nothing in their place, their lines go too.
func (b block) dropStatements(first, last source.Span, text string) {
	if obstacle := b.obstacleAround(first, last); obstacle != "" {
		b.refuse(first, diag.CannotRewrite, "cannot rewrite SELECT GENERIC "+obstacle, "use 'fdecl2ll wrap'")
		return
	}
	span := first.To(last)
	if text == "" {
		_, rest := b.files.File(last.End).LineAround(last.End)
		start, isFirst := b.lineStart(first)
		after := strings.TrimLeft(rest, " \t;")
		span.End += source.Pos(len(rest) - len(after))
		if isFirst && after == "" {
			span = source.Span{Start: start, End: b.nextLine(last.End)}
		}
	}
	b.drop(span, text)
}

func (b block) drop(span source.Span, text string) {
	b.edits = append(b.edits, edit{Span: span, text: text})
	b.dropped = append(b.dropped, span)
}

// outdent moves the lines between two statements to the left, but for those that edits have taken.
func (b block) outdent(after, before source.Span, columns int, edits []edit) {
	file := b.files.File(after.End)
	end, _ := b.lineStart(before)
	if columns <= 0 || !contains(wholeOf(file), before) {
		return
	}
	for start := b.nextLine(after.End); start < end; start = b.nextLine(start) {
		margin := source.Span{Start: start, End: start + source.Pos(columns)}
		isTaken := slices.ContainsFunc(edits, func(e edit) bool { return e.Start < margin.End && margin.Start < e.End })
		if _, line := file.LineAround(start); !isTaken && len(line)-len(trimIndent(line)) >= columns {
			b.edits = append(b.edits, edit{Span: margin})
		}
	}
}
