module outside
  implicit none
  type :: matrix(n)  ! ERROR not supported: parameterized derived type
    integer, len :: n
    real :: cells(n, n)
  end type
  integer :: shared[*]  ! ERROR not supported: coarray
end module
use outside
implicit none
type(matrix(2)) :: m
real(10) :: wide  ! ERROR not supported: real\(kind=10\)
integer :: n, alias
equivalence (n, alias)  ! ERROR not supported: EQUIVALENCE
m%cells = 0
wide = wide + shared
wait (n)  ! ERROR not supported: asynchronous I/O
end
