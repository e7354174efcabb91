! Calls library_calls.f90: values, results, scalar pointers, derived types and assumed sizes.
! Prints ok, or stops with the number of the first check that failed.
program main_calls
  use, intrinsic :: iso_c_binding, only: c_float, c_int
  implicit none
  type :: point
    sequence
    integer :: id
    real :: weight
  end type
  type :: block
    sequence
    real(8) :: values(5)
  end type

  interface
    subroutine by_value(i, x, z, flag, total)
      integer(2), value :: i
      real(8), value :: x
      complex, value :: z
      logical, value :: flag
      real(8), intent(out) :: total
    end subroutine
    integer function maybe_value(n, word)
      character(*), intent(in) :: word
      integer, value, optional :: n
    end function
    integer function letter_code(letter)
      character, value :: letter
    end function
    type(point) function heavier(p)
      import
      type(point), value :: p
    end function
    type(block) function reversed(b)
      import
      type(block), value :: b
    end function
    complex(8) function turned(z)
      complex(8), intent(in) :: z
    end function
    function doubled(word) result(twice)
      character(*), intent(in) :: word
      character(2*len(word)) :: twice
    end function
    function squares(n) result(a)
      integer, intent(in) :: n
      integer :: a(n)
    end function
    function evens(a) result(kept)
      integer, intent(in) :: a(:)
      integer, allocatable :: kept(:)
    end function
    function backwards(p) result(q)
      integer, pointer, intent(in) :: p(:)
      integer, pointer :: q(:)
    end function
    subroutine make_scalars(a, p, text)
      integer, allocatable, intent(out) :: a
      real, pointer, intent(out) :: p
      character(:), allocatable, intent(inout) :: text
    end subroutine
    real function total_weight(points)
      import
      type(point), intent(in) :: points(:)
    end function
    real function last_through(p)
      real, pointer, intent(in) :: p(:)
    end function
    integer function last_extent(a)
      real, intent(in) :: a(..)
    end function
    integer(c_int) function last_extent_in_c(a) bind(c)
      import
      real(c_float), intent(in) :: a(..)
    end function
  end interface

  integer(2) :: small
  real(8) :: total
  type(point) :: p
  type(point), target :: points(3)
  type(block) :: b
  integer, target :: numbers(4)
  integer, pointer :: forwards(:), view(:)
  integer, allocatable :: count
  real, pointer :: share, weights(:)
  character(:), allocatable :: text
  real :: grid(2,3)

  small = 1
  call by_value(small, 0.5d0, (0.0, 4.0), .true., total)
  call check(1, total == 6.5d0 .and. small == 1)
  call check(2, maybe_value(word='abc') == 3 .and. maybe_value(10, 'abc') == 13)
  call check(3, letter_code('A') == 65)

  points = [point(1, 1.0), point(2, 2.0), point(3, 4.0)]
  p = heavier(points(2))
  call check(4, p%id == 2 .and. p%weight == 4 .and. points(2)%weight == 2)
  b = reversed(block([1, 2, 3, 4, 5]))
  call check(5, all(b%values == [5, 4, 3, 2, 1]))
  call check(6, turned((1d0, 2d0)) == (-2, 1))
  call check(7, doubled('ab') == 'abab')

  numbers = squares(4)
  call check(8, all(numbers == [1, 4, 9, 16]))
  call check(9, all(evens(numbers) == [4, 16]))
  forwards => numbers
  view => backwards(forwards)
  call check(10, all(view == [16, 9, 4, 1]))

  count = 1
  text = 'done'
  call make_scalars(count, share, text)
  call check(11, count == 7 .and. share == 2.5 .and. text == 'done!' .and. len(text) == 5)
  deallocate(count, share, text)

  call check(12, total_weight(points(::2)) == 5)
  weights => points%weight
  call check(13, last_through(weights) == 4)

  grid = 0
  call check(14, last_extent(grid(:,:0)) == 0 .and. last_extent_in_c(grid(:,:0)) == 0)
  call pass_assumed_size(grid)
  print '(a)', 'ok'

contains
  subroutine pass_assumed_size(a)
    real, intent(in) :: a(2,*)
    call check(15, last_extent(a) == -1)
    call check(16, last_extent_in_c(a) == -1)
  end subroutine

  subroutine check(number, holds)
    integer, intent(in) :: number
    logical, intent(in) :: holds
    if (.not. holds) error stop number
  end subroutine
end program main_calls
