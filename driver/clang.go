package driver

import (
	"errors"
	"os"
	"os/exec"

	"fdecl2ll/driver/llvm"
	"fdecl2ll/driver/scratch"
)

// CallClang hands clang what is not Fortran, such as the C sources of a project. Its messages are the user's to read.
func (d *Driver) CallClang(args []string) error {
	clang, err := llvm.Clang()
	if err != nil {
		return err
	}
	child := exec.Command(clang.Path, args...)
	child.Stdout, child.Stderr = d.Stdout, d.Stderr
	wait, err := scratch.Start(child, false)
	if err == nil {
		err = wait()
	}
	if _, failed := errors.AsType[*exec.ExitError](err); failed {
		return ErrReported
	} else if err != nil {
		return fileError("run", clang.Path, err)
	}
	return nil
}

// ShowLink prints the linker's command for a program, without the program's own files. From that,
// CMake learns what C++ has to add when it links our objects.
func (d *Driver) ShowLink() error {
	library, err := d.Runtime()
	if err != nil {
		return err
	}
	return d.CallClang([]string{"-###", os.DevNull, library.Archive, "-lm"})
}
