! Complex arithmetic: a fast Fourier transform, and an escape-time fractal.
module fourier
  implicit none
contains
  recursive subroutine fft(x, roots)
    complex(8), intent(inout) :: x(:)
    complex(8), intent(in) :: roots(:)
    complex(8) :: even(size(x)/2), odd(size(x)/2)
    if (size(x) < 2) return
    even = x(1::2)
    odd = x(2::2)
    call fft(even, roots(1::2))
    call fft(odd, roots(1::2))
    odd = roots*odd
    x(:size(even)) = even + odd
    x(size(even) + 1:) = even - odd
  end subroutine
end module
program waves
  use fourier
  implicit none
  integer, parameter :: n = 4096
  complex(8) :: x(n), roots(n/2), z, c
  integer :: i, j, k, total
  roots = [(exp(cmplx(0, -8*atan(1d0)*i/n, 8)), i=0, n/2 - 1)]
  x = [(cmplx(mod(i, 7), mod(i, 3), 8), i=1, n)]
  do i = 1, 800
    call fft(x, roots)
    x = x/(64, 0)
  end do
  total = 0
  do j = 1, 400
    do i = 1, 400
      c = cmplx(i/150d0 - 2, j/150d0 - 1.3d0, 8)
      z = 0
      do k = 1, 100
        z = z**2 + c
        if (abs(z) > 2) exit
      end do
      total = total + k
    end do
  end do
  print '(es12.4, 1x, i0)', sum(abs(x)), total/1000
end program
