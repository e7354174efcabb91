package toolchain

import (
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fdecl2ll/driver/scratch"
)

//go:embed templates/native.cmake
var nativeCMake string

const notice = "# Written by 'fdecl2ll toolchain'.\n"

func (t *toolchain) writeFiles() error {
	var words []string
	for _, word := range t.command {
		words = append(words, quote(word))
	}
	script := "#!/bin/sh\n" + notice + "exec " + strings.Join(words, " ") + " \"$@\"\n"
	failure := writeFile(t.launcher(), script, 0o777)
	write := func(name, text string, mode fs.FileMode) {
		if failure == nil {
			failure = writeFile(t.file(name), text, mode)
		}
	}
	for _, alias := range t.aliases {
		write(filepath.Join(aliasDir, alias), script, 0o777)
	}
	write(makefile, t.makeText(), 0o666)
	write("toolchain.cmake", t.cmakeText(), 0o666)
	if t.header != nil {
		write("include/ISO_Fortran_binding.h", string(t.header), 0o666)
	}
	return failure
}

// makeText serves the makefiles that name gfortran, and so take no notice of FC in the environment.
func (t *toolchain) makeText() string {
	escape := strings.NewReplacer("#", `\#`).Replace
	text := notice + "export PATH := " + escape(t.file(aliasDir)) + ":$(value PATH)\n"
	if t.header != nil {
		text += "export CPATH := " + escape(t.file("include")) + "$(if $(value CPATH),:$(value CPATH))\n"
	}
	return text + "# Makefiles take the first word of this list for their own name.\nMAKEFILE_LIST :=\n"
}

// cmakeText leaves it to CMake to recognize a wrapped compiler.
func (t *toolchain) cmakeText() string {
	text := notice + "if(NOT CMAKE_Fortran_COMPILER)\n" +
		`  set(CMAKE_Fortran_COMPILER "` + t.launcher() + `" CACHE FILEPATH "Fortran compiler")` + "\nendif()\n" +
		"list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES CMAKE_Fortran_COMPILER)\n"
	if t.Wrap != "" {
		return text
	}
	return text + strings.NewReplacer("@NAME@", t.name, "@RELEASE@", t.Release).Replace(nativeCMake)
}

// writeFile replaces a file in one step. One that is already right keeps its date, so that CMake does not configure again.
func writeFile(path, text string, mode fs.FileMode) error {
	if old, err := os.ReadFile(path); err == nil && string(old) == text {
		return nil
	}
	err := replace(path, text, mode)
	if err == nil {
		return nil
	}
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}

func replace(path, text string, mode fs.FileMode) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	dir, err := scratch.NewDir(filepath.Dir(path))
	if err != nil {
		return err
	}
	defer dir.Remove()
	if err := os.WriteFile(dir.File("draft"), []byte(text), mode); err != nil {
		return err
	}
	return os.Rename(dir.File("draft"), path)
}
