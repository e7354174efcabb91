package frontend_test

import (
	"fmt"
	"testing"

	"fdecl2ll/frontend"
	"fdecl2ll/frontend/diag"
	"fdecl2ll/frontend/source"
)

const relaxation = `  subroutine relax_%[1]d(a, b, n, m)
    integer, intent(in) :: n, m
    real(8), intent(in) :: a(:,:)
    real(8), intent(inout) :: b(0:n+%[1]d,0:m+1)
    real(8) :: w(n,m), t
    real(8), allocatable :: edge(:)
    integer :: i, j
    do j = 1, m
      do i = 1, n
        w(i,j) = 0.25d0*(b(i-1,j) + b(i+1,j) + b(i,j-1) + b(i,j+1)) - a(i,j)*%[1]d
      end do
    end do
    allocate(edge(0:n-1))
    edge = w(:,1) - w(:,m)
    t = sum(w*a) + maxval(abs(edge))
    if (t > %[1]d) then
      b(1:n,1:m) = w/t + 2*a
    end if
  end subroutine
`

// modules returns that many modules of ten procedures, 194 lines each.
func modules(count int) []byte {
	var text []byte
	for m := range count {
		text = fmt.Appendf(text, "module grid_%d\n  implicit none\ncontains\n", m)
		for k := range 10 {
			text = fmt.Appendf(text, relaxation, 10*m+k+1)
		}
		text = append(text, "end module\n"...)
	}
	return text
}

func BenchmarkParse(b *testing.B) {
	for _, count := range []int{1, 100, 1000} {
		b.Run(fmt.Sprintf("lines=%d", 194*count), func(b *testing.B) {
			text := modules(count)
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				var diags diag.List
				if tree := frontend.Parse(&source.Set{}, "large.f90", text, frontend.Options{}, &diags); len(tree.Units) != count {
					b.Fatalf("got %d units, want %d", len(tree.Units), count)
				}
			}
		})
	}
}
