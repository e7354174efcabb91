! Reals of kind 16 travel as C's _Float128 does.
module quads
  use iso_c_binding, only: c_int, c_long, qp => c_float128
  implicit none
  type, bind(c) :: boxed
    real(qp) :: x
  end type
  interface
    type(boxed) function spilled(a, b, c, d, e, f, g, x1, x2, x3, x4, x5, x6, x7, x8, x9, z) bind(c)
      import
      integer(c_long), value :: a, b, c, d, e, f, g
      real(qp), value :: x1, x2, x3, x4, x5, x6, x7, x8
      type(boxed), value :: x9
      complex(qp), value :: z
    end function
  end interface
  procedure(in_fortran), bind(c) :: in_c
contains
  complex(qp) function in_fortran(n, z, x, b) bind(c)
    integer(c_int), value :: n
    complex(qp), value :: z
    real(qp), value :: x
    type(boxed), value :: b
    in_fortran = n*z + cmplx(x, b%x, qp)
  end function
end module

use quads
real(qp), parameter :: x = 1 + 2.0_qp**(-90)
integer(c_long), parameter :: n = 1
type(boxed) :: total
if (in_c(2, cmplx(x, -1, qp), x, boxed(5*x)) /= cmplx(8*x, 10*x - 6, qp)) error stop 1
total = spilled(n, n, n, n, n, n, n, x, x, x, x, x, x, x, x, boxed(x), (0, 1000.0_qp))
if (total%x /= 1007 + 108*x) error stop 2
print '(a)', 'ok'
end
