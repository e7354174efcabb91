! A generic subprogram may be declared in a module and defined in its submodule.
module api
  use iso_fortran_env, only: max_rank, real_kinds
  implicit none
  integer, parameter :: top = max_rank()
  integer, parameter, rank(2) :: table = reshape([1, 2, 3, 4, 5, 6], [2, 3])
  integer, parameter, rank(0) :: single = 3
  interface
    module generic function largest(x) result(y)
      real([4, 8]), rank(1:3), intent(in) :: x
      typeof(x) :: y
    end function
    generic module subroutine fill(x, value)
      integer, rank(0:top), intent(out) :: x
      integer, intent(in) :: value
    end subroutine
  end interface
end module

submodule (api) body
contains
  generic module function largest(x) result(y)
    real([8, 4]), rank(3, 1:2), intent(in) :: x
    typeof(x) :: y
    y = helper(maxval(x))
  end function

  module generic subroutine fill(x, value)
    integer, rank(0:top), intent(out) :: x
    integer, intent(in) :: value
    x = value + rank(x)
  end subroutine

  generic function helper(x)
    real([4, 8]), intent(in) :: x
    typeof(x) :: helper
    helper = x + kind(x)
  end function
end submodule

program main
  use api
  use iso_fortran_env
  implicit none
  integer :: deep(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2), n
  print '(2f5.1)', largest([1.0, 3.0]), largest(real(table, 8))
  call fill(deep, 1)
  call fill(n, single)
  print '(*(i3))', deep, n, shape(table), max_rank(0), max_rank(corank=1), max_rank(n)
  print '(l1)', max_rank(100) == -huge(0)
end program
