subroutine s(v, x, n)
  integer, intent(in) :: v(:), n
  real, intent(in) :: x(..)
  type grid
    real :: cells([2, 3])  ! ERROR R740.*vector-on-component
  end type
  real :: joined([2, 3], 4)  ! ERROR vector-not-alone
  real :: colon(:[2, 3])  ! ERROR only BOUNDS
  real, bounds(n:n) :: scalars  ! ERROR not-a-vector
  real, bounds(v(1:n)) :: varying  ! ERROR vector-size-not-constant
  real, rank(1) :: local  ! ERROR C864.*rank-not-allowed
  real, rank(16), pointer :: tall  ! ERROR C863.*rank-out-of-range
  real, allocatable, target :: a(:, :)
  real, pointer :: p(:, :)
  real, target :: small(5), strided(4, 4)
  allocate(a(v))  ! ERROR C947.*vector-size-not-constant
  allocate(a([1, 1]:[2, 2, 2]))  ! ERROR vector-sizes-differ
  allocate(a([1, 1]:))  ! ERROR invalid-allocation
  allocate(a(v:[2, 2]))
  p([2, 2]) => small  ! ERROR R1034
  p([1, 1]:) => small  ! ERROR rank-mismatch
  p(1:[2, 3]) => small  ! ERROR cover 6 elements, but the target has only 5
  p(1:[2, 2]) => strided(::2, :)  ! ERROR simply contiguous
  p([1]:) => a  ! ERROR C1020.*vector-size-not-rank
  a(@v, @v) = 0  ! ERROR not supported: more than one
  a(@[1, 1]:[2]) = 0  ! ERROR vector-sizes-differ
  a(@[1.0, 2.0]) = 0  ! ERROR must be integer
  a(@v, 1, 1, 1) = 0  ! ERROR vector-size-not-rank
  strided(@[1, 5]) = 0  ! ERROR out-of-bounds
  print *, x(@[1])  ! ERROR C840.*shape-unknown
end subroutine
