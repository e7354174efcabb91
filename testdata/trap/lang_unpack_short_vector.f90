program p
  integer :: a(3) = 0, n = 2
  print *, unpack(a(:n), a == 0, 1)  ! TRAP UNPACK needs more than the 2 elements
end program
