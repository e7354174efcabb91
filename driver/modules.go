package driver

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"fdecl2ll/driver/scratch"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/modfile"
)

// analyze checks the sources, with the module files that they use.
func (c *compilation) analyze(trees []*syntax.File) error {
	for _, tree := range trees {
		if modfile.Is(tree.Source.Text) { // it would compile, to procedures that do nothing
			return fmt.Errorf("%s is a module file, not a source: leave it out, and USE will find it", tree.Source.Name)
		}
	}
	c.trees = trees
	c.library = modfile.NewLibrary(&c.files, trees, c.moduleSearchPath(), sync.OnceValue(c.layoutIdentity), &c.diags)
	if c.ConventionalModules {
		c.library.UseConventionalNames()
	}
	c.units = sema.Check(trees, sema.Options{Std: c.Std, Imports: c.Debug, FindModule: c.library.Find}, &c.diags).Files
	c.library.Checked(c.units)
	c.inputs = append(c.inputs, c.library.Paths()...)
	return nil
}

func (c *compilation) moduleDir() string { return cmp.Or(c.ModuleDir, ".") }

// moduleSearchPath starts where module files are written, so that a new one is never hidden by an old one.
func (c *compilation) moduleSearchPath() []string {
	dirs := append([]string{c.moduleDir()}, c.IncludeDirs...)
	if !slices.Contains(dirs, ".") {
		dirs = append(dirs, ".")
	}
	return dirs
}

func (c *compilation) layoutIdentity() modfile.Layout {
	l := c.layout()
	return modfile.Layout{Name: l.Name, Fingerprint: l.Fingerprint()}
}

// moduleFile is a module file that differs from the one on disk.
type moduleFile struct{ path, text string }

// withModuleFiles writes the objects, and the module files that have changed. These are drafted
// first and take their places last, so that a failure leaves them all as they were.
func (c *compilation) withModuleFiles(objects []Output, writeObjects func() error) error {
	changed, err := c.changedModuleFiles(objects)
	if err != nil {
		return err
	}
	if len(changed) == 0 {
		return writeObjects()
	}
	dir, err := scratch.NewDir(c.moduleDir())
	if errors.Is(err, os.ErrNotExist) {
		return fmt.Errorf("cannot write %s: there is no directory %s", changed[0].path, c.moduleDir())
	} else if err != nil {
		return fileError("write", changed[0].path, err)
	}
	defer dir.Remove()
	draft := func(file moduleFile) string { return dir.File(filepath.Base(file.path)) }
	for _, file := range changed {
		if err := writeFile(draft(file), os.O_CREATE|os.O_EXCL, strings.NewReader(file.text)); err != nil {
			return fileError("write", file.path, err)
		}
	}
	if err := writeObjects(); err != nil {
		return err
	}
	for _, file := range changed {
		if err := os.Rename(draft(file), file.path); err != nil {
			return fileError("write", file.path, errors.Unwrap(err))
		}
	}
	return nil
}

func (c *compilation) changedModuleFiles(objects []Output) (changed []moduleFile, err error) {
	for _, module := range c.library.Stored(c.moduleDir()) {
		file := moduleFile{filepath.Join(c.moduleDir(), module.Name), module.Text}
		if err := c.checkModulePath(file.path, objects); err != nil {
			return nil, err
		}
		if !holds(file.path, file.text) {
			changed = append(changed, file)
		}
	}
	return changed, nil
}

func (c *compilation) checkModulePath(path string, objects []Output) error {
	isPath := func(other string) bool { return isSameFile(path, other) }
	if at := slices.IndexFunc(c.inputs, isPath); at >= 0 {
		return fmt.Errorf("the module file %s would overwrite the input %s: choose another directory with -J", path, c.inputs[at])
	}
	if slices.ContainsFunc(objects, func(object Output) bool { return isPath(object.path) }) {
		return fmt.Errorf("the object and a module file would both be written to %s: choose another with -o", path)
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return fmt.Errorf("cannot write %s: it is not a regular file", path)
	}
	return nil
}

// isSameFile also serves for a file that is yet to be made.
func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	if err != nil {
		return filepath.Base(a) == filepath.Base(b) && a != filepath.Dir(a) && isSameFile(filepath.Dir(a), filepath.Dir(b))
	}
	second, err := os.Stat(b)
	return err == nil && os.SameFile(first, second)
}

func holds(path, text string) bool {
	if info, err := os.Stat(path); err != nil || info.Size() != int64(len(text)) {
		return false
	}
	stored, err := os.ReadFile(path)
	return err == nil && string(stored) == text
}
