package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"fdecl2ll/tests/harness"
)

func TestPrograms(t *testing.T) {
	ways := []struct {
		name  string
		run   func(harness.Shell, string, ...string) string
		flags []string
		env   []string
	}{
		{"lli", harness.Shell.Interpret, nil, nil},
		{"O2", harness.Shell.BuildAndRun, []string{"-O2"}, nil},
		{"sanitized", harness.Shell.BuildAndRun, []string{"-fcheck=all", "-fsanitize=address"},
			[]string{"ASAN_OPTIONS=detect_leaks=1:allocator_may_return_null=1"}},
		{"lli-14", harness.Shell.Interpret, nil, []string{"FDECL2LL_LLVM=14"}},
		{"O2-14", harness.Shell.BuildAndRun, []string{"-O2"}, []string{"FDECL2LL_LLVM=14"}},
	}
	harness.ForEach(t, harness.Programs, func(t *testing.T, source string) {
		for _, way := range ways {
			t.Run(way.name, func(t *testing.T) {
				harness.ExpectOutput(t, source, way.run(harness.NewShell(t, way.env...), source, way.flags...))
			})
		}
	})
}

// TestRowsOfWideVectors runs the blocks that are meant for AVX-512 on any processor, through a clang that claims to have it.
func TestRowsOfWideVectors(t *testing.T) {
	harness.ForEach(t, "testdata/run/rows_*.f90", func(t *testing.T, source string) {
		sh := harness.NewShell(t)
		clang := sh.Write("clang", "#!/bin/sh\ncase \"$*\" in *-dM*) echo '#define __AVX512DQ__ 1' ;; *) exec clang-22 \"$@\" ;; esac\n")
		sh.Env = []string{"FDECL2LL_CLANG=" + clang}
		harness.ExpectOutput(t, source, sh.BuildAndRun(source, "-O2", "-march=x86-64", "-fno-vector-math"))
	})
}

func TestIRIsValidAndReproducible(t *testing.T) {
	harness.ForEach(t, harness.Programs, func(t *testing.T, source string) {
		for _, flags := range [][]string{{"-O0"}, {"-O2", "-fcheck=all"}, {"-g"}} {
			args := append([]string{source, "-o", "-"}, flags...)
			sh := harness.NewShell(t, "GOMAXPROCS=4")
			ir := sh.Must("fdecl2ll", args...)
			// Of invalid debug information, opt only warns.
			if verdict := sh.Run("opt-22", "-passes=verify", "-disable-output", sh.Write("program.ll", ir)); verdict != (harness.Result{}) {
				t.Errorf("with %s, opt has status %d: %s", flags, verdict.Status, verdict.Stderr)
			}
			sh.Env = []string{"GOMAXPROCS=1"}
			again := sh.Must("fdecl2ll", args...)
			harness.SameText(t, "the IR of a second run", again, ir)
		}
	})
}

// TestGoldenIR shows in a review how a change alters the IR. To accept: go test ./tests -run GoldenIR -update
func TestGoldenIR(t *testing.T) {
	harness.ForEach(t, "testdata/run/paper_*.f90", func(t *testing.T, source string) {
		sh, name := harness.NewShell(t), filepath.Base(source)
		sh.Write(name, harness.Read(t, source))
		ir := sh.Must("fdecl2ll", name, "-o", "-")
		golden := harness.Path("testdata/golden", strings.TrimSuffix(name, ".f90")+".ll")
		if *update {
			sh.Must("mkdir", "-p", filepath.Dir(golden))
			if err := os.WriteFile(golden, []byte(ir), 0o644); err != nil {
				t.Fatal(err)
			}
		}
		harness.SameText(t, "the IR", ir, harness.Read(t, golden))
	})
}

// TestTraps expects a run-time error on the line marked "! TRAP pattern".
func TestTraps(t *testing.T) {
	harness.ForEach(t, "testdata/trap/*.f90", func(t *testing.T, source string) {
		sh := harness.NewShell(t)
		patterns, bare := harness.Marks(harness.Read(t, source), "TRAP")
		if len(patterns) != 1 {
			t.Fatalf("%d lines are marked TRAP, want 1", len(patterns))
		}
		sh.Write("t.f90", bare)
		sh.Must("fdecl2ll", "build", "-O2", "-fcheck=all", "t.f90")
		for line, pattern := range patterns {
			want := regexp.MustCompile(fmt.Sprintf(`(?i)t\.f90:%d: runtime error: .*(%s)`, line, pattern))
			for _, got := range []harness.Result{sh.Run("fdecl2ll", "run", "-fcheck=all", "t.f90"), sh.Run("./a.out")} {
				if got.Status != 2 || !want.MatchString(got.Stderr) {
					t.Errorf("status %d and %q, want 2 and /%s/", got.Status, got.Stderr, want)
				}
			}
		}
	})
}

// TestRejections expects an error on each line marked "! ERROR pattern", and on no other.
func TestRejections(t *testing.T) {
	errorLine := regexp.MustCompile(`(?m)^t\.f90:(\d+):\d+: error: (.*)`)
	harness.ForEach(t, "testdata/reject/*.f90", func(t *testing.T, source string) {
		sh := harness.NewShell(t)
		patterns, bare := harness.Marks(harness.Read(t, source), "ERROR")
		sh.Write("t.f90", bare)
		result := sh.Run("fdecl2ll", "check", "t.f90")
		if result.Status != 1 {
			t.Errorf("status %d, want 1\n%s", result.Status, result.Stderr)
		}
		said := map[int]string{}
		for _, match := range errorLine.FindAllStringSubmatch(result.Stderr, -1) {
			line, _ := strconv.Atoi(match[1])
			said[line] += match[2]
			if patterns[line] == "" {
				t.Errorf("unexpected %s", match[0])
			}
		}
		for line, pattern := range patterns {
			if said[line] == "" || !regexp.MustCompile("(?i)"+pattern).MatchString(said[line]) {
				t.Errorf("line %d: got %q, want /%s/", line, said[line], pattern)
			}
		}
	})
}
