package rewrite

import (
	"slices"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
)

// site is a place within a statement. Its copies share the changes to that statement.
type site struct {
	*rewriter
	*changes
	scope sema.Scope
	stmt  source.Span

	obstacle string // where we are, if nothing there can be evaluated ahead of the statement
	isPure   bool   // every function here has to be pure
	pointer  string // the one whose bounds the statement sets
}

// changes is what is to become of one statement.
type changes struct {
	replacements []edit
	ahead        []association
	named        map[string]bool
}

// association is an operand that is evaluated ahead of its statement.
type association struct {
	name, value string
	isOrdered   bool // it may affect or use those before it, or affect those after
	// lines declare and define name in a BLOCK, where ASSOCIATE and value would not do.
	lines []string
}

func (r *rewriter) site(scope sema.Scope, stmt source.Span, obstacle string) site {
	return site{rewriter: r, changes: &changes{}, scope: scope, stmt: stmt, obstacle: obstacle}
}

// replace notes the new text of a span, which takes in the replacements within it.
func (s site) replace(span source.Span, text string) {
	s.replacements = slices.DeleteFunc(s.replacements, func(e edit) bool { return contains(span, e.Span) && e.Start != e.End })
	s.replacements = append(s.replacements, edit{Span: span, text: text})
}

func (s site) hasReplacements(node syntax.Node) bool {
	return slices.ContainsFunc(s.replacements, func(e edit) bool { return contains(node.Where(), e.Span) })
}

// text returns a part of the statement on one line, with its forms rewritten and with some more edits.
func (s site) text(node syntax.Node, more ...edit) string {
	span := node.Where()
	edits := slices.Concat(more, s.replacements)
	slices.SortStableFunc(edits, func(a, b edit) int { return int(a.Start) - int(b.Start) })
	var text strings.Builder
	for _, e := range edits {
		if contains(span, e.Span) {
			text.WriteString(s.files.Text(source.Span{Start: span.Start, End: e.Start}) + e.text)
			span.Start = e.End
		}
	}
	return frontend.OneLine(text.String() + s.files.Text(span))
}

// commit makes the replacements final. Comments within them move to lines above the statement.
func (s site) commit() {
	sortEdits(s.replacements)
	for _, e := range s.replacements {
		for _, comment := range s.commentsIn(e.Span) {
			if comment[0] == '#' {
				s.refuse(e.Span, diag.CannotRewrite, "cannot rewrite this: it has a preprocessor line within it",
					"put whole statements in the branches of the #if, or use 'fdecl2ll wrap'")
				return
			}
			start := s.labelStart(s.stmt)
			s.insert(start, comment+"\n"+s.indentAt(start))
		}
	}
	s.edits = append(s.edits, s.replacements...)
}

// commentsIn returns the comments and preprocessor lines between the words of a span.
func (r *rewriter) commentsIn(span source.Span) (comments []string) {
	if !strings.Contains(r.files.Text(span), "\n") {
		return nil
	}
	for _, word := range frontend.Words(r.files, span) {
		for line := range strings.Lines(r.files.Text(source.Span{Start: span.Start, End: word.Start})) {
			if start := strings.IndexAny(line, "!#"); start >= 0 && !isLineMarker(line) {
				comments = append(comments, strings.TrimSpace(line[start:]))
			}
		}
		span.Start = word.End
	}
	return comments
}

// labelStart returns where a statement starts, counting its label.
func (r *rewriter) labelStart(stmt source.Span) source.Pos {
	before, _ := r.files.File(stmt.Start).LineAround(stmt.Start)
	label := before[len(strings.TrimRight(before, " \t0123456789")):]
	return stmt.Start - source.Pos(len(strings.TrimLeft(label, " \t")))
}

// indentAt returns the blanks that lead up to the first statement on the line of pos, or to pos.
func (r *rewriter) indentAt(pos source.Pos) string {
	before, _ := r.files.File(pos).LineAround(pos)
	margin := before[:len(before)-len(strings.TrimLeft(before, " \t0123456789"))]
	return strings.Map(func(c rune) rune {
		if c == '\t' {
			return c
		}
		return ' '
	}, margin)
}

// after returns the place for a line that is to follow a statement: past its comment, if it has one.
func (r *rewriter) after(stmt source.Span) source.Pos {
	_, rest := r.files.File(stmt.Start).LineAround(stmt.End)
	if strings.HasPrefix(strings.TrimLeft(rest, " \t"), "!") {
		return stmt.End + source.Pos(len(rest))
	}
	return stmt.End
}

// lineStart returns where the line of a statement starts, if the statement is the first on it, and
// otherwise where the statement does.
func (r *rewriter) lineStart(stmt source.Span) (start source.Pos, isFirst bool) {
	start = r.labelStart(stmt)
	if before, _ := r.files.File(start).LineAround(start); strings.TrimSpace(before) == "" {
		return start - source.Pos(len(before)), true
	}
	return start, false
}

// nextLine returns where the line after that of pos starts.
func (r *rewriter) nextLine(pos source.Pos) source.Pos {
	file := r.files.File(pos)
	rest := file.Text[pos-file.Base:]
	if end := strings.IndexByte(rest, '\n'); end >= 0 {
		return pos + source.Pos(end+1)
	}
	return pos + source.Pos(len(rest))
}

// aboveComments returns the start of the blank lines and comments that lead up to the start of a line.
func (r *rewriter) aboveComments(start source.Pos) source.Pos {
	file := r.files.File(start)
	for start > file.Base {
		above := file.Text[:start-file.Base-1]
		line := above[strings.LastIndexByte(above, '\n')+1:]
		if text := strings.TrimSpace(line); text != "" && text[0] != '!' {
			break
		}
		start -= source.Pos(len(line) + 1)
	}
	return start
}
