! Moves two values towards each other, and keeps their sum.
subroutine blend(pair, weights)
  implicit none
  real(8), intent(inout) :: pair(:)
  real(8), intent(in) :: weights(:)
  real(8) :: first

  first = pair(1)
  pair(1) = weights(1)*pair(2) + weights(2)*first
  pair(2) = weights(1)*first + weights(2)*pair(2)
end subroutine blend
