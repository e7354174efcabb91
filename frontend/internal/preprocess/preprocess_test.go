package preprocess_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/internal/preprocess"
	"fdecl2ll/frontend/source"
)

var options = preprocess.Options{
	Macros:      []string{"-DFLAG", "-DSIZE=3", "-DTWICE(x)=2*x", "-DGONE", "-UGONE"},
	IncludeDirs: []string{"lib"},
	KeepPragmas: true,
}

type result struct {
	preprocess.Result
	files source.Set
	diags diag.List
}

func run(name, text string) *result {
	r := &result{}
	r.Result = preprocess.Run(&r.files, r.files.Add(name, text), options, &r.diags)
	return r
}

func (r *result) report() string {
	var text strings.Builder
	diag.Print(&text, &r.files, &r.diags, false)
	return text.String()
}

func samples(t testing.TB) *txtar.Archive {
	archive, err := txtar.ParseFile("testdata/accepted.txtar")
	if err != nil {
		t.Fatal(err)
	}
	return archive
}

func filledLines(text string) (lines []string) {
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) != "" {
			lines = append(lines, line)
		}
	}
	return lines
}

func TestAgainstGfortran(t *testing.T) {
	if _, err := exec.LookPath("gfortran"); err != nil {
		t.Skip("gfortran is not installed")
	}
	archive := samples(t)
	t.Chdir(t.TempDir())
	if err := txtar.Write(archive, "."); err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		if filepath.Ext(file.Name) != ".F90" {
			continue
		}
		want, err := exec.CommandContext(t.Context(), "gfortran", append([]string{"-cpp", "-E", "-P", "-Ilib", file.Name}, options.Macros...)...).Output()
		if err != nil {
			t.Errorf("gfortran on %s: %v", file.Name, err)
		}
		for _, lineEnd := range []string{"\n", "\r\n"} {
			r := run(file.Name, strings.ReplaceAll(string(file.Data), "\n", lineEnd))
			if diff := cmp.Diff(filledLines(string(want)), filledLines(r.Text)); diff != "" || r.report() != "" {
				t.Errorf("%s with %q (-gfortran +ours):\n%s%s", file.Name, lineEnd, diff, r.report())
			}
		}
	}
}

func TestPositions(t *testing.T) {
	const text = "#define LONG a_long_text\n#define F(x,y) x+y\nLONG one\nF(two,\n 2) three\n/*\n*/ fo\\\nur five\n#line 50 \"x\"\n six"
	for _, lineEnd := range []string{"\n", "\r\n"} {
		r := run("t.F90", strings.ReplaceAll(text, "\n", lineEnd))
		for word, want := range map[string]string{
			"long": "t.F90:3:1", "one": "t.F90:3:6", "two": "t.F90:4:1", "three": "t.F90:5:5",
			"four": "t.F90:7:4", "five": "t.F90:8:4", "six": "x:50:2",
		} {
			name, at := diag.Locate(&r.files, r.Base+source.Pos(strings.Index(r.Text, word)))
			if got := fmt.Sprintf("%s:%d:%d", name, at.Line, at.Column); got != want {
				t.Errorf("with %q, %s is at %s, want %s", lineEnd, word, got, want)
			}
		}
	}
}

// doubling returns macros of which each uses the one before twice, and then a use of the last on line 62.
func doubling(first string) string {
	var text strings.Builder
	fmt.Fprintf(&text, "#define M0 %s\n", first)
	for i := range 60 {
		fmt.Fprintf(&text, "#define M%d M%d/**/ M%[2]d\n", i+1, i)
	}
	return text.String() + "M60\n"
}

func TestOneMessageForEachMistake(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{
		"self.h": "#include \"self.h\"\n", "open.h": "#if 1\n", "binary.h": "\x7fELF\x00\x00\x00",
		"wide.h": "#if __INCLUDE_LEVEL__ < 60\n#include \"wide.h\"\n#include \"wide.h\"\n#endif\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, c := range []struct {
		text string
		code diag.Code
		want string
	}{
		{"#define A B\n#define B A\n x A\n", diag.RecursiveMacro, "t.F90:3:4"},
		{"#define F(x) x(x)\nF(F)\n", diag.RecursiveMacro, "t.F90:2:1"},
		{"#define F(x) F(x x)\nF(1)\n", diag.LimitExceeded, "t.F90:2:1"},
		{doubling(""), diag.LimitExceeded, "t.F90:62:1"},
		{doubling(strings.Repeat("x", 1000)), diag.LimitExceeded, "t.F90:62:1"},
		{"#include \"self.h\"\n", diag.IncludeCycle, "self.h:1:1"},
		{"#include \"wide.h\"\n", diag.LimitExceeded, "10000 times"},
		{"#if 1\n#include \"absent.h\"\n#error\n#endif\n", diag.IncludeNotFound, "t.F90:2:1"},
		{"#include \"binary.h\"\n", diag.NotText, "t.F90:1:1"},
		{"#include \"open.h\"\n", diag.InvalidDirective, "open.h:1:1"},
		{"#include\n", diag.InvalidDirective, "<FILE>"},
		{"#error don't\n", diag.ErrorDirective, "#error don't"},
		{"#warning SIZE\n", diag.WarningDirective, "warning: #warning SIZE"},
		{"#define SIZE  3\n#define SIZE 4\n", diag.MacroRedefined, "t.F90:2:1"},
		{"TWICE(1,2)\n", diag.MacroArguments, "takes 1 argument, but is given 2"},
		{"TWICE(1\n", diag.MacroArguments, "no )"},
		{"! src/*.f90\n", diag.UnclosedComment, "t.F90:1:6"},
		{"#define F(...)\n", diag.InvalidDirective, "variable number"},
		{"#define F(a,a)\n", diag.InvalidDirective, "two parameters"},
		{"#define\n", diag.InvalidDirective, "needs the name"},
		{"#IF 1\n", diag.InvalidDirective, "no directive #IF"},
		{"#endif\n", diag.InvalidDirective, "no #if"},
		{"#if 1\n#else\n#else\n#endif\n", diag.InvalidDirective, "t.F90:3:1"},
		{"#if A .and. B\n#else\n#error\n#endif\n", diag.InvalidDirective, "as in C"},
		{"#if 1/0\n#endif\n", diag.InvalidDirective, "by zero"},
		{"#if " + strings.Repeat("(", 5000) + "\n#endif\n", diag.InvalidDirective, "t.F90:1:1"},
		{"#line x\n", diag.InvalidDirective, "line number"},
	} {
		r := run("t.F90", c.text)
		if items := r.diags.Items(); len(items) != 1 || items[0].Code != c.code || !strings.Contains(r.report(), c.want) {
			t.Errorf("%.60q: want one %s with %q, got:\n%s", c.text, c.code, c.want, r.report())
		}
	}
}

func FuzzPreprocess(f *testing.F) {
	for _, file := range samples(f).Files {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "\x00") {
			t.Skip("source.Decode refuses it")
		}
		r := run("t.F90", text)
		r.report()
		r.Marked(&r.files)
		for i, origin := range r.Origins {
			end := len(r.Text)
			if i+1 < len(r.Origins) {
				end = r.Origins[i+1].Offset
			}
			if r.files.File(origin.Start) == r.File || origin.End < origin.Start || end <= origin.Offset {
				t.Fatalf("origin %d is %v", i, origin)
			}
			got, written := r.Text[origin.Offset:end], r.files.Text(origin.Span)
			if origin.IsCopy && got != written && got != strings.TrimSuffix(written, "\r")+"\n" {
				t.Fatalf("%q is said to be a copy of %q", got, written)
			}
		}
	})
}
