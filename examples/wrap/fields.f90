! A field with a halo, and sources of heat that act on it.
module fields
  use settings
  implicit none

  real, bounds(0:cells + 1) :: heat = 0

  type, abstract :: source
  contains
    procedure(action), deferred :: act
  end type

  abstract interface
    subroutine action(self, u)
      import
      class(source), intent(in) :: self
      real, bounds(0*cells:), intent(inout) :: u
    end subroutine
  end interface

  type, extends(source) :: spot
    integer :: place(dims)
  contains
    procedure :: act => heat_spot
  end type

  type, extends(source) :: glow
  contains
    procedure :: act => heat_all
  end type

contains

  subroutine heat_spot(self, u)
    class(spot), intent(in) :: self
    real, bounds(0*cells:), intent(inout) :: u
    u(@self%place) = u(@self%place) + 10
  end subroutine

  subroutine heat_all(self, u)
    class(glow), intent(in) :: self
    real, bounds(0*cells:), intent(inout) :: u
    u(@1:ubound(u) - 1) = u(@1:ubound(u) - 1) + 1
  end subroutine

end module
