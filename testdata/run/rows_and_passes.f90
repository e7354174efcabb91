! Optimized code lets the last block of a row overlap the one before it, and makes several reductions in one pass.
module forms
  use ieee_arithmetic, only: ieee_value, ieee_quiet_nan
  implicit none
contains
  subroutine rows(a, b, shift)
    integer, intent(inout) :: a(:, :), b(:, :)
    integer, intent(in) :: shift
    a(2:, :) = b(:size(b, 1) - 1, :) + 1
    b(2:, :) = b(2:, :) + a(2:, :)
    a = cshift(b, shift, 1) - eoshift(b, -2, 5, 1) + cshift(b, 1, 2)
    b = b + eoshift(a, shift, 0, 1)
    b(:, 1) = cshift(a(:, 2), shift)
  end subroutine
  subroutine same_target(p, q)
    integer, pointer, intent(in) :: p(:, :), q(:, :)
    p(2:, :) = q(2:, :) + 1
  end subroutine
  subroutine passes(x, k)
    real(8), intent(in) :: x(:)
    integer, intent(in) :: k(:)
    real(8) :: r
    r = maxval(x) - minval(x, mask=k > 2) + count(x > 1) + dot_product(x, k)/2 + sum(x*k)
    print '(f10.1)', r
    r = maxval(-abs(x - x(2))) + sum(x(2:)) + sum(x(3:))
    print '(f10.1)', r
  end subroutine
  subroutine with_nan(x)
    real(8), intent(inout) :: x(:)
    real(8) :: r
    x(1) = ieee_value(r, ieee_quiet_nan)
    r = maxval(x) + minval(x) + count(x /= x)
    print '(f10.1)', r
  end subroutine
end module
program main
  use forms
  implicit none
  integer, allocatable, target :: a(:, :), b(:, :)
  integer, pointer :: p(:, :)
  real(8), allocatable :: x(:)
  integer :: i, n
  do n = 1, 28, 3
    b = reshape([(mod(i*i, 23), i = 1, 3*n)], [n, 3])
    a = b
    call rows(a, b, n/2)
    p => b
    call same_target(p, p)
    print '(2i9)', sum([a]*[(i, i = 1, 3*n)]), sum([b]*[(i, i = 1, 3*n)])
  end do
  x = [(mod(7*i, 11) - 3, i = 1, 37)]
  call passes(x, [(mod(i, 5), i = 1, 37)])
  call with_nan(x)
end program
