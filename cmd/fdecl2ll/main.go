// Command fdecl2ll compiles the array core of Fortran 2023, with the BOUNDS and RANK attributes of
// J3 paper 20-115, to LLVM IR.
package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"runtime/debug"
	"syscall"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/driver"
	"fdecl2ll/driver/scratch"
)

// The exit statuses.
const (
	statusSuccess  = 0
	statusSource   = 1 // errors in the source
	statusUsage    = 2 // wrong usage, a missing tool, or a file that cannot be read or written
	statusInternal = 3
)

// exitError ends the process with a status and no message.
type exitError int

func (e exitError) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

func main() {
	ballast := tuneCollector()
	scratch.HandleSignals()
	err := driver.Guard(nil, func() error { return newRootCommand(os.Args[1:]).Execute() })
	runtime.KeepAlive(ballast)
	os.Exit(conclude(os.Stderr, err))
}

// tuneCollector suits the collector to a short-lived process, unless the user has set GOGC.
//
// The collector counts the ballast as live, so its first cycle comes late. The pages are never
// touched, and cost no memory. The percentage is low, since nearly all that a compilation keeps, it
// keeps to the end.
func tuneCollector() (ballast []byte) {
	if os.Getenv("GOGC") != "" {
		return nil
	}
	ballast = make([]byte, 64<<20)
	debug.SetGCPercent(35)
	return ballast
}

// conclude prints what there is to say about an outcome, and returns its status.
func conclude(w io.Writer, err error) int {
	if err == nil {
		return statusSuccess
	}
	if errors.Is(err, driver.ErrReported) {
		return statusSource
	}
	if status, ok := errors.AsType[exitError](err); ok {
		return int(status)
	}
	if errors.Is(err, syscall.EPIPE) {
		return statusUsage // the reader has seen all it wants
	}
	if internal, ok := errors.AsType[*driver.InternalError](err); ok {
		fmt.Fprintf(w, "fdecl2ll: %v\nThis is a bug in fdecl2ll. Please report it, with the source.\n", internal)
		if os.Getenv("FDECL2LL_TRACE") != "" {
			fmt.Fprintf(w, "%s", internal.Stack)
		}
		return statusInternal
	}
	if invalid, ok := errors.AsType[*layout.InvalidError](err); ok {
		fmt.Fprintln(w, invalid)
		return statusUsage
	}
	complain(w, err)
	if _, ok := errors.AsType[*driver.ProgramError](err); ok {
		return statusSource
	}
	return statusUsage
}

func complain(w io.Writer, err error) {
	if several, ok := err.(interface{ Unwrap() []error }); ok {
		for _, each := range several.Unwrap() {
			complain(w, each)
		}
		return
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Path == os.Stdout.Name() {
		err = fmt.Errorf("cannot write to standard output: %w", failure.Err)
	}
	fmt.Fprintf(w, "fdecl2ll: error: %v\n", err)
}
