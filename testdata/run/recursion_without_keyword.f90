! A procedure needs no keyword to recurse, so its frame must stay small whichever way it comes to.
module deep
  implicit none
contains
  function direct(n) result(r)
    integer, intent(in) :: n
    integer :: r, w(min(n, 2))
    w = 1
    r = 0
    if (n > 0) r = direct(n - 1)
    if (n > 0) r = r + w(1 + mod(r, size(w)))
  end function
  subroutine ping(a, n)
    integer :: a(:), n
    if (n > 0) call pong(a, n - 1)
    a(1) = a(1) + leaf(n)
  end subroutine
  subroutine pong(a, n)
    integer :: a(:), n
    call ping(a(1:), n)
    a = cshift(a, n)
  end subroutine
  integer function leaf(n)
    integer, intent(in) :: n
    integer :: w(min(n, 2) + 1)
    w = 1
    leaf = w(1 + mod(n, size(w)))
  end function
  subroutine passed(n, total)
    integer :: n, total, w(min(n, 2) + 1)
    w = 1
    if (n > 0) call apply(inner)
    total = total + w(1 + mod(total, size(w)))
  contains
    subroutine inner
      call passed(n - 1, total)
    end subroutine
  end subroutine
  subroutine apply(f)
    external :: f
    call f
  end subroutine
end module

program recursion_without_keyword
  use deep
  implicit none
  integer :: n, a(1), total
  n = 3000 + command_argument_count()
  a = 0
  total = 0
  call ping(a, n)
  call passed(n, total)
  print '(*(i5))', direct(n), a, total
end program
