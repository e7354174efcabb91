program p
  integer :: a(3) = 0
  call show(a, 1)
contains
  subroutine show(x, i)
    integer :: x(2:*), i
    print *, x(i)  ! TRAP subscript 1 of 'x' in dimension 1 is below its lower bound 2
  end subroutine
end program
