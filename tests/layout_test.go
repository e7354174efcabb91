package tests

import (
	"flag"
	"fmt"
	"hash/crc32"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"fdecl2ll/codegen/layout"
	"fdecl2ll/codegen/layout/layouttest"
	"fdecl2ll/tests/harness"
)

var (
	layoutSeed    = flag.Uint64("layout-seed", 0, "added to the seeds of the random layouts")
	randomLayouts = flag.Uint64("random-layouts", 2, "how many random layouts each program runs under")
)

func TestLayoutCommands(t *testing.T) {
	runScripts(t, testscript.Params{Dir: "testdata/layout", UpdateScripts: *update})
}

func TestProgramsUnderBuiltinLayouts(t *testing.T) {
	harness.ForEach(t, harness.Programs, func(t *testing.T, source string) {
		for _, name := range layout.Builtins() {
			if name == layout.Default {
				continue // TestPrograms has it
			}
			t.Run(name, func(t *testing.T) {
				harness.ExpectOutput(t, source, harness.NewShell(t).Interpret(source, "--layout", name))
			})
		}
	})
}

func TestProgramsUnderRandomLayouts(t *testing.T) {
	harness.ForEach(t, harness.Programs, func(t *testing.T, source string) {
		forRandomLayouts(t, filepath.Base(source), *randomLayouts, func(t *testing.T, flags ...string) {
			harness.ExpectOutput(t, source, harness.NewShell(t).Interpret(source, flags...))
		})
	})
}

// forRandomLayouts gives each subject layouts of its own, so that the suite covers many. The flags
// start with --layout FILE, and every second run is optimized.
func forRandomLayouts(t *testing.T, subject string, count uint64, test func(t *testing.T, flags ...string)) {
	t.Helper()
	for i := range count {
		seed := *layoutSeed + uint64(crc32.ChecksumIEEE([]byte(subject))) + i
		t.Run(fmt.Sprint("seed-", seed), func(t *testing.T) {
			path := layouttest.File(t, seed)
			t.Cleanup(func() {
				if t.Failed() {
					t.Logf("the layout:\n%s", harness.Read(t, path))
				}
			})
			test(t, "--layout", path, []string{"-O0", "-O2"}[i%2])
		})
	}
}

func TestLayoutExperiment(t *testing.T) {
	t.Parallel()
	sh := harness.NewShell(t)
	var sources []string
	for _, name := range []string{"tiles.f90", "kernels.f90", "pairs.f90"} {
		sources = append(sources, harness.Path("examples/layouts", name))
	}
	sh.Must("fdecl2ll", append([]string{"build", "-O2", "--layout", harness.Path("examples/layouts/tiny.toml")}, sources...)...)
	harness.SameText(t, "the output", sh.Must("./a.out"), "total 3.9755449E+07\n")
}

func TestDynamicTypeExperiment(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"addendum.toml", "argument.toml"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			sh := harness.NewShell(t)
			command := []string{"build", "-O2", "--layout", harness.Path("examples/layouts", name)}
			for _, source := range []string{"shapes.f90", "corners.f90", "patches.f90"} {
				command = append(command, harness.Path("examples/layouts", source))
			}
			sh.Must("fdecl2ll", command...)
			harness.SameText(t, "the output", sh.Must("./a.out"), "total 5.3767100E+08\n")
		})
	}
}
