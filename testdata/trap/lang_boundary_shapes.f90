program p
  integer :: a(2,3) = 0, n = 2
  print *, eoshift(a, 1, a(1,:n))  ! TRAP the extents in dimension 1 are 3 and 2
end program
