! Operators and exact numeric intrinsics give the same bits folded as at run time.
module constants
  implicit none
  integer, parameter :: i = 17, j = -5, odd = 16777217
  integer(1), parameter :: small = -127_1
  integer(8), parameter :: big = 9007199791611905_8
  real, parameter :: x = 0.1, y = -2.5
  real(8), parameter :: d = 0.7d0, e = -3.5d0
  complex, parameter :: z = (1.5, -0.25)
  complex(8), parameter :: w = (3d0, 4d0)
  integer(8), parameter :: wholes(*) = [integer(8) :: &
    i + j, i - j, i*j, i/j, -i/2, i**3, j**3, i**j, (j + 4)**j, i**0, big/i, small + i, &
    abs(j), abs(small), sign(i, j), sign(j, 0), dim(i, j), dim(j, i), max(i, j, 20), min(i, j), &
    mod(i, j), mod(j, 3), mod(-i, 5), modulo(i, j), modulo(j, 3), modulo(j, 5), merge(i, j, x > y), &
    int(y), int(z), nint(y), nint(e, 8), nint(d), floor(y), ceiling(y), floor(d), ceiling(d, 2), &
    exponent(x), exponent(e), exponent(x - x), iabs(j), max1(x, y), idnint(e), ifix(y), &
    selected_int_kind(i), selected_int_kind(-j), selected_real_kind(i - 10), selected_real_kind(r=i)]
  real(8), parameter :: reals(*) = [real(8) :: &
    x + y, x - y, x*y, x/y, x*y + x, d*e + d, d/e, x + d, y**3, y**j, e**2, -x, &
    real(odd), real(big), dble(big), real(d), dble(x), real(z), real(w), aimag(z), z%re, w%im, &
    dprod(x, y), &
    abs(y), aint(y), anint(y), anint(e), aint(d), sign(x, y), dim(x, y), dim(y, x), max(x, y), min(d, e), &
    mod(y, x), mod(e, d), modulo(y, 2.0), modulo(d, e), sqrt(x), sqrt(d), amax0(i, j), dmin1(d, e), &
    fraction(x), fraction(e), nearest(x, y), nearest(d, d), spacing(x), spacing(e), spacing(x - x), &
    rrspacing(y), rrspacing(d), scale(x, j), scale(d, i), set_exponent(y, 3), set_exponent(d, j)]
  complex(8), parameter :: complexes(*) = [complex(8) :: &
    z + w, z - i, z*z, w*w, z*x, w/(1d0, 2d0), w/(4d0, -4d0), z**3, w**2, -z, &
    conjg(z), cmplx(x), cmplx(i, j), cmplx(d, e), cmplx(d, e, 8), cmplx(w), cmplx(x, kind=8)]
  logical, parameter :: truths(*) = [logical :: &
    i > j, i <= j, x == d, y < j, z == z, z /= w, i > j .and. x > y, i < j .or. x < y, &
    .not. i == j, i > j .eqv. x < y, i > j .neqv. x < y, logical(i > j, 1), isnan(x), &
    is_iostat_end(j + 4), is_iostat_eor(j + 3), is_iostat_end(i)]
end module constants

program fold_numbers
  use constants, only: wholes, reals, complexes, truths
  implicit none
  integer :: i = 17, j = -5, odd = 16777217
  integer(1) :: small = -127_1
  integer(8) :: big = 9007199791611905_8
  real :: x = 0.1, y = -2.5
  real(8) :: d = 0.7d0, e = -3.5d0
  complex :: z = (1.5, -0.25)
  complex(8) :: w = (3d0, 4d0)

  call check_wholes([integer(8) :: &
    i + j, i - j, i*j, i/j, -i/2, i**3, j**3, i**j, (j + 4)**j, i**0, big/i, small + i, &
    abs(j), abs(small), sign(i, j), sign(j, 0), dim(i, j), dim(j, i), max(i, j, 20), min(i, j), &
    mod(i, j), mod(j, 3), mod(-i, 5), modulo(i, j), modulo(j, 3), modulo(j, 5), merge(i, j, x > y), &
    int(y), int(z), nint(y), nint(e, 8), nint(d), floor(y), ceiling(y), floor(d), ceiling(d, 2), &
    exponent(x), exponent(e), exponent(x - x), iabs(j), max1(x, y), idnint(e), ifix(y), &
    selected_int_kind(i), selected_int_kind(-j), selected_real_kind(i - 10), selected_real_kind(r=i)])

  call check_reals([real(8) :: &
    x + y, x - y, x*y, x/y, x*y + x, d*e + d, d/e, x + d, y**3, y**j, e**2, -x, &
    real(odd), real(big), dble(big), real(d), dble(x), real(z), real(w), aimag(z), z%re, w%im, &
    dprod(x, y), &
    abs(y), aint(y), anint(y), anint(e), aint(d), sign(x, y), dim(x, y), dim(y, x), max(x, y), min(d, e), &
    mod(y, x), mod(e, d), modulo(y, 2.0), modulo(d, e), sqrt(x), sqrt(d), amax0(i, j), dmin1(d, e), &
    fraction(x), fraction(e), nearest(x, y), nearest(d, d), spacing(x), spacing(e), spacing(x - x), &
    rrspacing(y), rrspacing(d), scale(x, j), scale(d, i), set_exponent(y, 3), set_exponent(d, j)])

  call check_complexes([complex(8) :: &
    z + w, z - i, z*z, w*w, z*x, w/(1d0, 2d0), w/(4d0, -4d0), z**3, w**2, -z, &
    conjg(z), cmplx(x), cmplx(i, j), cmplx(d, e), cmplx(d, e, 8), cmplx(w), cmplx(x, kind=8)])

  call check_truths([logical :: &
    i > j, i <= j, x == d, y < j, z == z, z /= w, i > j .and. x > y, i < j .or. x < y, &
    .not. i == j, i > j .eqv. x < y, i > j .neqv. x < y, logical(i > j, 1), isnan(x), &
    is_iostat_end(j + 4), is_iostat_eor(j + 3), is_iostat_end(i)])
contains
  subroutine check_wholes(computed)
    integer(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(wholes)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= wholes(at)) print *, 'differs:', at, computed(at), wholes(at)
    end do
    print '(8(1x, i0))', wholes
  end subroutine check_wholes
  subroutine check_reals(computed)
    real(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(reals)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= reals(at)) print *, 'differs:', at, computed(at), reals(at)
    end do
    print '(4es25.16e3)', reals
  end subroutine check_reals
  subroutine check_complexes(computed)
    complex(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(complexes)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) /= complexes(at)) print *, 'differs:', at, computed(at), complexes(at)
    end do
    print '(4es25.16e3)', complexes
  end subroutine check_complexes
  subroutine check_truths(computed)
    logical, intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(truths)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (computed(at) .neqv. truths(at)) print *, 'differs:', at, computed(at), truths(at)
    end do
    print '(40l2)', truths
  end subroutine check_truths
end program fold_numbers
