package layout

import (
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

// document is a TOML file and the mistakes found in it so far.
type document struct {
	files    source.Set
	file     *source.File
	root     value
	mistakes diag.List
	places   map[string]place // made for the first mistake
}

func openDocument(path string, data []byte) *document {
	d := &document{}
	text, err := decode(data)
	d.file = d.files.Add(path, text)
	if err != nil {
		d.errorf(extent{}, "%v", err)
		return d
	}
	tree := map[string]any{}
	if err := toml.Unmarshal([]byte(text), &tree); err != nil {
		mistake := d.reportSyntax(err)
		if mistake.Fix == "" && !utf8.Valid(data) {
			mistake.Suggest("if the line looks right, save the file as UTF-8: its encoding may have been misread")
		}
	} else if len(tree) == 0 {
		d.errorf(extent{}, "the file is empty").Suggest("start from 'fdecl2ll layout source %s'", Default)
	}
	d.root = value{document: d, data: tree}
	return d
}

func (d *document) failed() bool { return d.mistakes.Errors() > 0 }

func (d *document) invalid() *InvalidError {
	return &InvalidError{Files: &d.files, Diagnostics: &d.mistakes}
}

func (d *document) errorf(at extent, format string, args ...any) *diag.Diagnostic {
	start := d.file.Base + source.Pos(at.Offset)
	span := source.Span{Start: start, End: start + source.Pos(at.Length)}
	return d.mistakes.Errorf(span, diag.InvalidLayout, format, args...)
}

// reportSyntax blames a lookalike character on the offending line, if there is one before a comment:
// the parser may stumble only later, at the end of a string that was never closed.
func (d *document) reportSyntax(err error) *diag.Diagnostic {
	row, column := 1, 1
	if decodeError, ok := errors.AsType[*toml.DecodeError](err); ok {
		row, column = decodeError.Position()
	}
	lines := strings.SplitAfter(d.file.Text, "\n")
	start := len(strings.Join(lines[:row-1], ""))
	code, _, _ := strings.Cut(lines[row-1], "#")
	for offset, r := range code {
		if name, fix := lookalike(r); name != "" {
			mistake := d.errorf(extentOf(start+offset, utf8.RuneLen(r)), "TOML does not take %s (%U) here", name, r)
			mistake.Fix = fix
			return mistake
		}
	}
	return d.errorf(extentOf(start+column-1, 0), "not valid TOML: %s", strings.TrimPrefix(err.Error(), "toml: "))
}

// place returns where a path was written or, failing that, the nearest table or array around it.
func (d *document) place(path string) place {
	if d.places == nil {
		d.places = findPlaces(d.file.Text)
	}
	for path != "" {
		if found, ok := d.places[path]; ok {
			return found
		}
		path = path[:max(strings.LastIndexAny(path, ".["), 0)]
	}
	return place{}
}
