package frontend

import (
	"regexp"
	"strings"
	"time"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/preprocess"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// Preprocessing asks for the C preprocessor.
type Preprocessing struct {
	Macros []string  // in order, as on a command line: -DNAME, -DNAME=TEXT, -DNAME(X)=TEXT or -UNAME
	Now    time.Time // for __DATE__ and __TIME__

	// IfNeeded says that only the name of the file asks for it. A file that is Fortran as it stands
	// is then left alone, so that a /* or a final backslash in a comment cannot swallow its code.
	IfNeeded bool
}

// Preprocessed is a source as the preprocessor leaves it.
type Preprocessed struct {
	Text    string
	Headers []*source.File // what #include brought in
}

// Preprocess only preprocesses. Line markers tell a later reader where each line was written.
func Preprocess(files *source.Set, name string, raw []byte, options Options, withMarkers bool, diags *diag.List) Preprocessed {
	r := reader{Options: options, files: files, diags: diags}
	file := r.load(name, raw)
	if options.Preprocessing == nil {
		return Preprocessed{Text: file.Text}
	}
	result := r.runPreprocessor(file, true)
	if withMarkers {
		return Preprocessed{result.Marked(files), result.Headers}
	}
	return Preprocessed{result.Text, result.Headers}
}

func (r *reader) runPreprocessor(file *source.File, keepPragmas bool) preprocess.Result {
	options := preprocess.Options{Macros: r.Preprocessing.Macros, Now: r.Preprocessing.Now, IncludeDirs: r.IncludeDirs, KeepPragmas: keepPragmas}
	return preprocess.Run(r.files, file, options, r.diags)
}

// preprocess puts the preprocessed text in the place of the tree's source.
func (r *reader) preprocess() {
	if r.refuseFixedFormName(r.tree.Source) {
		return
	}
	result := r.runPreprocessor(r.tree.Source, false)
	r.tree.Source, r.tree.Headers = result.File, result.Headers
	r.bytes = len(result.Text)
	r.stopped = r.diags.Errors() > r.errorsBefore
}

// hasDirective does not count line markers, which the scanner passes over.
func hasDirective(text string) bool {
	for line := range strings.Lines(text) {
		if rest, ok := strings.CutPrefix(line, "#"); ok && strings.IndexAny(strings.TrimLeft(rest, " \t"), "0123456789") != 0 {
			return true
		}
	}
	return false
}

// parseEitherWay parses a file that has no directives. It may still need the preprocessor, for a
// C comment or __LINE__, but only if that does away with some errors.
func parseEitherWay(files *source.Set, name string, raw []byte, options Options, diags *diag.List) *syntax.File {
	var plainDiags, otherDiags diag.List
	plainOptions := options
	plainOptions.Preprocessing = nil
	plain := parseOnce(files, name, raw, plainOptions, &plainDiags)
	if plainDiags.Errors() > 0 && plain.Source.Text != "" {
		if other := parseOnce(files, name, raw, options, &otherDiags); otherDiags.Errors() < plainDiags.Errors() && other.Units != nil {
			diags.Append(&otherDiags)
			return other
		}
	}
	diags.Append(&plainDiags)
	return plain
}

var moduleLine = regexp.MustCompile(`(?i)^\s*(?:module\s+(\w+)|submodule\s*\(\s*(\w+)[^)]*\)\s*(\w+))\s*(?:$|[!;&]|/\*)`)

// noteLostModules guesses, line by line, which modules a refused source would have defined.
func (r *reader) noteLostModules(written *source.File) {
	texts := []*source.File{written}
	if r.tree.Source != written {
		texts = append(texts, r.tree.Source)
	}
	for _, file := range append(texts, r.tree.Includes...) {
		for line := range strings.Lines(strings.ToLower(file.Text)) {
			if !strings.Contains(line, "module") {
				continue
			}
			if match := moduleLine.FindStringSubmatch(line); match != nil && match[1] != "" {
				r.tree.LostModules = append(r.tree.LostModules, match[1])
			} else if match != nil {
				r.tree.LostModules = append(r.tree.LostModules, match[2]+"@"+match[3])
			}
		}
	}
}
