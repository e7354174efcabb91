! The specifics of a generic suit its form, and no call fits two of them.
module generics
  implicit none
  type :: shape
  contains
    procedure :: scale_by, scale_to, scale_n
    procedure, nopass :: both
    generic :: scale => scale_by, scale_n
    generic :: scale => scale_to  ! ERROR cannot tell 'scale_to' from 'scale_by'
    generic :: scale => scale_n  ! ERROR C778
    generic :: operator(.both.) => both  ! ERROR NOPASS
    generic :: grow => scale_by
    generic, private :: grow => scale_n  ! ERROR C776
  end type
  type, extends(shape) :: disc
  contains
    procedure :: scale_disc
    generic :: grow => scale_disc  ! ERROR cannot tell
  end type
  interface by_rank
    module procedure plain, matrix
    module procedure any_rank  ! ERROR cannot tell 'any_rank' from 'plain'
    module procedure plain  ! ERROR C1509
    module procedure both  ! ERROR must be a subroutine
  end interface
  interface by_optional
    module procedure plain, with_optional  ! ERROR cannot tell
  end interface
  interface by_keyword
    module procedure int_real, real_int  ! ERROR cannot tell
  end interface
  interface by_attribute
    module procedure pointed, allocated_one
  end interface
  interface by_count
    module procedure plain, int_real
  end interface
  interface operator(+)
    module procedure add  ! ERROR intrinsic operator does
    module procedure both
    module procedure plain  ! ERROR a function with one or two
    module procedure changing  ! ERROR INTENT\(IN\) or VALUE
  end interface
  interface operator(*)
    module procedure negate  ! ERROR two arguments
  end interface
  interface assignment(=)
    module procedure set_real  ! ERROR intrinsic assignment does
    module procedure set_flag
    module procedure int_real  ! ERROR INTENT\(OUT\) or INTENT\(INOUT\)
  end interface
contains
  subroutine scale_by(self, factor)
    class(shape) :: self
    real :: factor
  end
  subroutine scale_to(self, width)
    class(shape) :: self
    real :: width
  end
  subroutine scale_n(self, n)
    class(shape) :: self
    integer :: n
  end
  subroutine scale_disc(self, factor)
    class(disc) :: self
    real :: factor
  end
  logical function both(a, b)
    logical, intent(in) :: a, b
    both = a .and. b
  end
  logical function negate(a)
    logical, intent(in) :: a
    negate = .not. a
  end
  logical function changing(a)
    logical :: a
    changing = a
  end
  real function add(a, b)
    real, intent(in) :: a
    integer, intent(in) :: b(:)
    add = a
  end
  subroutine plain(x)
    real :: x
  end
  subroutine matrix(x)
    real :: x(:, :)
  end
  subroutine any_rank(x)
    real :: x(..)
  end
  subroutine with_optional(x, n)
    real :: x
    integer, optional :: n
  end
  subroutine int_real(n, x)
    integer :: n
    real :: x
  end
  subroutine real_int(x, n)
    integer :: n
    real :: x
  end
  subroutine pointed(x)
    real, pointer :: x
  end
  subroutine allocated_one(x)
    real, allocatable :: x
  end
  subroutine set_real(x, n)
    real, intent(out) :: x(:)
    integer, intent(in) :: n
  end
  subroutine set_flag(flag, n)
    logical, intent(out) :: flag
    integer, intent(in) :: n
  end
end module
