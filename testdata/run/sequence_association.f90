! An element stands for the elements after it: in a named constant, and for a VALUE array.
! A named constant keeps its bounds through a conversion.
module takers
  implicit none
  type row
    integer :: v(3)
  end type
  type box
    real(8), allocatable :: v(:)
  end type
contains
  subroutine words(x)
    character(2), intent(in) :: x(2)
    print '(*(a,:,1x))', x
  end subroutine
  subroutine by_value(x, n)
    integer, intent(in) :: n
    integer, value, optional :: x(0:n - 1)
    if (.not. present(x)) return
    print '(*(i3))', x
    x = 0
  end subroutine
  subroutine words_by_value(x)
    character(2), value :: x(2, 2)
    print '(*(a,:,1x))', x
    x = '--'
  end subroutine
  subroutine boxes_by_value(x)
    type(box), value :: x(2)
    print '(*(f4.1))', x(1)%v, x(2)%v
    x(2)%v = 0
  end subroutine
  subroutine hand_on(x)
    integer, optional :: x(*)
    call by_value(x, 2)
  end subroutine
end module

program sequence_association
  use takers
  implicit none
  character(3), parameter :: c(3) = ['abc', 'def', 'ghi']
  integer, parameter :: k(0:3) = [1, 2, 3, 4], grid(-1:0, 2:2) = 5
  logical(1), parameter :: flags(3:4) = .true.
  type(row), parameter :: r = row([7, 8, 9])
  integer :: a(4)
  character(3) :: text(3)
  character(8) :: line
  real, allocatable :: x(:)
  complex, allocatable :: z(:, :)
  logical, allocatable :: l(:)
  type(box) :: b(3)
  external :: implicit_pair
  call implicit_pair(k(1))
  call implicit_pair(r%v(2))
  call by_value(k(2), 2)
  call words(c(2))
  call words(c(1)(3:))
  a = k
  call by_value(a(2), 3)
  call hand_on(a)
  call hand_on()
  text = c
  line = 'stuvwxyz'
  call words_by_value(text(1)(2:))
  call words_by_value(line)
  call words_by_value(c(1))
  x = k
  z = grid
  l = flags
  b = box(k)
  call boxes_by_value(b(2))
  print '(*(i3))', a, lbound(x), lbound(z), lbound(l), lbound(b(1)%v), int(b(3)%v)
  print '(*(a))', text, line
  deallocate (x)
  x = real(k)
  print '(i0)', lbound(x)
  deallocate (x, z, l, b(1)%v, b(2)%v, b(3)%v)
end program

subroutine implicit_pair(x)
  integer :: x(2)
  print '(*(i3))', x
end subroutine
