! Results whose shape and length come from the dummies, and results of every type.
! gfortran 12 crashes as it compiles this; flang 22 prints the expected output.
module results
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: dims
    integer :: n(2) = [1, 2]
  end type
  type :: floats
    real :: x, y, z
  end type
  integer :: width = 2
  integer, target :: store(6) = [1, 2, 3, 4, 5, 6]
contains
  function like(x) result(r)
    integer, intent(in) :: x(0:,2:)
    integer :: r(ubound(x, 1), lbound(x, 2):ubound(x, 2))
    r = x(1:,:)
  end function
  function from_explicit(n, x) result(r)
    integer, intent(in) :: n, x(n,2)
    integer :: r(size(x) + x(1,2))
    r = n
  end function
  function from_allocatable(x) result(r)
    integer, allocatable, intent(in) :: x(:)
    integer :: r(ubound(x, 1))
    r = lbound(x, 1)
  end function
  function from_structure(d) result(r)
    type(dims), intent(in) :: d
    integer :: r(d%n(1), twice(d%n(2)))
    r = 1
  end function
  function from_value(n) result(r)
    integer, value :: n
    integer :: r(n)
    n = n + 5
    r = n
  end function
  function from_module() result(r)
    integer :: r(width)
    width = width + 1
    r = width
  end function
  pure integer function twice(n)
    integer, intent(in) :: n
    twice = 2 * n
  end function
  function joined(a, b) result(r)
    character(*), intent(in) :: a, b(:)
    character(len_trim(a) + len(b)) :: r(size(b))
    r = trim(a) // b
  end function
  function cut(s) result(r)
    character(3), intent(in) :: s
    character(len(s) + len_trim(s)) :: r
    r = s // s
  end function
  recursive function countdown(n) result(r)
    integer, intent(in) :: n
    integer :: r(n)
    if (n > 0) r = [n, countdown(n - 1)]
  end function
  recursive function reversed(s) result(r)
    character(*), intent(in) :: s
    character(len(s)) :: r
    r = s
    if (len(s) > 1) r = reversed(s(2:)) // s(1:1)
  end function
  function every(step) result(p)
    integer, intent(in) :: step
    integer, pointer :: p(:)
    p(0:) => store(::step)
  end function
  function at(i) result(p)
    integer, intent(in) :: i
    integer, pointer :: p
    p => store(i)
  end function
  function boxed(i) result(r)
    integer, intent(in) :: i
    integer, allocatable :: r
    r = i
  end function
  type(floats) function triple(x)
    real, intent(in) :: x
    triple = floats(x, 2 * x, 3 * x)
  end function
  type(dims) function defaulted()
    defaulted%n(1) = 8
  end function
  complex(8) function conjugate(z)
    complex(8), intent(in) :: z
    conjugate = conjg(z)
  end function
  logical(1) function is_odd(n)
    integer(2), intent(in) :: n
    is_odd = btest(n, 0)
  end function
end module

program function_results
  use results
  implicit none
  integer :: m(5:7,-1:0), a(4), n
  integer, allocatable :: d(:), grid(:,:)
  integer, pointer :: p(:)
  character(4) :: padded

  m = reshape([1, 2, 3, 4, 5, 6], [3,2]); n = 2
  grid = like(m); print row, 'bounds of the dummy', lbound(grid), ubound(grid), grid
  print row, 'of an expression', shape(like(like(m) + 1)), like(m(7:5:-1,:))
  print row, 'sequence', from_explicit(n, m), from_explicit(1, m(6,:))
  allocate(d(2:3)); print row, 'allocatable', from_allocatable(d)
  print row, 'structure', shape(from_structure(dims([3, n]))), size(from_structure(dims([-1, 1])))
  print row, 'value', from_value(n), n
  d = from_module(); print row, 'module variable', d
  print '(*(a,"|"))', joined('ab  ', ['x', 'y']), cut('a bcdef'), reversed('stressed'), padded(7)
  a = countdown(4); a = countdown(4) + a(4:1:-1); print row, 'recursive', a
  p => every(2); print row, 'pointer', lbound(p), p, every(3) + 1, at(2) + boxed(5)
  at(1) = 10; print row, 'assigned through', store
  print '(*(f5.1))', triple(1.5), conjugate((1d0, 2d0))
  print '(2i2,2l2)', defaulted(), is_odd(3_2), is_odd(4_2)
end program

character(*) function padded(n)
  integer, intent(in) :: n
  padded = repeat(achar(48 + n), len(padded) - 1)
end function
