module chicken
  use egg
end module
module egg
  use chicken  ! ERROR uses itself.*circular-definition
end module
module relay
  use nowhere  ! ERROR cannot find module 'nowhere'.*unknown-module
end module
subroutine quiet(x)
  use relay
  use nowhere, only: grid
  implicit none
  real(wp), bounds(extents) :: x
  type(thing) :: t
  x(1:2) = grid(3)%value + table(:, 1)
  call helper(t, size=1)
end subroutine
use, intrinsic :: ieee_decimal  ! ERROR intrinsic module
print *, ieee_is_nan(1.0)
end
