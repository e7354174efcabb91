package llvm

import (
	"debug/elf"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// VectorLibrary returns the path of glibc's libmvec, or "" if there is none that has every function. That takes glibc 2.35.
// A clang from outside the system, such as conda's, may link against an older glibc of its own.
func (t Tool) VectorLibrary() string {
	const name, newest = "libmvec.so.1", "_ZGVbN2v_tanh"
	if !strings.HasPrefix(resolved(t.Path), "/usr/") {
		own, _ := exec.Command(t.Path, "-print-file-name="+name).Output()
		if !exports(strings.TrimSpace(string(own)), newest) {
			return ""
		}
	}
	for _, dir := range []string{"/usr/lib/x86_64-linux-gnu", "/usr/lib64", "/usr/lib"} {
		if path := filepath.Join(dir, name); exports(path, newest) {
			return path
		}
	}
	return ""
}

func exports(library, name string) bool {
	file, err := elf.Open(library)
	if err != nil {
		return false
	}
	defer func() { _ = file.Close() }()
	symbols, _ := file.DynamicSymbols()
	return slices.ContainsFunc(symbols, func(symbol elf.Symbol) bool { return symbol.Name == name })
}

// VectorBits returns the width of the widest vectors that clang passes in registers under some flags, such as -march=native.
func (t Tool) VectorBits(flags []string) int64 {
	if len(flags) == 0 {
		return 128
	}
	macros, _ := exec.Command(t.Path, append([]string{"-E", "-dM", "-x", "c", "/dev/null"}, flags...)...).Output() // a bad flag is reported later
	switch {
	case strings.Contains(string(macros), "__AVX512DQ__"):
		return 512
	case strings.Contains(string(macros), "__AVX2__"):
		return 256
	}
	return 128
}
