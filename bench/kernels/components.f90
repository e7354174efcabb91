! Derived types with allocatable components: array statements, loops, results and copies.
module kernel
  implicit none
  type field
    real(8), allocatable :: x(:,:), v(:,:)
    real(8) :: step = 0.001d0
  end type
contains
  subroutine advance(s)
    type(field), intent(inout) :: s
    integer :: i, j
    s%x = s%x + s%step*s%v
    do j = 1, size(s%x,2)
      do i = 1, size(s%x,1)
        s%v(i,j) = s%v(i,j) - s%step*s%x(i,j)
      end do
    end do
  end subroutine
  function mean(a, b) result(c)
    type(field), intent(in) :: a, b
    type(field) :: c
    c%x = 0.5d0*(a%x + b%x)
    c%v = 0.5d0*(a%v + b%v)
  end function
end module
program p
  use kernel
  implicit none
  type(field) :: s(3)
  integer :: n, t
  n = 30 + command_argument_count()
  allocate(s(1)%x(n,n), s(1)%v(n,n), source=1d0)
  s(2:) = s(1)
  do t = 1, 200000
    call advance(s(1))
    call advance(s(2))
    s(3) = mean(s(1), s(2))
    if (mod(t,2) == 0) s(2) = s(3)
  end do
  print '(es12.5)', sum(s(3)%x)
end program
