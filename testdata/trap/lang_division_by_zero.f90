program p
  integer :: n = 0
  print *, 1 / n  ! TRAP integer division by zero
end program
