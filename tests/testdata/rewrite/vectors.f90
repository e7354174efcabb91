! Every sort of vector gives the elements that it has.
module geometry
  implicit none
  type :: box
    integer :: lo(-1:0) = [1, 2], n = 2
    integer, allocatable :: hi(:)
  end type
  type(box), parameter :: unit = box([2, 3], 3, null())
  enum, bind(c)
    enumerator :: line = 1, plane
  end enum
  interface extents
    module procedure extents1, extents2
  end interface
contains
  pure function extents1(x) result(n)
    integer, intent(in) :: x(:)
    integer :: n(1)
    n = size(x)
  end function
  pure function extents2(x) result(n)
    integer, intent(in) :: x(:, :)
    integer :: n(2)
    n = shape(x)
  end function
  elemental integer function twice(i)
    integer, intent(in) :: i
    twice = 2*i
  end function
  pure function padded(x) result(y)
    integer, rank(plane), intent(in) :: x
    integer, bounds(extents(x) + 2) :: y
    y = 0
    y(@2:shape(x) + 1) = x
  end function
end module

program vectors
  use geometry
  implicit none
  integer :: a(9, 9), i, j, k, off(-3:-2), m(0:2, 3), none(0), s, pick(2)
  integer(8) :: wide(2)
  integer, parameter :: lo(0:*) = [1, 2], r = int(sqrt(4.0)) + len('a') - kind(1.0d0)/8
  integer, allocatable :: v(:)
  type(box) :: b, boxes(2)
  real, rank(r), allocatable :: two
  real, rank(unit%n), pointer :: three
  real, dimension(3) :: scalar(none), array
  real :: d1, d2
  dimension d1(none), d2(lo)
  dimension s(none); real, bounds(cshift(lo, 1)) :: turned
  interface
    subroutine outside(n, x)
      integer, intent(in) :: n(2)
      integer, bounds(0:n - 1), intent(in) :: x
    end subroutine
  end interface
  a = reshape([((10*i + j, i = 1, 9), j = 1, 9)], shape(a))
  call check([rank(two), rank(three), rank(scalar), rank(array), rank(d1), shape(d2), shape(turned)], [2, 3, 0, 1, 0, 1, 2, 2, 1])
  off = [3, 4]; wide = [5, 6]; pick = [2, 1]; k = 2
  m = reshape([(i, i = 1, 9)], shape(m))
  allocate (v(7:8), source=[8, 9])
  allocate (b%hi(0:1), source=[6, 7])
  boxes%n = [4, 5]
  call check([a(@off), a(@lo), a(@wide), a(@v), a(@b%lo), a(@b%hi), a(@boxes%n), a(@boxes(2:1:-1)%lo(0))], &
             [34, 12, 56, 89, 12, 67, 45, 22])
  call check([a(@m(1:, k)), a(@m(0, ::2)), a(@m(k - 2:k:k, 1)), a(@m(pick, 3)), a(@v(8:7:-1)), a(@unit%lo)], [56, 17, 13, 98, 98, 23])
  call check([a(@2*[k + 1, k]), a(@9 - [k - 1, -(-k)]), a(@-(-off)), a(@(off - 1)**2/2), a(@off - [-1, 0])], [64, 87, 34, 24, 44])
  call check([a(@max(off, 4)), a(@twice(off)), a(@merge(1, off, off > 3)), a(@[integer :: 2.5, 3.5]), a(@[(k + i, i = 1, 2)])], &
             [44, 68, 31, 23, 34])
  call check([a(@none, @off, @none), a(@[none, k], @[k]), a(@shape(m, kind=8)), a(@ubound(m))], [34, 22, 33, 23])
  call check(shape(a(@2:)), [8, 8])
  call check(shape(padded(m)), [5, 5])

  ! Where nothing can be evaluated ahead, a pure operand is evaluated again.
  call check([(a(@cshift(off, i)), i = 0, 1)], [34, 43])
  forall (i = 1:2) pick(i) = a(@cshift(off, i))
  call check(pick, [43, 34])
  where (pick > 40)
    pick = a(@maxloc(m))
  elsewhere (pick > a(@minloc(m)))
    pick = a(@extents(pick), 1)
  end where
  call check(pick, [33, 21])
  do concurrent (i = 1:2, a(@cshift(off, i)) > 40)
    pick(i) = a(@extents(m))
  end do
  call check(pick, [33, 21])
  call outside([9, 9], a)
  print '(a)', 'ok'
contains
  subroutine check(got, want)
    integer, intent(in) :: got(:), want(:)
    if (size(got) /= size(want)) error stop 'sizes differ'
    if (all(got == want)) return
    print *, got
    error stop
  end subroutine
end program

subroutine outside(n, x)
  integer, intent(in) :: n(2)
  integer, bounds(0:n - 1), intent(in) :: x
  if (x(@n - 1) /= 99) error stop 'outside'
end subroutine
