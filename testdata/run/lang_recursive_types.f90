! Types that hold themselves, assigned from and to their own parts.
! gfortran 12 and flang 22 both crash on this; the expected output follows from the standard.
program recursive_types
  implicit none
  type :: link
    integer :: value = 0
    type(link), allocatable :: next
  end type
  type :: tree
    integer :: value = 0
    type(tree), allocatable :: kids(:)
  end type
  type :: ring
    integer :: value
    type(ring), pointer :: next => null()
  end type
  type(link), allocatable :: head, rest
  type(link) :: copy
  type(tree) :: root
  type(ring), pointer :: first, p
  integer :: i

  do i = 1, 5
    call move_alloc(head, rest)
    allocate(head)
    head%value = i
    call move_alloc(rest, head%next)
  end do
  print '(*(i2))', values(head)
  call move_alloc(head%next, rest); call move_alloc(rest, head); print '(*(i2))', values(head)
  copy = head; head%next%value = 9; print '(*(i2))', values(copy), values(head)
  head = head%next; print '(*(i2))', values(head)
  copy = copy%next%next; print '(*(i2))', values(copy)
  head%next = head%next%next; print '(*(i2))', values(head)
  head%next%next = head; print '(*(i2))', values(head)
  head = link(8, head); print '(*(i2))', values(head)

  root = full(1, 3); print '(*(i3))', flat(root)
  root%kids = root%kids(2:1:-1); print '(*(i3))', flat(root)
  root%kids = root%kids(1)%kids; print '(*(i3))', flat(root)
  root%kids(1) = root; print '(*(i3))', flat(root)
  root%kids(1)%kids = root%kids; print '(*(i3))', flat(root)
  root%kids = [root%kids(2), root%kids(1)%kids]; print '(*(i3))', flat(root)
  root = root%kids(2); print '(*(i3))', flat(root)

  allocate(first); first = ring(0, first)
  do i = 1, 3
    allocate(p, source=ring(i, first%next))
    first%next => p
  end do
  print '(*(i2))', first%next%value, first%next%next%value, first%next%next%next%next%value
  do while (.not. associated(first%next, first))
    p => first%next
    first%next => p%next
    deallocate(p)
  end do
  deallocate(first)
contains
  recursive function values(l) result(list)
    type(link), intent(in) :: l
    integer, allocatable :: list(:)
    list = [l%value]
    if (allocated(l%next)) list = [list, values(l%next)]
  end function
  recursive function full(value, depth) result(t)
    integer, intent(in) :: value, depth
    type(tree) :: t
    t%value = value
    if (depth > 1) t%kids = [full(2*value, depth - 1), full(2*value + 1, depth - 1)]
  end function
  recursive function flat(t) result(list)
    type(tree), intent(in) :: t
    integer, allocatable :: list(:)
    integer :: k
    list = [t%value]
    if (allocated(t%kids)) list = [list, (flat(t%kids(k)), k = 1, size(t%kids))]
  end function
end program
