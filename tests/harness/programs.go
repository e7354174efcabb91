package harness

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// Programs matches the programs that have to print NAME.out.
const Programs = "testdata/run/*.f90"

// SameText fails the test, showing the lines that differ, unless got is want.
func SameText(t testing.TB, what, got, want string) {
	t.Helper()
	if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n")); diff != "" {
		t.Errorf("%s differs (-want +got):\n%s", what, diff)
	}
}

// ExpectOutput compares what a program printed with the .out file beside its source.
func ExpectOutput(t testing.TB, source, printed string) {
	t.Helper()
	SameText(t, "the output", printed, Read(t, strings.TrimSuffix(source, ".f90")+".out"))
}

// Interpret runs a program under lli, and returns what it printed.
func (s Shell) Interpret(source string, flags ...string) string {
	s.T.Helper()
	return s.Must("fdecl2ll", append([]string{"run", source}, flags...)...)
}

// BuildAndRun links a program, runs it, and returns what it printed.
func (s Shell) BuildAndRun(source string, flags ...string) string {
	s.T.Helper()
	s.Must("fdecl2ll", append([]string{"build", source, "-o", "program"}, flags...)...)
	return s.Must("./program")
}

// Marks returns the comments "! WORD pattern" of a source, as patterns by line number, and the source
// without them.
func Marks(text, word string) (patterns map[int]string, bare string) {
	patterns = map[int]string{}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if code, pattern, marked := strings.Cut(line, "  ! "+word+" "); marked {
			lines[i], patterns[i+1] = code, pattern
		}
	}
	return patterns, strings.Join(lines, "\n")
}
