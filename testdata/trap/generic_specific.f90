module last
contains
  generic subroutine beyond(a)
    real([4, 8]), rank(1:2) :: a
    a(@shape(a) + 1) = 0  ! TRAP outside its bounds 1:2, in 'beyond' for real\(8\), rank 2
  end subroutine
end module
use last
real(8) :: x(2, 2)
call beyond(x)
end
