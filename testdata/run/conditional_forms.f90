! Only the chosen operand is evaluated, and a conditional argument is the chosen variable itself.
module choices
  implicit none
  integer :: calls = 0
contains
  integer function counted(n)
    integer, intent(in) :: n
    calls = calls + 1
    counted = n
  end function
  subroutine double(x, by)
    integer, intent(inout) :: x(3)
    integer, intent(in), optional :: by
    x = x*(present(by) ? by : 2)
  end subroutine
  subroutine grow(text)
    character(:), allocatable, intent(inout), optional :: text
    if (present(text)) text = text//'!'
  end subroutine
  elemental integer function plus(a, b)
    integer, intent(in) :: a
    integer, intent(in), optional :: b
    plus = (present(b) ? a + b : a)
  end function
end module

program main
  use choices
  implicit none
  integer :: a(6), b(3), i
  character(:), allocatable :: s, t

  a = [1, 2, 3, 4, 5, 6]
  b = 0
  do i = 1, 3
    print '(i0, 1x, a, *(1x, i0))', (i == 1 ? counted(10) : i == 2 ? counted(20) : 30), (i < 2 ? 'short' : repeat('long', i)), &
      (i == 2 ? a(1:2) : [a(6), b])
  end do
  print '(i0)', calls
  call double((calls > 0 ? a(1:5:2) : b), (calls > 5 ? 100 : .nil.))
  call double((calls < 0 ? b : a(2:6:2)), (calls > 0 ? 10 : .nil.))
  print '(*(i0, 1x))', a
  s = 's'
  t = 't'
  do i = 1, 3
    call grow((i == 1 ? s : i == 2 ? .nil. : t))
  end do
  print '(2a)', s, t
  a = plus((calls > 0 ? a(6:1:-1) : a), (calls > 0 ? .nil. : a))
  print '(*(i0, 1x))', a
end program
