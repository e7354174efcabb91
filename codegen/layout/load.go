package layout

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"fdecl2ll/frontend/source"
)

// Default names the layout in use unless another is asked for.
const Default = "flang"

// Limits on layout files, far above what a descriptor needs.
const (
	maxFileSize   = 64 << 10
	maxFields     = 32
	maxBindCFiles = 8
	maxNameLength = 63
)

//go:embed builtin/*.toml
var builtinFiles embed.FS

// Builtins returns the names of the built-in layouts, the default first.
func Builtins() []string { return []string{Default, "gfortran", "gfortran-cfi", "compact"} }

// BuiltinSource returns the file that defines a built-in layout.
func BuiltinSource(name string) (text []byte, found bool) {
	text, err := builtinFiles.ReadFile("builtin/" + name + ".toml")
	return text, err == nil
}

// Load returns the built-in layout of that name, or else the one in that file. The mistakes in a
// file come back together, as an *InvalidError.
func Load(nameOrFile string) (*Layout, error) { return load(nameOrFile, "", nil) }

// Parse reads a layout from the bytes of a file. The path names it, and locates the file that its
// bind_c may refer to.
func Parse(path string, data []byte) (*Layout, error) { return parse(path, data, nil) }

// load finds a layout for the files in referrers, each of which names the next as its bind_c. A
// relative path starts in directory.
func load(nameOrFile, directory string, referrers []string) (*Layout, error) {
	if text, found := BuiltinSource(nameOrFile); found {
		return parse(nameOrFile, text, nil)
	}
	path := nameOrFile
	if directory != "" && !filepath.IsAbs(path) {
		path = filepath.Join(directory, path)
	}
	if slices.ContainsFunc(referrers, func(other string) bool { return sameFile(path, other) }) {
		return nil, fmt.Errorf("the layouts form a cycle, %s; a layout with no bind_c serves BIND(C) itself",
			strings.Join(append(referrers, path), " -> "))
	}
	if len(referrers) >= maxBindCFiles {
		return nil, fmt.Errorf("more than %d files refer to one another in a row", maxBindCFiles)
	}
	data, err := source.ReadFile(path, maxFileSize)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("no layout %q: it is neither a file nor one of %s",
			path, strings.Join(Builtins(), ", "))
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read the layout %q: %w", path, pathError.Err)
	}
	l, err := parse(path, data, referrers)
	if err != nil {
		return nil, err
	}
	l.Files = append(l.Files, path)
	return l, nil
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

func parse(path string, data []byte, referrers []string) (*Layout, error) {
	file := openDocument(path, data)
	if file.failed() {
		return nil, file.invalid()
	}
	l, bindC := readLayout(file.root)
	l.Name = printable(filepath.Base(path))
	l.BindC = l
	if name, given := bindC.text(); given {
		other, err := load(name, filepath.Dir(path), append(referrers, path))
		_, hasOwnPosition := errors.AsType[*InvalidError](err)
		switch {
		case err == nil:
			l.BindC, l.Files = other.BindC, other.Files
		case !hasOwnPosition:
			bindC.errorf("%v", err)
		case !file.failed():
			return nil, err
		}
	}
	if file.failed() {
		return nil, file.invalid()
	}
	return l, nil
}

// printable keeps a user's text on one line, and keeps it from steering a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsPrint(r) {
			return r
		}
		return ' '
	}, text)
}
