package cheader_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/codegen/layout/cheader"
	"fdecl2ll/codegen/layout/layouttest"
)

const strict = "-Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror"

// edited returns a built-in layout with pairs of old and new text replaced.
func edited(t *testing.T, path, builtin string, oldNew ...string) *layout.Layout {
	t.Helper()
	text, _ := layout.BuiltinSource(builtin)
	l, err := layout.Parse(path, []byte(strings.NewReplacer(oldNew...).Replace(string(text))))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func load(t *testing.T, name string) *layout.Layout {
	t.Helper()
	l, err := layout.Load(name)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func clang(t *testing.T) string {
	t.Helper()
	for version := 22; version >= 14; version-- {
		if path, err := exec.LookPath(fmt.Sprint("clang-", version)); err == nil {
			return path
		}
	}
	return "clang"
}

// exercise runs testdata/functions.c against the header of a layout.
func exercise(t *testing.T, l *layout.Layout, compiler, flags string) {
	t.Helper()
	text, err := cheader.Generate(l)
	if err != nil {
		t.Fatal(err)
	}
	directory := t.TempDir()
	if err := os.WriteFile(filepath.Join(directory, "ISO_Fortran_binding.h"), text, 0o600); err != nil {
		t.Fatal(err)
	}
	program := filepath.Join(directory, "functions")
	args := append(strings.Fields(flags+" "+strict+traits(l)), "-I", directory, "-o", program, "testdata/functions.c")
	if output, err := exec.CommandContext(t.Context(), compiler, args...).CombinedOutput(); err != nil {
		t.Fatalf("%s %s: %v\n%s", compiler, flags, err, output)
	}
	if output, err := exec.CommandContext(t.Context(), program).CombinedOutput(); err != nil || string(output) != "ok\n" {
		t.Errorf("%s %s: %v\n%s", compiler, flags, err, output)
	}
}

func traits(l *layout.Layout) (flags string) {
	lower, _ := l.BindC.Find(layout.Lower)
	upper, hasUpper := l.BindC.Find(layout.Upper)
	if lower.Width < 8 || hasUpper && upper.Width < 8 {
		flags += " -DNARROW"
	}
	if _, hasSpan := l.BindC.Find(layout.Span); !l.BindC.ByteStrides && !hasSpan {
		flags += " -DWHOLE_ELEMENTS"
	}
	if l.Convention.PointerCheckWord {
		flags += " -DCHECK_WORD"
	}
	return flags
}

func TestBuiltinHeadersWorkInCAndCPlusPlus(t *testing.T) {
	for _, name := range []string{"flang", "gfortran", "compact"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			l := load(t, name)
			exercise(t, l, "gcc", "-std=c11 -O2")
			exercise(t, l, "gcc", "-fsanitize=address,undefined -fno-sanitize-recover=all")
			exercise(t, l, clang(t), "-std=c11")
			exercise(t, l, clang(t), "-x c++ -std=c++11 -O2")
		})
	}
}

func TestRandomLayouts(t *testing.T) {
	for seed := range uint64(12) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			compiler := []string{"gcc", clang(t)}[seed%2]
			exercise(t, load(t, layouttest.File(t, seed)), compiler, "-O1")
		})
	}
}

func TestElementStridesWithoutSpan(t *testing.T) {
	exercise(t, edited(t, "elements.toml", "flang", `strides = "bytes"`, `strides = "elements"`), "gcc", "")
}

func TestUsersTextStaysText(t *testing.T) {
	l := edited(t, "a*??\\\n#error.toml", "flang", "flang's descriptor", `*/ \n#error`, `"extra"`, `"value"`)
	l.Name += "*/ #error /*"
	exercise(t, l, "gcc", "-std=c11")
}

func TestLayoutsThatCanHaveNoHeader(t *testing.T) {
	for want, l := range map[string]*layout.Layout{
		`add a field with the role "attribute"`: edited(t, "a.toml", "gfortran", "bind_c", "# bind_c"),
		`add a field with the role "type"`:      edited(t, "b.toml", "flang", `{ role = "type",`, "#"),
		"give real4 and real8 different codes":  edited(t, "c.toml", "flang", "real8 = 28", "real8 = 27"),
	} {
		if _, err := cheader.Generate(l); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", l.Name, err, want)
		}
	}
}
