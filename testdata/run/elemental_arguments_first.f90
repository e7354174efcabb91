! The arguments of an elemental call are evaluated before the call on any element.
module state
  implicit none
  type link
    integer, pointer :: p
  end type
  integer :: g(4), total
  character(2) :: words(2)
contains
  impure elemental subroutine add(x)
    integer, intent(in) :: x
    total = total + x
    g = 0
  end subroutine
  impure elemental subroutine show(word)
    character(*), intent(in) :: word
    words = '??'
    print '(a)', word
  end subroutine
  impure elemental subroutine set(x, y)
    integer, intent(out) :: x
    integer, intent(in) :: y
    g = 1
    x = y
  end subroutine
  elemental subroutine store(to, x)
    type(link), intent(inout) :: to
    integer, intent(in) :: x
    to%p = x
  end subroutine
  elemental integer function plus_first(x)
    integer, intent(in) :: x
    plus_first = x + g(1)
  end function
  subroutine report
    print '(i0)', total
    g = [1, 2, 3, 4]
    total = 0
  end subroutine
end module

program elemental_arguments_first
  use state
  implicit none
  integer :: a(4), i
  integer, target :: t(4)
  type(link) :: links(4)
  total = 0
  call report
  call add(g + 10)
  call report
  call add((g))
  call report
  call add(cshift(g, 1))
  call report
  call add(transpose(reshape(g, [2, 2])))
  call report
  a = 5
  call add(plus_first(a))
  call report
  words = ['ab', 'cd']
  call show(words//'!')
  call set(a, 2*g)
  print '(*(i3))', a
  t = [1, 2, 3, 4]
  do i = 1, 4
    links(i)%p => t(5 - i)
  end do
  call store(links, t*10)
  print '(*(i3))', t
  a = 0
  call mvbits([1, 3], 0, 2, a([4, 2]), 0)
  print '(*(i3))', a
  g = [4, 3, 2, 1]
  call set(a(g), [5, 6, 7, 8])
  print '(*(i3))', a
  a = [2, 3, 4, 1]
  call mvbits([1, 2, 3, 4], 0, 3, a(a), 0)
  print '(*(i3))', a
  a = [1, 2, 3, 4]
  call bump(a + 1)
  print '(i0)', total
contains
  impure elemental subroutine bump(x)
    integer, value :: x
    total = total + x
    a = 0
  end subroutine
end program
