! WHERE: constructs that can run as one loop, and those whose statements depend on each other.
! gfortran 12 evaluates an ELSEWHERE mask where it is not pending; flang 22 prints the expected output.
program masked
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: point
    integer :: x, y
  end type
  integer, target :: a(6)
  integer :: b(6), m(2,3), v(6), calls, i, none(0)
  integer, allocatable :: d(:)
  integer, pointer :: p(:)
  logical :: mask(6)
  logical(1) :: small(6)
  real :: x(4)
  complex :: z(4)
  character(2) :: c(4)
  type(point) :: t(3)

  call reset; where (b /= 0) a = 60 / b; print row, 'division', a
  call reset; where (b /= 0) a = mod(a + 6, b) + modulo(a, b); print row, 'remainders', a
  call reset
  where (b == 0)
    a = 0
  elsewhere (12 / b > 3)
    a = -a
    b = a * 2
  elsewhere
    where (mod(12, b) == 0) a = 100
  end where
  print row, 'guarded masks', a, b

  call reset
  where (a > 3)
    a = 0
    b = a + 1
  elsewhere (a == 0)
    b = -1
  elsewhere
    a = 7
  end where
  print row, 'mask changed', a, b

  call reset
  where (mask)
    mask = .false.
    a = a(6:1:-1)
    b = sum(a)
  elsewhere (cshift(a, 1) > 2)
    a = eoshift(a, -1)
  elsewhere
    b = a(1)
  end where
  print row, 'in steps', a, b, count(mask)

  call reset
  outer: where (a > 1)
    where (b > 0)
      a = a(6:1:-1)
      where (a > 2)
        b = 0
      elsewhere
        b = maxval(a)
      end where
    elsewhere (a(6:1:-1) > 1)
      a = -1
    end where
    a = a * 10
  elsewhere outer
    a = minval(a)
  end where outer
  print row, 'nested', a, b

  call reset; where (a(:5) > 1) a(2:) = a(:5); print row, 'behind', a
  call reset; where (a(6:1:-1) > 2) a = 0; print row, 'mask reversed', a
  call reset; p => a(6:1:-1); where (p > 2) a = p; print row, 'pointer', a
  call reset; where (mask) a(v) = a; print row, 'scatter', a
  call reset; v(2) = 1; where (mask) v = a(v); print row, 'gather', v
  call reset; where (m > 2) m = spread(m(:,1), 2, 3); print row, 'rank 2', m
  call reset; where (m(1,:) > 1) m(2,:) = m(1,:); print row, 'rows', m
  call reset; small = mask; where (small) a = 0; print row, 'kind 1', a
  call reset; where ([.true., .true., .true.]) a(::2) = 0; print row, 'constant mask', a
  call reset; where (mask) a = twice(a) + whole(a); print row, 'functions', a, calls
  call reset; where (b /= 0) a = quotient(a, b); print row, 'elemental', a
  call reset; where (noted(mask)) a = 0; print row, 'mask once', a, calls
  call reset; d = a; where (d > 2) d = b; print row, 'allocatable', d
  where (none > 0) none = none(0:1:-1)

  x = [4., -1., 9., 0.]
  where (x > 0) x = sqrt(x) + log(x / x); print row, 'real', nint(x)
  z = x; where (x /= 0) z = (0., 6.) / z; print row, 'complex', nint(aimag(z))
  c = ['ab', 'cd', 'ef', 'gh']
  where (c > 'c')
    c = c(:)(2:2) // c(:)(1:1)
  elsewhere
    c = '?'
  end where
  print '(*(a,"|"))', c
  t = [(point(i, -i), i = 1, 3)]
  where (t%x > 1)
    t%y = t%x
    t%x = 0
  elsewhere
    t = t(3)
  end where
  print row, 'structures', t
contains
  subroutine reset
    a = [1, 2, 3, 4, 5, 6]; b = [3, 0, 5, 0, 2, 4]; v = [2, 3, 1, 6, 4, 5]
    m = reshape(a, [2,3]); mask = mod(a, 2) == 1; calls = 0
  end subroutine
  elemental integer function twice(n)
    integer, intent(in) :: n
    twice = 2 * n
  end function
  elemental integer function quotient(n, by)
    integer, intent(in) :: n, by
    quotient = 60 * n / by
  end function
  function whole(list)
    integer, intent(in) :: list(:)
    integer :: whole(size(list))
    calls = calls + 1
    whole = sum(list)
  end function
  function noted(flags)
    logical, intent(in) :: flags(:)
    logical :: noted(size(flags))
    calls = calls + 1
    noted = flags
  end function
end program
