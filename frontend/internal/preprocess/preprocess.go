// Package preprocess is the C preprocessor in its traditional mode, which is how gfortran runs it.
//
// That mode works on characters, not on C's tokens: blanks are kept, // is no comment, a string ends
// with its line, a comment vanishes and so joins its neighbours, and a parameter is replaced even
// within a string. Go's C front ends (modernc.org/cc and its like) implement only the ISO mode, which
// damages Fortran, and calling gcc or clang would make every command need one. Hence this package.
//
// The result is one text, without directives. Its source.Origins lead back to the files as written.
package preprocess

import (
	"time"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/limit"
	"fdecl2ll/frontend/source"
)

// Options controls Run.
type Options struct {
	Macros      []string // in order, as on a command line: -DNAME, -DNAME=TEXT, -DNAME(X)=TEXT or -UNAME
	IncludeDirs []string
	Now         time.Time // for __DATE__ and __TIME__
	KeepPragmas bool      // they are for a later reader of the text
}

// Result is a preprocessed source. After an error, its text is not to be relied on.
type Result struct {
	*source.File
	Headers []*source.File // what #include brought in
}

// Run preprocesses a file, and adds the result to files under the same name.
func Run(files *source.Set, main *source.File, options Options, diags *diag.List) Result {
	p := &preprocessor{Options: options, files: files, diags: diags, main: main, bytesRead: len(main.Text)}
	p.macros, p.saved = predefinedMacros(), map[string][]*macro{}
	p.out.text.Grow(len(main.Text))
	for _, flag := range options.Macros {
		p.read(files.Add("<command line>", directiveFor(flag)))
	}
	p.read(main)
	file := files.Add(main.Name, p.out.text.String())
	file.Origins = p.out.origins
	return Result{file, p.headers}
}

// preprocessor is the state of one Run.
type preprocessor struct {
	Options
	files *source.Set
	diags *diag.List
	main  *source.File

	macros  map[string]*macro
	saved   map[string][]*macro // by #pragma push_macro
	counter int                 // for __COUNTER__
	open    []*file             // those being read, the innermost last
	headers []*source.File
	once    []string // the paths of the files with #pragma once
	out     output

	bytesRead, bytesExpanded, expansions, errors, warnings int
	stopped                                                bool
}

// read preprocesses the lines of a file.
func (p *preprocessor) read(written *source.File) {
	f := newFile(written)
	p.open = append(p.open, f)
	lines := expander{preprocessor: p, file: f, stack: []*input{&f.input}}
	for !f.isDone() && !p.stopped {
		switch {
		case f.text[f.at] == '#':
			p.obey(f)
		case f.isSkipping():
			p.takeLine(f)
		default:
			lines.expandLine()
		}
	}
	if len(f.conditionals) > 0 {
		last := f.conditionals[len(f.conditionals)-1]
		p.errorf(last.Span, diag.InvalidDirective, "this #%s has no #endif in its file", last.name)
	}
	p.out.endLine(f.span(len(f.text), len(f.text)))
	p.open = p.open[:len(p.open)-1]
}

// errorf reports a mistake, unless an earlier one has stopped the reading and so may be its cause.
func (p *preprocessor) errorf(at source.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	if p.stopped {
		return &diag.Diagnostic{}
	}
	p.errors++
	p.stopped = p.errors > limit.SyntaxErrors
	return p.diags.Errorf(at, code, format, args...)
}

// stop reports a mistake after which reading on would only mislead.
func (p *preprocessor) stop(at source.Span, code diag.Code, format string, args ...any) *diag.Diagnostic {
	d := p.errorf(at, code, format, args...)
	p.stopped = true
	return d
}

func (p *preprocessor) warnf(at source.Span, code diag.Code, format string, args ...any) {
	p.warnings++
	if p.warnings <= limit.SyntaxErrors {
		p.diags.Warnf(at, code, format, args...)
	}
}
