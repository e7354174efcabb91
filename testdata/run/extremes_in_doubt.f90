! MAXVAL and MINVAL where a NaN, an infinity or the sign of a zero decides, at every place in a long array.
program extremes_in_doubt
  implicit none
  real(8) :: a(70), nan, lowest
  integer :: at
  nan = transfer(-1_8, nan)
  lowest = transfer(shiftl(-1_8, 52), lowest)
  do at = 1, size(a)
    call expect(a, nan, at, -3d0, -3d0)
    call expect(a, -3d0, at, nan, -3d0)
    call expect(a, nan, at, lowest, lowest)
    call expect(a, nan, at, nan, nan)
    call expect(a, -0d0, at, -1d0, -0d0)
    call expect(a, -1d0, at, 0d0, 0d0)
    call expect(a, lowest, at, -huge(a), -huge(a))
  end do
  print '(a)', 'done'
end program

subroutine expect(a, others, at, one, greatest)
  implicit none
  real(8), intent(out) :: a(70)
  real(8), intent(in) :: others, one, greatest
  integer, intent(in) :: at
  a = others
  a(at) = one
  if (.not. same(maxval(a), greatest) .or. .not. same(-minval(-a), greatest)) error stop 1
  if (maxval(a, mask=a > 1) /= -huge(a) .or. minval(a(at:0)) /= huge(a)) error stop 2
  if (count(a < 1, kind=1) /= merge(0, 69, others /= others) + merge(0, 1, one /= one)) error stop 3
contains
  logical function same(x, y)
    real(8), intent(in) :: x, y
    same = x /= x .and. y /= y .or. transfer(x, 0_8) == transfer(y, 0_8)
  end function
end subroutine
