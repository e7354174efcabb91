// Package driver runs the stages of the compiler, and then LLVM, for each command.
package driver

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"runtime/debug"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/frontend/source"
	"fdecl2ll/internal/parallel"
	"fdecl2ll/sema"
)

// Options say how to compile. The zero value is the default of each.
type Options struct {
	Std         sema.Std
	IncludeDirs []string
	ModuleDir   string
	OutputDir   string // for the outputs that are named after their sources

	ConventionalModules bool // module files are NAME.mod, and linking writes them too, as build tools expect
	Form                Form

	Preprocessor Preprocessor
	Macros       []string // the -D and -U flags, in order

	Layout       *layout.Layout
	OptLevel     int // 0 to 3
	CheckBounds  bool
	CheckAll     bool
	StrictSums   bool
	Contracts    bool // multiplications may fuse with additions
	ExternalBLAS bool
	ScalarMath   bool     // no vector library
	Sanitize     bool     // AddressSanitizer
	Debug        bool     // DWARF
	TargetFlags  []string // for clang, such as -march=native

	OtherInputs []string // files that the caller has read, which no output may replace
}

// Driver carries out commands. Streams that a command does not use may be nil.
type Driver struct {
	Options
	Stdin          io.Reader
	Stdout, Stderr io.Writer

	JSON  io.Writer // if set, diagnostics go here as JSON, and not to Stderr as text
	Color bool
}

// Standard is the path that stands for standard input or standard output.
const Standard = "-"

// ErrReported says that the source has errors, and that they have been printed.
var ErrReported = errors.New("the source has errors")

// ProgramError is a mistake in the program that has no position, such as an undefined reference.
type ProgramError struct{ Message string }

func (e *ProgramError) Error() string { return e.Message }

// InternalError is a panic in the compiler.
type InternalError struct {
	Position string // "file:line", if known
	Value    any
	Stack    []byte
}

func (e *InternalError) Error() string {
	message := fmt.Sprintf("internal error: %v", e.Value)
	if e.Position != "" {
		message += ", while compiling " + e.Position
	}
	return message
}

// Guard runs work, and turns a panic into an InternalError. Files may be nil.
func Guard(files *source.Set, work func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			err = &InternalError{Position: positionOf(files, value), Value: value, Stack: debug.Stack()}
		}
	}()
	return work()
}

func positionOf(files *source.Set, value any) string {
	located, ok := value.(interface{ Where() source.Span })
	if !ok || files == nil {
		return ""
	}
	if file, line := files.FileLine(located.Where().Start); file != "" {
		return fmt.Sprintf("%s:%d", file, line)
	}
	return ""
}

// tryAll calls work for 0 to count-1 in parallel, guarded, and returns the error of the lowest index.
func tryAll(files *source.Set, count int, work func(i int) error) error {
	failures := make([]error, count)
	parallel.For(count, func(_, i int) { failures[i] = Guard(files, func() error { return work(i) }) })
	return cmp.Or(failures...)
}

// fileError says what could not be done to which file, without the names of system calls and temporary files.
func fileError(verb, path string, err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}
