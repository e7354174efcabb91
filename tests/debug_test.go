package tests

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"fdecl2ll/codegen/layout/layouttest"
	"fdecl2ll/tests/harness"
)

// A file NAME.gdb in testdata/debug is a session with gdb on the program of its name: commands after the prompt,
// each followed by what it prints. The program has stopped before its first statement. "at PLACE" runs on to the line that
// has the comment "! at PLACE", there or in kernels.f90, in silence.
const prompt = "(gdb) "

// noise is what differs from run to run, or says nothing.
var noise = []struct {
	pattern     *regexp.Regexp
	replacement string
}{
	{regexp.MustCompile(`(?s)^.*?(\(gdb\) )`), "$1"},
	{regexp.MustCompile(`(?m)^(\(gdb\) at .*\n)(?:.*\n)*?arrived\n`), "$1"},
	{regexp.MustCompile(`0x[0-9a-f]{2,} in `), ""},
	{regexp.MustCompile(`0x[0-9a-f]{2,}( <[^>]*>)?`), "ADDRESS"},
	{regexp.MustCompile(` at /.*/`), " at "},
	{regexp.MustCompile(`\$\d+ = `), ""},
	{regexp.MustCompile(`(?m)^\n`), ""},
}

// debugShell returns a shell in a copy of testdata/debug.
func debugShell(t *testing.T, env ...string) harness.Shell {
	t.Helper()
	shell := harness.NewShell(t, env...)
	if err := os.CopyFS(shell.Dir, os.DirFS(harness.Path("tests/testdata/debug"))); err != nil {
		t.Fatal(err)
	}
	return shell
}

// expectSession builds a program with -g, and holds gdb to its session.
func expectSession(t *testing.T, shell harness.Shell, source string, flags ...string) {
	t.Helper()
	session := strings.TrimSuffix(source, filepath.Ext(source)) + ".gdb"
	shell.Must("fdecl2ll", append([]string{"build", "-g", source, "-o", "program"}, flags...)...)
	lines := map[string]string{}
	for _, file := range []string{"kernels.f90", source} {
		places, _ := harness.Marks(harness.Read(t, filepath.Join(shell.Dir, file)), "at")
		for line, place := range places {
			lines[place] = fmt.Sprintf("%s:%d", file, line)
		}
	}
	// Without the C library's descriptions, whose types could hide our variables.
	args := []string{"-batch", "-nx", "-iex", "set debuginfod enabled off", "-iex", "set debug-file-directory",
		"-ex", "starti > /dev/null"}
	want := harness.Read(t, filepath.Join(shell.Dir, session))
	for line := range strings.Lines(want) {
		command, isCommand := strings.CutPrefix(strings.TrimSpace(line), prompt)
		if !isCommand {
			continue
		}
		args = append(args, "-ex", `echo `+prompt+command+`\n`)
		if place, isMove := strings.CutPrefix(command, "at "); isMove {
			args = append(args, "-ex", "tbreak "+lines[place], "-ex", "continue")
			command = `echo arrived\n`
		}
		args = append(args, "-ex", command)
	}
	printed, _ := shell.Command("gdb", append(args, "./program")...).CombinedOutput() // its status is that of the last command
	got := string(printed)
	for _, n := range noise {
		got = n.pattern.ReplaceAllString(got, n.replacement)
	}
	harness.SameText(t, "the session", got, want)
}

// Every layout, and the oldest LLVM, give the same sessions.
func TestDebugger(t *testing.T) {
	ways := []struct {
		name       string
		env, flags []string
	}{
		{name: "flang"},
		{name: "gfortran", flags: []string{"--layout", "gfortran"}},
		{name: "compact", flags: []string{"--layout", "compact"}},
		{name: "llvm14", env: []string{"FDECL2LL_LLVM=14"}},
	}
	for seed := range uint64(3) {
		way := ways[0]
		way.name, way.flags = fmt.Sprint("random", seed), []string{"--layout", layouttest.File(t, seed)}
		ways = append(ways, way)
	}
	for _, way := range ways {
		for _, source := range []string{"arrays.f90", "data.f90", "scopes.f90", "steps.F90"} {
			t.Run(way.name+"/"+source, func(t *testing.T) {
				t.Parallel()
				expectSession(t, debugShell(t, way.env...), source, way.flags...)
			})
		}
	}
}

func TestDebuggerOnOptimizedCode(t *testing.T) {
	for _, flags := range [][]string{{"-O2"}, {"-O2", "--layout", "gfortran"}, {"-O3", "--layout", layouttest.File(t, 3)}} {
		t.Run(strings.Join(flags[:min(len(flags), 2)], ""), func(t *testing.T) {
			t.Parallel()
			shell := debugShell(t)
			shell.Must("fdecl2ll", append([]string{"build", "-c", "-g", "kernels.f90"}, flags...)...)
			expectSession(t, shell, "optimized.f90", append([]string{"kernels.o"}, flags...)...)
		})
	}
}

func TestDebugInfoLeavesOptimizedCodeAlone(t *testing.T) {
	shell := debugShell(t)
	for _, source := range []string{"kernels.f90", "steps.F90", harness.Path("bench/kernels/stencil.f90")} {
		code := func(flag string) string {
			shell.Must("fdecl2ll", "build", "-c", "-O2", flag, source, "-o", "code.o")
			if has := strings.Contains(shell.Must("objdump", "-h", "code.o"), ".debug_info"); has != (flag == "-g") {
				t.Errorf("with %s, whether %s has DWARF is %t", flag, source, has)
			}
			return shell.Must("objdump", "-d", "code.o")
		}
		harness.SameText(t, "the machine code of "+source, code("-g"), code("-g0"))
	}
}

func TestSanitizerReportsHaveLines(t *testing.T) {
	shell := debugShell(t)
	shell.Must("fdecl2ll", "build", "-g", "-cpp", "-fsanitize=address", "kernels.f90", "optimized.f90", "-o", "program")
	report := shell.Run("./program", "overrun").Stderr
	want := regexp.MustCompile(`(?s)heap-buffer-overflow.*overrun \S*kernels.f90:26\n[^\n]* in main \S*optimized.f90:6\n` +
		`.*allocated by.*overrun \S*allocate.inc:2\n[^\n]* in main \S*optimized.f90:6\n`)
	if !want.MatchString(report) {
		t.Errorf("the report does not match %s:\n%s", want, report)
	}
}
