module library
  implicit none
  integer, protected :: guarded
  interface show
    module procedure show_real
  end interface
contains
  subroutine show_real(x)
    real, intent(in) :: x
  end subroutine
  subroutine fill(a, n)
    real, intent(out) :: a(:)
    integer, optional :: n
  end subroutine
  subroutine five(a)
    real :: a(5)
  end subroutine
  subroutine grow(a)
    real, allocatable :: a(:)
  end subroutine
  subroutine apply(f)
    interface
      real function f(x)
        real, intent(in) :: x
      end function
    end interface
  end subroutine
  subroutine early
    call untold(1.0)  ! ERROR must be a procedure
    call show_real(early)  ! ERROR must be data
  end subroutine
  subroutine untold(g)
    real :: g
    print *, g(1)
  end subroutine
  elemental subroutine swap(a, b)
    real, intent(inout) :: a, b
  end subroutine
end module
subroutine caller(input)
  use library
  real, intent(in) :: input(3)
  real :: a(3), m(2, 2), x
  integer, parameter :: limit = 3
  intrinsic dsqrt
  call fill()  ! ERROR 'a' of 'fill' is missing.*argument-mismatch
  call fill(a, 1, 2)  ! ERROR too many
  call fill(a, count=1)  ! ERROR no argument named
  call fill(a, a=a)  ! ERROR given twice
  call fill(m)  ! ERROR must have rank 1, not 2
  call fill(a, 1_8)  ! ERROR must be integer\(4\), not integer\(8\)
  call fill(a + 1)  ! ERROR must be a variable.*not-definable
  call fill(input)  ! ERROR INTENT\(IN\).*not-definable
  call fill(a([1, 2]))  ! ERROR vector subscript
  call five(a)  ! ERROR 5 elements, but this has only 3
  call five(x)  ! ERROR not a scalar
  call grow(a)  ! ERROR allocatable
  call apply(dsqrt)  ! ERROR result is real\(4\)
  call apply(fill)  ! ERROR must be a function
  call swap(a, x)  ! ERROR must be an array when another is
  call swap(a, m(:, 1))  ! ERROR shape-mismatch
  call show(1)  ! ERROR no-matching-specific
  x = fill(a)  ! ERROR is a subroutine, not a function
  guarded = 1  ! ERROR PROTECTED
  limit = 4  ! ERROR constant.*not-definable
  call shaped(a)  ! ERROR assumed shape.*interface-needed
  call counted(1, 2)  ! ERROR takes 1 argument, but is given 2
  call counted(1.0)  ! ERROR must be integer\(4\), not real\(4\)
  call unseen(n=1)  ! ERROR interface-needed
  x = wide()  ! ERROR not defined as this call assumes
end subroutine
subroutine shaped(a)
  real :: a(:)
end subroutine
subroutine counted(n)
end subroutine
real(8) function wide()
  wide = 0
end function
