program p
  integer :: n = -1
  print *, repeat('a', n)  ! TRAP NCOPIES of REPEAT is negative: -1
end program
