! However a row divides into blocks, an assignment stores all of it and nothing beside it.
module rows
  implicit none
  integer, parameter :: longest = 140
contains
  subroutine blend(bytes, floats, doubles, pairs, from, n)
    integer, intent(in) :: n, from(0:longest + 1, 2)
    integer(1), intent(inout) :: bytes(0:longest + 1, 2)
    real, intent(inout) :: floats(0:longest + 1, 2)
    real(8), intent(inout) :: doubles(0:longest + 1, 2)
    complex, intent(inout) :: pairs(0:longest + 1, 2)
    bytes(1:n, :) = int(from(0:n - 1, :) + from(2:n + 1, :), 1)
    floats(1:n, :) = from(0:n - 1, :) + from(2:n + 1, :)
    doubles(1:n, :) = from(0:n - 1, :) + from(2:n + 1, :)
    pairs(1:n, :) = cmplx(from(0:n - 1, :), from(2:n + 1, :))
  end subroutine
end module
program main
  use rows
  implicit none
  integer(1) :: bytes(0:longest + 1, 2)
  real :: floats(0:longest + 1, 2)
  real(8) :: doubles(0:longest + 1, 2)
  complex :: pairs(0:longest + 1, 2)
  integer :: from(0:longest + 1, 2), i, j, n, want, right
  from = reshape([(mod(i*i, 59), i = 1, size(from))], shape(from))
  right = 0
  do n = 0, longest
    bytes = -1; floats = -1; doubles = -1; pairs = -1
    call blend(bytes, floats, doubles, pairs, from, n)
    do j = 1, 2
      do i = 0, longest + 1
        want = -1
        if (i >= 1 .and. i <= n) want = from(i - 1, j) + from(i + 1, j)
        if (bytes(i, j) /= want .or. floats(i, j) /= want .or. doubles(i, j) /= want) cycle
        if (pairs(i, j)%re + pairs(i, j)%im == want) right = right + 1
      end do
    end do
  end do
  print '(i0, " of ", i0)', right, size(from)*(longest + 1)
end program
