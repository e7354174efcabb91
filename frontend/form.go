package frontend

import (
	"path/filepath"
	"slices"
	"strings"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

var fixedFormExtensions = []string{".f", ".for", ".ftn", ".f77", ".fpp"}

const toFreeForm = "convert it to free form (findent -ofree does that): ! for comments, & at the end of a continued line"

// checkForm reports what is wrong with a file as a whole: its form, its need of a preprocessor,
// or blanks that are not blanks. Each is one mistake, however many lines it touches.
func (r *reader) checkForm(file *source.File, parts []*part) {
	if r.refuseFixedFormName(file) {
		return
	}
	if at := slices.IndexFunc(parts, func(p *part) bool { return len(p.directives) > 0 }); at >= 0 {
		r.refuseDirective(file, parts[at].directives[0])
		return
	}
	if r.refuseFixedFormText(file, parts) {
		return
	}
	if at := slices.IndexFunc(parts, func(p *part) bool { return p.oddBlank != nil }); at >= 0 {
		r.diags.Add(parts[at].oddBlank)
	}
}

// refuseDirective says why a preprocessor line has reached the scanner.
func (r *reader) refuseDirective(file *source.File, line source.Span) {
	indent, _ := file.LineAround(line.Start)
	switch {
	case file != r.tree.Source:
		r.stop(line, diag.PreprocessorLine, "a file that an INCLUDE line brings in is not preprocessed").
			Suggest("bring it in with #include, from a file that is named .F90 or compiled with -cpp")
	case indent != "" || r.Preprocessing != nil:
		r.stop(line, diag.PreprocessorLine, "a preprocessor line must have its # in the first column").
			Suggest("move the # there; blanks may follow it")
	default:
		r.stop(line, diag.PreprocessorLine, "this line is for the preprocessor, but the file is not preprocessed").
			Suggest("compile it with -cpp, or name it .F90")
	}
}

// blameFixedForm is all that a tolerant reader checks: whether fixed form is the cause of its errors.
func (r *reader) blameFixedForm(file *source.File, parts []*part) {
	hasErrors := slices.ContainsFunc(parts, func(p *part) bool { return p.tally.errors > 0 })
	if hasErrors && keepsToColumns(file.Text) && !r.refuseFixedFormName(file) {
		r.refuseFixedFormText(file, parts)
	}
}

func (r *reader) refuseFixedFormName(file *source.File) bool {
	// An included file has the form of the one that includes it, whatever its name.
	extension := filepath.Ext(file.Name)
	isFixed := file == r.tree.Source && !r.FreeForm && slices.Contains(fixedFormExtensions, strings.ToLower(extension))
	if isFixed {
		r.stop(startOf(file), diag.FixedForm, "not supported: fixed-form source, which is what a name ending in %s means", extension).
			Suggest("%s; then name it .f90", toFreeForm)
	}
	return isFixed
}

func (r *reader) refuseFixedFormText(file *source.File, parts []*part) bool {
	line, isFixed := firstFixedFormError(file, parts)
	if isFixed {
		r.stop(line, diag.FixedForm, "not supported: fixed-form source: this line is a comment or a continuation only in that form").Suggest(toFreeForm)
	}
	return isFixed
}

// firstFixedFormError finds an early syntax error on a line that only fixed form explains, in a
// file whose every line keeps to that form's columns.
func firstFixedFormError(file *source.File, parts []*part) (source.Span, bool) {
	var errors []*diag.Diagnostic
	for _, part := range parts {
		errors = append(errors, part.diags.Items()...)
	}
	for _, d := range errors[:min(len(errors), earlyErrors)] {
		if before, rest := file.LineAround(d.Span.Start); sortOfLine(before+rest) == onlyFixed {
			line := source.Span{Start: d.Span.Start - source.Pos(len(before)), End: d.Span.Start + source.Pos(len(rest))}
			return line, keepsToColumns(file.Text)
		}
	}
	return source.Span{}, false
}

const earlyErrors = 20

type lineSort uint8

const (
	eitherForm lineSort = iota
	onlyFixed           // a comment marked in column 1, or a continuation marked in column 6
	onlyFree
)

func sortOfLine(line string) lineSort {
	code := strings.TrimLeft(line, " ")
	field := line[:min(len(line), 5)]
	switch {
	case strings.TrimSpace(code) == "" || code[0] == '!':
		return eitherForm
	case strings.ContainsAny(line[:1], "cC*"), len(line)-len(code) == 5:
		return onlyFixed
	case strings.HasPrefix(strings.TrimLeft(field, " 0123456789")+"\t", "\t"):
		return eitherForm
	}
	return onlyFree
}

// SuitsBothForms reports whether a text has the same statements in fixed form as in free form: each
// keeps to columns 7 to 72, none is continued, and every comment starts with "!".
func SuitsBothForms(text []byte) bool {
	const lastColumn = 72
	for line := range strings.Lines(string(text)) {
		line = strings.TrimRight(line, " \t\r\n")
		if strings.HasPrefix(line, "#") || strings.HasPrefix(strings.TrimLeft(line, " "), "!") && !strings.HasPrefix(line, "     !") {
			continue
		}
		if sortOfLine(line) != eitherForm || strings.HasPrefix(line, "     !") || len(line) > lastColumn || strings.HasSuffix(line, "&") {
			return false
		}
	}
	return true
}

func keepsToColumns(text string) bool {
	hasStatement := false
	for line := range strings.Lines(text) {
		sort := sortOfLine(line)
		if sort == onlyFree {
			return false
		}
		hasStatement = hasStatement || sort == eitherForm && strings.TrimSpace(line) != ""
	}
	return hasStatement
}
