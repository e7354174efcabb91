package main

import (
	"fmt"
	"slices"
	"strings"
)

// genericProcedure has 90 specifics: six types at each of 15 ranks.
const genericProcedure = `  generic subroutine smooth_#(x, total)
    type(integer([2, 4, 8]), real([4, 8, 16])), rank(1:15), intent(inout) :: x
    typeof(x), intent(out) :: total
    typeof(x), bounds(0:shape(x) + 1) :: halo
    integer :: n(rank(x))
    n = shape(x)
    halo = #
    halo(@1:n) = x
    x = (halo(@0:n - 1) + halo(@2:n + 1))/2
    total = sum(x) + maxval(x)
  end subroutine
`

const genericCaller = `use smoothing
real :: a(5) = 1, s
real(8) :: b(4, 4, 4) = 2, t
integer :: c(3, 3) = 3, u
call smooth_1(a, s)
call smooth_7(b, t)
call smooth_20(c, u)
print '(2f8.2, i6)', s, t, u
end
`

// generics times a library of 20 generic procedures, of whose specifics a program calls three. gfortran gets its rewrite.
func (w workshop) generics() error {
	library := "module smoothing\n  implicit none\ncontains\n" + repeated(genericProcedure, 1, 20) + "end module\n"
	if err := w.write("generic.f90", library+genericCaller); err != nil {
		return err
	}
	if _, err := w.once([]string{w.fdecl2ll, "rewrite", "generic.f90", "-o", "classic.f90"}); err != nil {
		return err
	}
	fmt.Println("| Stage | gfortran | fdecl2ll | Times as fast |\n|---|--:|--:|--:|")
	for _, stage := range []struct {
		name, gfortran, ours string
		rounds               int
	}{
		{"check", "-fsyntax-only", "check", 3},
		{"build at -O2", "-O2 -o theirs", "build -O2 -o ours", 1},
	} {
		best, err := w.fastest(stage.rounds, slices.Concat(peers[0].command, strings.Fields(stage.gfortran+" classic.f90")),
			slices.Concat([]string{w.fdecl2ll}, strings.Fields(stage.ours+" generic.f90")))
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %.3f | %.3f | %.1f× |\n", stage.name, best[0].seconds, best[1].seconds, best[0].seconds/best[1].seconds)
	}
	runs, err := w.fastest(1, []string{"./theirs"}, []string{"./ours"})
	if err == nil && runs[0].output != runs[1].output {
		return fmt.Errorf("the two builds of the generic library disagree:\n%s%s", runs[0].output, runs[1].output)
	}
	return err
}
