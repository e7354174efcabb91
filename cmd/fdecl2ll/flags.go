package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver"
	"fdecl2ll/sema"
)

// compileFlags are the flags of the commands that read Fortran.
type compileFlags struct {
	options     driver.Options
	std         string
	json        bool
	layout      string
	optimize    string
	checks      []string
	sanitizer   string
	contraction string
	target      map[string]*string // -march and its like, by name
}

var targetFlags = []struct{ name, usage string }{
	{"march", "generate code for a `CPU`, such as native"},
	{"mtune", ""},
	{"mcpu", ""},
	{"mcmodel", ""},
}

// addSourceFlags adds the flags that affect what a source means.
func (f *compileFlags) addSourceFlags(command *cobra.Command) {
	set := command.Flags()
	set.SortFlags = false
	set.StringArrayVarP(&f.options.IncludeDirs, "include-dir", "I", nil, "search `DIR` for included files and modules")
	set.StringVarP(&f.options.ModuleDir, "module-dir", "J", "", "search `DIR` first for modules; build -c writes them there")
	f.addMacroFlags(set)
	set.StringVar(&f.std, "std", "20-115", "the `LANGUAGE`: 20-115, or f2023, which has no BOUNDS")
	set.StringVar(&f.layout, "layout", layout.Default, "the descriptor layout: a built-in `NAME`, or a file")
	set.BoolVar(&f.json, "json", false, "print diagnostics as JSON")
	offer(command, "std", "20-115", "f2023")
	_ = command.RegisterFlagCompletionFunc("layout", completeLayouts)
	_ = command.MarkFlagDirname("include-dir")
	_ = command.MarkFlagDirname("module-dir")
}

// addCodeFlags adds the flags that affect the generated code.
func (f *compileFlags) addCodeFlags(command *cobra.Command) {
	set := command.Flags()
	set.StringVarP(&f.optimize, "optimize", "O", "", "optimize at `LEVEL` 0 (the default) to 3, as in -O2")
	set.BoolVarP(&f.options.Debug, "debug", "g", false, "describe the program for debuggers and profilers")
	set.StringSliceVar(&f.checks, "fcheck", nil, "stop at run time on a mistake; `WHAT` is bounds or all")
	set.BoolVar(&f.options.StrictSums, "fstrict-sums", false, "let SUM and its like add in array element order")
	set.StringVar(&f.contraction, "ffp-contract", "off", "fuse multiplications with additions if `WHEN` is fast")
	set.BoolVar(&f.options.ScalarMath, "fno-vector-math", false, "keep the C library's exact mathematical functions at -O2 and above")
	set.BoolVar(&f.options.ExternalBLAS, "fexternal-blas", false, "let MATMUL call BLAS, which you link")
	set.StringVar(&f.sanitizer, "fsanitize", "", "find invalid accesses and leaks; the `KIND` is address")
	f.target = map[string]*string{}
	for _, flag := range targetFlags {
		f.target[flag.name] = set.String(flag.name, "", flag.usage)
		set.Lookup(flag.name).Hidden = flag.usage == ""
	}
	offer(command, "fcheck", "bounds", "all")
	offer(command, "ffp-contract", "fast", "off")
	offer(command, "fsanitize", "address")
	offer(command, "optimize", "0", "1", "2", "3")
}

// offer gives the shell the values of a flag.
func offer(command *cobra.Command, flag string, values ...string) {
	_ = command.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
}

// newDriver checks the flags and the names of the sources, of which there has to be one.
func (f *compileFlags) newDriver(command *cobra.Command, paths []string) (*driver.Driver, error) {
	if len(paths) == 0 {
		return nil, usageError(command, "no source file")
	}
	return f.newLinkingDriver(command, paths)
}

// newLinkingDriver is newDriver for a command that can do without sources.
func (f *compileFlags) newLinkingDriver(command *cobra.Command, paths []string) (*driver.Driver, error) {
	for _, path := range paths {
		if isLinkable(path) {
			return nil, fmt.Errorf("%s is not a source file; only 'fdecl2ll build' without -c takes it", path)
		}
		if slices.Contains([]string{".c", ".cc", ".cpp", ".ll"}, filepath.Ext(path)) {
			return nil, fmt.Errorf("%s is not Fortran: compile it with 'clang -c', and give the object to 'fdecl2ll build'", path)
		}
	}
	for _, interpret := range []func() error{f.readStd, f.readLayout, f.readOptimize, f.readChecks, f.readTarget} {
		if err := interpret(); err != nil {
			return nil, err
		}
	}
	d := &driver.Driver{
		Options: f.options,
		Stdin:   command.InOrStdin(),
		Stdout:  command.OutOrStdout(),
		Stderr:  command.ErrOrStderr(),
		Color:   wantsColor(command.ErrOrStderr()),
	}
	if f.json {
		d.JSON = d.Stderr
	}
	return d, nil
}

func (f *compileFlags) readStd() error {
	std, known := map[string]sema.Std{"20-115": sema.StdAny, "f2023": sema.StdF2023}[f.std]
	if !known {
		return fmt.Errorf("--std is 20-115 or f2023, not %q", f.std)
	}
	f.options.Std = std
	return nil
}

func (f *compileFlags) readLayout() (err error) {
	if f.layout == layout.Default {
		return nil // the driver loads it, if it gets as far as needing it
	}
	if f.options.Layout, err = layout.Load(f.layout); err == nil {
		f.options.OtherInputs = append(f.options.OtherInputs, f.options.Layout.Files...)
	}
	return err
}

func (f *compileFlags) readOptimize() error {
	level, known := map[string]int{"": 0, "0": 0, "1": 1, "2": 2, "3": 3, "g": 1, "s": 2, "z": 2, "fast": 3}[f.optimize]
	if !known {
		return fmt.Errorf("the levels of optimization are -O0 to -O3, not -O%s", f.optimize)
	}
	if !slices.Contains([]string{"", "off", "fast"}, f.contraction) {
		return fmt.Errorf("-ffp-contract= is fast or off, not %q", f.contraction)
	}
	f.options.OptLevel, f.options.Contracts = level, f.contraction == "fast"
	return nil
}

func (f *compileFlags) readChecks() error {
	for _, check := range f.checks {
		switch check {
		case "bounds":
			f.options.CheckBounds = true
		case "all", "pointer", "do", "mem": // the last three are gfortran's names for parts of all
			f.options.CheckAll = true
		case "no-array-temps": // gfortran's way to take its warnings out of all
		default:
			return fmt.Errorf("-fcheck= is bounds or all, not %q", check)
		}
	}
	if f.sanitizer != "" && f.sanitizer != "address" {
		return fmt.Errorf("-fsanitize= is address, not %q", f.sanitizer)
	}
	f.options.Sanitize = f.sanitizer != ""
	return nil
}

func (f *compileFlags) readTarget() error {
	for _, flag := range targetFlags {
		if value := f.target[flag.name]; value != nil && *value != "" {
			f.options.TargetFlags = append(f.options.TargetFlags, "-"+flag.name+"="+*value)
		}
	}
	return nil
}

func wantsColor(w io.Writer) bool {
	file, isFile := w.(*os.File)
	return isFile && term.IsTerminal(int(file.Fd())) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}
