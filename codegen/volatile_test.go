package codegen_test

import (
	"regexp"
	"strings"
	"testing"

	"fdecl2ll/codegen"
)

// The variables whose names start with v are volatile, and only they are in a module.
const volatileVariables = `
module m
  type box
    integer :: k, a(3)
    character(2) :: s
    integer, pointer :: p
    integer, allocatable :: list(:)
  end type
  type plain
    integer :: k
  end type
  integer, volatile :: vi, va(4)
  character(3), volatile :: vs, vwords(2)
  type(box), volatile :: vb
  type(plain), volatile :: vt
  integer, pointer, volatile :: vp, vpa(:)
  character(:), allocatable, volatile :: vline
end module
subroutine s(i, a, flag, text, t, p)
  use m
  integer, target :: i, a(4)
  logical :: flag
  character(3) :: text
  type(plain) :: t
  integer, pointer :: p
`

// TestVolatileAccesses reads the IR: each statement must access memory as volatile, and its variable in no other way.
func TestVolatileAccesses(t *testing.T) {
	volatile := regexp.MustCompile(`(load|store) volatile|@llvm\.mem.*i1 true`)
	direct := regexp.MustCompile(`(load|store|call) .*@\w+(E|V|_MOD_)v`)
	for statement := range strings.SplitSeq(`i = vi|a = va|where (a > 0) va = 0|flag = vs == 'a'|text = vs(2:)|vs = 'a'|`+
		`vs = text(:i)|i = len_trim(vs)|text = maxval(vwords)|text = transfer(vwords, text)|t = vt|vt = t|i = vb%k|`+
		`i = vb%a(2)|text = vb%s|flag = associated(vb%p)|i = size(vb%list)|flag = allocated(vb%list)|`+
		`flag = associated(vp)|p => vp|vp => i|nullify (vp)|vpa => a|i = lbound(vpa, 1)|i = len(vline)|`+
		`i = sum(reshape(va, [2, 2]))|associate (c => vs); text = c; end associate|do vi = 1, i; end do|`+
		`forall (i = 1:2) vwords(i) = vwords(3 - i)`, "|") {
		text := printed(t, generate(t, volatileVariables+statement+"\nend", codegen.Options{Optimize: true}))
		if !volatile.MatchString(text) {
			t.Errorf("%s: no access is volatile", statement)
		}
		for line := range strings.Lines(text) {
			if direct.MatchString(line) && !volatile.MatchString(line) {
				t.Errorf("%s: %s", statement, line)
			}
		}
	}
}

func TestVolatileStatementHoldsInItsScope(t *testing.T) {
	const modules = "module m\ninteger :: k\nend\nmodule relay\nuse m\nvolatile :: k\nend\nsubroutine s(i)\n"
	for body, want := range map[string]int{
		"use m; i = k":                           0,
		"use m; volatile :: k; i = k":            1,
		"use m, only: j => k; volatile j; i = j": 1,
		"use relay, only: k; i = k":              1,
		"use m; volatile k; contains; subroutine inner; i = k; end subroutine":     1,
		"i = i + 1; contains; subroutine inner; volatile i; j = i; end subroutine": 1,
		"use m; block; volatile k; i = k; end block; i = k":                        1,
		"use m; volatile k; associate (c => k); i = c; end associate":              1,
	} {
		text := printed(t, generate(t, modules+body+"\nend", codegen.Options{Optimize: true}))
		if got := strings.Count(text, "load volatile"); got != want {
			t.Errorf("%s: %d volatile loads, want %d", body, got, want)
		}
	}
}

// A receive that the caller began may fill the dummy during the call of wait.
func TestAsynchronousDummiesMayChangeInACall(t *testing.T) {
	for attribute, isPromised := range map[string]bool{"": true, ", asynchronous": false} {
		text := printed(t, generate(t, "subroutine s(a, b)\nreal"+attribute+" :: a(4), b(:)\ncall wait\nb = a\nend", codegen.Options{Optimize: true}))
		if strings.Contains(text, "noalias") != isPromised {
			t.Errorf("real%s:\n%s", attribute, text)
		}
	}
}
