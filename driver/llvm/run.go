package llvm

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"fdecl2ll/driver/scratch"
)

// ToolError is a tool that ran and did not succeed.
type ToolError struct {
	Tool   Tool
	Cause  error
	Output string // all that it printed
}

func (e *ToolError) Error() string {
	return strings.TrimSpace(fmt.Sprintf("%s failed (%v)\n%s", filepath.Base(e.Tool.Path), e.Cause, e.Output))
}

// Run runs the tool to its end. Its temporary files go to dir, and input, unless nil, to its standard input.
func (t Tool) Run(dir scratch.Dir, input io.WriterTo, args ...string) error {
	var output bytes.Buffer
	command := exec.Command(t.Path, args...)
	command.Env = append(os.Environ(), "TMPDIR="+dir.Path)
	command.Stdout, command.Stderr = &output, &output
	err := feedStandardInput(command, input)
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		return &ToolError{t, exit, output.String()}
	}
	return err
}

func feedStandardInput(command *exec.Cmd, input io.WriterTo) error {
	pipe, err := command.StdinPipe()
	if err != nil {
		return err
	}
	return feed(command, true, input, pipe, func() {})
}

// FedFile is where a command finds what FeedFile gives it.
const FedFile = "/dev/fd/3"

// FeedFile runs the user's program, which keeps its standard input for itself.
func FeedFile(command *exec.Cmd, input io.WriterTo) error {
	theirs, ours, err := os.Pipe()
	if err != nil {
		return err
	}
	command.ExtraFiles = []*os.File{theirs}
	return feed(command, false, input, ours, func() { _ = theirs.Close() })
}

// feed runs a command and writes input, unless nil, to its pipe. See scratch.Start for isTool.
func feed(command *exec.Cmd, isTool bool, input io.WriterTo, pipe io.WriteCloser, afterStart func()) error {
	wait, err := scratch.Start(command, isTool)
	afterStart()
	if err != nil {
		_ = pipe.Close()
		return fmt.Errorf("cannot start %s: %w", command.Path, err)
	}
	var writeError error
	if input != nil {
		_, writeError = input.WriteTo(pipe)
	}
	_ = pipe.Close()
	if err := wait(); err != nil {
		return err // which explains a broken pipe, too
	}
	if writeError != nil {
		return fmt.Errorf("%s did not read its input", command.Path)
	}
	return nil
}

// Operand spells a path so that a tool takes it for neither a flag nor a file of flags.
func Operand(path string) string {
	if strings.HasPrefix(path, "-") || strings.HasPrefix(path, "@") {
		return "./" + path
	}
	return path
}
