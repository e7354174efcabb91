! What only optimized code does: index vectors in registers, loops versioned on the strides of
! pointers, locations found in two passes, and lines reduced four at a time.
program fast_paths
  implicit none
  type holder
    integer, pointer :: p(:,:)
  end type
  integer, target :: grid(6,5)
  type(holder) :: h
  integer :: i

  call count_through([2,3,2])
  grid = reshape([(mod(7*i, 11), i=1,30)], shape(grid))
  h%p => grid
  call running_sums(h, h%p)
  h%p => grid(6:1:-2, ::2)
  call running_sums(h, h%p)
  print '(6i5)', grid
  call locate(0.0)
  call reduce_lines(9)
contains
  subroutine count_through(last)
    integer, intent(in) :: last(3)
    integer :: at(0:2), k, total
    at = 1
    total = 0
    do
      total = 3*total + sum(at*[1,2,3]) + sum(at(2:0:-1), mask=at > 1)
      k = findloc(at < last, .true., dim=1) - 1
      if (k < 0) exit
      at(:k-1) = 1
      call bump(at(k))
      associate (digit => at(k), reversed => at(2:0:-1))
        digit = digit + reversed(3-k) - at(k)
      end associate
    end do
    k = 1
    at(k:) = at(:2-k)
    at(:k) = at(k:0:-1)*2
    print '(*(1x,i0))', total, at
  end subroutine

  subroutine bump(n)
    integer, intent(inout) :: n
    n = n + 1
  end subroutine

  subroutine running_sums(h, q)
    type(holder), intent(in) :: h
    integer, pointer, intent(in) :: q(:,:)
    integer :: i, j
    do j = 1, size(q, 2)
      do i = 2, size(q, 1)
        if (q(i,j) == 3) cycle
        h%p(i,j) = q(i,j) + q(i-1,j)
      end do
    end do
  end subroutine

  subroutine locate(zero)
    real, intent(in) :: zero
    real :: a(3,4), nan
    nan = transfer(-1, 0.0)
    a = reshape([nan, -zero, zero, zero, nan, -zero, nan, -1.0, -1.0, -2.0, 5.0, 5.0], shape(a))
    print '(*(1x,i0))', maxloc(a), maxloc(a, back=.true.), minloc(a, mask=a > -1), maxloc(a(:,:0))
    print '(*(1x,i0))', maxloc(a, 1), maxloc(a, 1, back=.true.), minloc(a, 2), minloc(a, 2, mask=a > 0, back=.true.)
  end subroutine

  subroutine reduce_lines(n)
    integer, intent(in) :: n
    integer :: a(2,n,2), i
    a = reshape([(mod(5*i, 13), i=1,4*n)], shape(a))
    print '(*(1x,i0))', sum(a, 2), maxval(cshift(a, 1), 2, mask=a < 9), count(a(:,:3,:) > 4, 2)
  end subroutine
end program
