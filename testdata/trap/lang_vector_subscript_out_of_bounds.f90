program p
  integer :: a(3) = 0, v(2) = [1, 0]
  a(v) = 1  ! TRAP subscript 0 of 'a' in dimension 1 is outside its bounds 1:3
end program
