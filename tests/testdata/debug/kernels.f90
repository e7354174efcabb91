! Compiled apart from optimized.f90, so that nothing here is inlined there.
module kernels
  implicit none
  type :: field
    real, allocatable :: values(:)
    character(:), allocatable :: name
  end type
  type(field) :: kept
  integer, allocatable :: counts(:, :)
  real(8), parameter :: scale = -1.5d0
contains
  subroutine relax(a, any, name, n)
    integer, intent(inout) :: a(0:, :)
    integer, intent(in) :: any(..), n
    character(*), intent(in) :: name
    print *, name
    print *, n  ! at relax
    a = a + rank(any)
    print *, a, name
  end subroutine

  subroutine overrun(n)
    integer, intent(in) :: n
    integer, allocatable :: short(:)
    include "allocate.inc"
    short(n) = 1
    print *, short
  end subroutine

  subroutine explicit(n, row)
    integer, intent(in) :: n, row(n)
    print *, n  ! at vector
    print *, row
  end subroutine
end module
