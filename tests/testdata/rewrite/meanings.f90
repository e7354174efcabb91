! Forms whose meaning only a whole analysis gives: absent arguments, ranks of components, statement functions.
program meanings
  implicit none
  type cell
    real :: r(2, 3)
  end type
  type(cell) :: c(2)
  real, rank(rank(c(2)%r)), allocatable :: like
  integer :: a(3, 3), i, size
  size(i) = i + 100

  a = reshape([(i, i=1, 9)], [3, 3])
  allocate (like(shape(a)))
  if (any(ubound(like) /= 3) .or. size(1) /= 101) error stop 1
  if (pick([2, 1]) /= 3 .or. pick([2, 1], [1, 3]) /= 9 .or. pick([2, 1], hi=[1, 1]) /= 2) error stop 2
  if (a(@[(i + 1, i=1, 2)]) /= 8) error stop 3
  print '(a)', 'ok'
contains
  integer function pick(v, lo, hi)
    integer, intent(in) :: v(2)
    integer, intent(in), optional :: lo(2), hi(:)
    pick = a(@min(max(v, 1, lo), 3, hi) + [1, 0])
  end function
end program
