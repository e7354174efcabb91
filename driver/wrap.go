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
	"strconv"
	"strings"
	"syscall"

	"fdecl2ll/driver/commandline"
	"fdecl2ll/driver/scratch"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/rewrite"
	"fdecl2ll/sema/modfile"
)

// wrapping is one call of another compiler.
type wrapping struct {
	*compilation
	compiler string
	command  *commandline.Command
	standIns []standIn
}

// standIn is the rewritten text that the compiler gets in place of a source.
type standIn struct {
	commandline.Source
	text     []byte
	includes []string // the files whose text it has taken in
	path     string
}

// Wrap calls a compiler with the sources among its arguments rewritten, and returns its status.
func (d *Driver) Wrap(compiler string, args []string) (status int, err error) {
	if _, err := exec.LookPath(compiler); err != nil {
		return 0, fmt.Errorf("cannot find the compiler %q: install it, or give its path", compiler)
	}
	w := &wrapping{compilation: &compilation{Driver: d}, compiler: compiler, command: commandline.Parse(args)}
	if w.command.OnlyPreprocesses || len(w.command.Sources) == 0 {
		return w.call(args, d.Stdout, d.Stderr)
	}
	d.IncludeDirs = w.command.IncludeDirs
	w.library = modfile.NewLibraryForOthers(&w.files, modfile.WrappedSuffix)
	err = Guard(&w.files, func() error {
		for _, source := range w.command.Sources {
			w.prepare(source)
		}
		rewrite.FollowMarkers(&w.files, &w.diags)
		if err := w.library.Err(); err != nil {
			return err
		}
		if err := w.report(); err != nil {
			return err
		}
		status, err = w.compileAndStoreModules()
		return err
	})
	return status, err
}

// prepare rewrites a source. One that cannot be read or preprocessed is left for the compiler to report.
func (w *wrapping) prepare(source commandline.Source) {
	text, err := os.ReadFile(source.Path)
	if err != nil {
		return
	}
	w.library.Search(slices.Concat([]string{".", filepath.Dir(source.Path)}, w.IncludeDirs, []string{w.command.ModuleDir}))
	var diags diag.List
	var warnings bytes.Buffer
	tree, result := w.attempt(source, text, &diags)
	// A macro may be what is missing, or may be in a declaration that a later source depends on.
	if source.IsPreprocessed && (len(tree.Directives) > 0 || diags.Errors() > 0 || w.command.DefinesMacros) {
		var preprocessed bytes.Buffer
		if status, err := w.call(w.command.ToPreprocess(source), &preprocessed, &warnings); err != nil || status != 0 {
			return
		}
		diags = diag.List{}
		tree, result = w.attempt(source, preprocessed.Bytes(), &diags)
	}
	w.diags.Append(&diags)
	w.library.Add(tree)
	if !result.Changed {
		return
	}
	_, _ = warnings.WriteTo(w.Stderr) // the compiler will not see their causes again
	includes := rewrite.MarkedFiles(tree.Source)
	for _, included := range tree.Includes {
		includes = append(includes, included.Name)
	}
	w.standIns = append(w.standIns, standIn{Source: source, text: tree.Source.Encode(result.Text), includes: includes})
}

func (w *wrapping) attempt(source commandline.Source, text []byte, diags *diag.List) (*syntax.File, rewrite.Result) {
	tree := w.parseTolerantly(source.Path, text, diags)
	// With several sources, the -I that serves one could hand another the wrong file.
	options := rewrite.Options{FindModule: w.library.Find, Kinds: w.kinds, LineMarkers: true, ExpandIncludes: len(w.command.Sources) > 1}
	return tree, rewrite.File(&w.files, tree, options, diags)
}

// kinds returns those of the compiler. One with another name, such as mpifort, is asked what it is.
func (w *wrapping) kinds() rewrite.Kinds {
	says := filepath.Base(w.compiler)
	if !strings.Contains(says, "gfortran") && !strings.Contains(says, "flang") {
		version, _ := exec.Command(w.compiler, "--version").Output() // if it fails, it says nothing
		says = string(version)
	}
	switch {
	case strings.Contains(says, "gfortran") || strings.Contains(says, "GNU Fortran"):
		return rewrite.KindsOf["gfortran"]
	case strings.Contains(says, "flang"):
		return rewrite.KindsOf["flang"]
	}
	return rewrite.KindsOf["both"]
}

func (w *wrapping) compileAndStoreModules() (int, error) {
	dir, modules := w.command.ModuleDir, w.library.Files()
	for _, module := range modules {
		module.Reseal(dir)
	}
	status, err := w.callWithStandIns()
	for _, module := range modules {
		wasCompiled := module.Reseal(dir) || status == 0 // a later source may be the one that failed
		if err == nil && wasCompiled {
			err = replaceFile(filepath.Join(dir, module.Name()), module.String())
		}
	}
	return status, err
}

// replaceFile writes all of a file or none, and leaves one that is already right alone.
func replaceFile(path, text string) error {
	if old, err := os.ReadFile(path); err == nil && string(old) == text {
		return nil
	}
	return Output{path: path}.Write(strings.NewReader(text))
}

func (w *wrapping) callWithStandIns() (int, error) {
	if len(w.standIns) == 0 {
		return w.call(w.command.Args, w.Stdout, w.Stderr)
	}
	dir, err := scratch.NewDir("")
	if err != nil {
		return 0, fileError("write in", os.TempDir(), err)
	}
	defer dir.Remove()
	args, err := w.placeStandIns(dir)
	if err != nil {
		return 0, err
	}
	var names, prerequisites []string
	for _, s := range w.standIns {
		names = append(names, s.path, s.Path)
		prerequisites = append(prerequisites, EscapeForMake(s.path), strings.Join(s.prerequisites(), " "))
	}
	stdout, stderr := w.Stdout, &lineFilter{to: w.Stderr, replacer: strings.NewReplacer(names...)}
	defer stderr.flush()
	if w.command.PrintsDependencies {
		rules := &lineFilter{to: stdout, replacer: strings.NewReplacer(prerequisites...)}
		defer rules.flush()
		stdout = rules
	}
	status, err := w.call(args, stdout, stderr)
	return status, errors.Join(err, w.mendDependencies())
}

// placeStandIns writes each under the name of its source, from which outputs take theirs, and returns the arguments.
func (w *wrapping) placeStandIns(dir scratch.Dir) ([]string, error) {
	args, name := slices.Clone(w.command.Args), filepath.Base(w.compiler)
	isGNU := strings.Contains(name, "gfortran")
	var flags []string
	for i := range w.standIns {
		s, home := &w.standIns[i], dir.File(strconv.Itoa(i))
		s.path = filepath.Join(home, filepath.Base(s.Path))
		if err := errors.Join(os.Mkdir(home, 0o700), os.WriteFile(s.path, s.text, 0o600)); err != nil {
			return nil, fileError("write in", filepath.Dir(dir.Path), err)
		}
		args[s.Index] = s.path
		flags = append(flags, "-I"+filepath.Dir(s.Path))
		if isGNU && w.command.HasDebugInfo {
			flags = append(flags, "-fdebug-prefix-map="+home+"="+filepath.Dir(s.Path))
		}
	}
	// Its messages pass through us, so it cannot tell that they go to a terminal.
	if w.Color && isGNU {
		flags = append(flags, "-fdiagnostics-color=always")
	} else if w.Color && strings.Contains(name, "flang") {
		flags = append(flags, "-fcolor-diagnostics")
	}
	return slices.Insert(args, w.command.FirstFlag, flags...), nil
}

// prerequisites lists the source and what it took in, as a rule of make would.
func (s standIn) prerequisites() []string {
	list := []string{EscapeForMake(s.Path)}
	for _, path := range s.includes {
		if _, err := os.Stat(path); err == nil && !slices.Contains(list, EscapeForMake(path)) {
			list = append(list, EscapeForMake(path))
		}
	}
	return list
}

// mend puts the source in the place of its stand-in, if the rules name that.
func (s standIn) mend(rules string, addsEmptyRules bool) string {
	list := s.prerequisites()
	mended := strings.ReplaceAll(rules, EscapeForMake(s.path), strings.Join(list, " "))
	if mended == rules || !addsEmptyRules {
		return mended
	}
	for _, included := range list[1:] {
		if rule := included + ":\n"; !strings.Contains(mended, "\n"+rule) {
			mended += rule
		}
	}
	return mended
}

func (w *wrapping) mendDependencies() error {
	for _, s := range w.standIns {
		for _, path := range w.command.DependencyFiles(s.Source) {
			if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
				continue
			}
			rules, err := os.ReadFile(path)
			if err == nil {
				err = replaceFile(path, s.mend(string(rules), w.command.AddsEmptyRules))
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (w *wrapping) call(args []string, stdout, stderr io.Writer) (int, error) {
	child := exec.Command(w.compiler, args...)
	child.Stdin, child.Stdout, child.Stderr = w.Stdin, stdout, stderr
	wait, err := scratch.Start(child, false)
	if err != nil {
		return 0, fileError("run", w.compiler, err)
	}
	if err := wait(); child.ProcessState == nil {
		return 0, fileError("run", w.compiler, err)
	}
	if status, ok := child.ProcessState.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return 128 + int(status.Signal()), nil
	}
	return child.ProcessState.ExitCode(), nil
}

// lineFilter passes text on, whole lines at a time, with some names replaced.
type lineFilter struct {
	to       io.Writer
	replacer *strings.Replacer
	pending  []byte
}

func (f *lineFilter) Write(text []byte) (int, error) {
	f.pending = append(f.pending, text...)
	end := bytes.LastIndexByte(f.pending, '\n') + 1
	_, err := f.replacer.WriteString(f.to, string(f.pending[:end]))
	f.pending = f.pending[end:]
	return len(text), err
}

func (f *lineFilter) flush() { _, _ = f.replacer.WriteString(f.to, string(f.pending)) }
