! Procedure pointers as variables, components, arguments and results.
module callbacks
  use iso_c_binding
  implicit none
  abstract interface
    integer function map(n)
      integer, intent(in) :: n
    end function
  end interface
  type :: task
    integer :: weight = 10
    procedure(weigh), pointer :: method => weigh
    procedure(map), pointer, nopass :: plain => null()
  end type
  type, extends(task) :: heavy_task
  end type
  procedure(map), pointer :: remembered => twice
contains
  integer function twice(n)
    integer, intent(in) :: n
    twice = 2*n
  end function
  integer function weigh(self, n)
    class(task), intent(in) :: self
    integer, intent(in) :: n
    weigh = self%weight*n
  end function
  integer(c_int) function negated(n) bind(c)
    integer(c_int), value :: n
    negated = -n
  end function
  function chosen() result(p)
    procedure(map), pointer :: p
    p => twice
  end function
  subroutine remember(f)
    procedure(map) :: f
    remembered => f
  end subroutine
  subroutine forget(p)
    procedure(map), pointer, intent(inout), optional :: p
    if (present(p)) nullify (p)
  end subroutine
  recursive subroutine host(offset)
    integer, intent(in) :: offset
    call remember(shifted)
    print '(i0, l2)', remembered(1), associated(remembered, shifted)
    if (offset < 200) call host(offset + 100)
    call remember(shifted)
    print '(i0)', remembered(2)
  contains
    integer function shifted(n)
      integer, intent(in) :: n
      shifted = n + offset
    end function
  end subroutine
end module

program main
  use callbacks
  implicit none
  procedure(map), pointer :: p
  procedure(negated), pointer :: from_c
  type(heavy_task) :: t
  type(task) :: built

  print '(i0)', remembered(4)
  p => chosen()
  t%plain => p
  built = task(3, weigh, twice)
  print '(*(i0, 1x))', t%method(2), t%plain(3), built%method(4), built%plain(5)
  call forget(p)
  call forget()
  print '(3l2)', associated(p), associated(t%plain), associated(t%plain, twice)
  call c_f_procpointer(c_funloc(negated), from_c)
  print '(i0)', from_c(6)
  call host(100)
end program
