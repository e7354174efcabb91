package layout

import (
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// InvalidError holds every mistake in a layout file.
type InvalidError struct {
	Files       *source.Set
	Diagnostics *diag.List
}

// Error returns the mistakes as they are printed for a source file, each with its line and a caret.
func (e *InvalidError) Error() string {
	var text strings.Builder
	diag.Print(&text, e.Files, e.Diagnostics, false)
	return strings.TrimSuffix(text.String(), "\n")
}
