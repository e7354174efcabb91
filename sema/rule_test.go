package sema_test

import (
	"fmt"
	"strings"
	"testing"

	"fdecl2ll/sema"
)

func TestToleratedMistakesAreErrorsOnlyUnderTheStandard(t *testing.T) {
	for _, text := range []string{
		"return; end",
		"stop 1_8; end",
		"save; real, save :: x; end",
		"common /c/ x; data x /1.0/; end",
		"pure subroutine s(x); class(*), allocatable, intent(inout) :: x; deallocate (x); end",
		"character(3), allocatable :: c; allocate (c, source='ab'); end",
		`module m; type t; contains; final :: f; end type; contains
		subroutine f(x); type(t) :: x; end
		pure subroutine s(); type(t) :: x; end; end`,
	} {
		if c := check(sema.Options{}, text); c.diags.Errors() != 0 || len(c.diags.Items()) != 1 {
			t.Errorf("%s: got %d errors among %d diagnostics, want one warning", text, c.diags.Errors(), len(c.diags.Items()))
		}
		if c := check(sema.Options{Std: sema.StdF2023}, text); c.diags.Errors() != 1 {
			t.Errorf("%s: got %d errors under Fortran 2023, want 1", text, c.diags.Errors())
		}
	}
}

func TestOneClashIsFoundAmongManySpecifics(t *testing.T) {
	var text strings.Builder
	text.WriteString("module m; interface g\n")
	for i := range 15*15*15 + 1 { // the last has the ranks of the first
		fmt.Fprintf(&text, "subroutine s%d(a, b, c); real, rank(%d) :: a; real, rank(%d) :: b; real, rank(%d) :: c; end\n", i, i%15, i/15%15, i/225%15)
	}
	text.WriteString("end interface; end\n")
	if c := check(sema.Options{}, text.String()); c.diags.Errors() != 1 {
		t.Errorf("got %d errors, want 1", c.diags.Errors())
	}
}
