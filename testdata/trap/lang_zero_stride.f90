program p
  integer :: a(3) = 0, step = 0
  print *, a(1:3:step)  ! TRAP stride of an array section is zero
end program
