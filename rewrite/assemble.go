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
	p.file(r.tree.Source, r.edits, options.ExpandIncludes)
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

// file writes a file with those of some sorted edits that are in it.
func (p *page) file(file *source.File, all []edit, expandsAll bool) {
	whole := wholeOf(file)
	if file != p.tree.Source { // the INCLUDE line has a line end of its own
		whole.End = whole.Start + source.Pos(len(strings.TrimSuffix(strings.TrimSuffix(file.Text, "\n"), "\r")))
	}
	p.stretch(whole, all, expandsAll)
}

// stretch writes a part of a file. An included file with edits takes the place of its INCLUDE line,
// for it may mean something else wherever it is included, and so do the files that it includes.
func (p *page) stretch(rest source.Span, all []edit, expandsAll bool) {
	edits, included := editsIn(rest, all), map[source.Span]*source.File{}
	for i, at := range p.tree.IncludedAt {
		if inner := p.tree.Includes[i]; contains(rest, at) && (expandsAll || p.isChanged(inner, all)) {
			edits, included[at] = append(edits, edit{Span: at, text: "! " + p.files.Text(at) + "\n"}), inner
		}
	}
	sortEdits(edits)
	lineEnd := "\n"
	if first, _, _ := strings.Cut(p.files.File(rest.Start).Text, "\n"); strings.HasSuffix(first, "\r") {
		lineEnd = "\r\n"
	}
	for _, e := range edits {
		if e.Start < rest.Start {
			continue // an INCLUDE line within text that was copied or dropped
		}
		p.write(p.files.Text(source.Span{Start: rest.Start, End: e.Start}), rest.Start, false)
		if e.copies == nil {
			p.write(strings.ReplaceAll(e.text, "\n", lineEnd), e.Start, true)
		}
		if e.copies == nil && e.text == "" && strings.TrimSpace(p.current.String()) == "" {
			p.from = 0 // the line starts with what follows
		}
		for i, own := range e.copies {
			if i > 0 {
				p.write(lineEnd+lineEnd+p.indentAt(e.Start), e.Start, true)
			}
			p.stretch(e.Span, own, expandsAll)
		}
		if inner := included[e.Span]; inner != nil {
			p.from, p.isEdited = 0, false
			p.file(inner, all, true)
		}
		rest.Start = e.End
	}
	p.write(p.files.Text(source.Span{Start: rest.Start, End: max(rest.Start, rest.End)}), rest.Start, false)
}

// editsIn returns those of some sorted edits that start within a span, or at its end.
func editsIn(span source.Span, all []edit) []edit {
	startingAt := func(pos source.Pos) int {
		i, _ := slices.BinarySearchFunc(all, pos, func(e edit, pos source.Pos) int { return int(e.Start) - int(pos) })
		return i
	}
	return slices.Clone(all[startingAt(span.Start):startingAt(span.End+1)])
}

func (r *rewriter) isChanged(file *source.File, all []edit) bool {
	for i, at := range r.tree.IncludedAt {
		if contains(wholeOf(file), at) && r.isChanged(r.tree.Includes[i], all) {
			return true
		}
	}
	return len(editsIn(wholeOf(file), all)) > 0
}

// write adds text that starts at from in the original. All of a new text counts as being there.
func (p *page) write(text string, from source.Pos, isNew bool) {
	for {
		part, rest, endsLine := strings.Cut(text, "\n")
		if p.from == 0 {
			p.from = from
		}
		p.current.WriteString(part)
		p.isEdited = p.isEdited || isNew
		if !endsLine {
			return
		}
		p.endLine()
		text = rest
		if !isNew {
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
