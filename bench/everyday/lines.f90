! Tridiagonal systems along the rows and the columns of a grid.
module thomas
  implicit none
contains
  subroutine solve(x, off, diagonal)
    real(8), intent(inout) :: x(:)
    real(8), intent(in) :: off, diagonal
    real(8) :: c(size(x)), m
    integer :: i
    c(1) = off/diagonal
    x(1) = x(1)/diagonal
    do i = 2, size(x)
      m = 1/(diagonal - off*c(i - 1))
      c(i) = off*m
      x(i) = (x(i) - off*x(i - 1))*m
    end do
    do i = size(x) - 1, 1, -1
      x(i) = x(i) - c(i)*x(i + 1)
    end do
  end subroutine
end module
program lines
  use thomas
  implicit none
  integer, parameter :: n = 400
  real(8), allocatable :: u(:, :)
  integer :: i, step
  allocate(u(n, n), source=0d0)
  u(n/2, n/2) = 1d6
  u = u + 1
  do step = 1, 60
    do i = 1, n
      call solve(u(i, :), -0.5d0, 2d0)
    end do
    do i = 1, n
      call solve(u(:, i), -0.5d0, 2d0)
    end do
    do i = 2, n
      u(i, :) = 0.9d0*u(i, :) + 0.1d0*u(i - 1, :)
    end do
  end do
  print '(es12.4)', sum(u)
end program
