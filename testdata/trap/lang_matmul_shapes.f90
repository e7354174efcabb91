program p
  integer :: a(2,3) = 0, n = 2
  print *, matmul(a, a(1,:n))  ! TRAP the inner extents in MATMUL are 3 and 2
end program
