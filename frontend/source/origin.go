package source

import (
	"sort"
	"unicode/utf8"
)

// Origin says where a stretch of preprocessed text came from. The stretch lasts until the next Origin.
type Origin struct {
	Offset int  // in the preprocessed text
	Span        // as written: the same characters, or the use of a macro
	IsCopy bool // they are the same characters
}

// Renumbering is the effect of #line: the line that starts at From has this file name and number.
type Renumbering struct {
	From Pos
	Name string
	Line int
}

// Written returns a span as the user wrote it. All that a macro expands to is written where the
// macro is used. Outside preprocessed text, it is the span itself.
func (s *Set) Written(span Span) Span {
	file := s.File(span.Start)
	if file == nil || len(file.Origins) == 0 {
		return span
	}
	first := file.writtenCharacter(span.Start)
	if span.End <= span.Start {
		return Span{first.Start, first.Start}
	}
	last := file.writtenCharacter(span.End - 1)
	if last.End < first.End || s.File(last.Start) != s.File(first.Start) {
		return first
	}
	return first.To(last)
}

func (f *File) writtenCharacter(pos Pos) Span {
	offset := int(pos - f.Base)
	origin := f.Origins[sort.Search(len(f.Origins), func(i int) bool { return f.Origins[i].Offset > offset })-1]
	if !origin.IsCopy {
		return origin.Span
	}
	start := min(origin.Start+Pos(offset-origin.Offset), origin.End)
	return Span{start, min(start+1, origin.End)}
}

// FileLine returns the file name and line number to show for pos: those of the text as it was
// written, or what #line has made of them. The line is 0 for no position.
func (s *Set) FileLine(pos Pos) (name string, line int) {
	file, pos := s.written(pos)
	if file == nil {
		return "", 0
	}
	after := sort.Search(len(file.Renumberings), func(i int) bool { return file.Renumberings[i].From > pos })
	if after == 0 {
		return file.Name, file.Line(pos)
	}
	r := file.Renumberings[after-1]
	return r.Name, r.Line + file.Line(pos) - file.Line(r.From)
}

// Column returns the column to show for pos, in characters counted from 1.
func (s *Set) Column(pos Pos) int {
	file, pos := s.written(pos)
	before, _ := file.LineAround(pos)
	return utf8.RuneCountInString(before) + 1
}

func (s *Set) written(pos Pos) (*File, Pos) {
	file := s.File(pos)
	if file == nil || len(file.Origins) == 0 {
		return file, pos
	}
	pos = file.writtenCharacter(pos).Start
	return s.File(pos), pos
}
