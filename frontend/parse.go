// Package frontend turns the bytes of a source file into a syntax tree.
//
// The text is first preprocessed, if that is asked for (internal/preprocess). It is cut into parts that are scanned and parsed in parallel, a statement at a time
// (internal/scan, internal/grammar, internal/parse). The statements are then nested in order
// (internal/nest), which is also when INCLUDE lines are followed.
package frontend

import (
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/internal/nest"
	"fdecl2ll/frontend/internal/parse"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// MaxSourceBytes is the most that Parse takes; a reader can stop one byte past it.
const MaxSourceBytes = limit.SourceBytes

// Options controls Parse.
type Options struct {
	// IncludeDirs are searched for an included file, after the directory of the including one.
	IncludeDirs []string

	// Tolerant passes over whatever another compiler might accept: preprocessor lines, missing
	// INCLUDE files, and statements that we cannot parse, unless they use BOUNDS, RANK or @.
	Tolerant bool

	// FreeForm reads a file even if its name means fixed form.
	FreeForm bool

	// Preprocessing is nil for a text that is read as it stands.
	Preprocessing *Preprocessing
}

// Parse decodes raw, adds its text to files, and returns its syntax tree, which is never nil.
// The tree has no units after a mistake that leaves the whole file in doubt, such as fixed form.
func Parse(files *source.Set, name string, raw []byte, options Options, diags *diag.List) *syntax.File {
	if options.Preprocessing != nil && options.Preprocessing.IfNeeded {
		if text, _, _ := source.Decode(raw); !hasDirective(text) {
			return parseEitherWay(files, name, raw, options, diags)
		}
	}
	return parseOnce(files, name, raw, options, diags)
}

func parseOnce(files *source.Set, name string, raw []byte, options Options, diags *diag.List) *syntax.File {
	r := reader{Options: options, files: files, diags: diags, errorsBefore: diags.Errors()}
	r.nest = nest.New(files, diags, options.Tolerant)
	written := r.load(name, raw)
	tree := &syntax.File{Source: written}
	r.tree = tree
	if !r.stopped && options.Preprocessing != nil {
		r.preprocess()
	}
	if !r.stopped {
		r.read(tree.Source)
	}
	if !r.stopped {
		if units := r.nest.Finish(); !r.incomplete {
			tree.Units = units
		}
	}
	if (r.stopped || r.incomplete) && !r.Tolerant {
		r.noteLostModules(written)
	}
	return tree
}

// reader feeds the statements of a file, and of those that it includes, to the nesting.
type reader struct {
	Options
	files *source.Set
	diags *diag.List
	nest  *nest.Builder
	tree  *syntax.File

	parsers      []*parse.Parser // one for each goroutine
	including    []inclusion
	bytes        int
	includes     int
	statements   int
	tokens       int
	errorsBefore int

	incomplete bool // an INCLUDE failed, so any name might have been declared
	stopped    bool
}

// stop reports a mistake after which reading on would only mislead.
func (r *reader) stop(at source.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	r.stopped = true
	return r.diags.Errorf(at, code, format, args...)
}

// load registers a file's text. A file that is refused is registered as empty.
func (r *reader) load(name string, raw []byte) *source.File {
	r.bytes += len(raw)
	if r.bytes > limit.SourceBytes {
		file := r.files.Add(name, "")
		r.stop(startOf(file), diag.LimitExceeded, "the source is larger than %d MiB, counting what it includes", limit.SourceBytes>>20).
			Suggest("split it into several files")
		return file
	}
	text, encoding, ok := source.Decode(raw)
	file := r.files.Add(name, text)
	file.Encoding = encoding
	if !ok {
		r.stop(startOf(file), diag.NotText, "this is a binary file, not Fortran source").
			Suggest("name the source file instead; from a word processor, save it as plain text")
	}
	return file
}

func startOf(file *source.File) source.Span { return source.Span{Start: file.Base, End: file.Base} }

func (r *reader) read(file *source.File) {
	parts := r.parseParts(file)
	if r.tokens > limit.Tokens {
		r.stop(startOf(file), diag.LimitExceeded, "the source has more than %d names, constants and marks, counting what it includes", limit.Tokens).
			Suggest("split it into several files")
		return
	}
	if r.Tolerant {
		r.blameFixedForm(file, parts)
	} else {
		r.checkForm(file, parts)
	}
	for _, part := range parts {
		if r.stopped {
			return
		}
		r.noteDirectives(part.directives)
		r.diags.Append(&part.diags)
		for i := 0; i < len(part.statements) && !r.stopped; i++ {
			r.add(&part.statements[i])
		}
		if part.tally.hitLimit || r.diags.Errors()-r.errorsBefore > limit.SyntaxErrors {
			r.stopped = true
		}
	}
}

func (r *reader) add(s *parse.Statement) {
	r.statements++
	if r.statements > limit.Statements {
		r.stop(s.Span, diag.LimitExceeded, "the source has more than %d statements", limit.Statements).Suggest("split it into several files")
		return
	}
	if line, ok := s.Node.(parse.Include); ok {
		r.include(s, line.Path)
		return
	}
	r.nest.Add(s)
	if r.nest.Depth() > limit.ConstructDepth {
		r.stop(s.Span, diag.LimitExceeded, "constructs are nested more than %d deep", limit.ConstructDepth)
	}
}
