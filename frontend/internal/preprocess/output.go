package preprocess

import (
	"fmt"
	"strings"

	"fdecl2ll/frontend/source"
)

// output is the preprocessed text so far.
type output struct {
	text    strings.Builder
	origins []source.Origin
}

// copy adds a part of the input of a file.
func (o *output) copy(f *file, start, end int) {
	for start < end {
		stop := end
		if next := f.cutsUpTo(start); next < len(f.cuts) {
			stop = min(end, f.cuts[next].at)
		}
		span := f.span(start, stop)
		if last := o.last(); last != nil && last.IsCopy && last.End == span.Start {
			last.End = span.End
		} else {
			o.origins = append(o.origins, source.Origin{Offset: o.text.Len(), Span: span, IsCopy: true})
		}
		o.text.WriteString(f.text[start:stop])
		start = stop
	}
}

// add adds text that takes the place of a span.
func (o *output) add(text string, from source.Span) {
	if last := o.last(); last == nil || last.IsCopy || last.Span != from {
		o.origins = append(o.origins, source.Origin{Offset: o.text.Len(), Span: from})
	}
	o.text.WriteString(text)
}

func (o *output) last() *source.Origin {
	if len(o.origins) == 0 {
		return nil
	}
	return &o.origins[len(o.origins)-1]
}

// endLine keeps the last line of a file apart from what follows.
func (o *output) endLine(at source.Span) {
	if text := o.text.String(); text != "" && !strings.HasSuffix(text, "\n") {
		o.add("\n", at)
	}
}

// longestGap is the most blank lines that Marked writes to save a marker.
const longestGap = 8

// Marked returns the text with line markers, such as # 12 "a.F90", that tell another reader where
// each line was written.
func (r Result) Marked(files *source.Set) string {
	var text strings.Builder
	name, number := r.Name, 1
	mark := func() { fmt.Fprintf(&text, "# %d %s\n", number, quoted(name)) }
	mark()
	// CMake learns from the markers what a source depends on, so a header of macros alone needs one too.
	for _, header := range r.Headers {
		fmt.Fprintf(&text, "# 1 %s\n", quoted(header.Name))
		mark()
	}
	pos := r.Base
	for line := range strings.Lines(r.Text) {
		ownName, ownNumber := files.FileLine(pos)
		gap := ownNumber - number
		isNear := ownName == name && 0 <= gap && gap <= longestGap
		name, number = ownName, ownNumber
		if isNear {
			text.WriteString(strings.Repeat("\n", gap))
		} else {
			mark()
		}
		text.WriteString(line)
		number++
		pos += source.Pos(len(line))
	}
	return text.String()
}

var (
	escaper   = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`)
	unescaper = strings.NewReplacer(`\\`, `\`, `\"`, `"`)
)

// quoted returns a file name as a string of C.
func quoted(name string) string { return `"` + escaper.Replace(name) + `"` }
