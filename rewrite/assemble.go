package rewrite

import (
	"slices"
	"strings"

	"fdecl2ll/frontend/source"
)

// line is one line of the result, without its line feed.
type line struct {
	text     string
	from     source.Pos // where it starts in the original
	isEdited bool
}

// page gathers the lines of the result.
type page struct {
	*rewriter
	lines    []line
	current  strings.Builder
	from     source.Pos
	isEdited bool
}

func (r *rewriter) assemble(options Options) string {
	sortEdits(r.edits)
	p := &page{rewriter: r}
	p.file(r.tree.Source, options.ExpandIncludes)
	p.endLine()
	lines := foldLongLines(p.lines)
	if options.LineMarkers {
		lines = markLines(r.files, lines)
	}
	texts := make([]string, len(lines))
	for i, l := range lines {
		texts[i] = l.text
	}
	return strings.Join(texts, "\n")
}

func wholeOf(file *source.File) source.Span {
	return source.Span{Start: file.Base, End: file.Base + source.Pos(len(file.Text))}
}

// file writes a file with its edits. An included file with edits takes the place of its INCLUDE line,
// for it may mean something else wherever it is included, and so do the files that it includes.
func (p *page) file(file *source.File, expandsAll bool) {
	rest := wholeOf(file)
	edits, included := p.editsOf(file), map[source.Span]*source.File{}
	for i, at := range p.tree.IncludedAt {
		if inner := p.tree.Includes[i]; contains(rest, at) && (expandsAll || p.isChanged(inner)) {
			edits, included[at] = append(edits, edit{at, "! " + p.files.Text(at) + "\n"}), inner
		}
	}
	sortEdits(edits)
	lineEnd := "\n"
	if first, _, _ := strings.Cut(file.Text, "\n"); strings.HasSuffix(first, "\r") {
		lineEnd = "\r\n"
	}
	for _, e := range edits {
		p.write(p.files.Text(source.Span{Start: rest.Start, End: e.Start}), rest.Start, false)
		p.write(strings.ReplaceAll(e.text, "\n", lineEnd), e.Start, true)
		if inner := included[e.Span]; inner != nil {
			p.from, p.isEdited = 0, false
			p.file(inner, true)
		}
		rest.Start = e.End
	}
	text := p.files.Text(rest)
	if file != p.tree.Source { // the INCLUDE line has a line end of its own
		text = strings.TrimSuffix(strings.TrimSuffix(text, "\n"), "\r")
	}
	p.write(text, rest.Start, false)
}

func (r *rewriter) editsOf(file *source.File) []edit {
	startingAt := func(pos source.Pos) int {
		i, _ := slices.BinarySearchFunc(r.edits, pos, func(e edit, pos source.Pos) int { return int(e.Start) - int(pos) })
		return i
	}
	whole := wholeOf(file)
	return slices.Clone(r.edits[startingAt(whole.Start):startingAt(whole.End+1)])
}

func (r *rewriter) isChanged(file *source.File) bool {
	for i, at := range r.tree.IncludedAt {
		if contains(wholeOf(file), at) && r.isChanged(r.tree.Includes[i]) {
			return true
		}
	}
	return len(r.editsOf(file)) > 0
}

// write adds text that starts at from in the original. All of a new text counts as being there.
func (p *page) write(text string, from source.Pos, isNew bool) {
	for {
		part, rest, endsLine := strings.Cut(text, "\n")
		if p.from == 0 {
			p.from = from
		}
		p.current.WriteString(part)
		if p.isEdited = p.isEdited || isNew; !endsLine {
			return
		}
		p.endLine()
		if text = rest; !isNew {
			from += source.Pos(len(part) + 1)
		}
	}
}

func (p *page) endLine() {
	p.lines = append(p.lines, line{p.current.String(), p.from, p.isEdited})
	p.current.Reset()
	p.from, p.isEdited = 0, false
}

func trimIndent(text string) string { return strings.TrimLeft(text, " \t") }
