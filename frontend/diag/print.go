package diag

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"fdecl2ll/frontend/source"
)

const (
	tabWidth = 8
	ellipsis = "..."

	// In characters: how much of a long line is shown either side of the caret, and of a message.
	maxBefore  = 100
	maxAfter   = 132
	maxMessage = 1000
)

// style is the parameter of an ANSI colour sequence.
type style string

const (
	bold    style = "1"
	red     style = "1;31"
	green   style = "1;32"
	magenta style = "1;35"
)

// Print writes the diagnostics in the order of the source, each with its line, a caret and its fix.
func Print(w io.Writer, files *source.Set, list *List, color bool) {
	p := printer{files: files, color: color}
	for _, d := range shown(files, list) {
		p.diagnostic(d)
	}
	if p.text.Len() > 0 {
		_, _ = io.WriteString(w, p.text.String()) // there is nowhere to report that reporting failed
	}
}

type printer struct {
	files *source.Set
	color bool
	text  strings.Builder
}

func (p *printer) diagnostic(d *Diagnostic) {
	r := record(p.files, d)
	place := "fdecl2ll:"
	if r.Line > 0 {
		place = fmt.Sprintf("%s:%d:%d:", visible(r.File), r.Line, r.Column)
	}
	tone := red
	if d.Severity == Warning {
		tone = magenta
	}
	fmt.Fprintf(&p.text, "%s %s %s [%s]\n",
		p.paint(bold, place), p.paint(tone, r.Severity+":"), visible(head(d.Message, maxMessage)), d.Code)

	number := fmt.Sprintf("%5d", r.Line)
	margin := strings.Repeat(" ", len(number))
	if r.Line > 0 {
		span := p.files.Written(d.Span)
		line, carets := excerpt(p.files.File(span.Start), span)
		fmt.Fprintf(&p.text, "%s | %s\n%s | %s\n", number, line, margin, p.paint(tone, carets))
	}
	if d.Fix != "" {
		fmt.Fprintf(&p.text, "%s = %s %s\n", margin, p.paint(green, "fix:"), visible(head(d.Fix, maxMessage)))
	}
}

func (p *printer) paint(s style, text string) string {
	if !p.color {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// excerpt returns the first line of a span, and the line to put under it.
func excerpt(file *source.File, span source.Span) (line, carets string) {
	before, rest := file.LineAround(span.Start)
	rest = head(rest, maxAfter)
	marked := min(int(max(span.End, span.Start)-span.Start), len(rest))

	var r row
	r.add(tail(before, maxBefore))
	start := r.cells
	r.add(rest[:marked])
	carets = strings.Repeat(" ", start) + "^" + strings.Repeat("~", max(r.cells-start-1, 0))
	r.add(rest[marked:])
	return r.text.String(), carets
}

// row is text that is safe to send to a terminal, with the number of cells that it fills there.
type row struct {
	text  strings.Builder
	cells int
}

func visible(text string) string {
	var r row
	r.add(text)
	return r.text.String()
}

func (r *row) add(text string) {
	for text != "" {
		char, size := utf8.DecodeRuneInString(text)
		switch {
		case char == '\t':
			r.addASCII(strings.Repeat(" ", tabWidth-r.cells%tabWidth))
		case char == utf8.RuneError && size == 1, !unicode.IsGraphic(char):
			r.addASCII(strings.Trim(strconv.QuoteToASCII(text[:size]), `"`))
		default:
			r.text.WriteRune(char)
			r.cells += cells(char)
		}
		text = text[size:]
	}
}

func (r *row) addASCII(text string) {
	r.text.WriteString(text)
	r.cells += len(text)
}

func cells(char rune) int {
	if unicode.In(char, unicode.Mn, unicode.Me) {
		return 0
	}
	if kind := width.LookupRune(char).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// head returns the first n characters of text, and marks a cut.
func head(text string, n int) string {
	for at := range text {
		n--
		if n < 0 {
			return text[:at] + ellipsis
		}
	}
	return text
}

// tail returns the last n characters of text, and marks a cut.
func tail(text string, n int) string {
	at := len(text)
	for ; n > 0 && at > 0; n-- {
		_, size := utf8.DecodeLastRuneInString(text[:at])
		at -= size
	}
	if at == 0 {
		return text
	}
	return ellipsis + text[at:]
}
