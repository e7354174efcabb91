program p
  integer :: a(2,2) = 0, dim = 3
  print *, sum(a, dim)  ! TRAP DIM of SUM is 3, outside 1 to 2
end program
