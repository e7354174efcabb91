! Cases where a shortcut would change the value: calls that count, and arguments that turn out absent.
program evaluation
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  integer :: a(4), m(2,2), calls, total
  integer, allocatable :: sums(:)
  logical :: odd(4) = [.true., .false., .true., .false.]

  call reset; a = cshift(counted(a), 1); print row, 'shifted', a
  call reset; m = spread(counted(a(:2)), 1, 2); print row, 'spread', m
  call reset; m = matmul(counted(m), m + 1); print row, 'product', m
  call reset; total = sum(counted(a), odd); print row, 'masked sum', total
  call reset; a = pack(counted(a), odd, a); print row, 'packed', a
  call reset; a = unpack([7, 8], odd, counted(a)); print row, 'unpacked', a

  a = [1, 2, 3, 4]
  sums = plus(a, sums); print row, 'absent', sums
  sums = plus(a, sums); print row, 'present', sums
contains
  subroutine reset
    a = 0; m = 0; calls = 0
  end subroutine
  impure elemental integer function counted(x)
    integer, intent(in) :: x
    calls = calls + 1
    counted = x + calls
  end function
  elemental integer function plus(x, y)
    integer, intent(in) :: x
    integer, intent(in), optional :: y
    plus = x
    if (present(y)) plus = x + y
  end function
end program
