! Use and host association, generics and specification functions.
module measures
  use, intrinsic :: iso_fortran_env, only: wp => real64
  implicit none
  private
  public :: wp, interval, width, size, spaced, red, blue, unit_interval
  enum, bind(c)
    enumerator :: red = 4, green, blue
  end enum
  type interval
    real(wp) :: ends(2) = [0, 1]
    character(:), allocatable :: label
    type(interval), pointer :: next => null()
  end type
  type(interval), protected, target :: unit_interval
  interface interval
    module procedure symmetric
  end interface
  interface size
    module procedure width
  end interface
  interface width
    module procedure width, integer_width
  end interface
contains
  function spaced(n) result(points)
    integer, intent(in) :: n
    real(wp) :: points(doubled(n))
    points = 0
  end function
  pure integer function doubled(n)
    integer, intent(in) :: n
    doubled = 2*n
  end function
  type(interval) function symmetric(radius)
    integer, intent(in) :: radius
    symmetric = interval(ends=[-radius, radius])
  end function
  elemental real(wp) function width(x)
    type(interval), intent(in) :: x
    width = x%ends(2) - x%ends(1)
  end function
  integer function integer_width(n)
    integer, intent(in) :: n
    integer_width = bit_size(n)
  end function
end module
module more_measures
  use measures
  implicit none
  interface width
    module procedure text_width
  end interface
  type, extends(interval) :: weighted
    real :: weight = 1
  end type
contains
  integer function text_width(text)
    character(*), intent(in) :: text
    text_width = len(text)
  end function
end module
program modules
  use measures, azure => blue
  use more_measures, only: width, weighted
  implicit none
  type(interval) :: pair(2)
  type(weighted) :: heavy
  integer :: blue(azure)
  pair = [interval(3), interval([1.0_wp, 2.0_wp], 'named')]
  heavy = weighted(ends=pair(1)%ends, weight=2)
  print *, size(pair(1)), size(blue), width(pair), width(1), width('text'), spaced(red), heavy%ends, heavy%interval%ends
end program
