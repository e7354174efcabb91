package driver

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"fdecl2ll/driver/llvm"
	"fdecl2ll/driver/scratch"
)

// Run compiles the sources and executes the program under lli. It returns the program's exit status,
// which is 128 and the number of the signal if one ended it.
func (d *Driver) Run(paths, args []string) (status int, err error) {
	err = d.compile(paths, func(c *compilation) error {
		if c.ExternalBLAS {
			return errors.New("-fexternal-blas needs a library to link: use 'fdecl2ll build' with -lblas or its like")
		}
		c.isAlone = true
		// lli makes code for this machine, whichever the flags name.
		vectorLibrary := c.useVectors(slices.DeleteFunc(slices.Clone(c.TargetFlags), func(flag string) bool { return flag != "-march=native" }))
		modules, err := c.generate(false)
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(modules, hasMain) {
			return &ProgramError{"there is no main program to run: add its source to the command"}
		}
		if err := c.refuseMissingCode(modules[0]); err != nil {
			return err
		}
		return c.execute(modules[0], vectorLibrary, args)
	})
	if exit, ended := errors.AsType[*exec.ExitError](err); ended {
		if wait := exit.Sys().(syscall.WaitStatus); wait.Signaled() {
			return 128 + int(wait.Signal()), nil
		}
		return exit.ExitCode(), nil
	}
	return 0, err
}

// refuseMissingCode says more than lli could about a program that needs code from elsewhere.
func (c *compilation) refuseMissingCode(program module) error {
	const advice = "add its source to the command, or link its object with 'fdecl2ll build'"
	if len(program.Undefined) == 0 {
		return nil
	}
	missing := program.Undefined[0]
	if missing.Module != "" {
		return &ProgramError{fmt.Sprintf("the program needs the code of module '%s', which its module file does not hold: %s", missing.Module, advice)}
	}
	file, line := c.files.FileLine(missing.Span.Start)
	return &ProgramError{fmt.Sprintf("the external procedure '%s', used at %s:%d, is defined nowhere: %s",
		missing.Name, file, line, advice)}
}

func (c *compilation) execute(m module, vectorLibrary string, args []string) error {
	var program io.WriterTo = m
	lli, err := llvm.LLI()
	if err != nil {
		return err
	}
	library, err := c.Runtime()
	if err != nil {
		return err
	}
	if c.OptLevel > 0 {
		if program, err = c.optimizeFor(lli, program); err != nil {
			return err
		}
	}
	name := displayName(c.paths[0])
	command := exec.Command(lli.Path, fmt.Sprintf("-O%d", c.OptLevel), "--dlopen="+library.Shared,
		"--fake-argv0="+strings.TrimSuffix(name, filepath.Ext(name)))
	if vectorLibrary != "" {
		command.Args = append(command.Args, "--dlopen="+vectorLibrary)
	}
	if !m.HasConstructors() { // their support is a tenth of a short run
		command.Args = append(command.Args, "--lljit-platform=Inactive")
	}
	if lli.NeedsOpaquePointerFlag() {
		command.Args = append(command.Args, "-opaque-pointers")
	}
	command.Args = append(command.Args, llvm.FedFile)
	// lli acts on arguments such as @FILE and --, so each gets a first character for the runtime to drop.
	for _, arg := range args {
		command.Args = append(command.Args, "="+arg)
	}
	command.Env = append(os.Environ(), "FDECL2LL_ESCAPED_ARGUMENTS=1")
	command.Stdin, command.Stdout, command.Stderr = c.Stdin, c.Stdout, c.Stderr
	return llvm.FeedFile(command, program)
}

// optimizeFor runs LLVM's optimizer, which lli leaves out. It takes a clang of lli's version; without
// one, only the machine code is optimized.
func (c *compilation) optimizeFor(lli llvm.Tool, program io.WriterTo) (io.WriterTo, error) {
	clang, _ := llvm.Clang()
	if clang.Path == "" || clang.Version != lli.Version || !clang.CanOptimizeIR() {
		return program, nil
	}
	dir, err := scratch.NewDir("")
	if err != nil {
		return nil, fileError("write to", os.TempDir(), err)
	}
	defer dir.Remove()
	path := dir.File("program.bc")
	if err := clang.Run(dir, program, append(c.clangFlags(clang), "-emit-llvm", "-o", path)...); err != nil {
		return nil, err
	}
	bitcode, err := os.ReadFile(path)
	return bytes.NewReader(bitcode), err
}
