package runtime_test

import (
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Programs under testdata/run cover what gfortran can confirm. These cases come from the standard.
var formats = []struct{ format, items, want string }{
	{"(ex0.0, 1x, ex0.0, 1x, ex0.0)", "d:1.375 d:-0.1 d:0", "0X1.6P+0 -0X1.999999999999AP-4 0X0.P+0"},
	{"(ex14.2e3)", "d:-15.625", "  -0X1.F4P+003"},
	{"(ex0.1, 1x, rz, ex0.1)", "d:1.99 d:1.99", "0X1.0P+1 0X1.FP+0"},
	{"(ex0.15)", "d:5e-324", "0X1.000000000000000P-1074"},
	{"(es0.2, 1x, e0.2, 1x, es9.2e0, 1x, d0.1)", "r:1.5 r:150 r:1e10 r:1", "1.50E+0 0.15E+3  1.00E+10 0.1D+1"},
	{"(en10.1, en10.1, 2p, e11.3)", "r:999.96 r:0 r:0", "   1.0E+03   0.0E+00  00.00E+00"},
	{"(ru, f6.3, rd, f7.3)", "d:1e-300 d:-1e-300", " 0.001 -0.001"},
	{"(rz, g10.2, ru, g10.2)", "r:99.9 r:99.1", "   99.      0.10E+03"},
	{"(lzs, f5.2, lzp, f0.2, f3.2, lz, f3.2)", "r:.5 r:.5 r:.5 r:.5", "  .500.50***.50"},
	{"(sp, f3.0, f4.0, f9.0)", "r:inf r:inf r:inf", "***+Inf+Infinity"},
	{"(at, '|')", "a:text", "text|"},
	{"(bn, bz, 3hold, i2)", "i:1", "old 1"},
	{"(a, tl3)", "a:abcd + (a) a:X", "aXcd"},
	{"('a', 2('b', 2(i1)), 'c')", "i:1 i:2 i:3 i:4 i:5", "ab12b34c\nb5"},
}

var mistakes = []struct{ format, items, want string }{
	{"i3", "", "expected '(' at character 1 of the format 'i3'"},
	{"(i3", "", "expected ')'"},
	{"(f8)", "", "expected a period"},
	{"(i)", "", "expected a width"},
	{"(0i3)", "", "expected a positive count"},
	{"(2t3)", "", "takes no repeat count"},
	{"('open)", "", "unterminated string"},
	{"(i99999999999)", "", "number too large"},
	{"(*('x'))", "", "an unlimited group needs a data edit descriptor"},
	{"(i1, ('x'))", "i:1 i:2", "no data edit descriptor for item 2"},
	{"(a, f5.1)", "a:x l:T", "item 2 is a logical, which the edit descriptor F cannot write"},
	{"(5p, e10.2)", "r:1", "the scale factor 5 is out of range for E10.2"},
}

var (
	fuzzCount = flag.Int("inputs", 50_000, "how many random inputs the readers get")
	fuzzSeed  = flag.Int("seed", 1, "the seed of those inputs")
)

// TestRuntime links each C program of testdata with one build of the runtime, under the sanitizers.
func TestRuntime(t *testing.T) {
	link := buildRuntime(t)
	succeeds := func(t *testing.T, program string, args ...string) {
		command := exec.Command(link(t, program), args...)
		command.Dir = t.TempDir()
		if output, err := command.CombinedOutput(); err != nil {
			t.Errorf("%v\n%s", err, output)
		}
	}
	t.Run("probe", func(t *testing.T) { checkProbe(t, link(t, "probe")) })
	t.Run("conversions", func(t *testing.T) { succeeds(t, "conversions", "5000") })
	t.Run("fuzz", func(t *testing.T) { succeeds(t, "fuzz", strconv.Itoa(*fuzzCount), strconv.Itoa(*fuzzSeed)) })
}

func checkProbe(t *testing.T, probe string) {
	t.Helper()
	run := func(format, items string) (string, error) {
		output, err := exec.Command(probe, append([]string{format}, strings.Fields(items)...)...).CombinedOutput()
		return strings.TrimSuffix(string(output), "\n"), err
	}
	if output, err := exec.Command(probe).CombinedOutput(); err != nil {
		t.Errorf("functions: %v\n%s", err, output)
	}
	for _, c := range formats {
		if got, err := run(c.format, c.items); got != c.want || err != nil {
			t.Errorf("%s of %s: got %q (%v), want %q", c.format, c.items, got, err, c.want)
		}
	}
	for _, c := range mistakes {
		got, err := run(c.format, c.items)
		if err == nil || !strings.HasPrefix(got, "probe: runtime error: ") || !strings.Contains(got, c.want) {
			t.Errorf("%s of %s: got %q (%v), want an error with %q", c.format, c.items, got, err, c.want)
		}
	}
}

// buildRuntime returns a function that links a program. Unformatted records get short parts, so that many
// have several.
func buildRuntime(t *testing.T) func(t *testing.T, program string) string {
	t.Helper()
	here, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	compile := func(t *testing.T, pattern string, args ...string) {
		files, _ := filepath.Glob(pattern)
		flags := []string{"-std=gnu11", "-g", "-Wall", "-Wextra", "-Werror", "-fsanitize=address,undefined",
			"-fno-sanitize-recover=all", "-DFDL_LONGEST_PART=20", "-I" + filepath.Join(here, "src")}
		command := exec.Command("cc", slices.Concat(flags, files, args)...)
		command.Dir = dir
		if output, err := command.CombinedOutput(); err != nil {
			t.Fatalf("cc: %v\n%s", err, output)
		}
	}
	compile(t, filepath.Join(here, "src/*/*.c"), "-c")
	return func(t *testing.T, program string) string {
		compile(t, filepath.Join(dir, "*.o"), filepath.Join(here, "testdata", program+".c"), "-lm", "-o", program)
		return filepath.Join(dir, program)
	}
}
