! Assignment to an allocatable keeps its storage while the shape stays, and otherwise takes the value's bounds.
! gfortran 12 keeps the old length for list = 'wxyz', and flang 22 loses the bounds of one%fixed.
program reallocation
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  integer, parameter :: table(-1:1) = [7, 8, 9], same(4:5) = 3
  type :: box
    integer :: fixed(2:3) = [5, 6]
    integer, allocatable :: list(:)
  end type
  integer, allocatable :: a(:), b(:), m(:,:), n
  integer(8), allocatable :: wide(:)
  real, allocatable :: x(:)
  integer, target :: odd(-2:0) = [1, 3, 5]
  integer, pointer :: p(:)
  type(box) :: one, several(0:2)
  character(:), allocatable :: s, list(:)
  character(3), allocatable :: short(:)
  integer :: i

  a = odd; call show('variable')
  a = [2, 4, 6]; call show('same shape')
  a = a(:-1); call show('own section')
  a = table; call show('constant')
  a = same; call show('uniform constant')
  a = (odd); call show('parentheses')
  a = one%fixed; call show('component')
  a = several%fixed(2); call show('section of parents')
  a = [a, a(2:) + 1]; call show('appended')
  a = pack(a, a > 5); call show('packed')
  a = 9; call show('scalar')
  a = odd(0:-1); call show('empty')
  a = [a, 1]; call show('from empty')
  p(5:) => odd; a = p; call show('pointer')
  a = counted(4); call show('allocatable result')
  a = counted(4) * 2; call show('expression of a result')
  a = counted(size(a)); call show('result of the same shape')
  a = doubled(a); call show('result from itself')
  a = a(a(:2)); call show('own vector subscript')
  deallocate(a); allocate(a(3:2)); b = a; print row, 'empty bounds', lbound(b), ubound(b)

  wide = odd; print row, 'other kind', lbound(wide), wide
  x = odd; print row, 'other type', lbound(x), nint(x)

  m = reshape([(i, i = 1, 6)], [2,3]); m = transpose(m); print row, 'transposed', shape(m), m
  m = m(:2,:); print row, 'rows dropped', shape(m), m
  m = matmul(m, reshape([(1, i = 1, 6)], [2,3])); print row, 'product', shape(m), m
  m = spread(m(:,1), 1, 1); print row, 'spread', shape(m), m
  a = sum(m, 1); call show('reduced')
  n = 4; n = n + 1; print row, 'scalar', n
  one%list = odd; one%list = [one%list, 7]; print row, 'component', lbound(one%list), one%list
  one = box(1, odd); print row, 'constructor', lbound(one%list), one%list

  s = 'abc'; s = s // s; s = s(2:4); print '(a,1x,i0)', s, len(s)
  s(:) = 'z'; print '(a,"|")', s
  s = trim(s); s = repeat(s, 3) // s(2:1); print '(a,"|")', s
  s = ''; print row, 'no characters', len(s)
  s = stars(3); s = stars(len(s)); s = stars(len(s) + 1); print '(a)', s
  list = ['ab', 'cd']; list = [character(3) :: list, 'efg']; print '(*(a,"|"))', list
  list = 'wxyz'; print '(*(a,"|"))', list
  short = list(:2); print '(*(a,"|"))', short
  short = ['a']; print '(*(a,"|"))', short
contains
  subroutine show(what)
    character(*), intent(in) :: what
    print row, what, lbound(a), ubound(a), a
  end subroutine
  function counted(n) result(r)
    integer, intent(in) :: n
    integer, allocatable :: r(:)
    integer :: k
    allocate(r(0:n-1))
    r = [(k + 1, k = 1, n)]
  end function
  function doubled(v) result(r)
    integer, intent(in) :: v(:)
    integer, allocatable :: r(:)
    r = [v, v]
  end function
  function stars(n) result(r)
    integer, intent(in) :: n
    character(:), allocatable :: r
    r = repeat('*', n)
  end function
end program
