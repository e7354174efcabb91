! The iterations of these loops are independent, but the temporaries within them are not.
module turning
  implicit none
contains
  subroutine weigh(y, b, k, n)
    integer, value :: n
    real, intent(out) :: y(n)
    real, intent(in) :: b(2, 2, n)
    integer, intent(in) :: k(n)
    integer :: i
    do i = 1, n
      y(i) = sum(cshift(exp(cshift(exp(b(:, :, i)), k(i), 2)), 1, 2)*b(:, :, i))
    end do
  end subroutine
end module
program main
  use turning
  implicit none
  real :: y(64), b(2, 2, 64)
  integer :: i
  b = reshape([(0.004*i, i = 1, size(b))], shape(b))
  call weigh(y, b, [(i, i = 1, 64)], 64 + command_argument_count())
  print '(8f6.1)', y(:16)
end program
