! Constructs with names of their own, and pointers.
module lookup
  implicit none
  integer, target :: store(4) = 0
  integer, pointer :: first => store(1)
  abstract interface
    pure integer function unary(n)
      integer, intent(in) :: n
    end function
  end interface
contains
  function slot(i) result(p)
    integer, intent(in) :: i
    integer, pointer :: p
    p => store(i)
  end function
  subroutine visit(f, x, anything)
    procedure(unary), optional :: f
    integer, allocatable :: x(..)
    type(*) :: anything(*)
    select rank (x)
    rank (0)
      x = 1
    rank (2)
      if (.not. allocated(x)) allocate(x([2, 2]))
      call each(x)
    rank default
      print *, rank(x)
    end select
  contains
    subroutine each(a)
      integer :: a(:, :), i, j, row(size(a, 2))
      if (.not. present(f)) return
      row = 1
      outer: do concurrent (i = 1:size(a, 1)) local_init(row) local(j)
        do j = 1, size(row)
          if (j > i) cycle outer
          a(i, j) = f(row(j))
        end do
      end do outer
    end subroutine
  end subroutine
end module
program constructs
  use lookup
  implicit none
  integer, parameter :: squares(0:*) = [0, 1, 4, 9]
  character(*), parameter :: names(*) = [character(5) :: 'one', 'three']
  real :: tiny_step = epsilon(tiny_step)
  complex :: z(2)
  integer :: i
  slot(2) = 7
  z%re = z%kind + names%len
  search: block
    integer :: window(store(2))
    associate (tail => window(2:), total => sum(store))
      where (tail > total) tail = 0
      if (total > 9) exit search
    end associate
  end block search
  forall (integer(8) :: k = 1:3, squares(k) > 1) store(k) = squares(k)
  select case (names(1))
  case ('a':'m', 'one')
    print *, (names(i)(:i), i = 1, 2), [((i), i = 3, 1, -1)]
  end select
end program
