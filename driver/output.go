package driver

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"fdecl2ll/driver/commandline"
	"fdecl2ll/driver/scratch"
)

// Output is a destination that gets the whole of a result or none of it.
type Output struct {
	path   string
	stdout io.Writer
}

// NewOutput refuses a path that is one of the inputs, under whatever name. Standard stands for stdout.
func NewOutput(path string, stdout io.Writer, inputs []string) (Output, error) {
	if path == Standard || path == "/dev/stdout" {
		return Output{Standard, stdout}, nil
	}
	existing, err := os.Stat(path)
	if err != nil {
		return Output{path: path}, nil //nolint:nilerr // a new file; writing will say if it cannot be made
	}
	if existing.IsDir() {
		return Output{}, fileError("write", path, syscall.EISDIR)
	}
	for _, input := range inputs {
		if info, err := os.Stat(input); err == nil && info.Mode().IsRegular() && os.SameFile(existing, info) {
			return Output{}, fmt.Errorf("the output %s would overwrite the input %s: choose another with -o", path, input)
		}
	}
	return Output{path: path}, nil
}

// NewNonFortranOutput also refuses the name of a source, which is what follows -o when a word is left out.
func NewNonFortranOutput(path string, stdout io.Writer, inputs []string) (Output, error) {
	out, err := NewOutput(path, stdout, inputs)
	if err == nil && commandline.IsFortran(path) {
		err = fmt.Errorf("the output %s is named like a source file: choose another with -o", path)
	}
	return out, err
}

// Write stores content.
func (o Output) Write(content io.WriterTo) error {
	if o.isStream() {
		return o.stream(content)
	}
	return o.Make(func(_ scratch.Dir, path string) error {
		if err := writeFile(path, os.O_CREATE|os.O_EXCL, content); err != nil {
			return fileError("write", o.path, err)
		}
		return nil
	})
}

// Make has produce write the result at a path in a temporary directory, which it may use for other
// files too. Only then does the result take its place.
func (o Output) Make(produce func(dir scratch.Dir, path string) error) error {
	target, parent := "", ""
	if !o.isStream() {
		target = followLinks(o.path)
		parent = filepath.Dir(target) // the same file system, for the rename
	}
	dir, err := scratch.NewDir(parent)
	if err != nil {
		return fileError("write", o.name(), err)
	}
	defer dir.Remove()
	draft := dir.File("result")
	if err := produce(dir, draft); err != nil {
		return err
	}
	if target == "" {
		return o.streamFile(draft)
	}
	if err := os.Rename(draft, target); err != nil {
		return fileError("write", o.path, errors.Unwrap(err))
	}
	return nil
}

func (o Output) name() string {
	if o.path == Standard {
		return "to standard output"
	}
	return o.path
}

// isStream reports whether the destination is one that a rename would destroy, such as /dev/null or a pipe.
func (o Output) isStream() bool {
	if o.path == Standard || o.path == "/dev/stderr" || strings.HasPrefix(o.path, "/dev/fd/") {
		return true
	}
	info, err := os.Stat(o.path)
	return err == nil && !info.Mode().IsRegular()
}

func (o Output) stream(content io.WriterTo) (err error) {
	if o.path == Standard {
		_, err = content.WriteTo(o.stdout)
	} else {
		err = writeFile(o.path, os.O_APPEND, content)
	}
	if err != nil {
		return fileError("write", o.name(), err)
	}
	return nil
}

func (o Output) streamFile(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return fileError("write", o.name(), err)
	}
	defer func() { _ = file.Close() }()
	return o.stream(file)
}

func writeFile(path string, flags int, content io.WriterTo) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, 0o666)
	if err != nil {
		return err
	}
	if _, err := content.WriteTo(file); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}

// followLinks returns the file that a path leads to, so that a link stays a link.
func followLinks(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}
