package sema_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

// firstProcedure checks a valid text and returns its first main program or external procedure.
func firstProcedure(t *testing.T, text string) *typed.Procedure {
	t.Helper()
	c := check(sema.Options{}, text)
	c.mustBeValid(t)
	return c.result.Files[0].Procedures[0]
}

func local(t *testing.T, proc *typed.Procedure, name string) *typed.Symbol {
	t.Helper()
	at := slices.IndexFunc(proc.Locals, func(s *typed.Symbol) bool { return s.Name == name })
	if at < 0 {
		t.Fatalf("%s has no local %s", proc.Name, name)
	}
	return proc.Locals[at]
}

func (c *compilation) codes() (codes []diag.Code) {
	for _, d := range c.diags.Items() {
		codes = append(codes, d.Code)
	}
	return codes
}

func spellBound(e typed.Expr) string {
	switch e := e.(type) {
	case nil:
		return ""
	case *typed.Const:
		return fmt.Sprint(e.Elements[0])
	case *typed.Var:
		return e.Symbol.Name
	case *typed.OperandElement:
		return fmt.Sprintf("%s.%d", spellBound(e.Of.Value), e.Index)
	}
	return "expr"
}

func TestEveryFormBecomesOneArraySpec(t *testing.T) {
	for _, test := range []struct {
		declaration string
		kind        typed.ArrayKind
		bounds      string
		operands    int
	}{
		{"real, bounds([2, 3]) :: a", typed.Explicit, "1:2 1:3", 0},
		{"real, bounds(:v) :: a", typed.Explicit, "1:v.0 1:v.1", 1},
		{"real, bounds(n:v) :: a", typed.Explicit, "n.0:v.0 n.0:v.1", 2},
		{"real :: a([0, -1]:v)", typed.Explicit, "0:v.0 -1:v.1", 1},
		{"real, dimension([n, 4]) :: a", typed.Explicit, "1:n 1:4", 0},
		{"real, bounds([2, 3]) :: a(5)", typed.Explicit, "1:5", 0},
		{"real, bounds(v:) :: a", typed.AssumedShape, "v.0: v.1:", 1},
		{"real, rank(2) :: a", typed.AssumedShape, "1: 1:", 0},
		{"real, rank(size(v)) :: a; pointer :: a", typed.Deferred, ": :", 0},
		{"real :: a(0:n, *)", typed.AssumedSize, "0:n 1:", 0},
	} {
		t.Run(test.declaration, func(t *testing.T) {
			proc := firstProcedure(t, "subroutine s(a, v, n)\ninteger :: v(2), n\n"+test.declaration+"\nend")
			array := local(t, proc, "a").Array
			var dims []string
			for _, dim := range array.Dims {
				dims = append(dims, spellBound(dim.Lower)+":"+spellBound(dim.Upper))
			}
			got := strings.Join(dims, " ")
			if array.Kind != test.kind || got != test.bounds || len(array.Operands) != test.operands {
				t.Errorf("got kind %d, bounds %q and %d operands", array.Kind, got, len(array.Operands))
			}
		})
	}
}

func TestFortran2023RefusesBounds(t *testing.T) {
	c := check(sema.Options{Std: sema.StdF2023}, "real, bounds(0:[2, 3]) :: a, b\nreal, bounds(:[4]) :: c\nreal :: d([2, 2])\nend")
	var fixes []string
	for _, d := range c.diags.Items() {
		fixes = append(fixes, d.Fix)
	}
	if diff := cmp.Diff([]string{"write DIMENSION(0:[2, 3])", "write DIMENSION([4])"}, fixes); diff != "" {
		t.Error(diff)
	}
}

func TestFortran2023WarnsOfVectorBoundsOnAResult(t *testing.T) {
	c := check(sema.Options{Std: sema.StdF2023}, "function f()\nreal :: f([2, 2])\nend")
	if c.mustBeValid(t); !slices.Equal(c.codes(), []diag.Code{diag.VectorOnResult}) {
		t.Errorf("got %v", c.codes())
	}
}

func TestASlipEarnsOneMessageWithItsFix(t *testing.T) {
	const declarations = "implicit none\nreal :: velocity, viscosity\nreal, allocatable :: a(:, :)\ninteger :: v(2)\n"
	for statement, fix := range map[string]string{
		"velocty = 1":            "did you mean 'velocity'?",
		"v = lbond(a)":           "did you mean 'lbound'?",
		"a(v) = 1":               "write @ before it",
		"a(v:v) = 1":             "write @ before the triplet",
		"allocate(a(@v))":        "leave out the @",
		"allocate(a, sorce = a)": "",
	} {
		c := check(sema.Options{}, declarations+statement+"\nend")
		if items := c.diags.Items(); len(items) != 1 || !strings.Contains(items[0].Fix, fix) {
			t.Errorf("%s: got %+v", statement, items)
		}
	}
}

func TestCheckingStopsAfterManyErrors(t *testing.T) {
	c := check(sema.Options{}, strings.Repeat("x = 'a'\n", 5000)+"end")
	if errors := c.diags.Errors(); errors != 1001 {
		t.Errorf("got %d errors", errors)
	}
}

func TestModulesInAnyOrder(t *testing.T) {
	c := check(sema.Options{},
		"use b\nreal, bounds(n) :: x\nend",
		"module b\nuse a\nend",
		"module a\ninteger, parameter :: n(2) = [2, 3]\nend")
	c.mustBeValid(t)
	if shape := local(t, c.result.Files[0].Procedures[0], "x").Shape(); !slices.Equal(shape, typed.Shape{2, 3}) {
		t.Errorf("x has shape %v", shape)
	}
}

func TestFindModule(t *testing.T) {
	c := &compilation{}
	var sought []string
	find := func(name string, _ source.Span) (*syntax.Unit, bool) {
		sought = append(sought, name)
		if name == "found" {
			return c.parse("module found\ncontains\nfunction f(n)\ninteger :: n(2)\nreal :: f(n)\nend\nend").Units[0], false
		}
		return nil, name == "damaged"
	}
	c.check(sema.Options{FindModule: find},
		"use found\nreal :: a(2, 2)\na = f([2, 2])\nend",
		"subroutine s\nuse found\nuse damaged\nuse absent\nend\nsubroutine t\nuse absent\nend")
	if !slices.Equal(sought, []string{"found", "damaged", "absent"}) || !slices.Equal(c.codes(), []diag.Code{diag.UnknownModule}) {
		t.Errorf("sought %v and reported %v", sought, c.codes())
	}
	if modules := c.result.Files[0].Modules; len(modules) > 0 {
		t.Errorf("module %s is in the result", modules[0].Name)
	}
}

func TestData(t *testing.T) {
	type values = []typed.Value
	for text, want := range map[string]values{
		"integer a(100000000); data a /100000000*0/":                   {typed.Int(0)},
		"integer :: a(100000000) = 0":                                  {typed.Int(0)},
		"integer a(5); data a /2*1, 3*7.5/":                            {typed.Int(1), typed.Int(1), typed.Int(7)},
		"integer a(0:8); data a(1) /4/":                                {nil, typed.Int(4), nil},
		"integer a(2, 2); data ((a(i, j), j=1,2), i=1,2) /1, 2, 3, 4/": {typed.Int(1), typed.Int(3), typed.Int(2), typed.Int(4)},
		"integer a(3); data a(3:1:-2), a(2) /1, 2, b'11'/":             {typed.Int(2), typed.Int(3), typed.Int(1)},
		"character(4) a; data a(3:), a(:1) /'xyz', ''/":                {typed.Chars("  xy")},
		"real a(2) /1, 2/":                                             {typed.Float(1), typed.Float(2)},
	} {
		t.Run(text, func(t *testing.T) {
			a := local(t, firstProcedure(t, text+"\nend"), "a")
			if diff := cmp.Diff(want, a.Init.(*typed.Const).Elements); diff != "" || !a.Has(typed.Saved) {
				t.Errorf("saved: %t\n%s", a.Has(typed.Saved), diff)
			}
		})
	}
}

func TestOnlyWhatInternalProceduresUseIsCaptured(t *testing.T) {
	proc := firstProcedure(t, `
		subroutine host(action, bound)
		  integer :: bound, own, shadowed
		  formula(x) = x + offset
		  implicitly = 1
		contains
		  subroutine inner
		    integer :: shadowed, work(bound)
		    call action(implicitly, shadowed, formula(1.0), [(own, own = 1, 2)])
		  end subroutine
		end`)
	var captured []string
	for _, symbol := range proc.Locals {
		if symbol.Has(typed.Captured) {
			captured = append(captured, symbol.Name)
		}
	}
	if diff := cmp.Diff([]string{"action", "bound", "offset", "implicitly"}, captured); diff != "" {
		t.Error(diff)
	}
}

func TestStatementFunctionsCannotExplode(t *testing.T) {
	var text strings.Builder
	text.WriteString("f0(x) = x\n")
	for i := range 40 {
		fmt.Fprintf(&text, "f%d(x) = f%d(x) + f%[2]d(x)\n", i+1, i)
	}
	codes := check(sema.Options{}, text.String()+"print *, f40(1.0)\nend").codes()
	if !slices.Equal(codes, []diag.Code{diag.LimitExceeded}) {
		t.Errorf("got %v", codes)
	}
}

func BenchmarkCheck(b *testing.B) {
	const procedure = `
		subroutine relax%d(a, b, n)
		  integer, intent(in) :: n(2)
		  real(8), intent(in) :: a(:, :)
		  real(8), intent(inout) :: b(0:n + 1)
		  real(8) :: w(n(1), n(2)), t
		  real(8), allocatable :: edge(:)
		  integer :: i, j
		  do j = 1, n(2)
		    do i = 1, n(1)
		      w(i, j) = (b(i - 1, j) + b(i + 1, j) + b(i, j - 1) + b(i, j + 1))/4 - a(i, j)
		    end do
		  end do
		  allocate(edge(0:n(1) - 1))
		  edge = w(:, 1) - w(:, n(2))
		  t = sum(w*a) + maxval(abs(edge))
		  if (t > 1) b(@1:n) = w/t + 2*a
		end subroutine
	`
	var text strings.Builder
	for module := range 100 {
		fmt.Fprintf(&text, "module grid%d\nimplicit none\ncontains\n", module)
		for i := range 10 {
			fmt.Fprintf(&text, procedure, i)
		}
		text.WriteString("end module\n")
	}
	c := &compilation{}
	files := []*syntax.File{c.parse(text.String())}
	b.ReportAllocs()
	for b.Loop() {
		if sema.Check(files, sema.Options{}, &c.diags); c.diags.Errors() > 0 {
			b.Fatal(c.diags.Items()[0].Message)
		}
	}
}
