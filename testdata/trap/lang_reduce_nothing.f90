program p
  integer :: a(2) = 0
  print *, reduce(a, plus, a > 0)  ! TRAP REDUCE has no elements and no IDENTITY
contains
  pure integer function plus(x, y)
    integer, intent(in) :: x, y
    plus = x + y
  end function
end program
