program p
  integer :: a(4) = 0, n = 0
  print *, reshape(a, [2, 3], a(:n))  ! TRAP RESHAPE has 4 elements and no pad, and its shape needs 6
end program
