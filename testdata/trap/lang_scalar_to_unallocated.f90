program p
  integer, allocatable :: a(:)
  a = 1  ! TRAP 'a' is not allocated
end program
