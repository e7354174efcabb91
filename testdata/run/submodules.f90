! Separate module procedures, defined operators and the GENERIC statement.
module vectors
  implicit none
  private
  public :: pair, operator(.dot.), operator(+), assignment(=), calls
  type :: pair
    integer :: x, y
  end type
  integer :: count = 0
  interface operator(.dot.)
    module function dot(a, b)
      type(pair), intent(in) :: a, b
      integer :: dot
    end function
  end interface
  interface
    elemental module function add(a, b) result(c)
      type(pair), intent(in) :: a, b
      type(pair) :: c
    end function
    module integer function calls()
    end function
  end interface
  interface operator(+)
    procedure add
  end interface
  interface assignment(=)
    module procedure fill
  end interface
contains
  elemental subroutine fill(a, n)
    type(pair), intent(out) :: a
    integer, intent(in) :: n
    a = pair(n, n)
  end subroutine
end module

submodule (vectors) products
  integer :: own = 100
contains
  module procedure dot
    count = count + 1
    dot = a%x*b%x + a%y*b%y
  end procedure
end submodule

submodule (vectors:products) sums
contains
  elemental module function add(a, b) result(c)
    type(pair), intent(in) :: a, b
    type(pair) :: c
    c = pair(a%x + b%x, a%y + b%y)
  end function
  module procedure calls
    calls = own + count
  end procedure
end submodule

program main
  use vectors
  implicit none
  type(pair) :: a(2)
  a = [1, 2]
  a = a + pair(10, 20)
  print '(*(i0, 1x))', a, a(1) .dot. a(2)
  print '(i0)', calls()
end program
