! Optimized code keeps the element that one iteration assigns in a register for the next.
module scans
  implicit none
contains
  subroutine both_ways(x)
    integer, intent(inout) :: x(:)
    integer :: i
    do i = 1, size(x)
      x(i) = x(i) + 1
      if (i > 1) x(i) = x(i) + mod(x(i - 1), 7)
    end do
    do i = size(x) - 2, 1, -2
      x(i) = x(i + 2) - x(i) + x(i + 1)
    end do
  end subroutine
  subroutine columns(z)
    complex, intent(inout) :: z(:, :)
    integer :: i, j
    do j = 1, size(z, 1)
      if (j == 2) cycle
      do i = 2, size(z, 2)
        z(j, i) = z(j, i) + z(j, i - 1)*(0, 1)
      end do
    end do
  end subroutine
end module
program main
  use scans
  implicit none
  integer :: a(3, 11), i
  complex :: z(3, 6)
  a = reshape([(i, i = 1, size(a))], shape(a))
  call both_ways(a(2, :))
  call both_ways(a(:, 4))
  call both_ways(a(1, 1:0))
  print '(11i4)', transpose(a)
  z = cmplx(a(:, :6), 1)
  call columns(z)
  print '(6f6.1)', z(:, 6)
end program
