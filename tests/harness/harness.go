// Package harness lets tests use fdecl2ll as a user does: as a command, in a directory of its own.
package harness

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// patience is how long a command may take before it counts as hung.
const patience = 10 * time.Minute

var root string

// Main builds fdecl2ll, puts it first on PATH with an empty cache, and runs the tests. Call it from
// TestMain. The variable FDECL2LL names a binary to test instead.
func Main(m *testing.M) {
	home, err := os.MkdirTemp("", "fdecl2ll-tests-")
	if err == nil {
		err = install(home)
	}
	status := 1
	if err == nil {
		status = m.Run()
	} else {
		fmt.Fprintln(os.Stderr, err)
	}
	_ = os.RemoveAll(home)
	os.Exit(status)
}

func install(home string) error {
	goMod, err := exec.Command("go", "env", "GOMOD").Output()
	if err != nil {
		return fmt.Errorf("go env: %w", err)
	}
	root = filepath.Dir(strings.TrimSpace(string(goMod)))
	binary := filepath.Join(home, "fdecl2ll")
	if given := os.Getenv("FDECL2LL"); given != "" {
		err = os.Symlink(given, binary)
	} else if output, failed := exec.Command("go", "build", "-o", binary, Path("cmd/fdecl2ll")).CombinedOutput(); failed != nil {
		err = fmt.Errorf("go build: %w\n%s", failed, output)
	}
	return errors.Join(err,
		os.Setenv("PATH", strings.Join([]string{home, Path(".tools/fpm/bin"), os.Getenv("PATH")}, string(os.PathListSeparator))),
		os.Setenv("FDECL2LL_CACHE", filepath.Join(home, "cache")),
		os.Unsetenv("FDECL2LL_LLVM"), os.Unsetenv("FDECL2LL_CLANG"), os.Unsetenv("FDECL2LL_LLI"))
}

// Path makes a path in the checkout absolute.
func Path(elements ...string) string { return filepath.Join(root, filepath.Join(elements...)) }

// Read returns the text of a file.
func Read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// ForEach runs a parallel subtest for each file of the checkout that matches a pattern. It is named
// after the file, and gets the absolute path.
func ForEach(t *testing.T, pattern string, test func(t *testing.T, path string)) {
	t.Helper()
	paths, err := filepath.Glob(Path(pattern))
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %s (%v)", pattern, err)
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), func(t *testing.T) {
			t.Parallel()
			test(t, path)
		})
	}
}

// Shell runs commands in a directory.
type Shell struct {
	T   testing.TB
	Dir string
	Env []string // NAME=VALUE, added to the environment
}

// NewShell returns a shell in a new, empty directory.
func NewShell(t testing.TB, env ...string) Shell { return Shell{t, t.TempDir(), env} }

// Result is how a command ended.
type Result struct {
	Status         int // -1 after a signal
	Stdout, Stderr string
}

// Write makes an executable file in the shell's directory, and returns its path.
func (s Shell) Write(name, text string) string {
	s.T.Helper()
	path := filepath.Join(s.Dir, name)
	if err := os.WriteFile(path, []byte(text), 0o755); err != nil {
		s.T.Fatal(err)
	}
	return path
}

// Command prepares a command. It is killed if it hangs or outlasts the test.
func (s Shell) Command(name string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(s.T.Context(), patience)
	s.T.Cleanup(cancel)
	command := exec.CommandContext(ctx, name, args...)
	command.Dir = s.Dir
	command.Env = append(command.Environ(), s.Env...)
	return command
}

// Run runs a command, which may fail.
func (s Shell) Run(name string, args ...string) Result {
	s.T.Helper()
	var stdout, stderr bytes.Buffer
	command := s.Command(name, args...)
	command.Stdout, command.Stderr = &stdout, &stderr
	if err := command.Run(); command.ProcessState == nil {
		s.T.Fatalf("%v; scripts/test installs the tools that the tests need", err)
	}
	return Result{command.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

// Must runs a command that has to succeed, and returns its standard output.
func (s Shell) Must(name string, args ...string) string {
	s.T.Helper()
	result := s.Run(name, args...)
	if result.Status != 0 {
		s.T.Fatalf("%s %s: status %d\n%s%s", name, strings.Join(args, " "), result.Status, result.Stdout, result.Stderr)
	}
	return result.Stdout
}
