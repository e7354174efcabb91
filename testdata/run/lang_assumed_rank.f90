! Assumed-rank dummies: inquiry, passing on, and SELECT RANK.
! gfortran 12 mishandles the CONTIGUOUS and allocatable dummies; flang 22 prints the expected output.
module any_rank
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: bag
    integer :: tag = 5
    integer, allocatable :: v(:)
  end type
contains
  subroutine inquire(x)
    integer, intent(in) :: x(..)
    integer :: k
    print row, 'rank', rank(x), size(x), shape(x), lbound(x), ubound(x), (size(x, k), k = 1, rank(x))
  end subroutine
  subroutine negate(x)
    integer, intent(inout) :: x(..)
    call inquire(x)
    select rank (y => x)
    rank (0)
      y = -y
    rank (1)
      y = -y(size(y):1:-1)
    rank (2)
      y(1,:) = -y(1,:)
    rank default
      print row, 'another rank', rank(y)
    end select
  end subroutine
  subroutine dense(x)
    integer, contiguous, intent(inout) :: x(..)
    print '(l1)', is_contiguous(x)
    call negate(x)
  end subroutine
  subroutine unsized(x)
    integer :: x(2,*)
    call first_three(x)
  end subroutine
  subroutine first_three(x)
    integer :: x(..)
    select rank (x)
    rank (2)
      print row, 'matrix', x(1,1)
    rank (*)
      print row, 'assumed size', x(:3)
    end select
  end subroutine
  subroutine resize(x)
    integer, allocatable :: x(..)
    if (allocated(x)) print row, 'allocated', lbound(x), ubound(x)
    select rank (x)
    rank (0)
      x = 3
    rank (1)
      x = [1, 2, 3]
    rank (2)
      if (allocated(x)) deallocate(x)
      allocate(x(0:1,-1:0), source=6)
    end select
  end subroutine
  subroutine aim(p, t)
    integer, pointer :: p(..)
    integer, target :: t(:)
    select rank (p)
    rank (0)
      p => t(2)
    rank (1)
      p(4:) => t(::2)
    end select
    print row, 'aimed', lbound(p), shape(p)
  end subroutine
  subroutine words(s, n)
    character(*), intent(in) :: s(..)
    integer, intent(in), optional :: n(..)
    print row, 'strings', len(s), shape(s), merge(1, 0, present(n))
    select rank (s)
    rank (0)
      print '(a)', s
    rank (1)
      print '(*(a,"|"))', s
    end select
  end subroutine
end module

program assumed_rank
  use any_rank
  implicit none
  integer, target :: n, a(0:3), m(2,3), cube(2,0,2), many(1,2,1,2,1,2,1,2,1,2,1,2,1,2,1)
  integer, allocatable :: one, list(:), grid(:,:)
  integer, pointer :: p, q(:)
  character(3) :: names(2) = ['abc', 'def']

  n = 1; a = [1, 2, 3, 4]; m = reshape([1, 2, 3, 4, 5, 6], [2,3]); many = 0
  call negate(n); call negate(a); call negate(m(:,::2)); call negate(cube); call negate(many)
  print row, 'negated', n, a, m
  call inquire(n + 1); call inquire([a, a]); call inquire(transpose(m)); call inquire(a([1, 1]))
  call dense(m(2,:)); print row, 'packed', m
  call unsized(m); call first_three(m)
  call resize(one); call resize(list); call resize(grid); call resize(grid); call resize(one)
  print row, 'resized', one, list, lbound(grid), grid
  nullify(p, q); call aim(p, a); call aim(q, a); print row, 'targets', p, q
  call words('scalar'); call words(names, m); call words(names(2:1:-1)(2:), n)
end program
