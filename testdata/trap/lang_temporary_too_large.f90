program p
  integer(8) :: n = 2_8**50
  integer :: i = 1
  print *, sum(pack(spread(i, 1, n), i > 0))  ! TRAP a temporary is too large
end program
