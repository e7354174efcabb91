! Sections and array intrinsics give the same results folded as at run time.
module constants
  implicit none
  integer, parameter :: m(0:1, 3) = reshape([4, -2, 9, 9, 0, -7], [2, 3])
  integer, parameter :: v(5) = [3, 1, 4, 1, 5], same(4) = 7, two = 2
  logical, parameter :: odd(5) = [.true., .false., .true., .false., .true.]
  real, parameter :: r(4) = [0.5, -1.25, 3.0, 0.125]
  complex, parameter :: z(2) = [(1.0, 2.0), (-0.5, 4.0)]
  integer(8), parameter :: parts(*) = [integer(8) :: &
    m(1, :), m(:, two), m(1:0:-1, 1:3:two), v(v), v(two:1), m(0, v(:2)), v + 1, v(:4)*same, &
    lbound(m), ubound(m), lbound(m(:, :)), shape(m(0, :)), size(m, two), lbound(m + 1, 1), &
    ubound(v(two:1))]
  integer(8), parameter :: reduced(*) = [integer(8) :: &
    sum(m), sum(m, 1), sum(m, two, m > 0), sum(v, odd), sum(same), sum(v(two:1)), product(v), &
    product(m, 2), &
    maxval(m), maxval(m, 1), minval(m, two), minval(v, .not. odd), maxval(v, v > 9), minval(v(two:1)), &
    count(odd), count(m > 0, 1), count(same == 7, kind=1), dot_product(v, v), &
    maxloc(m), maxloc(m, back=.true.), minloc(m, 2), minloc(v, 1, back=.true.), maxloc(v, v > 9), &
    maxloc(same), maxloc(same, back=.true.), minloc(r), maxloc(m, 1, m < 9), &
    findloc(m, 9), findloc(m, 9, back=.true.), findloc(v, 1, 1), findloc(v, 4.0), findloc(odd, .false.), &
    findloc(m, 9, 2), findloc(v, 1, odd), findloc(z, (-0.5, 4.0))]
  integer(8), parameter :: moved(*) = [integer(8) :: &
    transpose(m), reshape(v, [2, 2]), reshape(v, [2, 4], [0, -1]), reshape(m, [3, 2], order=[2, 1]), &
    spread(v(:2), 1, two), spread(v(:2), 2, 3), spread(two, 1, 3), spread(m, two, 2), spread(v, 1, -two), &
    cshift(v, two), cshift(v, -7), cshift(m, [1, -1], 2), cshift(m, 1), &
    eoshift(v, two), eoshift(v, -1, 9), eoshift(m, [1, -2], [7, 8], two), eoshift(v, 6), &
    pack(v, odd), pack(m, m > 0, v), pack(same, .true.), unpack(v, odd, 0), unpack(v, m > 0, -m), &
    matmul(m, v(:3)), matmul(v(:2), m), matmul(m, transpose(m))]
  real(8), parameter :: reals(*) = [real(8) :: &
    sum(r), product(r), maxval(r), minval(r, r > 0), maxval(r, r > 9), dot_product(r, same), &
    real(dot_product(z, z)), aimag(sum(z)), aimag(product(z)), z%im, matmul(m, r(:3))]
  logical, parameter :: truths(*) = [logical :: &
    all(odd), any(odd), parity(odd), all(m > -3, 1), any(m > 5, two), all(odd(two:1)), any(odd(two:1)), &
    dot_product(odd, .not. odd), matmul(m > 0, odd(:3))]
end module constants

program fold_arrays
  use constants, only: parts, reduced, moved, reals, truths
  implicit none
  integer :: m(0:1, 3) = reshape([4, -2, 9, 9, 0, -7], [2, 3])
  integer :: v(5) = [3, 1, 4, 1, 5], same(4) = 7, two = 2
  logical :: odd(5) = [.true., .false., .true., .false., .true.]
  real :: r(4) = [0.5, -1.25, 3.0, 0.125]
  complex :: z(2) = [(1.0, 2.0), (-0.5, 4.0)]

  call check_parts([integer(8) :: &
    m(1, :), m(:, two), m(1:0:-1, 1:3:two), v(v), v(two:1), m(0, v(:2)), v + 1, v(:4)*same, &
    lbound(m), ubound(m), lbound(m(:, :)), shape(m(0, :)), size(m, two), lbound(m + 1, 1), &
    ubound(v(two:1))])

  call check_reduced([integer(8) :: &
    sum(m), sum(m, 1), sum(m, two, m > 0), sum(v, odd), sum(same), sum(v(two:1)), product(v), &
    product(m, 2), &
    maxval(m), maxval(m, 1), minval(m, two), minval(v, .not. odd), maxval(v, v > 9), minval(v(two:1)), &
    count(odd), count(m > 0, 1), count(same == 7, kind=1), dot_product(v, v), &
    maxloc(m), maxloc(m, back=.true.), minloc(m, 2), minloc(v, 1, back=.true.), maxloc(v, v > 9), &
    maxloc(same), maxloc(same, back=.true.), minloc(r), maxloc(m, 1, m < 9), &
    findloc(m, 9), findloc(m, 9, back=.true.), findloc(v, 1, 1), findloc(v, 4.0), findloc(odd, .false.), &
    findloc(m, 9, 2), findloc(v, 1, odd), findloc(z, (-0.5, 4.0))])

  call check_moved([integer(8) :: &
    transpose(m), reshape(v, [2, 2]), reshape(v, [2, 4], [0, -1]), reshape(m, [3, 2], order=[2, 1]), &
    spread(v(:2), 1, two), spread(v(:2), 2, 3), spread(two, 1, 3), spread(m, two, 2), spread(v, 1, -two), &
    cshift(v, two), cshift(v, -7), cshift(m, [1, -1], 2), cshift(m, 1), &
    eoshift(v, two), eoshift(v, -1, 9), eoshift(m, [1, -2], [7, 8], two), eoshift(v, 6), &
    pack(v, odd), pack(m, m > 0, v), pack(same, .true.), unpack(v, odd, 0), unpack(v, m > 0, -m), &
    matmul(m, v(:3)), matmul(v(:2), m), matmul(m, transpose(m))])

  call check_reals([real(8) :: &
    sum(r), product(r), maxval(r), minval(r, r > 0), maxval(r, r > 9), dot_product(r, same), &
    real(dot_product(z, z)), aimag(sum(z)), aimag(product(z)), z%im, matmul(m, r(:3))])

  call check_truths([logical :: &
    all(odd), any(odd), parity(odd), all(m > -3, 1), any(m > 5, two), all(odd(two:1)), any(odd(two:1)), &
    dot_product(odd, .not. odd), matmul(m > 0, odd(:3))])
contains
  subroutine check_parts(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(parts)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= parts(at)) print *, 'differs:', at, computed(at), parts(at)
    end do
    print '(8(1x, i0))', parts
  end subroutine check_parts
  subroutine check_reduced(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(reduced)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= reduced(at)) print *, 'differs:', at, computed(at), reduced(at)
    end do
    print '(8(1x, i0))', reduced
  end subroutine check_reduced
  subroutine check_moved(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(moved)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= moved(at)) print *, 'differs:', at, computed(at), moved(at)
    end do
    print '(8(1x, i0))', moved
  end subroutine check_moved
  subroutine check_reals(computed)
    real(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(reals)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= reals(at)) print *, 'differs:', at, computed(at), reals(at)
    end do
    print '(4es25.16e3)', reals
  end subroutine check_reals
  subroutine check_truths(computed)
    logical, intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(truths)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) .neqv. truths(at)) print *, 'differs:', at, computed(at), truths(at)
    end do
    print '(40l2)', truths
  end subroutine check_truths
end program fold_arrays
