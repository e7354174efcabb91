// Package summary carries what a rewrite needs to know of a module from one command to the next.
//
// A summary, NAME.fsum, is a line with the format's version, a line that ties it to the compiler's
// NAME.mod, and the module as Fortran without its executable statements.
// Unlike a module file it is made from text that was not checked, so it
// serves for modules that we cannot compile.
package summary

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"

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

// NewLibrary searches directories in order.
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

// Find is an outline.Finder. As for the compiler, the first directory that has the module decides. A
// summary is of no use beside a module file that was compiled without it, or beyond one.
func (l *Library) Find(key string) *syntax.Unit {
	if unit, sought := l.units[key]; sought {
		return unit
	}
	l.units[key] = nil
	for _, dir := range l.dirs {
		path, seal := Summary{key: key}.Path(dir), Summary{key: key}.Seal(dir)
		text, err := os.ReadFile(path)
		if err == nil {
			if unit := l.parse(path, key, text); bytes.HasPrefix(text, []byte(heading+seal)) {
				l.units[key] = unit
			}
		}
		if err == nil || seal != "" {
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

// Search changes the directories, for the next source.
func (l *Library) Search(dirs []string) {
	l.dirs = dirs
	maps.DeleteFunc(l.units, func(_ string, unit *syntax.Unit) bool { return unit == nil })
}

// Err says which summaries were sought and found unfit.
func (l *Library) Err() error { return errors.Join(l.failures...) }

// Summary is that of one module or submodule.
type Summary struct{ key, text string }

// Of returns the summaries of a source.
func Of(files *source.Set, tree *syntax.File) (summaries []Summary) {
	for _, unit := range tree.Units {
		if key := outline.Key(unit); key != "" {
			w := writer{files: files}
			w.unit(unit, 0)
			summaries = append(summaries, Summary{key, w.String()})
		}
	}
	return summaries
}

// Path returns where the summary belongs, given the compiler's directory for modules.
func (s Summary) Path(dir string) string { return filepath.Join(dir, s.key+extension) }

// Seal identifies the compiler's own file for the module, as it is now. It is empty if there is none.
func (s Summary) Seal(dir string) string {
	text, err := os.ReadFile(filepath.Join(dir, s.key+".mod"))
	if err != nil {
		return ""
	}
	return fmt.Sprintf("! for the module file with SHA-256 %x\n", sha256.Sum256(text))
}

// Text returns the summary as it is to be stored, once the compiler has written its own file.
func (s Summary) Text(dir string) string { return heading + s.Seal(dir) + s.text + ending }
