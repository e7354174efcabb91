subroutine late(n, m)
  real, bounds(n) :: a  ! ERROR 'n' is used before its declaration.*used-before-declaration
  real :: b(m), c(k)  ! ERROR 'k' is used before
  integer :: n(2), m
  integer, parameter :: k = 3
  real :: d(size(d))  ! ERROR circular-definition
  integer, parameter :: self = self + 1  ! ERROR not-constant
  type node
    type(node) :: next  ! ERROR circular-definition
  end type
  a = 0
  real :: after  ! ERROR statement-out-of-place
  after = 1
end subroutine
module statements
  integer :: n
  n = 1  ! ERROR statement-out-of-place
end module
