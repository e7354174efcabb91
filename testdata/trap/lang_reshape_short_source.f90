program p
  integer :: a(4) = 0, n = 3
  print *, reshape(a, [2, n])  ! TRAP RESHAPE has 4 elements, and its shape needs 6
end program
