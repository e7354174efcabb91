! Whatever a layout has to copy, a pointer or TARGET dummy behaves as its actual argument itself.
module identity
  implicit none
  type mixed
    integer :: k
    complex :: z
  end type
  type box
    integer, allocatable :: v(:)
    integer :: pad(4)
  end type
  type(mixed), target :: s(3)
  complex, pointer :: kept(:)
  character(:), pointer :: q(:)
  character(2), target :: short(2) = 'aa'
  character(5), target :: long(3) = 'bbbbb'
  integer, pointer :: numbers(:)
  integer, target :: few(2), many(7)
contains
  subroutine keep(x, y)
    complex, target :: x(:)
    complex, target, optional :: y(:)
    kept => x
    s(2)%z = 5
    x(1) = x(2) + 1
    if (present(y)) y(1) = x(1) + 1
    call double(x)
  end subroutine
  subroutine keep_any_rank(x)
    complex, target :: x(..)
    select rank (x)
    rank (1)
      call keep(x)
    end select
  end subroutine
  subroutine double(x)
    complex :: x(:)
    x = 2*x
  end subroutine
  subroutine through(p)
    procedure(keep) :: p
    call p(s%z)
  end subroutine
  subroutine repoint(x)
    character(:), pointer :: x(:)
    q => long
    print '(*(i2))', len(x), size(x)
  end subroutine
  subroutine repoint_twice(x)
    character(:), pointer :: x(:)
    call repoint(x)
    x => short
  end subroutine
  subroutine repoint_from_c(x) bind(c)
    integer, pointer :: x(:)
    if (associated(x)) numbers => many
  end subroutine
  subroutine replace(all, one)
    type(box), allocatable, intent(out) :: all(:)
    type(box), value :: one
    allocate (all(1))
    all(1)%v = one%v + 1
  end subroutine
end module

program arguments_keep_identity
  use identity
  implicit none
  type(box), allocatable :: boxes(:)
  s%z = 0
  call keep(s%z, s(3:1:-1)%z)
  print '(l1,*(f5.1))', associated(kept, s%z), s%z%re
  call keep_any_rank(s(3:1:-1)%z)
  print '(l1,*(f5.1))', associated(kept, s(3:1:-1)%z), s%z%re
  call through(keep)
  print '(l1)', associated(kept, s%z)
  q => short
  call repoint(q)
  print '(i2)', len(q)
  q => short
  call repoint_twice(q)
  print '(i2)', len(q)
  numbers => few
  call repoint_from_c(numbers)
  print '(i2)', size(numbers)
  boxes = [box([1, 2], 0)]
  call replace(boxes, boxes(1))
  print '(*(i2))', boxes(1)%v
  deallocate (boxes)
end program
