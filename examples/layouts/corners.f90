! Compiled apart from shapes.f90 and patches.f90, so that no call is inlined and every dynamic type is passed.
module corners
  use shapes
  implicit none
  integer, parameter :: dimensions = 3
contains
  ! Returns how much the area grows from the first corner of a patch to the last.
  pure real(8) function growth(patch)
    class(figure), rank(dimensions), intent(in) :: patch
    growth = patch(@ubound(patch))%area() - patch(@lbound(patch))%area()
  end function growth
end module corners
