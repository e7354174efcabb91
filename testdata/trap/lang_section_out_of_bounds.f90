program p
  integer :: a(2,0:3) = 0, n = 5
  print *, a(1,0:n:2)  ! TRAP subscript 4 of 'a' in dimension 2 is outside its bounds 0:3
end program
