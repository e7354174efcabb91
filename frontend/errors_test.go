package frontend_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fdecl2ll/frontend/diag"
)

// TestMarkedErrors wants one error on each line marked "! ERROR code text", and none on any other.
func TestMarkedErrors(t *testing.T) {
	paths, err := filepath.Glob("testdata/errors/*.f90")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no test files: %v", err)
	}
	for _, path := range paths {
		var program strings.Builder
		var marks []string
		for line := range strings.Lines(readFile(t, path)) {
			code, mark, _ := strings.Cut(strings.TrimSuffix(line, "\n"), "  ! ERROR ")
			program.WriteString(code + "\n")
			marks = append(marks, mark)
		}
		r := parse(program.String(), strict)
		for _, got := range diag.Records(&r.files, &r.diags) {
			code, text, _ := strings.Cut(marks[got.Line-1], " ")
			if string(got.Code) != code || !strings.Contains(got.Message+"\n"+got.Fix, text) {
				t.Errorf("%s:%d: got %s [%s], want %q", path, got.Line, got.Message, got.Code, marks[got.Line-1])
			}
			marks[got.Line-1] = ""
		}
		for i, mark := range marks {
			if mark != "" {
				t.Errorf("%s:%d: no error, want %q", path, i+1, mark)
			}
		}
	}
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestDamagedStatementsLeaveAUsableTree(t *testing.T) {
	for _, c := range [][2]string{
		{"real :: a(n, b\nend", "[Unit<Body=[Bad<Names=[a, n, b]>]>]"},
		{"x = y +\nend", "[Unit<Body=[Bad<>]>]"},
		{"do i = 1\nexit\nend do\nend", "[Unit<Body=[Bad<>, Do<Body=[Exit<>]>]>]"},
		{"if (x y) then\nreturn\nend if\nend", "[Unit<Body=[Bad<>, If<Branches=[Branch<Cond=.true. Body=[Return<>]>]>]>]"},
		{"subroutine s(a b)\nend", "[Unit<Kind=2 Name=s Damaged Body=[Bad<Names=[s, a, b]>]>]"},
		{"modul m\nend module m", "[Unit<EndName=m Kind=1 Name=m Damaged Body=[Bad<Names=[modul, m]>]>]"},
	} {
		if r := parse(c[0], strict); show(r.Units) != c[1] || r.diags.Errors() != 1 {
			t.Errorf("%q:\n got %s\nwant %s\n%s", c[0], show(r.Units), c[1], r.report())
		}
	}
}

func TestTolerantPassesOverOtherFortran(t *testing.T) {
	r := mustParse(t, `#define TWICE(x) \
  (2*(x))
module m
  include 'absent.inc'
  type :: matrix(k)
    integer, kind :: k
  end type
contains
  attributes(global) subroutine s(a, v)
    class(*), device, bounds(v) :: a
    !$omp parallel
#ifdef A
    if (a.b > 1u) then
#else
    if (b) then
#endif
      select case (u)
      case (1u)
        read (*, *) a(@v)
      end select
    end if
  end subroutine s
end module
`, tolerant)
	tree := show(r.Units)
	for _, want := range []string{"Opaque<Kind=6 What=INCLUDE line>", "Attr<Keyword=bounds Spec=ArraySpec<Dims=[v]>>", "Items=[a[@v]]"} {
		if !strings.Contains(tree, want) {
			t.Errorf("no %s in %s", want, tree)
		}
	}
	if len(r.Directives) != 4 || r.files.Text(r.Directives[0]) != "#define TWICE(x) \\\n  (2*(x))" {
		t.Errorf("directives: %v", r.Directives)
	}
}

func TestTolerantNeverSkipsAFormToRewrite(t *testing.T) {
	parse("real, bounds(v :: a\nend", tolerant).wantOne(t, diag.SyntaxError, "not closed")
	parse("x = a(@v) +\nend", tolerant).wantOne(t, diag.SyntaxError, "expected an expression")
	parse("rank(2) :: a\nend", tolerant).wantOne(t, diag.UnknownStatement, "no RANK statement")
}
