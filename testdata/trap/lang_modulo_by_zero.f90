program p
  integer :: n = 0
  print *, modulo(7, n)  ! TRAP integer division by zero
end program
