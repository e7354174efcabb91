// Package toolchain writes the files through which make, CMake and fpm come to call fdecl2ll.
//
// All three call a launcher, a script that runs 'fdecl2ll fc' or 'fdecl2ll wrap COMPILER'. They get its
// bare name and find it on PATH, since make and fpm paste that name into shell commands unquoted.
// Each launcher has its own files, so one directory can hold several toolchains:
//
//	bin/NAME                      the launcher
//	NAME/toolchain.cmake          tells CMake what kind of compiler that is
//	NAME/fdecl2ll.mk              make reads it before every makefile
//	NAME/fdecl2ll-aliases/        the launcher as gfortran, on the PATH of make's recipes only
//	NAME/include/                 the layout's ISO_Fortran_binding.h
package toolchain

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/codegen/layout/cheader"
)

// Options say which compiler a toolchain stands for.
type Options struct {
	Wrap    string // another compiler, or "" for our own
	Layout  string // of our own
	Release string
}

// nativeName has "f95" in it because fpm chooses flags by a compiler's name, and gives that one gfortran's.
const nativeName = "fdecl2ll-f95"

const (
	aliasDir = "fdecl2ll-aliases"
	makefile = "fdecl2ll.mk"
)

// toolchain is the plan of the files.
type toolchain struct {
	Options
	dir     string   // absolute
	name    string   // of the launcher
	command []string // that it runs
	aliases []string
	header  []byte // nil if there is none
}

func (t *toolchain) launcher() string        { return filepath.Join(t.dir, "bin", t.name) }
func (t *toolchain) file(name string) string { return filepath.Join(t.dir, t.name, name) }

// Write makes a toolchain in dir, and returns the lines for a POSIX shell that select it.
func Write(dir string, options Options) (exports string, err error) {
	t := &toolchain{Options: options, aliases: []string{"gfortran", "f95"}}
	if t.dir, err = filepath.Abs(dir); err != nil {
		return "", err
	}
	if err := checkDirectory(t.dir); err != nil {
		return "", err
	}
	self, err := os.Executable()
	if err != nil {
		return "", fmt.Errorf("cannot find the path of fdecl2ll itself: %w", err)
	}
	if t.Wrap == "" {
		err = t.planNative(self)
	} else {
		err = t.planWrapped(self)
	}
	if err == nil {
		err = t.writeFiles()
	}
	return t.exports(), err
}

// checkDirectory refuses a path that no quoting would get through.
func checkDirectory(dir string) error {
	for _, c := range dir {
		var reason string
		switch {
		case c == filepath.ListSeparator:
			reason = "PATH cannot hold"
		case unicode.IsControl(c):
			reason = "make cannot take"
		case c == '|':
			reason = "Ninja cannot take"
		case strings.ContainsRune(`"\;$`, c):
			reason = "CMake cannot take in the path of a compiler"
		default:
			continue
		}
		return fmt.Errorf("the path %q has a %q, which %s: choose another directory", dir, c, reason)
	}
	return nil
}

func (t *toolchain) planNative(self string) error {
	l, err := layout.Load(t.Layout)
	if err != nil {
		return err
	}
	t.name, t.command = nativeName, []string{self, "fc"}
	if t.Layout != layout.Default {
		choice := t.Layout
		if !slices.Contains(layout.Builtins(), choice) {
			if choice, err = filepath.Abs(choice); err != nil {
				return err
			}
		}
		// fpm keeps objects apart by the compiler's name, and those of two layouts do not mix.
		t.name, t.command = nativeName+"-"+plainName(l.Name), append(t.command, "--layout="+choice)
	}
	if t.header, err = cheader.Generate(l); err != nil {
		// Without a file of this name, C code would quietly get another compiler's descriptor.
		t.header = []byte("#error \"this layout has no C descriptor; 'fdecl2ll layout header' says why\"\n")
	}
	t.command = append(t.command, "-isystem", t.file("include"))
	return nil
}

func (t *toolchain) planWrapped(self string) error {
	if err := HideAliases(); err != nil {
		return err
	}
	compiler, err := exec.LookPath(t.Wrap)
	if err != nil {
		return fmt.Errorf("cannot find the compiler %q: install it, or give its path", t.Wrap)
	}
	// Links stay as they are: mpifort is one, to a program that looks at the name it was called by.
	if compiler, err = filepath.Abs(compiler); err != nil {
		return err
	}
	base := filepath.Base(compiler)
	if strings.HasPrefix(base, "fdecl2ll") {
		return fmt.Errorf("%s is fdecl2ll itself: name another compiler, or leave out --wrap", t.Wrap)
	}
	t.name, t.command = "fdecl2ll-wrap-"+plainName(base), []string{self, "wrap", compiler}
	if !slices.Contains(t.aliases, base) {
		t.aliases = append(t.aliases, base)
	}
	return nil
}

// plainName replaces what would need quotes in a command.
func plainName(name string) string { return regexp.MustCompile(`[^\w.+-]`).ReplaceAllString(name, "_") }

// HideAliases takes the aliases of every toolchain off this process's PATH. Under make, a wrapped
// compiler would otherwise turn out to be the launcher, or call it, as mpifort calls gfortran.
func HideAliases() error {
	dirs := filepath.SplitList(os.Getenv("PATH"))
	kept := slices.DeleteFunc(slices.Clone(dirs), func(dir string) bool { return filepath.Base(dir) == aliasDir })
	if len(kept) == len(dirs) {
		return nil
	}
	return os.Setenv("PATH", strings.Join(kept, string(filepath.ListSeparator)))
}

func (t *toolchain) exports() string {
	lines := []string{
		"PATH=" + quote(filepath.Dir(t.launcher())) + `:"$PATH"`,
		"FC=" + t.name,
		"F90=" + t.name,
		"FPM_FC=" + t.name,
		"CMAKE_TOOLCHAIN_FILE=" + quote(t.file("toolchain.cmake")),
	}
	if strings.Contains(t.dir, " ") {
		// make splits MAKEFILES at every blank, but seeks those files in the directories of -I, which may have blanks.
		search := "-I" + strings.ReplaceAll(t.file(""), " ", `\ `)
		lines = append(lines, "MAKEFILES="+makefile, "GNUMAKEFLAGS="+quote(search))
	} else {
		lines = append(lines, "MAKEFILES="+quote(t.file(makefile)))
	}
	return "export " + strings.Join(lines, "\nexport ") + "\n"
}

// quote makes a text one word of a POSIX shell.
func quote(text string) string { return "'" + strings.ReplaceAll(text, "'", `'\''`) + "'" }
