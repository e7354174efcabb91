! Elemental procedures, with optional arguments that are passed on, and results of every type.
! gfortran 12 mishandles the optional arguments; flang 22 prints the expected output.
module elementals
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))', texts = '(*(a,"|"))'
  type :: span
    integer :: low = 0, high = 9
  end type
  integer :: ticket = 0
contains
  elemental integer function add(x, y, z)
    integer, intent(in) :: x
    integer, intent(in), optional :: y
    integer, value, optional :: z
    add = x
    if (present(y)) add = add + 10 * y
    if (present(z)) then
      z = z * 100
      add = add + z
    end if
  end function
  elemental function framed(s, edge) result(r)
    character(*), intent(in) :: s
    character, intent(in), optional :: edge
    character(len(s) + 2) :: r
    r = '[' // s // ']'
    if (present(edge)) r = edge // s // edge
  end function
  elemental type(span) function around(x)
    integer, intent(in) :: x
    around = span(x - 1, x + 1)
  end function
  elemental complex function turned(z)
    complex, value :: z
    z = z * (0, 1)
    turned = z
  end function
  elemental subroutine swap(x, y)
    integer, intent(inout) :: x, y
    integer :: kept
    kept = x; x = y; y = kept
  end subroutine
  elemental subroutine put(to, from, also)
    integer, intent(out) :: to
    integer, intent(in) :: from
    integer, intent(out), optional :: also
    to = from
    if (present(also)) also = -from
  end subroutine
  elemental subroutine renew(s)
    type(span), intent(out) :: s
    s%low = s%high - 1
  end subroutine
  impure elemental integer function stamped(x)
    integer, intent(in) :: x
    ticket = ticket + 1
    stamped = 100 * ticket + x
  end function
  impure elemental subroutine say(x, word)
    integer, intent(in) :: x
    character(*), intent(in) :: word
    print '(i0,1x,a)', x, word
  end subroutine
  subroutine pass_on(x, list, one, edge, out)
    integer, intent(in) :: x(:)
    integer, intent(in), optional :: list(:), one
    character, intent(in), optional :: edge(2)
    integer, intent(out), optional :: out(:)
    integer :: copy(size(x))
    print row, 'passed on', add(x, list), add(x, one), add(x, z=one)
    print row, 'intrinsics', max(x, 2, list), min(x, 9, one), ishftc(x, 1, one)
    print texts, framed(['ab', 'cd'], edge)
    call put(copy, x, out)
  end subroutine
end module

program elemental_calls
  use elementals
  implicit none
  integer :: a(3), b(3), m(2,2), n
  integer, allocatable :: maybe(:), single
  integer, pointer :: nowhere(:) => null()
  character(3) :: words(2) = ['one', 'two']
  character(:), allocatable :: list(:)
  type(span) :: spans(3)

  a = [1, 2, 3]; b = [4, 5, 6]; m = reshape([1, 2, 3, 4], [2,2]); n = 2
  print row, 'mixed ranks', add(a), add(1, a), add(a, n, b), add(m, z=transpose(m)), b
  print row, 'nested', add(add(a, b(3:1:-1)), z=add(n)), sum(add(m, m), 1), size(add(a(:0)))
  print row, 'unallocated', add(a, maybe), add(a, single), add(a, nowhere)
  maybe = b; single = 7
  print row, 'allocated', add(a, maybe), add(a, single)
  call pass_on(a)
  call pass_on(a, b(3:1:-1), n, ['*', '+'], maybe); print row, 'optional output', maybe

  print texts, framed(words), framed(framed(words(:)(:n)), '*'), framed('x', ['1', '2'])
  list = framed(words // '!'); print texts, list
  words = framed(words(2:1:-1)); print texts, words
  print row, 'length', len(framed(words(:0)))
  spans = around(a); print row, 'structures', spans
  call renew(spans(::2)); print row, 'intent(out)', spans
  print row, 'complex', nint(real(turned(cmplx(a, b))))

  call swap(a, b(3:1:-1)); print row, 'swapped', a, b
  call swap(spans%low, spans%high); print row, 'components', spans
  call put(a, (a(3:1:-1))); print row, 'reversed', a
  call put(a, a(1) + a); print row, 'expression', a
  call put(m, (m(2,1))); print row, 'scalar', m
  call put(b, b([2, 3, 1]) + 0, a); print row, 'vector', b, a
  m = stamped(m); print row, 'in order', m
  a(2:) = stamped(a(:2)); print row, 'in order, overlapping', a
  a = stamped(0); print row, 'once for a scalar', a
  call say(b(:2), words // '.')
end program
