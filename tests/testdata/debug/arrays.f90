! Arrays of every kind, each stopped at where it has its values.
module shapes
  implicit none
  type :: pair
    integer(1) :: tag
    integer :: value
  end type
contains
  subroutine assumed_shape(a, b, low, c, missing)
    integer, intent(in) :: a(:, :), b(-1:), low
    integer, intent(in) :: c(low:)
    integer, intent(in), optional :: missing(:)
    print *, a, b, c, present(missing)  ! at assumed_shape
  end subroutine

  subroutine explicit(n, a, rest)
    integer, intent(in) :: n, a(0:n, n), rest(2, *)
    integer :: work(n:2*n), none(n:0)
    work = n
    print *, a, rest(1, 2), work, none  ! at explicit
  end subroutine

  subroutine vector_bounds(low, high)
    integer, intent(in) :: low(2), high(2)
    integer, bounds(low:high) :: grid
    grid = reshape([1, 2, 3, 4, 5, 6], shape(grid))
    print *, grid  ! at vector_bounds
  end subroutine

  subroutine any_rank(a)
    integer, intent(in) :: a(..)
    print *, rank(a)  ! at any_rank
    select rank (a)
    rank (2)
      print *, a  ! at rank_two
    end select
  end subroutine

  subroutine indirect(a, p, any)
    integer, allocatable, intent(inout) :: a(:, :)
    integer, pointer, intent(inout) :: p(:), any(..)
    deallocate (a)
    allocate (a(5:5, 7:8), source=9)
    print *, a, p, rank(any)  ! at indirect
  end subroutine

  subroutine from_c(a) bind(c)
    integer, intent(in) :: a(:)
    print *, a  ! at from_c
  end subroutine

  function ramp(n) result(r)
    integer, intent(in) :: n
    integer :: r(n), i
    r = [(i, i = 1, n)]
    print *, r  ! at ramp
  end function
end module

program arrays
  use shapes
  implicit none
  integer, target :: fixed(0:2, -1:2), large(100000)
  integer, allocatable :: grown(:, :)
  integer, pointer :: p(:), square(:, :)
  type(pair), target :: pairs(3)
  integer :: i
  fixed = reshape([(i, i = 1, 12)], [3, 4])
  large = 7; i = 4
  pairs = [(pair(1, 10*i), i = 1, 3)]
  nullify (p)
  print *, allocated(grown)  ! at empty
  allocate (grown(-2:-1, 3:4))
  grown = fixed(0:1, 1:2)
  p(4:) => fixed(1, 2:-1:-1)
  square(-1:, 5:) => fixed(::2, ::2)
  print *, grown, p, large(5)  ! at filled
  call assumed_shape(fixed(::2, ::3), fixed(2, :), 5, pairs%value)
  call explicit(2, fixed, fixed)
  call vector_bounds([-1, 4], [0, 6])
  call any_rank(fixed(1:, ::2))
  call any_rank(pairs%value)
  call any_rank(i)
  p => pairs%value
  call indirect(grown, p, square)
  call from_c(fixed(0, ::2))
  print *, ramp(3)
  associate (row => fixed(1, :), part => fixed(:, size(grown):))
    print *, row, part  ! at associate
  end associate
end program
