package driver

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fdecl2ll/driver/llvm"
	"fdecl2ll/driver/scratch"
)

// EmitIR writes LLVM IR: that of all the sources to output or, if it is empty, that of each to NAME.ll.
func (d *Driver) EmitIR(paths []string, output string) error {
	if output == "" && slices.Equal(paths, []string{Standard}) {
		output = Standard
	}
	return d.translate(paths, output, ".ll", func(c *compilation, modules []module, outputs []Output) error {
		return tryAll(&c.files, len(modules), func(i int) error { return outputs[i].Write(modules[i]) })
	})
}

// Compile writes an object file: of all the sources to output or, if it is empty, of each to NAME.o.
// It also writes a module file for each module.
func (d *Driver) Compile(paths []string, output string) error {
	return d.translate(paths, output, ".o", func(c *compilation, modules []module, outputs []Output) error {
		return c.withModuleFiles(outputs, func() error {
			return tryAll(&c.files, len(modules), func(i int) error { return c.writeObject(modules[i], outputs[i]) })
		})
	})
}

func (d *Driver) translate(paths []string, output, suffix string, write func(*compilation, []module, []Output) error) error {
	targets, err := d.targetNames(paths, output, suffix)
	if err != nil {
		return err
	}
	return d.compile(paths, func(c *compilation) error {
		outputs := make([]Output, len(targets))
		for i, target := range targets {
			if outputs[i], err = NewNonFortranOutput(target, c.Stdout, c.inputs); err != nil {
				return err
			}
		}
		c.isAlone = suffix == ".ll" && len(outputs) == 1
		if suffix != ".ll" { // IR may go to any machine
			c.useVectors(c.TargetFlags)
		}
		modules, err := c.generate(output == "")
		if err != nil {
			return err
		}
		return write(c, modules, outputs)
	})
}

// targetNames does not put the default outputs beside their sources, since other compilers do not.
func (d *Driver) targetNames(paths []string, output, suffix string) ([]string, error) {
	if output != "" {
		return []string{output}, nil
	}
	var targets []string
	for _, path := range paths {
		if path == Standard {
			return nil, errors.New("standard input has no name for the output to take: give one with -o")
		}
		target := filepath.Join(d.OutputDir, strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))+suffix)
		if earlier := slices.Index(targets, target); earlier >= 0 {
			return nil, fmt.Errorf("%s and %s would both be written to %s: compile them apart, with -o",
				paths[earlier], path, target)
		}
		targets = append(targets, target)
	}
	return targets, nil
}

func (c *compilation) writeObject(m module, out Output) error {
	clang, err := llvm.Clang()
	if err != nil {
		return err
	}
	return out.Make(func(dir scratch.Dir, path string) error {
		objects, err := c.compileParts(clang, dir, m)
		if err != nil {
			return err
		}
		if len(objects) == 1 {
			return os.Rename(objects[0], path)
		}
		linker, err := llvm.Linker()
		if err != nil {
			return err
		}
		return linker.Run(dir, nil, append(objects, "-r", "-o", path)...)
	})
}

// partCount limits how many runs of clang share a module. It depends on the input alone, so that every
// machine makes the same object. An optimizer has to see the whole.
func (c *compilation) partCount(m module) int {
	const bytesPerPair, mostParts = 1 << 20, 16
	if c.OptLevel > 0 {
		return 1
	}
	return min(2*(1+m.sourceSize/bytesPerPair), mostParts)
}

func (c *compilation) compileParts(clang llvm.Tool, dir scratch.Dir, m module) ([]string, error) {
	parts := m.Split(c.partCount(m))
	objects := make([]string, len(parts))
	return objects, tryAll(&c.files, len(parts), func(i int) error {
		objects[i] = dir.File(fmt.Sprintf("part%d.o", i))
		return clang.Run(dir, parts[i], append(c.clangFlags(clang), "-o", objects[i])...)
	})
}

// useVectors suits optimized code to the target's vectors. If the machine has libmvec, whose path it returns, the code
// may call that. Linking with -lm finds it.
func (c *compilation) useVectors(targetFlags []string) (library string) {
	if c.OptLevel < 2 || len(c.paths) == 0 {
		return ""
	}
	clang, err := llvm.Clang()
	if err != nil {
		return "" // it is reported when clang is needed
	}
	if !c.ScalarMath {
		library = clang.VectorLibrary()
	}
	c.vectorBits, c.vectorMath = clang.VectorBits(targetFlags), library != ""
	return library
}

// optimizerOptions suit LLVM to Fortran, from -O2.
var optimizerOptions = []string{
	// A loop that sums reals in order can still work out its terms as vectors.
	"-force-ordered-reductions",
	// LLVM would spend its efforts on a copy of each loop for a stride of 1, but our strides count bytes.
	"-enable-mem-access-versioning=false",
	// Pairing w(j) with w(j+1) saves next to nothing, and stalls if the two were just stored one by one.
	"-slp-threshold=1",
}

// clangFlags make clang compile the IR on its standard input.
func (c *compilation) clangFlags(clang llvm.Tool) []string {
	flags := []string{"-c", "-x", "ir", "-", fmt.Sprintf("-O%d", c.OptLevel), "-fPIC", "-Wno-override-module",
		"-fno-crash-diagnostics"}
	if clang.NeedsOpaquePointerFlag() {
		flags = append(flags, "-mllvm", "-opaque-pointers")
	}
	if !clang.CanOptimizeIR() && c.Sanitize {
		flags = append(flags, "-O0") // the sanitizer is a pass too
	} else if !clang.CanOptimizeIR() {
		flags = append(flags, "-Xclang", "-disable-llvm-passes")
	}
	if c.OptLevel >= 2 {
		for _, option := range optimizerOptions {
			flags = append(flags, "-mllvm", option)
		}
	}
	if c.Sanitize {
		flags = append(flags, "-fsanitize=address")
	}
	if c.Debug {
		// -g has the arguments of calls described. And by default LLVM gives line 0 to its own spills, after
		// each of which gdb would stop at the same line again.
		flags = append(flags, "-g", "-mllvm", "-use-unknown-locations=Disable")
	}
	return append(flags, c.TargetFlags...)
}

// Link is what goes into a program besides the sources.
type Link struct {
	Files []string // objects and libraries
	Flags []string // for clang, such as -lblas; they follow the files
}

// Build compiles the sources, of which there may be none, and links a program.
func (d *Driver) Build(paths []string, link Link, output string) error {
	for _, file := range link.Files {
		if _, err := os.Stat(file); err != nil {
			return fileError("read", file, err)
		}
	}
	return d.compile(paths, func(c *compilation) error {
		c.inputs = append(c.inputs, link.Files...)
		out, err := NewNonFortranOutput(output, c.Stdout, c.inputs)
		if err != nil {
			return err
		}
		c.isAlone = len(link.Files) == 0
		c.useVectors(c.TargetFlags)
		modules, err := c.generate(false)
		if err != nil {
			return err
		}
		if len(link.Files)+len(link.Flags) == 0 && !slices.ContainsFunc(modules, hasMain) {
			return &ProgramError{"there is no main program to link: add its source, or make an object file with -c"}
		}
		writeProgram := func() error {
			return out.Make(func(dir scratch.Dir, path string) error { return c.link(modules, link, dir, path) })
		}
		if c.ConventionalModules {
			return c.withModuleFiles([]Output{out}, writeProgram)
		}
		return writeProgram()
	})
}

func hasMain(m module) bool { return m.HasMain }

func (c *compilation) link(modules []module, link Link, dir scratch.Dir, path string) error {
	clang, err := llvm.Clang()
	if err != nil {
		return err
	}
	library, err := c.Runtime()
	if err != nil {
		return err
	}
	var args []string
	for _, m := range modules {
		objects, err := c.compileParts(clang, dir, m)
		if err != nil {
			return err
		}
		args = append(args, objects...)
	}
	for _, file := range link.Files {
		args = append(args, llvm.Operand(file))
	}
	runtime := []string{library.Archive}
	if slices.Contains(link.Flags, "-shared") {
		// With only a part, the library would leave a program to link the rest, around a second table of units.
		runtime = []string{"-Wl,--whole-archive", library.Archive, "-Wl,--no-whole-archive"}
	}
	args = slices.Concat(args, link.Flags, runtime, []string{"-lm", "-o", path})
	if c.Sanitize {
		args = append(args, "-fsanitize=address")
	}
	err = clang.Run(dir, nil, args...)
	if failure, failed := errors.AsType[*llvm.ToolError](err); failed {
		return &ProgramError{"cannot link: " + strings.ReplaceAll(failure.Error(), dir.Path+"/", "")}
	}
	return err
}
