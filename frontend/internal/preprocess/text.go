package preprocess

import (
	"sort"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

const blanks = " \t\f\v\r"

// input is a text that is being read: a file, the operand of a directive, or the expansion of a macro.
type input struct {
	text  string
	at    int
	macro *macro // whose expansion it is
}

func (in *input) isDone() bool { return in.at == len(in.text) }

// pieceKind sorts the pieces that an input is read in.
type pieceKind uint8

const (
	other pieceKind = iota
	word            // a name, or what looks like one within a string
	newline
	comment
	unclosedComment
)

// next takes a piece, and keeps quote up to date with the delimiter of the open string, or 0.
// A digit starts no piece of its own kind, so the N of 2N is a name.
func (in *input) next(quote *byte) (kind pieceKind, piece string) {
	rest, length := in.text[in.at:], 1
	switch c := rest[0]; {
	case c == '\n':
		kind = newline
	case startsName(c):
		kind, length = word, nameLength(rest)
	case c == ' ':
		length = len(rest) - len(strings.TrimLeft(rest, " "))
	case c == '\\' && len(rest) > 1 && strings.IndexByte(`\"'`, rest[1]) >= 0:
		length = 2
	case *quote != 0:
		if c == *quote {
			*quote = 0
		}
	case c == '"' || c == '\'':
		*quote = c
	case strings.HasPrefix(rest, "/*"):
		kind, length = unclosedComment, len(rest)
		if inner := strings.Index(rest[2:], "*/"); inner >= 0 {
			kind, length = comment, inner+len("/**/")
		}
	}
	in.at += length
	return kind, rest[:length]
}

func startsName(c byte) bool { return c == '_' || 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool    { return '0' <= c && c <= '9' }

// nameLength counts the letters, digits and underscores that text starts with.
func nameLength(text string) (length int) {
	for length < len(text) && (startsName(text[length]) || isDigit(text[length])) {
		length++
	}
	return length
}

// cutName takes the name, if any, that follows the first blanks and comments of a directive's text.
func cutName(text string) (name, rest string) {
	text = trimLeft(text)
	if text == "" || !startsName(text[0]) {
		return "", text
	}
	length := nameLength(text)
	return text[:length], text[length:]
}

// commentMark stands for a comment in the text of a directive. No source has this character.
const commentMark = "\x00"

func trimLeft(text string) string { return strings.TrimLeft(text, blanks+commentMark) }

// file is a source file that is being read. Its input lacks backslash continuations and the CR of CRLF.
type file struct {
	input
	written      *source.File
	cuts         []cut
	conditionals []conditional // those that are open, the innermost last
}

// cut is a place where the input of a file lacks some written bytes.
type cut struct {
	at      int // in the input
	removed int // in all, up to here
}

func newFile(written *source.File) *file {
	f := &file{written: written}
	var text strings.Builder
	text.Grow(len(written.Text))
	removed := 0
	remove := func(count int) {
		removed += count
		f.cuts = append(f.cuts, cut{text.Len(), removed})
	}
	for line := range strings.Lines(written.Text) {
		body, isEnded := strings.CutSuffix(line, "\n")
		if start, isContinued := strings.CutSuffix(strings.TrimRight(body, blanks), `\`); isContinued && isEnded {
			text.WriteString(start)
			remove(len(line) - len(start))
		} else if start, isCRLF := strings.CutSuffix(line, "\r\n"); isCRLF {
			text.WriteString(start)
			text.WriteByte('\n')
			remove(1)
		} else {
			text.WriteString(line)
		}
	}
	f.text = text.String()
	return f
}

// pos returns the written position of an offset in the input.
func (f *file) pos(at int) source.Pos {
	if after := f.cutsUpTo(at); after > 0 {
		at += f.cuts[after-1].removed
	}
	return f.written.Base + source.Pos(at)
}

func (f *file) cutsUpTo(at int) int {
	return sort.Search(len(f.cuts), func(i int) bool { return f.cuts[i].at > at })
}

func (f *file) span(start, end int) source.Span {
	if start == end {
		return source.Span{Start: f.pos(start), End: f.pos(start)}
	}
	return source.Span{Start: f.pos(start), End: f.pos(end-1) + 1}
}

// takeLine returns the rest of a line, with a commentMark for each comment. A comment prolongs its line.
func (p *preprocessor) takeLine(f *file) string {
	var line strings.Builder
	var quote byte
	for !f.isDone() {
		switch kind, piece := f.next(&quote); kind {
		case newline:
			return line.String()
		case comment:
			line.WriteString(commentMark)
		case unclosedComment:
			p.refuseComment(f.span(f.at-len(piece), f.at))
		default:
			line.WriteString(piece)
		}
	}
	return line.String()
}

func (p *preprocessor) refuseComment(at source.Span) {
	p.stop(at, diag.UnclosedComment, "to the preprocessor this /* starts a comment, and no */ ends it").
		Suggest("if no C comment is meant, put a blank between / and *, even within a Fortran comment")
}
