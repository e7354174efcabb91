! Forms among Fortran that fdecl2ll does not compile.
module shapes
  use, intrinsic :: iso_fortran_env, only: int16
  use, intrinsic :: ieee_arithmetic
  implicit none
  private
  integer, parameter, public :: qp = selected_real_kind(18), dims = 2
  type, abstract, public :: base
    integer(int16) :: cells(dims) = [2_int16, 3_int16]
  contains
    procedure(corner_of), deferred :: corner
  end type
  type, extends(base), public :: grid
    real(qp), allocatable :: values(:, :)
  contains
    procedure :: corner => last
    generic :: far => corner
  end type
  abstract interface
    pure function corner_of(self) result(v)
      import
      class(base), intent(in) :: self
      integer :: v(dims)
    end function
  end interface
  interface
    module subroutine fill(g, n)
      class(grid), intent(inout) :: g
      integer, intent(in) :: n(dims)
    end subroutine
  end interface
  public :: fill
contains
  pure function last(self) result(v)
    class(grid), intent(in) :: self
    integer :: v(dims)
    v = self%cells
  end function
end module

submodule (shapes) filling
contains
  module procedure fill
    real(qp), bounds(n) :: work
    work = 2
    allocate (g%values(g%cells), source=work)
    g%values(@g%far()) = 5
  end procedure
end submodule

program beyond
  use shapes
  implicit none
  class(base), rank(dims), allocatable :: many
  class(*), rank(dims), pointer :: anything
  type(grid), target, bounds([2, 2]) :: four
  integer :: at, unit, table(3, 3), i
  common /shared/ at(2)
  integer, allocatable :: co(:, :)[:]
  character(:), allocatable :: names(:, :)
  at = [2, 1]
  allocate (grid :: many(at))
  allocate (character(3) :: names(0:at))
  anything(at:) => four
  select type (g => many(@at))
  type is (grid)
    call fill(g, [2, 3])
    if (g%values(@g%cells) /= 5 .or. sum(g%values(@:g%corner() - 1)) /= 4) error stop 'values'
  end select
  select type (anything)
  class is (grid)
    if (any(anything(@ubound(anything))%corner() /= [2, 3])) error stop 'corner'
  end select
  allocate (co(at)[*])
  critical
    co(@at)[1] = 4
  end critical

  table = 0
  open (newunit=unit, status='scratch', iostat=table(@at))
  write (unit, *) 3, 3, 7, 1, 2, 8
  rewind (unit)
  read (unit, *) at, table(@at), (at, table(@cshift(at, i)), i = 1, 1)
  close (unit)
  if (table(3, 3) /= 7 .or. table(2, 1) /= 8 .or. co(2, 1) /= 4 .or. size(names) /= 6) error stop 'input'
  print '(a)', 'ok'
end program
