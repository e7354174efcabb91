// Package summary carries what a rewrite needs to know of a module from one command to the next.
//
// A summary, NAME.fsum, is a line with the format's version and then the module as Fortran, without
// its executable statements. Unlike a module file it is made from text that was not checked, so it
// serves for modules that we cannot compile.
package summary

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema/outline"
)

const (
	extension = ".fsum"
	heading   = "! fdecl2ll module summary, version 1\n"
	ending    = "! end of summary\n"
)

// Library finds modules: first among the sources at hand, then as summaries in some directories.
type Library struct {
	files    *source.Set
	dirs     []string
	units    map[string]*syntax.Unit
	failures []error
}

// NewLibrary searches directories in order. It passes over an empty name.
func NewLibrary(files *source.Set, dirs []string) *Library {
	return &Library{files: files, dirs: dirs, units: map[string]*syntax.Unit{}}
}

// Add offers the modules and submodules of a source.
func (l *Library) Add(tree *syntax.File) {
	for _, unit := range tree.Units {
		if key := outline.Key(unit); key != "" {
			l.units[key] = unit
		}
	}
}

// Find is an outline.Finder. The first directory that has the module decides, as for the compiler:
// if it has only the compiler's file, a summary further on is of some other module.
func (l *Library) Find(key string) *syntax.Unit {
	if unit, sought := l.units[key]; sought {
		return unit
	}
	l.units[key] = nil
	for _, dir := range l.dirs {
		if dir == "" {
			continue
		}
		path := filepath.Join(dir, key+extension)
		text, err := os.ReadFile(path)
		if err == nil {
			l.units[key] = l.parse(path, key, text)
			break
		}
		if _, missing := os.Stat(filepath.Join(dir, key+".mod")); !errors.Is(missing, fs.ErrNotExist) {
			break
		}
	}
	return l.units[key]
}

func (l *Library) parse(path, key string, text []byte) *syntax.Unit {
	if bytes.HasPrefix(text, []byte(heading)) && bytes.HasSuffix(text, []byte(ending)) {
		tree := frontend.Parse(l.files, path, text, frontend.Options{Tolerant: true}, &diag.List{})
		if len(tree.Units) == 1 && outline.Key(tree.Units[0]) == key {
			return tree.Units[0]
		}
	}
	l.failures = append(l.failures,
		fmt.Errorf("%s is damaged, or from another version of fdecl2ll: compile its module again through 'fdecl2ll wrap'", path))
	return nil
}

// Err says which summaries were sought and found unfit.
func (l *Library) Err() error { return errors.Join(l.failures...) }

// File is a summary that is ready to be stored.
type File struct{ Name, Text string }

// Of returns a summary for each module and submodule of a source.
func Of(files *source.Set, tree *syntax.File) (summaries []File) {
	for _, unit := range tree.Units {
		if key := outline.Key(unit); key != "" {
			w := writer{files: files}
			w.unit(unit, 0)
			summaries = append(summaries, File{key + extension, heading + w.String() + ending})
		}
	}
	return summaries
}

type writer struct {
	strings.Builder
	files *source.Set
}

func (w *writer) line(depth int, text string) {
	w.WriteString(strings.Repeat("  ", depth) + text + "\n")
}

func (w *writer) copy(depth int, node syntax.Node) {
	w.line(depth, frontend.OneLine(w.files.Text(node.Where())))
}

func (w *writer) unit(unit *syntax.Unit, depth int) {
	w.copy(depth, unit.Header)
	for _, stmt := range unit.Body {
		w.statement(stmt, depth+1)
	}
	if depth == 0 && len(unit.Contains) > 0 {
		w.line(depth, "contains")
		for _, inner := range unit.Contains {
			w.unit(inner, depth+1)
		}
	}
	w.line(depth, "end")
}

func (w *writer) statement(stmt syntax.Stmt, depth int) {
	switch stmt := stmt.(type) {
	case *syntax.Use, *syntax.Import, *syntax.Implicit, *syntax.TypeDecl, *syntax.AttrStmt, *syntax.ProcedureDecl:
		w.copy(depth, stmt)
	case *syntax.Opaque:
		if len(stmt.Names) > 0 || stmt.Unbounded {
			w.copy(depth, stmt)
		}
	case *syntax.TypeDef:
		w.typeDefinition(stmt, depth)
	case *syntax.Enum:
		w.line(depth, "enum, bind(c)")
		for _, item := range stmt.Enumerators {
			w.line(depth+1, "enumerator :: "+frontend.OneLine(w.files.Text(item.Span)))
		}
		w.line(depth, "end enum")
	case *syntax.Interface:
		w.copy(depth, stmt)
		for _, body := range stmt.Bodies {
			w.unit(body, depth+1)
		}
		for _, name := range stmt.Procedures {
			w.line(depth+1, "procedure "+name.Text)
		}
		w.line(depth, "end interface")
	}
}

func (w *writer) typeDefinition(def *syntax.TypeDef, depth int) {
	w.copy(depth, def)
	hasBindings := false
	for _, stmt := range def.Body {
		if opaque, ok := stmt.(*syntax.Opaque); ok && opaque.What == "type-bound procedure" && !hasBindings {
			w.line(depth, "contains")
			hasBindings = true
		}
		w.copy(depth+1, stmt)
	}
	w.line(depth, "end type")
}
