package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/tests/harness"
)

func TestModuleFiles(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/modules", UpdateScripts: *update})
}

// TestSeparateCompilation puts each unit of a program in a file of its own. The IR of a file has to
// be the same whether its modules come from their sources or from their module files.
func TestSeparateCompilation(t *testing.T) {
	hasModule := regexp.MustCompile(`(?im)^\s*module `)
	harness.ForEach(t, harness.Programs, func(t *testing.T, path string) {
		text := harness.Read(t, path)
		if !hasModule.MatchString(text) {
			return
		}
		sh, include := harness.NewShell(t), "-I"+filepath.Dir(path)
		units := writeUnits(sh, path, text)
		backwards := slices.Clone(units)
		slices.Reverse(backwards)
		sh.Must("fdecl2ll", append(backwards, include)...)

		link := []string{"build"}
		for _, unit := range units {
			stem := strings.TrimSuffix(unit, ".f90")
			harness.SameText(t, "the IR of "+unit, sh.Must("fdecl2ll", include, unit, "-o", "-"), harness.Read(t, filepath.Join(sh.Dir, stem+".ll")))
			sh.Must("fdecl2ll", "build", "-c", include, unit)
			link = append(link, stem+".o")
		}
		sh.Must("fdecl2ll", link...)
		harness.ExpectOutput(t, path, sh.Must("./a.out"))
	})
}

func writeUnits(sh harness.Shell, path, text string) (names []string) {
	var files source.Set
	for i, unit := range frontend.Parse(&files, path, []byte(text), frontend.Options{}, &diag.List{}).Units {
		names = append(names, fmt.Sprintf("unit%d.f90", i))
		sh.Write(names[i], files.Text(unit.Span))
	}
	return names
}

func TestMakeExample(t *testing.T) {
	t.Parallel()
	sh := harness.NewShell(t, "MAKEFLAGS=")
	if err := os.CopyFS(sh.Dir, os.DirFS(harness.Path("examples/make"))); err != nil {
		t.Fatal(err)
	}
	sh.Must("make", "clean")
	expect := func(change, compiled, printed string) {
		t.Helper()
		sources := regexp.MustCompile(`\w+\.f90`).FindAllString(sh.Must("make", "-j"), -1)
		slices.Sort(sources)
		if got := strings.Join(sources, " "); got != compiled {
			t.Errorf("after %s, make compiles %q, want %q", change, got, compiled)
		}
		if got := sh.Must("./smooth"); !strings.HasPrefix(got, printed) {
			t.Errorf("after %s, the program prints:\n%swant %s", change, got, printed)
		}
	}
	edit := func(name, from, to string) {
		sh.Write(name, strings.Replace(harness.Read(t, filepath.Join(sh.Dir, name)), from, to, 1))
	}
	const all = "main.f90 report.f90 smoothing.f90 space.f90"

	expect("make clean", all, "pass 1: peak 0.2000 in 5 cells")
	expect("no change", "", "pass 1: peak 0.2000 in 5 cells")
	edit("smoothing.f90", "(2 * dims + 1)", "10")
	expect("a change to a body", "smoothing.f90", "pass 1: peak 0.1000 in 5 cells")
	edit("smoothing.f90", "axis, step", "axis, spare, step")
	expect("a new local variable", "smoothing.f90", "pass 1: peak 0.1000 in 5 cells")
	edit("report.f90", "integer, intent(in) :: pass", "integer, value :: pass")
	expect("a change to a dummy", "main.f90 report.f90", "pass 1: peak 0.1000 in 5 cells")
	edit("space.f90", "[9, 9]", "[9, 9, 9]")
	expect("a change of rank", all, "pass 1: peak 0.1000 in 7 cells")
}
