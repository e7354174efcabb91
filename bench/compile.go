package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

const declarations = `    integer, intent(in) :: n, m
    real(8), intent(in) :: source(:,:)
    real(8), intent(inout) :: grid(0:n+1,0:m+1)
    real(8) :: flux(n,m), total
    real(8), allocatable :: row(:)
    integer :: i, j
`

const statements = `    do j = 1, m
      do i = 1, n
        flux(i,j) = grid(i+1,j) - grid(i-1,j) + grid(i,j+1) - grid(i,j-1) + #*source(i,j)
      end do
    end do
    row = flux(:,m) + flux(:,1)
    total = sum(flux*source) - minval(abs(row))
    if (total < #) then
      grid(1:n,1:m) = source - flux/total
    end if
`

const smallProgram = "integer :: a(2,5)\na = 3\nprint *, shape(a), sum(a)\nend\n"

// repeated returns copies of text, with each # numbered from first.
func repeated(text string, first, count int) string {
	var all strings.Builder
	for k := first; k < first+count; k++ {
		all.WriteString(strings.ReplaceAll(text, "#", fmt.Sprint(k)))
	}
	return all.String()
}

func manyProcedures(count int) string {
	const perModule = 10
	procedure := "  subroutine sweep_#(source, grid, n, m)\n" + declarations + statements + "  end subroutine\n"
	var all strings.Builder
	for first := 0; first < count; first += perModule {
		fmt.Fprintf(&all, "module part_%d\n  implicit none\ncontains\n%send module\n", first, repeated(procedure, first, perModule))
	}
	return all.String()
}

func longProcedure(count int) string {
	return "subroutine sweep(source, grid, n, m)\n" + declarations + repeated(statements, 0, 2*count) + "end\n"
}

func manyNames(count int) string {
	return repeated("real :: v#(3)\n", 0, 10*count) + repeated("v# = #\n", 0, 10*count) + "end\n"
}

const usualSize = 1000

// stages times each stage of a compilation.
func (w workshop) stages() error {
	if err := w.write("large.f90", manyProcedures(usualSize)); err != nil {
		return err
	}
	if err := w.write("small.f90", smallProgram); err != nil {
		return err
	}
	fmt.Println("| Stage | gfortran | flang | fdecl2ll | Over the faster peer |\n|---|--:|--:|--:|--:|")
	for _, stage := range []struct{ name, gfortran, flang, ours string }{
		{"check", "-fsyntax-only large.f90", "-fsyntax-only large.f90", "check large.f90"},
		{"source to IR", "", "-O0 -S -emit-llvm large.f90", "large.f90"},
		{"object file at -O0", "-O0 -c large.f90", "-O0 -c large.f90", "build -O0 -c large.f90"},
		{"compile and run", "small.f90 && ./a.out", "small.f90 && ./a.out", "run small.f90"},
	} {
		row, fasterPeer, ours := []string{stage.name}, math.Inf(1), 0.0
		tools := []string{peers[0].command[0], peers[1].command[0], w.fdecl2ll}
		for i, args := range []string{stage.gfortran, stage.flang, stage.ours} {
			if args == "" {
				row = append(row, "")
				continue
			}
			best, err := w.fastest(3, []string{"sh", "-c", `rm -f *mod; "$0" ` + args, tools[i]})
			if err != nil {
				return err
			}
			if ours = best[0].seconds; i < len(peers) {
				fasterPeer = min(fasterPeer, ours)
			}
			row = append(row, fmt.Sprintf("%.3f", ours))
		}
		fmt.Printf("| %s | %.1f× |\n", strings.Join(row, " | "), fasterPeer/ours)
	}
	return nil
}

// growth shows peak memory, and what ten times the input costs.
func (w workshop) growth() error {
	fmt.Println("| Input | Stage | Peak MB | gfortran's check, MB | Time at 10× | Memory at 10× |\n|---|---|--:|--:|--:|--:|")
	for _, input := range []struct {
		name string
		text func(int) string
	}{{"many procedures", manyProcedures}, {"one long procedure", longProcedure}, {"many names", manyNames}} {
		if err := w.write("once.f90", input.text(usualSize)); err != nil {
			return err
		}
		if err := w.write("tenfold.f90", input.text(10*usualSize)); err != nil {
			return err
		}
		peer, err := w.once(slices.Concat(peers[0].command, []string{"-fsyntax-only", "once.f90"}))
		if err != nil {
			return err
		}
		for i, command := range [][]string{{w.fdecl2ll, "check"}, {w.fdecl2ll, "-o", "out.ll"}} {
			best, err := w.fastest(3, slices.Concat(command, []string{"once.f90"}), slices.Concat(command, []string{"tenfold.f90"}))
			if err != nil {
				return err
			}
			fmt.Printf("| %s | %s | %.0f | %.0f | %.1f× | %.1f× |\n", input.name, [...]string{"check", "to IR"}[i],
				best[0].megabytes, peer.megabytes, best[1].seconds/best[0].seconds, best[1].megabytes/best[0].megabytes)
		}
	}
	return nil
}
