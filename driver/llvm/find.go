// Package llvm finds and runs clang, lli and the other programs that turn IR into machine code.
package llvm

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
)

// The major versions of LLVM that are looked for.
const (
	Oldest = 14
	Newest = 22
)

// Tool is a program on this machine.
type Tool struct {
	Path    string
	Version int // the major version of LLVM; 0 for a program from elsewhere
}

// Clang finds the compiler.
func Clang() (Tool, error) { return find("clang", "FDECL2LL_CLANG", "clang") }

// LLI finds the program that executes IR.
func LLI() (Tool, error) { return find("lli", "FDECL2LL_LLI", "llvm") }

// CCompiler finds clang or, if it is not installed, the system's compiler.
func CCompiler() (Tool, error) {
	clang, err := Clang()
	if err != nil && os.Getenv("FDECL2LL_CLANG") == "" {
		if path, missing := exec.LookPath("cc"); missing == nil {
			return Tool{Path: path}, nil
		}
	}
	return clang, err
}

// Archiver finds ar, or else the llvm-ar that was installed with a compiler.
func Archiver(compiler Tool) (Tool, error) {
	for _, name := range []string{"ar", filepath.Join(filepath.Dir(resolved(compiler.Path)), "llvm-ar")} {
		if path, err := exec.LookPath(name); err == nil {
			return Tool{Path: path}, nil
		}
	}
	return Tool{}, errors.New("cannot find ar: install it (on Debian: apt install binutils)")
}

// Linker finds ld.
func Linker() (Tool, error) {
	path, err := exec.LookPath("ld")
	if err != nil {
		return Tool{}, errors.New("cannot find ld: install it (on Debian: apt install binutils)")
	}
	return Tool{Path: path}, nil
}

func find(name, variable, debianPackage string) (Tool, error) {
	if chosen := os.Getenv(variable); chosen != "" {
		path, err := exec.LookPath(chosen)
		if err != nil {
			return Tool{}, fmt.Errorf("%s is %q, which is not a program: correct it or unset it", variable, chosen)
		}
		return identify(path), nil
	}
	choice := os.Getenv("FDECL2LL_LLVM")
	if choice == "" {
		if tool, found := newest(name, Oldest, 0); found {
			return tool, nil
		}
		return Tool{}, fmt.Errorf("cannot find %s: install LLVM %d to %d (on Debian: apt install %s-%d), or set %s",
			name, Oldest, Newest, debianPackage, Newest, variable)
	}
	version, err := strconv.Atoi(choice)
	if err != nil {
		return inDirectory(name, choice)
	}
	if version < Oldest {
		return Tool{}, fmt.Errorf("FDECL2LL_LLVM is %d, but the oldest LLVM that works is %d", version, Oldest)
	}
	if tool, found := newest(name, version, version); found {
		return tool, nil
	}
	return Tool{}, fmt.Errorf("cannot find %s %d: install it (on Debian: apt install %s-%d), or unset FDECL2LL_LLVM",
		name, version, debianPackage, version)
}

// newest searches PATH for a version from lowest to highest; a highest of 0 is no limit.
func newest(name string, lowest, highest int) (best Tool, found bool) {
	top := highest
	if highest == 0 {
		top = Newest
	}
	for version := top; version >= lowest && !found; version-- {
		if path, err := exec.LookPath(fmt.Sprintf("%s-%d", name, version)); err == nil {
			best, found = Tool{path, version}, true
		}
	}
	if best.Version == top {
		return best, true
	}
	if path, err := exec.LookPath(name); err == nil {
		plain := identify(path)
		if plain.Version > best.Version && plain.Version >= lowest && (highest == 0 || plain.Version <= highest) {
			return plain, true
		}
	}
	return best, found
}

func inDirectory(name, dir string) (Tool, error) {
	for _, candidate := range []string{filepath.Join(dir, name), filepath.Join(dir, "bin", name)} {
		absolute, _ := filepath.Abs(candidate)
		if path, err := exec.LookPath(absolute); err == nil {
			return identify(path), nil
		}
	}
	return Tool{}, fmt.Errorf("FDECL2LL_LLVM is %q, which is neither a version nor a directory that holds %s", dir, name)
}

// identify reads the version from the path if it can, since asking takes as long as compiling.
func identify(path string) Tool {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	inPath := regexp.MustCompile(`(?:/(?:clang|lli)-(\d+)|/llvm[-@]?(\d+)/bin/[^/]+)$`)
	match := inPath.FindStringSubmatch(resolved(path))
	if match == nil {
		match = regexp.MustCompile(`version (\d+)`).FindStringSubmatch(Tool{Path: path}.Banner())
	}
	tool := Tool{Path: path}
	if match != nil {
		tool.Version, _ = strconv.Atoi(strings.Join(match[1:], ""))
	}
	return tool
}

func resolved(path string) string {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return target
	}
	return path
}

// Banner runs the tool and returns the line that gives its version, or "" if it does not run.
func (t Tool) Banner() string {
	output, err := exec.Command(t.Path, "--version").Output()
	if err != nil {
		return ""
	}
	lines := strings.Split(string(output), "\n")
	for _, line := range lines {
		if strings.Contains(line, "version ") && !strings.Contains(line, "General Public License") {
			return strings.TrimSpace(line)
		}
	}
	return lines[0]
}

// Identity changes whenever the tool is replaced. It starts no process.
func (t Tool) Identity() string {
	path := resolved(t.Path)
	info, err := os.Stat(path)
	if err != nil {
		return path
	}
	return fmt.Sprint(path, " ", info.Size(), " ", info.ModTime().UnixNano())
}

// CanOptimizeIR reports whether the tool's IR passes are sound. With opaque pointers, those of
// version 14 crash in their loop analysis and drop stores.
func (t Tool) CanOptimizeIR() bool { return t.Version != 14 }

// NeedsOpaquePointerFlag reports whether the tool reads `ptr` only when told to.
func (t Tool) NeedsOpaquePointerFlag() bool { return t.Version == 14 }
