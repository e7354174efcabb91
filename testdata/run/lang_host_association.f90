! Internal procedures see their host's variables of every kind, also when they are passed as arguments.
module hosts
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  abstract interface
    integer function mapping(i)
      integer, intent(in) :: i
    end function
  end interface
contains
  integer function total(f, n)
    procedure(mapping) :: f
    integer, intent(in) :: n
    integer :: i
    total = 0
    do i = 1, n
      total = total + f(i)
    end do
  end function
  function every_kind(n, x, word, maybe, by_value, heap, f) result(r)
    integer, intent(in) :: n
    integer, intent(inout) :: x(0:)
    character(*), intent(in) :: word
    integer, intent(in), optional :: maybe
    integer, value :: by_value
    integer, allocatable, intent(inout) :: heap(:)
    procedure(mapping) :: f
    integer :: r(n), automatic(-n:n), i
    character(n) :: text
    character(:), allocatable :: grown
    integer, save :: calls = 0
    automatic = 1; grown = ''
    do i = 1, n
      call inner
    end do
    print row, text // grown, automatic, by_value, calls, i
  contains
    subroutine inner
      integer :: local(size(x) + n)
      local = i
      calls = calls + 1; by_value = by_value + 1
      automatic(-i) = size(local); x(i) = f(i); heap = [heap, i]
      text(i:i) = word(len(word) + 1 - i:); grown = grown // '+'
      r(i) = sibling()
    end subroutine
    integer function sibling()
      sibling = -i
      if (present(maybe)) sibling = maybe * i
    end function
  end function
  recursive integer function nested(level, outer) result(answer)
    integer, intent(in) :: level
    procedure(mapping), optional :: outer
    integer :: mine(level)
    mine = level
    if (level < 4) then
      answer = nested(level + 1, own)
    else
      answer = own(1)
    end if
  contains
    recursive integer function own(i) result(digits)
      integer, intent(in) :: i
      digits = mine(level) * i
      if (present(outer)) digits = digits + outer(10 * i)
    end function
  end function
  integer function set_by_inner(n)
    integer, intent(in) :: n
    call set
  contains
    subroutine set
      set_by_inner = total(scaled, n)
    end subroutine
    integer function scaled(i)
      integer, intent(in) :: i
      scaled = i * n
    end function
  end function
end module

program host_association
  use hosts
  implicit none
  integer :: factor, a(8), r(2), i, seen
  integer, allocatable :: heap(:)
  real, intrinsic :: sqrt

  factor = 3; a = 0; heap = [0]
  print row, 'passed', total(times, 4)
  r = every_kind(2, a(::2), 'word', by_value=factor, heap=heap, f=times)
  print row, 'absent', r, a, heap, factor
  r = every_kind(2, a, 'xy', 5, 0, heap, times)
  print row, 'present', r, a, heap
  print row, 'each instance', nested(1), set_by_inner(3)
  seen = 0
  do i = 1, 100000
    seen = seen + total(of_index, 1)
  end do
  print row, 'loop variable', seen
  call apply(sqrt, spelled)
contains
  integer function times(k)
    integer, intent(in) :: k
    times = factor * k
  end function
  integer function of_index(k)
    integer, intent(in) :: k
    of_index = mod(i, 3) * k
  end function
  function spelled(n)
    integer, intent(in) :: n
    character(n) :: spelled
    spelled = repeat(achar(48 + factor), n)
  end function
  subroutine apply(f, g)
    real, external :: f
    interface
      function g(n)
        integer, intent(in) :: n
        character(n) :: g
      end function
    end interface
    print '(f3.1,1x,a)', f(16.), g(4)
  end subroutine
end program
