! Folded mathematical functions are within a few units in the last place of the C library's.
module constants
  implicit none
  real, parameter :: x = 0.375, y = 2.25
  real(8), parameter :: d = 0.375d0, e = 2.25d0
  complex, parameter :: z = (0.5, -1.25)
  complex(8), parameter :: w = (-1.5d0, 0.75d0)
  real, parameter :: singles(*) = [real :: &
    exp(x), log(x), log10(x), sin(x), cos(x), tan(x), asin(x), acos(x), atan(x), sinh(x), cosh(x), &
    tanh(x), asinh(x), atanh(x), erf(x), erfc(x), erfc_scaled(x), gamma(x), log_gamma(x), bessel_j0(x), &
    bessel_j1(x), bessel_y0(x), bessel_y1(x), sind(x), cosd(x), tand(x), asind(x), acosd(x), atand(x), &
    sinpi(x), cospi(x), tanpi(x), asinpi(x), acospi(x), atanpi(x), &
    acosh(y), atan2(x, -y), atan(x, y), atan2d(x, y), atan2pi(-x, y), hypot(x, y), y**x, &
    norm2([x, y, x]), &
    bessel_jn(3, y), bessel_yn(2, y), bessel_jn(0, 2, y), bessel_yn(1, 2, y)]
  real(8), parameter :: doubles(*) = [real(8) :: &
    exp(d), log(d), log10(d), sin(d), cos(d), tan(d), asin(d), acos(d), atan(d), sinh(d), cosh(d), &
    tanh(d), asinh(d), atanh(d), erf(d), erfc(d), erfc_scaled(d), gamma(d), log_gamma(d), bessel_j0(d), &
    bessel_j1(d), bessel_y0(d), bessel_y1(d), sind(d), cosd(d), tand(d), asind(d), acosd(d), atand(d), &
    sinpi(d), cospi(d), tanpi(d), asinpi(d), acospi(d), atanpi(d), &
    acosh(e), atan2(d, -e), atan(d, e), atan2d(d, e), atan2pi(-d, e), hypot(d, e), e**d, &
    norm2([d, e, d]), &
    bessel_jn(3, e), bessel_yn(2, e), bessel_jn(0, 2, e), bessel_yn(1, 2, e)]
  complex, parameter :: pairs(*) = [complex :: &
    sqrt(z), exp(z), log(z), sin(z), cos(z), tan(z), asin(z), acos(z), atan(z), sinh(z), cosh(z), &
    tanh(z), asinh(z), acosh(z), atanh(z), abs(z), z**z]
  complex(8), parameter :: double_pairs(*) = [complex(8) :: &
    sqrt(w), exp(w), log(w), sin(w), cos(w), tan(w), asin(w), acos(w), atan(w), sinh(w), cosh(w), &
    tanh(w), asinh(w), acosh(w), atanh(w), abs(w), w**w]
end module constants

program fold_elementary
  use constants, only: singles, doubles, pairs, double_pairs
  implicit none
  real :: x = 0.375, y = 2.25
  real(8) :: d = 0.375d0, e = 2.25d0
  complex :: z = (0.5, -1.25)
  complex(8) :: w = (-1.5d0, 0.75d0)

  call check_singles([real :: &
    exp(x), log(x), log10(x), sin(x), cos(x), tan(x), asin(x), acos(x), atan(x), sinh(x), cosh(x), &
    tanh(x), asinh(x), atanh(x), erf(x), erfc(x), erfc_scaled(x), gamma(x), log_gamma(x), bessel_j0(x), &
    bessel_j1(x), bessel_y0(x), bessel_y1(x), sind(x), cosd(x), tand(x), asind(x), acosd(x), atand(x), &
    sinpi(x), cospi(x), tanpi(x), asinpi(x), acospi(x), atanpi(x), &
    acosh(y), atan2(x, -y), atan(x, y), atan2d(x, y), atan2pi(-x, y), hypot(x, y), y**x, &
    norm2([x, y, x]), &
    bessel_jn(3, y), bessel_yn(2, y), bessel_jn(0, 2, y), bessel_yn(1, 2, y)])

  call check_doubles([real(8) :: &
    exp(d), log(d), log10(d), sin(d), cos(d), tan(d), asin(d), acos(d), atan(d), sinh(d), cosh(d), &
    tanh(d), asinh(d), atanh(d), erf(d), erfc(d), erfc_scaled(d), gamma(d), log_gamma(d), bessel_j0(d), &
    bessel_j1(d), bessel_y0(d), bessel_y1(d), sind(d), cosd(d), tand(d), asind(d), acosd(d), atand(d), &
    sinpi(d), cospi(d), tanpi(d), asinpi(d), acospi(d), atanpi(d), &
    acosh(e), atan2(d, -e), atan(d, e), atan2d(d, e), atan2pi(-d, e), hypot(d, e), e**d, &
    norm2([d, e, d]), &
    bessel_jn(3, e), bessel_yn(2, e), bessel_jn(0, 2, e), bessel_yn(1, 2, e)])

  call check_pairs([complex :: &
    sqrt(z), exp(z), log(z), sin(z), cos(z), tan(z), asin(z), acos(z), atan(z), sinh(z), cosh(z), &
    tanh(z), asinh(z), acosh(z), atanh(z), abs(z), z**z])

  call check_double_pairs([complex(8) :: &
    sqrt(w), exp(w), log(w), sin(w), cos(w), tan(w), asin(w), acos(w), atan(w), sinh(w), cosh(w), &
    tanh(w), asinh(w), acosh(w), atanh(w), abs(w), w**w])
contains
  subroutine check_singles(computed)
    real, intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(singles)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (abs(computed(at) - singles(at)) > 4*spacing(abs(singles(at)))) print *, 'differs:', at, computed(at), singles(at)
    end do
    print '(6f12.4)', singles
  end subroutine check_singles
  subroutine check_doubles(computed)
    real(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(doubles)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (abs(computed(at) - doubles(at)) > 4*spacing(abs(doubles(at)))) print *, 'differs:', at, computed(at), doubles(at)
    end do
    print '(4f20.13)', doubles
  end subroutine check_doubles
  subroutine check_pairs(computed)
    complex, intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(pairs)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (abs(computed(at) - pairs(at)) > 4*spacing(abs(pairs(at)))) print *, 'differs:', at, computed(at), pairs(at)
    end do
    print '(6f12.4)', pairs
  end subroutine check_pairs
  subroutine check_double_pairs(computed)
    complex(8), intent(in) :: computed(:)
    integer :: at
    if (size(computed) /= size(double_pairs)) error stop 'the sizes differ'
    do at = 1, size(computed)
      if (abs(computed(at) - double_pairs(at)) > 4*spacing(abs(double_pairs(at)))) print *, 'differs:', at, computed(at), double_pairs(at)
    end do
    print '(4f20.13)', double_pairs
  end subroutine check_double_pairs
end program fold_elementary
