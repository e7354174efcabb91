package main

import (
	"errors"
	"fmt"
	"os"
	"strings"
)

// productRates prints the best GFLOP/s of three forms of MATMUL, at order 1000.
const productRates = `integer, parameter :: n = 1000
TYPE, allocatable :: a(:, :), b(:, :), c(:, :), wide(:, :)
integer(8) :: start, finish, rate, round, form
real(8) :: best(3) = huge(best)
allocate(a(n, n), b(n, n), c(n, n), wide(n + 8, n + 8))
a = 0.5; b = 0.25; wide = 2
do round = 1, 2
  do form = 1, 3
    call system_clock(start, rate)
    if (form == 1) c = matmul(a, b)
    if (form == 2) c = matmul(transpose(a), transpose(b))
    if (form == 3) c = matmul(wide(2:n + 1, :n), wide(:n, 3:n + 2))
    call system_clock(finish)
    best(form) = min(best(form), dble(finish - start)/rate)
    if (c(n, n) /= merge(4.0, 0.125, form == 3)*n) error stop
  end do
end do
print *, FLOPS*1d-9*n*n*n/best
end
`

// matmul compares our MATMUL with the same program under -fexternal-blas, linked with OpenBLAS on one thread.
func (w workshop) matmul() error {
	if err := os.Setenv("OPENBLAS_NUM_THREADS", "1"); err != nil {
		return err
	}
	fmt.Println("| GFLOP/s, and share of OpenBLAS | plain | transposed | sections |\n|---|--:|--:|--:|")
	for _, t := range []struct{ name, flops string }{{"real(4)", "2"}, {"real(8)", "2"}, {"complex(4)", "8"}, {"complex(8)", "8"}} {
		text := strings.NewReplacer("TYPE", t.name, "FLOPS", t.flops).Replace(productRates)
		if err := w.write("rates.f90", text); err != nil {
			return err
		}
		ours, blas, err := w.bothRates()
		if err != nil {
			return err
		}
		fmt.Printf("| %s |", t.name)
		for i, rate := range ours {
			fmt.Printf(" %.0f, %.0f%% |", rate, 100*rate/blas[i])
		}
		fmt.Println()
	}
	return nil
}

// bothRates runs the two programs in turn, so that a busy moment slows both alike.
func (w workshop) bothRates() (ours, blas [3]float64, err error) {
	build := []string{w.fdecl2ll, "build", "-O2", "rates.f90", "-o"}
	if _, err := w.fastest(1, append(build, "ours"), append(build, "blas", "-fexternal-blas", "-lopenblas")); err != nil {
		return ours, blas, err
	}
	for range 4 {
		if err := errors.Join(w.raiseRates(&ours, "./ours"), w.raiseRates(&blas, "./blas")); err != nil {
			return ours, blas, err
		}
	}
	return ours, blas, nil
}

func (w workshop) raiseRates(best *[3]float64, program string) error {
	run, err := w.once([]string{program})
	if err != nil {
		return err
	}
	var rates [3]float64
	_, err = fmt.Sscan(run.output, &rates[0], &rates[1], &rates[2])
	for i, rate := range rates {
		best[i] = max(best[i], rate)
	}
	return err
}
