! Reductions and locations along each dimension of a rank-3 array.
module kernel
  implicit none
contains
  function profile(a) result(s)
    real, rank(3), intent(in) :: a  != real, intent(in) :: a(:,:,:)
    real(8) :: s
    real :: plane(size(a,1),size(a,2)), side(size(a,2),size(a,3))
    plane = sum(a, dim=3) + maxval(a, dim=3)
    side = sum(a*a, dim=1) - minval(a, dim=1) + maxloc(a, dim=1)
    s = real(plane(2,3), 8) + side(3,2) + sum(count(a > 9, dim=2)) + count(any(a > 29, dim=3))
    s = s + sum(minloc(a)) + sum(maxloc(a, dim=3))
  end function
end module
program p
  use kernel
  implicit none
  real, allocatable :: a(:,:,:)
  real(8) :: total
  integer :: n, i
  n = 32 + command_argument_count()
  a = reshape([(mod(7*i,31), i=1,n**3)], [n,n,n])
  total = 0
  do i = 1, 2000
    a(1+mod(i,n),3,2) = mod(i,17)
    total = total + profile(a)
  end do
  print '(es12.5)', total
end program
