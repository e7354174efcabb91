! Reals and complex numbers of kind 16: constants, operators, intrinsics, arguments and editing.
module wide_numbers
  use iso_fortran_env, only: qp => real128
  implicit none
  type :: boxed
    real(qp) :: x
  end type
  type :: mixed
    integer(1) :: tag = 1
    complex(qp) :: z = (1, -2)
  end type
  real(qp), parameter :: pi = 4*atan(1.0_qp)
contains
  complex(qp) function turned(n, z, x)
    integer, value :: n
    complex(qp), value :: z
    real(qp), value :: x
    z = z*(0, 1)**n
    turned = z + x
  end function
  type(boxed) function doubled(b)
    type(boxed), value :: b
    doubled%x = 2*b%x
  end function
  real(qp) function total(a)
    real(qp), intent(in) :: a(:, :)
    total = sum(a)
  end function
  subroutine agree(folded, computed)
    real(qp), intent(in) :: folded(:), computed(:)
    integer :: i
    do i = 1, size(folded)
      if (.not. abs(folded(i) - computed(i)) <= 4*spacing(folded(i))) print *, 'differs:', i, folded(i), computed(i)
    end do
  end subroutine
end module

program kind_16
  use iso_fortran_env, only: real_kinds
  use wide_numbers
  implicit none
  real(qp), parameter :: c = 0.7_qp
  complex(qp), parameter :: w = (0.3_qp, -1.25_qp)
  real(qp), parameter :: folded(*) = [sqrt(c), exp(c), log(c), log10(c), sin(c*1e30_qp), cos(c), tan(c), asin(c), &
    acos(c), atan2(c, -c), sinh(c), cosh(c), tanh(c), asinh(c), acosh(1 + c), atanh(c), erf(c), erfc(7*c), gamma(-c), &
    log_gamma(c), hypot(c, 2*c), c**c, c**(-7), bessel_j0(c), bessel_j1(30*c), bessel_y0(c), bessel_yn(3, c), abs(w)]
  complex(qp), parameter :: pairs(*) = [sqrt(w), exp(w), log(w), sin(w), cos(w), tanh(w), asin(w), acosh(w), atan(w), &
    w/conjg(w), w**(-3)]
  real(qp) :: x, a(2, 3), nan
  real(qp), allocatable :: r(:)
  complex(qp) :: z, computed(size(pairs))
  type(mixed) :: m(2)
  character(60) :: text
  integer :: i

  print *, selected_real_kind(33), selected_real_kind(34), maxval(real_kinds), digits(x), precision(z), range(x)
  print *, pi, huge(x), tiny(x), epsilon(x)
  print *, 0.2_qp, real(0.1d0, qp), real(pi), dble(pi), int(1e18_qp*pi, 8), nearest(1.0_qp, -1.0)
  print *, transfer(1.5_qp, [0_8]), real(z'40008000000000000000000000000001', qp)
  print *, w, storage_size(m)

  x = c
  z = w
  call agree(folded, [sqrt(x), exp(x), log(x), log10(x), sin(x*1e30_qp), cos(x), tan(x), asin(x), &
    acos(x), atan2(x, -x), sinh(x), cosh(x), tanh(x), asinh(x), acosh(1 + x), atanh(x), erf(x), erfc(7*x), gamma(-x), &
    log_gamma(x), hypot(x, 2*x), x**x, x**(-7), bessel_j0(x), bessel_j1(30*x), bessel_y0(x), bessel_yn(3, x), abs(z)])
  computed = [sqrt(z), exp(z), log(z), sin(z), cos(z), tanh(z), asin(z), acosh(z), atan(z), z/conjg(z), z**(-3)]
  call agree(real(pairs), real(computed))
  call agree(aimag(pairs), aimag(computed))
  print '(8f8.4)', z**z, sind(x), acosd(x), erfc_scaled(x), erfc_scaled(100*x)

  x = -2.5_qp
  print '(9f6.2)', aint(x), anint(x), mod(x, 2.0_qp), modulo(x, 2.0_qp), sign(c, x), dim(c, x), max(x, c), fraction(x)
  print *, nint(x), floor(x), ceiling(x, 1), exponent(x), spacing(x), scale(x, 9000), rrspacing(x)

  a = reshape([(i/3.0_qp, i = 1, 6)], shape(a))
  print *, total(a(:, ::2)), maxval(a), minval(a, 2), maxloc(a), minloc(a, 1), maxval(a, a > 9)
  print '(4es30.20e4)', norm2(a*1e4000_qp), matmul(a, a(1, :)), product(a)
  print *, turned(1, z, x), doubled(boxed(x)), m(2)
  allocate (r(100))
  call random_number(r)
  print *, all(r >= 0 .and. r < 1), any(r /= dble(r))

  print '(f40.35, es45.34e4, en20.5, g0, 1x, g15.5, d15.5, 1x, z32)', pi, tiny(x)/3, 1e5_qp*pi, x, x, x, pi
  write (text, *) 1/3.0_qp
  read (text, *) x
  text = 'NaN 1.00000000000000000000000000000000009629649721936180'
  read (text, *) nan, a(1, 1)
  print *, x == 1/3.0_qp, nan, a(1, 1), maxval([nan, x])
end program
