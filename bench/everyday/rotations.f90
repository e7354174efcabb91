! Horner's rule, and products of 3 by 3 matrices.
module small
  implicit none
contains
  pure function horner(c, x) result(y)
    real(8), intent(in) :: c(:), x
    real(8) :: y
    integer :: k
    y = 0
    do k = size(c), 1, -1
      y = y*x + c(k)
    end do
  end function
  pure function turn(s, c) result(r)
    real(8), intent(in) :: s, c
    real(8) :: r(3, 3)
    r = reshape([c, s, 0d0, -s, c, 0d0, 0d0, 0d0, 1d0], [3, 3])
  end function
end module
program rotations
  use small
  implicit none
  real(8), parameter :: sine(8) = [0d0, 1d0, 0d0, -1/6d0, 0d0, 1/120d0, 0d0, -1/5040d0]
  real(8), parameter :: cosine(7) = [1d0, 0d0, -0.5d0, 0d0, 1/24d0, 0d0, -1/720d0]
  real(8) :: frame(3, 3), cycled(3, 3), v(3), x
  integer :: i
  cycled = reshape([0, 1, 0, 0, 0, 1, 1, 0, 0], [3, 3])
  frame = cycled
  v = 0
  do i = 1, 8000000
    x = mod(i, 100)*1d-4
    frame = matmul(matmul(frame, turn(horner(sine, x), horner(cosine, x))), transpose(cycled))
    v = v + matmul(frame, [1d0, x, 0d0])
  end do
  print '(3f12.1)', v
end program
