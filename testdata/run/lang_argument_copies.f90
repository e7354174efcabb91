! Copy-in and copy-out, sequence association, and the contiguity that dummies see.
! gfortran 12 crashes on the absent CONTIGUOUS argument; flang 22 prints the expected output.
module receivers
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: cell
    integer :: n
    character(3) :: name
  end type
  type :: bag
    integer, allocatable :: v(:)
  end type
contains
  subroutine number(x, n)
    integer, intent(in) :: n
    integer, intent(inout) :: x(n)
    integer :: i
    x = x + [(100 * i, i = 1, n)]
  end subroutine
  subroutine as_matrix(x, rows)
    integer, intent(in) :: rows, x(0:rows-1, 2:*)
    print row, 'assumed size', x(:,3), lbound(x), ubound(x, 1), size(x, 1)
  end subroutine
  subroutine dense(x)
    integer, contiguous, intent(inout) :: x(:,:)
    call number(x, size(x))
  end subroutine
  subroutine any_strides(x)
    integer, intent(inout) :: x(-1:)
    x(0) = -x(0)
    call number(x, 2)
  end subroutine
  subroutine maybe(x)
    integer, optional :: x(:)
    call maybe_explicit(x)
    call maybe_contiguous(x)
  end subroutine
  subroutine maybe_explicit(x)
    integer, optional :: x(2)
    if (present(x)) x = x + 1
    print '(l1)', present(x)
  end subroutine
  subroutine maybe_contiguous(x)
    integer, optional, contiguous :: x(:)
    if (present(x)) x = x * 2
  end subroutine
  subroutine letters(c, n)
    integer, intent(in) :: n
    character(2), intent(inout) :: c(n)
    print '(*(a,"|"))', c
    c(n) = '**'
  end subroutine
  subroutine shout(c)
    character(*), intent(inout) :: c(:)
    c(:)(1:1) = '!'
  end subroutine
  subroutine refill(b)
    type(bag), intent(out) :: b(2)
    b(1)%v = [7, 8, 9]
  end subroutine
  subroutine keep(x, p)
    integer, target :: x(:)
    integer, pointer, intent(out) :: p(:)
    p => x
  end subroutine
end module

program argument_copies
  use receivers
  implicit none
  integer, parameter :: table(6) = [1, 2, 3, 4, 5, 6]
  integer, target :: a(6), m(3,3)
  integer, pointer :: p(:)
  integer, allocatable :: d(:,:)
  type(cell) :: cells(3)
  type(bag) :: bags(3)
  character(4) :: words(3)
  integer :: i
  external :: outside

  call reset; call number(a(::2), 3); print row, 'strided', a
  call reset; call number(a(6:1:-1), 4); print row, 'reversed', a
  call reset; call number(m(2,:), 3); print row, 'row', m
  call reset; call number(m(:2,2:), 4); print row, 'corner', m
  call reset; call number(m(2,2), 4); print row, 'element', m
  call reset; call number(a(4:3:2), 0); print row, 'empty', a
  call reset; i = 1; call number(m(i,:), i + 1); print row, 'part of a row', m
  call reset; d = m; call number(d(3,1), 2); call number(d, 1); print row, 'allocatable', d
  call reset; p => a(5:1:-2); call number(p, 3); print row, 'pointer', a
  call reset; call dense(m(::2,:)); call dense(m(:,3:)); print row, 'contiguous', m
  call reset; call any_strides(m(3,:)); print row, 'passed on', m
  call reset; call outside(a(2::2)); call outside(m(3,2)); print row, 'implicit interface', a, m
  call reset; call as_matrix(m, 2); call as_matrix(m(3:1:-1,:), 3); call as_matrix(a * 2, 1)
  call as_matrix(table(::2), 1); call as_matrix(a([6, 5, 1, 1]), 2); call as_matrix(transpose(m), 3)
  call reset; call maybe(); call maybe(a(::3)); print row, 'optional', a
  nullify(p); call maybe(p); call maybe_explicit(p)
  call reset; call keep(a(::2), p); p = 0; print row, 'target', a

  cells = [cell(1, 'one'), cell(2, 'two'), cell(3, 'six')]
  call number(cells%n, 3); call any_strides(cells%n); call shout(cells(2:)%name)
  print '(*(i0,1x,a,:,1x))', cells
  words = ['abcd', 'efgh', 'ijkl']
  call letters(words, 5); call letters(words(::2), 3); call letters(words(2)(2:), 2)
  call letters(words(:)(3:), 3); call shout(words(:)(2:3))
  print '(*(a,"|"))', words
  bags = bag([1]); call refill(bags(::2))
  print '(3l2,*(i2))', (allocated(bags(i)%v), i = 1, 3), bags(1)%v
contains
  subroutine reset
    a = table
    m = reshape([table, 7, 8, 9], [3,3])
  end subroutine
end program

subroutine outside(x)
  integer :: x(*)
  x(:3) = 0
end subroutine
