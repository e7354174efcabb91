program p
  character(3) :: s = 'abc'
  integer :: n = 4
  print *, s(2:n)  ! TRAP substring \(2:4\) of 's' is outside its length of 3
end program
