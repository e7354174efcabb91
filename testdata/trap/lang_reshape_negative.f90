program p
  integer :: a(4) = 0, n = -1
  print *, reshape(a, [2, n])  ! TRAP an extent in RESHAPE is negative: -1
end program
