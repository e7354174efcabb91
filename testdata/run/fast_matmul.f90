! MATMUL agrees with plain loops at every edge of its tiles and blocks. The elements are small whole numbers,
! so no order of summation rounds.
module products
  implicit none
contains
  generic subroutine check(a, b, c)
    type(real([4, 8]), complex([4, 8])), intent(in) :: a(:, :)
    typeof(a), intent(in) :: b(:, :), c(:, :)
    typeof(a) :: column(size(a, 1))
    integer :: j, k
    if (any(shape(c) /= [size(a, 1), size(b, 2)])) error stop 'shape'
    do j = 1, size(b, 2)
      column = 0
      do k = 1, size(a, 2)
        column = column + a(:, k)*b(k, j)
      end do
      if (any(c(:, j) /= column)) error stop 'value'
    end do
  end subroutine

  generic subroutine try(a, b)
    type(real([4, 8]), complex([4, 8])), intent(in) :: a(:, :)
    typeof(a), intent(in) :: b(:, :)
    typeof(a) :: turned_a(size(a, 2), size(a, 1)), turned_b(size(b, 2), size(b, 1))
    turned_a = transpose(a)
    turned_b = transpose(b)
    call check(a, b, matmul(a, b))
    call check(a, b, matmul(transpose(turned_a), transpose(turned_b)))
    call check(a(size(a, 1):1:-2, ::2), b(::2, 2:), matmul(a(size(a, 1):1:-2, ::2), b(::2, 2:)))
  end subroutine
end module

program main
  use products
  implicit none
  integer, parameter :: sizes(3, 11) = reshape([1, 1, 1, 3, 0, 2, 0, 4, 3, 7, 5, 6, 8, 9, 7, 33, 3, 13, &
                                                101, 4, 5, 5, 530, 7, 200, 260, 1, 37, 22, 36, 35, 534, 19], [3, 11])
  integer, allocatable :: a(:, :), b(:, :)
  real(8), allocatable :: square(:, :)
  integer :: i, n
  do n = 1, size(sizes, 2)
    a = reshape([(mod(i*7, 11) - 5, i=1, product(sizes(:2, n)))], sizes(:2, n))
    b = reshape([(mod(i*5, 13) - 6, i=1, product(sizes(2:, n)))], sizes(2:, n))
    call try(real(a), real(b))
    call try(dble(a), dble(b))
    call try(cmplx(a, 2 - a), cmplx(b, b*b))
    call try(cmplx(a, 2 - a, 8), cmplx(b, b*b, 8))
    call check(cmplx(a, kind=8), cmplx(b, 1, 8), matmul(a, cmplx(b, 1, 8)))
  end do
  square = reshape([(mod(i, 3), i=1, 81)], [9, 9])
  square = matmul(square, square([9, 1, 2, 3, 4, 5, 6, 7, 8], :))
  print '(f0.1)', sum(square)
end program
