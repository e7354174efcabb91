! Every form of declaration and expression that a module file can hold.
module base
  integer, parameter :: dp = kind(1d0), ascii = kind('a')
  integer :: hidden, shown
end module

MODULE Declarations
  use, intrinsic :: iso_c_binding, only: c_int, address => c_ptr
  use, non_intrinsic :: base, visible => hidden
  use iso_fortran_env, only:
  implicit real*8 (a-h), character*3 (s), integer(kind=2) (x-z, q)
  private
  public :: point, norm, red, table
  save

  enum, bind(c)
    enumerator :: red = 4, green
  end enum
  type, bind(c) :: pair
    integer(c_int) :: a = 1, b(2) = (/ 2, 3 /)
  end type
  type, public :: point
    private
    real(dp), public :: x = -1.5e0_dp
    type(point), pointer :: next => null()
    character(len=:), allocatable :: label
  end type
  type, extends(point) :: marked
    logical(1) :: mark = .not. .true._1 .eqv. 1 < 2
  end type
  type old
    sequence
    double precision w; double complex z
  end type

  complex, parameter :: unit = (0, -1.0)
  character(*), parameter :: text = ascii_'it''s "quo&
      &ted" ! and café' // "."
  character word*5, line*(2 * 4)
  integer, parameter :: squares(*) = [integer :: (i**2, i = 1, 9, 2)], mask = int(z'ff')
  type(pair), parameter :: pairs(1) = [pair :: pair(b=[7, 8])]
  integer, parameter :: picked(2) = squares(:3:2) + pairs(1)%b(@[2]), none(0) = [integer ::]
  parameter (limit = 3 * (1 + 2))
  real, target, protected :: table(0:3) = 0
  real, pointer :: view(:) => table
  integer(c_int), bind(c, name='Counter') :: counter
  integer legacy(3) / 2*-7, 1 /
  dimension xs(4)
  data (xs(i), i = 1, 3) / 3*1 /, flag / 2.5 /
  real, bounds([1, 2]:[3, 4]) :: block

  abstract interface
    pure real(dp) function measure(v)
      import :: dp
      real(dp), intent(in) :: v(..)
    end function
  end interface
  procedure(measure) :: outside
  interface norm
    module procedure norm_point
    function norm_c(n) result(r) bind(c, name="norm")
      import
      implicit none (type, external)
      integer(c_int), value :: n
      integer(c_int) :: r
    end
  end interface
contains
  elemental real(dp) function norm_point(p)
    type(point), intent(in) :: p
    norm_point = abs(p%x)
  end function
END
