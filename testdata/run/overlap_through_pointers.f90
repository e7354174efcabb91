! Paths with the same names may pass through different pointers, of which one leads below the other.
program overlap_through_pointers
  implicit none
  type node
    integer :: v(4)
    type(node), allocatable :: left
  end type
  type holder
    type(node), pointer :: p
  end type
  type(node), target :: root
  type(node), pointer :: p
  type(holder) :: x(2)
  integer :: i
  allocate (root%left)
  root%v = 0
  root%left%v = [1, 2, 3, 4]
  x(1)%p => root
  x(2)%p => root%left
  x(1)%p%left%v = x(2)%p%v(4:1:-1)
  print '(*(i2))', root%left%v
  x(2)%p%v(2:) = x(1)%p%left%v(:3)
  print '(*(i2))', root%left%v
  where (root%v == 0) x(2)%p%v = x(1)%p%left%v(4:1:-1)
  print '(*(i2))', root%left%v
  forall (i = 1:4) x(1)%p%left%v(i) = x(2)%p%v(5 - i)
  print '(*(i2))', root%left%v
  do i = 2, 4
    x(1)%p%left%v(i) = x(2)%p%v(i - 1) + 1
  end do
  print '(*(i2))', root%left%v
  p => root
  associate (below => p%left%v)
    p => p%left
    below = p%v(4:1:-1)
  end associate
  print '(*(i2))', root%left%v
  deallocate (root%left)
end program
