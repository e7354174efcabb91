! Lines, steps and frames.
#define TWICE(x) \
  (2 * (x))
module tools
  implicit none
contains
  integer function total(a, n)
    integer, intent(in) :: a(:), n
    integer :: work(n), i
    work = 0  ! at zero
    total = 0
    do i = 1, 2
      if (a(i) > 1) then
        total = total + TWICE(a(i))
      else
        total = total - 1
      end if
    end do
  end function

  generic subroutine show(x)
    type(integer, real), intent(in) :: x
    print *, x  ! at generic
  end subroutine
end module

program steps
  use tools
  implicit none
  integer :: k
  call outer([1, 5])  ! at call
  include "steps.inc"
#include "steps.h"
  call show(k)
  call show(1.5)
10 k = k - 1  ! at again
  if (k > 18) go to 10
contains
  subroutine outer(list)
    integer, intent(in) :: list(:)
    k = total(list, size(list))
  end subroutine
end program
