// Package source holds the text of a compilation and maps positions back to it.
package source

import (
	"sort"
	"strings"
	"sync"
)

// Pos is a byte offset into the files of one Set, laid end to end. Zero is no position.
type Pos uint32

// Span is the text from Start up to, and not including, End.
type Span struct{ Start, End Pos }

// Where lets every node that embeds a Span say where it was written.
func (s Span) Where() Span { return s }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// File is one source text.
type File struct {
	Name string
	Text string
	Base Pos // the position of Text[0]

	Encoding Encoding // how it was saved

	Origins      []Origin      // of a preprocessed text, in order
	Renumberings []Renumbering // by the #line directives of a written text, in order

	indexOnce  sync.Once
	lineStarts []int
}

// Line returns the line of pos in Text, counted from 1. The line to show to a user is Set.FileLine.
func (f *File) Line(pos Pos) int {
	f.indexOnce.Do(f.indexLines)
	return sort.SearchInts(f.lineStarts, int(pos-f.Base)+1)
}

// LineAround returns the line that holds pos, without its line end, in two parts: the text before
// pos, and the rest.
func (f *File) LineAround(pos Pos) (before, rest string) {
	line := f.Line(pos)
	at := min(int(pos-f.Base), len(f.Text))
	rest, _, _ = strings.Cut(f.Text[at:], "\n")
	return f.Text[f.lineStarts[line-1]:at], strings.TrimSuffix(rest, "\r")
}

func (f *File) indexLines() {
	f.lineStarts = []int{0}
	for at := 0; ; {
		length := strings.IndexByte(f.Text[at:], '\n')
		if length < 0 {
			return
		}
		at += length + 1
		f.lineStarts = append(f.lineStarts, at)
	}
}

// Set gives each file of a compilation its own range of positions. It is safe for concurrent use.
type Set struct {
	mutex sync.RWMutex
	files []*File
	end   Pos
}

// Add registers text that is already decoded.
func (s *Set) Add(name, text string) *File {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	file := &File{Name: name, Text: text, Base: s.end + 1}
	s.end = file.Base + Pos(len(text))
	s.files = append(s.files, file)
	return file
}

// File returns the file that holds pos, or nil for no position.
func (s *Set) File(pos Pos) *File {
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	after := sort.Search(len(s.files), func(i int) bool { return s.files[i].Base > pos })
	if after == 0 {
		return nil
	}
	return s.files[after-1]
}

// Text returns a span as it was parsed: in a preprocessed file, with its macros replaced.
func (s *Set) Text(span Span) string {
	file := s.File(span.Start)
	if file == nil {
		return ""
	}
	return file.Text[span.Start-file.Base : min(int(max(span.End, span.Start)-file.Base), len(file.Text))]
}
