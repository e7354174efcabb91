program p
  integer :: a(4) = 0, n = 1
  print *, reshape(a, [2, 2], order=[1, n])  ! TRAP ORDER of RESHAPE is not a permutation
end program
