package facts_test

import (
	"testing"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
	"fdecl2ll/frontend/syntax"
	"fdecl2ll/sema"
	"fdecl2ll/sema/typed"
)

func analyze(t *testing.T, text string) []*typed.File {
	t.Helper()
	files, diags := &source.Set{}, &diag.List{}
	tree := frontend.Parse(files, "t.f90", []byte(text), frontend.Options{}, diags)
	result := sema.Check([]*syntax.File{tree}, sema.Options{}, diags)
	if diags.Errors() > 0 {
		t.Fatalf("%v in\n%s", diags.Items(), text)
	}
	return result.Files
}

// declarations are the names that the statements of the tests use.
const declarations = `
module m
  type node
    integer :: v(9), w(9)
    type(node), allocatable :: left
    type(node), pointer :: next
  end type
  type holder
    integer :: k(9)
    type(node), pointer :: p
  end type
  integer :: global(9)
contains
  elemental integer function f(i)
    integer, intent(in) :: i
    f = i + global(1)
  end function
  impure elemental integer function noisy(i)
    integer, intent(in) :: i
    noisy = i
  end function
  pure subroutine set(to, from)
    integer, intent(out) :: to
    integer, intent(in) :: from
    to = from
  end subroutine
  pure subroutine follow(h)
    type(holder), intent(inout) :: h
    h%p%v = 0
  end subroutine
end module
subroutine s(plain, inout, shared, i, j, n)
  use m
  integer :: plain(9), i, j, n, a(9), b(9), grid(9, 9)
  integer, intent(inout) :: inout(9)
  integer, target :: shared(:), t(9), u(9)
  integer, pointer :: p(:), q(:)
  real, pointer :: reals(:)
  complex, target :: z(9)
  type(node), target :: root, other
  type(node), pointer :: here
  type(holder) :: x(9)
`

// first returns the first statement of a kind within some statements.
func first[S typed.Stmt](t *testing.T, statements string) S {
	t.Helper()
	var found []S
	typed.Walk(analyze(t, declarations+statements+"\nend")[0].Procedures[0].Body, func(s typed.Stmt) {
		if wanted, ok := s.(S); ok {
			found = append(found, wanted)
		}
	})
	if found == nil {
		t.Fatalf("no such statement in %s", statements)
	}
	return found[0]
}

// expectAnswers asks a question of the first statement of a kind in each key.
func expectAnswers[S typed.Stmt, A comparable](t *testing.T, ask func(S) A, answers map[string]A) {
	t.Helper()
	for statements, want := range answers {
		if got := ask(first[S](t, statements)); got != want {
			t.Errorf("%s: got %v, want %v", statements, got, want)
		}
	}
}
