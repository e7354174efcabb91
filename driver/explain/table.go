package explain

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"fdecl2ll/codegen/layout"
)

// The columns of the table of arrays. The bounds take the room that the others leave.
const (
	nameColumn = iota
	rankColumn
	boundsColumn
	storageColumn
	bytesColumn
	descriptorColumn
	columnCount
)

type row [columnCount]string

var heading = row{"array", "rank", "bounds", "storage", "bytes", "descriptor"}

const (
	gap         = "  "
	indent      = "      " // of what stands under a row
	widestName  = 16       // a longer one gets a line of its own
	leastBounds = 12
)

// table lays text out within a width, as far as its words allow.
type table struct {
	text   strings.Builder
	width  int
	widths [columnCount]int
}

// Text returns the report as tables of at most width columns.
func (r *Report) Text(width int) string {
	t := table{width: width}
	t.arrays(r.Arrays, r.Layout)
	t.line("")
	t.temporaries(r.Temporaries)
	return t.text.String()
}

func (t *table) line(text string) { t.text.WriteString(strings.TrimRight(printable(text), " ") + "\n") }

// paragraph writes text after first, and any further lines after rest.
func (t *table) paragraph(first, rest, text string) {
	for _, line := range wrap(text, t.width-len(rest)) {
		t.line(first + line)
		first = rest
	}
}

func (t *table) arrays(arrays []Array, layoutName string) {
	if len(arrays) == 0 {
		t.line("No arrays are declared.")
		return
	}
	rows := make([]row, len(arrays))
	for i, array := range arrays {
		rows[i] = rowOf(array)
	}
	t.measure(rows)
	t.paragraph("", "", "Arrays under layout "+layoutName+", each above its classic declaration.")
	t.line("A bound shown as ? is known only at run time.")
	for i, array := range arrays {
		if i == 0 || array.Scope != arrays[i-1].Scope {
			t.line("")
			t.paragraph("", indent, array.Scope.title())
			t.row(heading)
		}
		t.row(rows[i])
		t.paragraph(indent, indent+gap+gap, array.Classic)
		if array.DynamicType != "" {
			t.line(indent + "The dynamic type is " + array.dynamicTypeText() + ".")
		}
	}
}

func (t *table) measure(rows []row) {
	for _, r := range append(rows, heading) {
		for column, cell := range r {
			if column != nameColumn || len(cell) <= widestName {
				t.widths[column] = max(t.widths[column], len(cell))
			}
		}
	}
	excess := -t.width
	for _, width := range t.widths {
		excess += len(gap) + width
	}
	for _, shrinking := range [...]struct{ column, least int }{{boundsColumn, leastBounds}, {nameColumn, len(heading[nameColumn])}} {
		cut := max(min(excess, t.widths[shrinking.column]-shrinking.least), 0)
		t.widths[shrinking.column] -= cut
		excess -= cut
	}
}

func (t *table) row(r row) {
	if len(r[nameColumn]) > t.widths[nameColumn] {
		t.line(gap + r[nameColumn])
		r[nameColumn] = ""
	}
	for _, bounds := range wrap(r[boundsColumn], t.widths[boundsColumn]) {
		r[boundsColumn] = bounds
		var line strings.Builder
		for column, cell := range r {
			width := -t.widths[column]
			if column == rankColumn || column == bytesColumn {
				width = -width
			}
			fmt.Fprintf(&line, "%s%*s", gap, width, cell)
		}
		t.line(line.String())
		r = row{}
	}
}

func rowOf(a Array) row {
	r := row{a.Name, "any", a.boundsText(), string(a.Storage), "-", "none: " + a.Descriptor.Reason}
	if a.Rank != nil {
		r[rankColumn] = strconv.Itoa(*a.Rank)
	}
	if a.Bytes != nil {
		r[bytesColumn] = strconv.FormatInt(*a.Bytes, 10)
	}
	switch {
	case a.Descriptor.Layout == "":
	case a.Rank == nil:
		r[descriptorColumn] = fmt.Sprintf("up to %d bytes", a.Descriptor.Bytes)
	default:
		r[descriptorColumn] = fmt.Sprintf("%d bytes", a.Descriptor.Bytes)
	}
	return r
}

func (a Array) dynamicTypeText() string {
	switch {
	case a.DynamicType == layout.Argument:
		return "a hidden argument"
	case a.Descriptor.Layout == "":
		return "an addendum to the address"
	default:
		return "an addendum, in the last 8 bytes of the descriptor"
	}
}

func (a Array) boundsText() string {
	if len(a.Bounds) == 0 {
		return "-"
	}
	bound := func(value *int64) string {
		if value == nil {
			return "?"
		}
		return strconv.FormatInt(*value, 10)
	}
	dims := make([]string, len(a.Bounds))
	for k, dim := range a.Bounds {
		dims[k] = bound(dim.Lower) + ":" + bound(dim.Upper)
	}
	text := strings.Join(dims, ", ")
	if a.Form == assumedSize {
		return strings.TrimSuffix(text, "?") + "*"
	}
	return text
}

func (s Scope) title() string {
	title := strings.TrimSpace(s.Kind + " " + s.Name)
	if s.Host != "" {
		title += " in " + s.Host
	}
	if s.Specific != "" {
		title += ", for " + s.Specific
	}
	return fmt.Sprintf("%s (%s:%d)", title, s.File, s.Line)
}

func (t *table) temporaries(list []Temporary) {
	if len(list) == 0 {
		t.line("No array temporaries, and no copy-in/out.")
		return
	}
	t.line("Array temporaries and copy-in/out")
	for _, temporary := range list {
		t.line("")
		t.paragraph("", indent, fmt.Sprintf("%s:%d: %s for %s", temporary.File, temporary.Line, temporary.Kind, temporary.Text))
		t.paragraph(gap, gap, temporary.Reason)
	}
}

// wrap breaks text into lines: after a comma where that fills half of the line, or else at a blank.
func wrap(text string, width int) (lines []string) {
	for len(text) > width {
		head := text[:width+1]
		at := strings.LastIndex(head, ", ") + 1
		if at <= width/2 {
			at = max(at, strings.LastIndex(head, " "))
		}
		if at <= 0 {
			if at = strings.Index(text, " "); at < 0 {
				break
			}
		}
		lines, text = append(lines, text[:at]), strings.TrimLeft(text[at:], " ")
	}
	return append(lines, text)
}

// printable keeps the control characters of a file name or a string from reaching a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\t' {
			return ' '
		}
		if !unicode.IsGraphic(r) {
			return utf8.RuneError
		}
		return r
	}, text)
}
