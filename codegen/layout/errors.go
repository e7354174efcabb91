package layout

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// InvalidError holds every mistake in a layout file, in the order of the text.
type InvalidError struct {
	Files       *source.Set
	Diagnostics []*diag.Diagnostic
}

func (e *InvalidError) Error() string {
	var lines []string
	for _, d := range e.Diagnostics {
		file := e.Files.File(d.Span.Start)
		before := file.Text[:d.Span.Start-file.Base]
		column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
		lines = append(lines, fmt.Sprintf("%s:%d:%d: error: %s [%s]", file.Name, file.Line(d.Span.Start), column, d.Message, d.Code))
	}
	return strings.Join(lines, "\n")
}
