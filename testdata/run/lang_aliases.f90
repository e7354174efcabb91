! Overlap that the text of a statement does not show: pointers, TARGET dummies and associate names.
! gfortran 12 misses several of these overlaps; flang 22 prints the expected output.
module alias_store
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: window
    integer, pointer :: p(:) => null()
  end type
  type :: cell
    integer :: x, y
  end type
  integer, target :: a(8), m(3,3)
contains
  subroutine reset
    integer :: i
    a = [(i, i = 1, 8)]
    m = reshape([(i, i = 1, 9)], [3,3])
  end subroutine
  function part(first, last) result(p)
    integer, intent(in) :: first, last
    integer, pointer :: p(:)
    p => a(first:last)
  end function
  subroutine copy(to, from)
    integer, target :: to(:), from(:)
    to = from
  end subroutine
  subroutine from_module(to)
    integer, target :: to(:)
    to = a(:size(to))
  end subroutine
  subroutine bump(x, y)
    integer, target :: x, y
    x = 1
    y = y + 1
    x = x * 10 + y
  end subroutine
  elemental integer function peek(w, i)
    type(window), intent(in) :: w
    integer, intent(in) :: i
    peek = w%p(i)
  end function
end module

program aliases
  use alias_store
  implicit none
  integer, pointer :: p(:), q(:), r(:,:), s(:,:), one
  integer, allocatable, target :: d(:)
  integer :: i, plain(6)
  type(window) :: w(2)
  type(cell), target :: cells(4)
  character(6), target :: text
  character(2), target :: names(3)
  character(:), pointer :: inner, each(:)

  call reset; p => a(2:); q => a(:7); p = q; print row, 'behind', a
  call reset; q = p; print row, 'ahead', a
  call reset; p => a; q => a; p = q + p; print row, 'in step', a
  call reset; q => a(8:1:-1); p = q; print row, 'reversed', a
  call reset; p => a(4:1:-1); q => a(7:4:-1); p(4:1:-1) = q; print row, 'one shared element', a
  call reset; p => a(4:7); q => a(1:4); p = q; print row, 'touching', a
  call reset; p => a(1::2); q => a(:4); p = q * 2 + p; print row, 'same start', a
  call reset; p => a(5:4); q => a(2:1); p = q; print row, 'empty', a
  call reset; one => a(2); a = a * one; print row, 'scalar', a
  call reset; p => a(3:1:-1); a(p) = [7, 8, 9]; print row, 'vector', a
  call reset; r(1:2,1:4) => a; s(1:4,1:2) => a; r = transpose(s); print row, 'remapped', a
  call reset; r => m(:,3:1:-1); m = r; print row, 'columns', m
  call reset; p => m(2,:); m(:,3) = p; print row, 'row', m
  call reset; r => m; m = cshift(r, 1, 2) + r; print row, 'shifted', m

  call reset; a(2:5) = part(1, 4); print row, 'pointer result', a
  call reset; w(1)%p => a(2:); w(2)%p => a(:7); w(1)%p = w(2)%p; print row, 'components', a
  call reset; w(1)%p => a; w(2)%p => a; w(1)%p(2:) = w(2)%p(:7); print row, 'same target', a
  call reset; a = peek(w(1), [(9 - i, i = 1, 8)]); print row, 'through an argument', a
  call reset; call copy(a(2:), a(:7)); print row, 'target dummies', a
  call reset; call copy(a, a(8:1:-1)); print row, 'target dummies', a
  call reset; call from_module(a(3:)); print row, 'dummy and module', a
  call reset; call bump(a(1), a(1)); print row, 'scalar dummies', a(1)

  cells = [(cell(i, -i), i = 1, 4)]
  p => cells%x; cells(4:1:-1)%x = p; print row, 'a component', cells
  q => cells%y; p = q; print row, 'two components', cells
  cells = [(cell(p(5 - i), i), i = 1, 4)]; print row, 'constructed', cells

  d = [1, 2, 3, 4]
  p => d(4:2:-1); d = p; print row, 'shrunk', d
  p => d; d = [p, p]; print row, 'grown', d
  p => d(6:1:-1); d = p * 2; print row, 'kept', d

  plain = [(i, i = 1, 6)]
  associate (low => plain(:5), high => plain(2:))
    high = low; print row, 'associated', plain
    plain(5:1:-1) = high; print row, 'name and variable', plain
    associate (back => low(5:1:-1))
      high = back + 10; print row, 'nested', plain
    end associate
  end associate
  associate (value => plain + 1, copy => (plain), chosen => plain([2, 1]))
    plain = 0
    print row, 'expressions', value, copy
  end associate
  call reset
  associate (whole => m, corner => m(1,1), line => m(2,:))
    whole = whole + corner; print row, 'element', m
    m(:,3) = line; print row, 'line', m, lbound(line)
  end associate
  p(-1:) => a
  associate (shifted => p)
    a(2:) = shifted(:5); print row, 'pointer selector', lbound(shifted), a
  end associate

  text = 'abcdef'; inner => text(:4); text(3:) = inner; print '(a)', text
  names = ['ab', 'cd', 'ef']; each => names(3:1:-1); names = each; print '(3a)', names
end program
