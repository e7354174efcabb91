! The index of an implied DO may have a type of its own.
program p
  implicit none
  real :: i = 0.5
  integer :: a(3), n = 2
  integer(8), parameter :: big(*) = [(k*3000000000_8, integer(8) :: k = 1, 2)]
  data (a(j), integer(2) :: j = 1, 3)/4, 5, 6/
  print '(*(1x,i0))', big, a, [(kind(i) + i, integer(1) :: i = 1, n)]
  print '(f3.1)', i
end program
