package tests

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"fdecl2ll/tests/harness"
)

const hello = "print '(a)', 'hello'\nend\n"

// tidyShell is a shell whose temporary files go to its own directory, where expectOnly sees them.
func tidyShell(t *testing.T) harness.Shell {
	t.Helper()
	t.Parallel()
	sh := harness.NewShell(t)
	sh.Env = []string{"TMPDIR=" + sh.Dir}
	return sh
}

func expectOnly(t *testing.T, dir string, names ...string) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	var found []string
	for _, e := range entries {
		found = append(found, e.Name())
	}
	harness.SameText(t, "the directory", strings.Join(found, "\n"), strings.Join(names, "\n"))
}

func start(t *testing.T, command *exec.Cmd) {
	t.Helper()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
}

func expectDeathBy(t *testing.T, command *exec.Cmd, signal syscall.Signal) {
	t.Helper()
	if err := command.Process.Signal(signal); err != nil {
		t.Fatal(err)
	}
	err := command.Wait()
	if status := command.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != signal {
		t.Errorf("ended with %v, want %v", err, signal)
	}
}

func TestInterruptedBuildLeavesNothing(t *testing.T) {
	sh := tidyShell(t)
	sh.Write("a.f90", hello)
	sh.Must("mkfifo", "started")
	sh.Env = append(sh.Env, "FDECL2LL_CLANG="+sh.Write("clang-22", `#!/bin/sh
for last; do :; done
echo half > "$last"; echo litter > "$TMPDIR/litter"; echo > started; sleep 600`))
	command := sh.Command("fdecl2ll", "build", "-c", "a.f90")
	start(t, command)
	sh.Must("cat", "started")
	expectDeathBy(t, command, syscall.SIGTERM)
	expectOnly(t, sh.Dir, "a.f90", "clang-22", "started")
}

func TestInterruptEndsTheProgram(t *testing.T) {
	sh := tidyShell(t)
	sh.Write("a.f90", "print *, 'started'\nflush (6)\ndo\nend do\nend\n")
	command := sh.Command("fdecl2ll", "run", "a.f90")
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	command.Stdout = writer
	start(t, command)
	_ = writer.Close()
	lines := bufio.NewScanner(reader)
	if !lines.Scan() {
		t.Fatal("the program did not start")
	}
	expectDeathBy(t, command, syscall.SIGTERM)
	if lines.Scan() { // the pipe ends only once lli has
		t.Errorf("unexpected %q", lines.Text())
	}
	expectOnly(t, sh.Dir, "a.f90")
}

func TestSixteenCompilesShareAnEmptyCache(t *testing.T) {
	sh := tidyShell(t)
	sh.Write("a.f90", hello)
	cache := filepath.Join(t.TempDir(), "new", "cache")
	sh.Env = append(sh.Env, "FDECL2LL_CACHE="+cache)
	var script strings.Builder
	for i := range 8 {
		fmt.Fprintf(&script, "fdecl2ll run a.f90 & (fdecl2ll build a.f90 -o %d && ./%[1]d && rm %[1]d) &\n", i)
	}
	got := sh.Run("sh", "-c", script.String()+"wait")
	harness.SameText(t, "the output", got.Stdout+got.Stderr, strings.Repeat("hello\n", 16))
	expectOnly(t, sh.Dir, "a.f90")
	expectOnly(t, cache, filepath.Base(filepath.Dir(sh.Must("fdecl2ll", "runtime"))))
}

// A source this large is compiled in parts at -O0.
func TestLargeSourceMakesOneObject(t *testing.T) {
	sh := tidyShell(t)
	const count = 600
	var library, calls strings.Builder
	for i := 1; i <= count; i++ {
		fmt.Fprintf(&library, "subroutine add_%d()\n  total = total + weights(2)*%[1]d + len_trim(label)\nend subroutine\n", i)
		fmt.Fprintf(&calls, "call add_%d()\n", i)
	}
	sh.Write("large.f90", "module large\ninteger, private :: weights(2) = [0, 2]\ncharacter(4), private :: label = ''\n"+
		"integer :: total = 0\ncontains\n"+library.String()+"end module\nuse large\n"+calls.String()+"print '(i0)', total\nend\n")
	sh.Must("fdecl2ll", "build", "-c", "large.f90")
	sh.Must("fdecl2ll", "build", "-c", "large.f90", "-o", "again.o")
	sh.Must("cmp", "large.o", "again.o")
	want := fmt.Sprintln(count * (count + 1))
	harness.SameText(t, "the output from the object", sh.BuildAndRun("large.o"), want)
	harness.SameText(t, "the output from the source", sh.BuildAndRun("large.f90"), want)
}
