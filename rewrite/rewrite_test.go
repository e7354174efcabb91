package rewrite_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/rewrite"
	"fdecl2ll/sema"
)

// run returns the rewritten text, and the errors by line.
func run(text string) (string, map[int]string) {
	var files source.Set
	var diags diag.List
	tree := frontend.Parse(&files, "test.f90", []byte(text), frontend.Options{Tolerant: true}, &diags)
	// With our own kinds, so that sema can judge the result.
	result := rewrite.File(&files, tree, rewrite.Options{Kinds: func() rewrite.Kinds { return rewrite.KindsOf["fdecl2ll"] }}, &diags)
	problems := map[int]string{}
	for _, d := range diags.Items() {
		problems[files.File(d.Span.Start).Line(d.Span.Start)] += d.Message + " [" + string(d.Code) + "]\n"
	}
	return string(tree.Source.Encode(result.Text)), problems
}

func expect(t *testing.T, text, want string) {
	t.Helper()
	got, problems := run(text)
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	if diff := cmp.Diff(strings.Split(want, "\n"), strings.Split(got, "\n")); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func each(t *testing.T, pattern string, test func(t *testing.T, text string)) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("nothing matches %s", pattern)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, string(text)) })
	}
}

// In a .diff file, a line marked - is only in the source, and one marked + only in the result.
func TestText(t *testing.T) {
	each(t, "testdata/*.diff", func(t *testing.T, diff string) {
		var text, want string
		for line := range strings.Lines(diff) {
			if line[0] != '+' {
				text += line[1:]
			}
			if line[0] != '-' {
				want += line[1:]
			}
		}
		expect(t, text, want)
		expect(t, want, want)
		saved := func(text string) string {
			return "\ufeff" + strings.ReplaceAll(strings.TrimSuffix(text, "\n"), "\n", "\r\n")
		}
		expect(t, saved(text), saved(want))
	})
}

func TestErrors(t *testing.T) {
	each(t, "testdata/*.f90", func(t *testing.T, text string) {
		_, problems := run(text)
		for i, line := range strings.Split(text, "\n") {
			_, pattern, isMarked := strings.Cut(line, "! ERROR ")
			got := problems[i+1]
			if isMarked != (got != "") || strings.Count(got, "\n") > 1 || !regexp.MustCompile(pattern).MatchString(got) {
				t.Errorf("line %d: got %q, want %q", i+1, got, pattern)
			}
		}
	})
}

func TestLongLinesAreFolded(t *testing.T) {
	name, words := strings.Repeat("v", 60), strings.Repeat("a, b! ", 40)
	got, problems := run("use field\ninteger :: " + name + "(7)\nprint *, a(@" + name + "), '" + words + "'  ! why\nend\n")
	if len(problems) > 0 {
		t.Fatal(problems)
	}
	for line := range strings.SplitSeq(got, "\n") {
		if len(line) > 132 {
			t.Errorf("%d columns: %s", len(line), line)
		}
	}
	_, statement, hasComment := strings.Cut(got, "\n! why\n")
	if joined := frontend.OneLine(statement); !hasComment || !strings.HasSuffix(joined, name+"(7)), '"+words+"'") {
		t.Errorf("the statement has changed:\n%s", got)
	}
}

func FuzzRewrite(f *testing.F) {
	seeds, _ := filepath.Glob("../tests/testdata/rewrite/*.f90")
	more, _ := filepath.Glob("testdata/*.f90")
	programs, _ := filepath.Glob("../testdata/run/*.f90")
	for _, path := range slices.Concat(seeds, more, programs) {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for unit := range strings.SplitSeq(string(text), "\n\n") {
			f.Add(unit)
		}
		f.Add(string(text))
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, problems := run(text)
		if len(problems) > 0 {
			if isValid(text) && !strings.Contains(fmt.Sprint(problems), string(diag.CannotRewrite)) && !strings.Contains(fmt.Sprint(problems), "depends on the compiler") {
				t.Errorf("a valid program is refused: %v", problems)
			}
			for line := range problems {
				if line < 1 || line > 1+strings.Count(text, "\n")+strings.Count(text, "\r") {
					t.Errorf("a problem is on line %d", line)
				}
			}
			return
		}
		if again, problems := run(got); len(problems) > 0 || again != got {
			t.Errorf("a second rewrite has the problems %v, or changes\n%s\nto\n%s", problems, got, again)
		}
		if isValid(text) && !isValid(got) {
			t.Errorf("a valid program became\n%s", got)
		}
	})
}

func isValid(text string) bool {
	var files source.Set
	var diags diag.List
	tree := frontend.Parse(&files, "test.f90", []byte(text), frontend.Options{}, &diags)
	sema.Check([]*syntax.File{tree}, sema.Options{}, &diags)
	return diags.Errors() == 0
}
