package modfile

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
)

// This file has what differs when the program is for another compiler. Its sources may hold what we
// cannot compile, so they are read tolerantly and stored unchecked. A module that is not found is no
// error, since the rewrite may not depend on it.

// NewLibraryForOthers returns the library of a rewrite, which takes files with any of the suffixes.
func NewLibraryForOthers(files *source.Set, suffixes ...string) *Library {
	return &Library{files: files, diags: &diag.List{}, suffixes: suffixes, modules: map[string]*module{}}
}

func (l *Library) isForOtherCompiler() bool { return l.layout == nil }

// Search sets the directories for the next source, and forgets what was sought in vain.
func (l *Library) Search(dirs []string) {
	l.dirs = dirs
	maps.DeleteFunc(l.modules, func(_ string, m *module) bool { return m.unit == nil })
}

// Add offers the modules and submodules of a source to those after it.
func (l *Library) Add(tree *syntax.File) {
	for _, unit := range tree.Units {
		if unit.ModuleKey() != "" && !unit.Damaged {
			m := l.define(unit)
			m.unit = l.outliner().module(unit, nil) // so that its statements are not checked for each user
		}
	}
}

// Err names the files of wrap that were sought and found unfit.
func (l *Library) Err() error {
	var failures []error
	for _, path := range slices.Compact(l.damaged) {
		failures = append(failures, fmt.Errorf("%s is damaged, or from another version of fdecl2ll: compile its module again through 'fdecl2ll wrap'", path))
	}
	return errors.Join(failures...)
}

const noSeal = "none"

// sealOf identifies the other compiler's file for a module, as it is now.
func sealOf(dir, key string) string {
	text, err := os.ReadFile(filepath.Join(dir, key+".mod"))
	if err != nil {
		return noSeal
	}
	return fmt.Sprintf("%x", sha256.Sum256(text))
}

// Reseal ties f to the other compiler's file in dir, and reports whether that has changed since the last call.
func (f *File) Reseal(dir string) bool {
	earlier := f.Seal
	f.Seal = sealOf(dir, f.Module)
	return f.Seal != earlier
}

// isBrokenSeal reports whether the module has since been compiled without wrap.
func (f *File) isBrokenSeal(now string) bool { return f.Seal != "" && now != noSeal && now != f.Seal }
