subroutine s(sized, ranked)
  implicit none
  type pair
    integer :: left, right(2)
    real, allocatable :: rest(:)
  end type
  real :: sized(*), ranked(..), a(3), b(4), m(3, 3), x
  type(pair) :: one, many(2)
  character(4) :: word
  logical :: flag
  x = flag + 1  ! ERROR does not apply to logical\(4\) and integer\(4\).*type-mismatch
  flag = flag == .true.  ! ERROR type-mismatch
  flag = .not. x  ! ERROR type-mismatch
  x = word  ! ERROR type-mismatch
  x = a  ! ERROR rank-mismatch
  a = a + m  ! ERROR rank-mismatch
  a = a + b  ! ERROR extents 3 and 4.*shape-mismatch
  a = b(2:)
  a = b(::2)  ! ERROR shape-mismatch
  x = m(1)  ! ERROR rank-mismatch
  x = a(1.0)  ! ERROR must be integer
  x = a(4)  ! ERROR ends at 3.*out-of-bounds
  a = b(0:2)  ! ERROR starts at 1.*out-of-bounds
  a = b([1, 2, 5])  ! ERROR out-of-bounds
  a(9:0) = 0
  a(::0) = 0  ! ERROR zero-step
  word(2:5) = 'text'  ! ERROR out-of-bounds
  word(1:3:2) = 'tx'  ! ERROR invalid-subscript
  sized = 0  ! ERROR assumed size.*shape-unknown
  sized(2:) = 0  ! ERROR shape-unknown
  print *, ranked  ! ERROR assumed rank.*shape-unknown
  print *, many%right  ! ERROR only one part
  print *, many%rest(1)  ! ERROR cannot be selected from an array
  print *, one  ! ERROR invalid-output-item
  print *, null()  ! ERROR NULL
  print *, z'ff'  ! ERROR BOZ
  print *, [1, 2.0]  ! ERROR type-mismatch
  print *, ['a', 'bc']  ! ERROR length
  one = pair(1)  ! ERROR 'right'.*needs a value
  one = pair(1, [1, 2, 3])  ! ERROR shape-mismatch
  one = pair(1, 2, left=3)  ! ERROR given twice
  one = pair(1, 2, 3.0)  ! ERROR cannot take a scalar
end subroutine
