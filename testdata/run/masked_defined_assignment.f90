! Within WHERE and FORALL, a defined assignment sees the values from before the statement.
module tallies
  implicit none
  type :: tally
    integer :: n = 0
  end type
  interface assignment(=)
    module procedure add
  end interface
contains
  elemental subroutine add(to, from)
    type(tally), intent(inout) :: to
    type(tally), intent(in) :: from
    to%n = to%n + from%n
  end subroutine
end module

program main
  use tallies
  implicit none
  type(tally) :: t(4), u(4)
  integer :: i

  t%n = [1, 2, 3, 4]
  where (t%n > 1)
    t = t(4:1:-1)
  elsewhere
    u = t
  end where
  print '(*(i0, 1x))', t%n, u%n
  forall (i = 2:4) t(i) = t(i - 1)
  print '(*(i0, 1x))', t%n
end program
