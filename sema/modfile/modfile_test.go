package modfile

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

var update = flag.Bool("update", false, "rewrite the expected module files in testdata/outline")

// testLayout is that of the files in testdata/version1.
var testLayout = Layout{"flang", "67a9c30f0c67e877"}

type compiled struct {
	*Library
	units   []*typed.File
	records []diag.Record
}

func compile(text string, dirs ...string) compiled {
	var files source.Set
	var diags diag.List
	trees := []*syntax.File{frontend.Parse(&files, "user.f90", []byte(text), frontend.Options{}, &diags)}
	library := NewLibrary(&files, trees, dirs, func() Layout { return testLayout }, &diags)
	units := sema.Check(trees, sema.Options{FindModule: library.Find}, &diags).Files
	library.Checked(units)
	return compiled{library, units, diag.Records(&files, &diags)}
}

// moduleFiles returns the files of a correct source, one after the other.
func moduleFiles(t testing.TB, text string) string {
	t.Helper()
	c := compile(text)
	if len(c.records) > 0 {
		t.Fatalf("%+v in:\n%s", c.records, text)
	}
	var all strings.Builder
	for _, file := range c.Files() {
		all.WriteString(file.String())
	}
	return all.String()
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func writeFile(t testing.TB, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestOutlines(t *testing.T) {
	for _, name := range []string{"declarations", "procedures"} {
		path := filepath.Join("testdata/outline", name)
		got := moduleFiles(t, readFile(t, path+".f90"))
		if *update {
			writeFile(t, path+".golden", got)
		}
		if diff := cmp.Diff(readFile(t, path+".golden"), got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
		if diff := cmp.Diff(got, moduleFiles(t, got)); diff != "" {
			t.Errorf("%s: the outline of the outline differs:\n%s", name, diff)
		}
	}
}

func TestWhatChangesAFile(t *testing.T) {
	const before = `module other
  integer, parameter :: extra = 1
end module
module m
  integer, parameter :: n = 2
contains
  function f(k)
    ! uses
    integer, parameter :: more = 1
    integer :: k, local
    real :: f(k + more)
    f = 1
  end function
end module`
	for _, edit := range []struct {
		from, to string
		changes  bool
	}{
		{"f = 1", "f = 2; print *, f", false},
		{"f = 1", "block; use other; f = extra; end block", false},
		{"f = 1", "call inner\ncontains\nsubroutine inner\nend subroutine", false},
		{"k, local", "first(3), k", false},
		{"! uses", "use other", false},
		{"! uses", "use other, only: extra", false},
		{"! uses", "use iso_fortran_env", false},
		{"! uses", "\n\n! another comment", false},
		{"real :: f(k + more)", "REAL F( K+ &\n MORE )", false},
		{"n = 2", "n = 3", true},
		{"more = 1", "more = 2", true},
		{"integer :: k", "integer(8) :: k", true},
		{"function f(k)", "pure function f(k); intent(in) k", true},
	} {
		after := strings.Replace(before, edit.from, edit.to, 1)
		if changed := moduleFiles(t, before) != moduleFiles(t, after); changed != edit.changes {
			t.Errorf("%q for %q: changed is %v", edit.to, edit.from, changed)
		}
	}
}

// The files in testdata/version1 stand for those that users have. They must never be rewritten.
func TestVersion1StaysReadable(t *testing.T) {
	c := compile(`use grid
integer, parameter :: corner(2) = origin
type(field), parameter :: empty = field(null())
real(dp) :: a(empty%steps, corner(1):0), b(2, 2)
b = padded([-1, 0])
end`, "testdata/version1")
	if len(c.records) > 0 {
		t.Fatalf("%+v", c.records)
	}
	locals := c.units[0].Procedures[0].Locals
	a := locals[slices.IndexFunc(locals, func(s *typed.Symbol) bool { return s.Name == "a" })]
	if a.Type != typed.DoublePrecision || !slices.Equal(a.Shape(), typed.Shape{3, 2}) {
		t.Errorf("a is %v of shape %v", a.Type, a.Shape())
	}
}

// The code of such a module was compiled with the kinds that it chose then.
func TestVersion1HasNoKind16(t *testing.T) {
	const text = `module m
use iso_fortran_env
integer, parameter :: kinds(3) = max([real128, selected_real_kind(18), maxval(real_kinds)], 8)
end
`
	for version, want := range map[int]string{1: "24", 2: "48"} {
		dir := t.TempDir()
		writeFile(t, filepath.Join(dir, "m"+Suffix), (&File{Module: "m", Layout: testLayout, Text: text, Version: version}).String())
		if records := compile("use m\nreal(real128) :: a(sum(kinds)), b("+want+")\na = b\nend", dir).records; len(records) > 0 {
			t.Errorf("version %d: %+v", version, records)
		}
	}
}

func TestStringsKeepTheirBytes(t *testing.T) {
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "m"+Suffix), moduleFiles(t, "module m ! é\ncharacter(*), parameter :: s = 'a\xe9\t&!;'\nend"))
	if records := compile("use m\ninteger :: a(len(s)) = [1, 2, 3, 4, 5, 6]\nend", dir).records; len(records) > 0 {
		t.Errorf("%+v", records)
	}
}

func TestDamageIsNoticed(t *testing.T) {
	stored := readFile(t, "testdata/version1/grid.fmod")
	whole, err := Read(stored)
	if err != nil || whole.String() != stored {
		t.Fatalf("the file does not come back: %v", err)
	}
	for at := range len(stored) {
		if _, err := Read(stored[:at]); err == nil {
			t.Errorf("the first %d bytes pass for the file", at)
		}
		// Only the line of the layout is outside the checksum: it is compared instead.
		flipped := []byte(stored)
		flipped[at] ^= 2
		if file, err := Read(string(flipped)); err == nil && file.Layout == whole.Layout {
			t.Errorf("a change in byte %d goes unnoticed", at)
		}
	}
}

// useText uses a module m whose file has a sound header over any text.
func useText(t *testing.T, dir, text string) []diag.Record {
	t.Helper()
	writeFile(t, filepath.Join(dir, "m"+Suffix), (&File{Module: "m", Layout: testLayout, Text: text}).String())
	records := compile("use m\nend", dir).records
	if len(records) > 1 || len(records) == 1 && (records[0].File != "user.f90" || records[0].Line != 1) {
		t.Errorf("want at most one error, at the USE statement; got %+v", records)
	}
	return records
}

func TestErrorsInTheTextNameTheUse(t *testing.T) {
	for _, text := range []string{
		"",
		"module m\nreal :: x(\nend",
		"module m\nreal :: x(y), z(y)\nend",
		"module other\nend",
		"module m\nend\nmodule n\nend",
		"module m\nuse m\nend",
		"module m\nuse absent\nuse lost\nend",
	} {
		if len(useText(t, t.TempDir(), text)) == 0 {
			t.Errorf("no error for %q", text)
		}
	}
}

// FuzzRead takes its input as a whole file, and again as the text under a sound header.
func FuzzRead(f *testing.F) {
	stored := readFile(f, "testdata/version1/grid.fmod")
	f.Add(stored)
	f.Add("module m\ninteger, parameter :: v(2) = [1, 2]\ncontains\nfunction f(n)\nreal, bounds(v:n) :: f\nend\nend\n")
	f.Add("module m\ntype t\nreal, pointer :: p(:) => null()\nend type\ninterface g\nsubroutine s(x)\nend\nend interface\nend\n")
	dir := f.TempDir()
	f.Fuzz(func(t *testing.T, input string) {
		if file, err := Read(input); err == nil {
			if again, err := Read(file.String()); err != nil || !cmp.Equal(file, again) {
				t.Errorf("%+v comes back as %+v, %v", file, again, err)
			}
		}
		useText(t, dir, input)
	})
}

// FuzzOutline checks that the module files of any correct source are correct, and their own outlines.
func FuzzOutline(f *testing.F) {
	f.Add(readFile(f, "testdata/outline/declarations.f90"))
	f.Add(readFile(f, "testdata/outline/procedures.f90"))
	f.Fuzz(func(t *testing.T, text string) {
		if len(compile(text).records) > 0 {
			return
		}
		first := moduleFiles(t, text)
		if diff := cmp.Diff(first, moduleFiles(t, first)); diff != "" {
			t.Errorf("the outline of the outline differs:\n%s", diff)
		}
	})
}
