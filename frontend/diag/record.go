package diag

import (
	"cmp"
	"slices"

	"fdecl2ll/frontend/source"
)

// MaxShown is how many errors, and how many warnings, Print and Records give.
const MaxShown = 100

// Position is a place in a file. Both parts count from 1; a column counts characters.
type Position struct {
	Line   int `json:"line"`
	Column int `json:"column"`
}

// Record is a diagnostic as tools read it. One with no position has no file and line 0.
type Record struct {
	File string `json:"file"`
	Position
	End      Position `json:"end"` // just after the last character
	Severity string   `json:"severity"`
	Code     Code     `json:"code"`
	Message  string   `json:"message"`
	Fix      string   `json:"fix,omitempty"`
}

func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Records returns the diagnostics that Print shows, in the same order. It is never nil.
func Records(files *source.Set, list *List) []Record {
	records := []Record{}
	for _, d := range shown(files, list) {
		records = append(records, record(files, d))
	}
	return records
}

func record(files *source.Set, d *Diagnostic) Record {
	r := Record{Severity: d.Severity.String(), Code: d.Code, Message: d.Message, Fix: d.Fix}
	span := files.Written(d.Span)
	if file := files.File(span.Start); file != nil {
		r.File, r.Position = Locate(files, span.Start)
		_, r.End = Locate(files, min(max(span.Start, span.End), file.Base+source.Pos(len(file.Text))))
	}
	return r
}

// Locate returns the place to show for a position.
func Locate(files *source.Set, pos source.Pos) (file string, at Position) {
	file, line := files.FileLine(pos)
	return file, Position{Line: line, Column: files.Column(pos)}
}

// shown sorts the diagnostics, drops repeats, and ends with a note if there are too many.
// Files are ordered by name, since their positions depend on which was read first.
func shown(files *source.Set, list *List) []*Diagnostic {
	type placed struct {
		file   string
		offset source.Pos
		*Diagnostic
	}
	sorted := make([]placed, len(list.items))
	for i, d := range list.items {
		sorted[i].Diagnostic = d
		start := files.Written(d.Span).Start
		if file := files.File(start); file != nil {
			sorted[i].file, sorted[i].offset = file.Name, start-file.Base
		}
	}
	slices.SortStableFunc(sorted, func(a, b placed) int {
		return cmp.Or(cmp.Compare(a.file, b.file), cmp.Compare(a.offset, b.offset))
	})
	sorted = slices.CompactFunc(sorted, func(a, b placed) bool {
		return a.file == b.file && a.offset == b.offset && a.Message == b.Message
	})

	var kept List
	var counts [Warning + 1]int
	for _, d := range sorted {
		counts[d.Severity]++
		if counts[d.Severity] <= MaxShown {
			kept.Add(d.Diagnostic)
		}
	}
	if counts[Warning] > MaxShown {
		kept.Warnf(source.Span{}, LimitExceeded, "too many warnings: only the first %d are shown", MaxShown)
	}
	if counts[Error] > MaxShown {
		kept.Errorf(source.Span{}, LimitExceeded, "too many errors: only the first %d are shown", MaxShown)
	}
	return kept.items
}
