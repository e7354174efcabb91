! The procedures that exist once for each type of element. The generator replaces the words in capitals:
! MAKE turns an integer into the type, and WEIGH turns the type into an integer.

! VOLATILE keeps the optimizer from learning the values, and from spending its time on this loop.
subroutine fill_NAME(salt, n, a)
  integer, intent(in) :: salt, n
  TYPE, intent(out) :: a(n)
  integer, volatile :: k
  integer :: i
  do i = 1, n
    k = mod(i * (i + 30) + 17 * salt, 199) - 99
    a(i) = MAKE(k)
  end do
end subroutine fill_NAME

subroutine show_NAME(n, a)
  integer, intent(in) :: n
  TYPE, intent(in) :: a(n)
  integer :: i, weights(n)
  do i = 1, n
    weights(i) = WEIGH(a(i))
  end do
  call digest(n, weights)
end subroutine show_NAME

elemental function blend_NAME(x, y) result(r)
  TYPE, intent(in) :: x
  TYPE, intent(in), optional :: y
  TYPE :: r
  integer :: k
  k = mod(WEIGH(x) + 5, 997)
  if (present(y)) k = mod(k - 2 * WEIGH(y), 997)
  r = MAKE(k)
end function blend_NAME

elemental subroutine stir_NAME(r, x, y)
  TYPE, intent(inout) :: r
  TYPE, intent(in) :: x
  TYPE, intent(in), optional :: y
  r = blend_NAME(r, y)
  r = blend_NAME(r, x)
end subroutine stir_NAME

elemental subroutine set_NAME(r, x, y)
  TYPE, intent(out) :: r
  TYPE, intent(in) :: x
  TYPE, intent(in), optional :: y
  r = blend_NAME(x, y)
end subroutine set_NAME
