! The parts of a calling convention on which gfortran and flang differ. See main_calls.f90.
module library_types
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
end module

subroutine by_value(i, x, z, flag, total)
  integer(2), value :: i
  real(8), value :: x
  complex, value :: z
  logical, value :: flag
  real(8), intent(out) :: total
  i = i + 1_2
  total = merge(i + x + aimag(z), 0d0, flag)
end subroutine

function maybe_value(n, word) result(seen)
  character(*), intent(in) :: word
  integer, value, optional :: n
  integer :: seen
  seen = len(word)
  if (present(n)) seen = seen + n
end function

function letter_code(letter) result(code)
  character, value :: letter
  integer :: code
  code = iachar(letter)
end function

function heavier(p) result(q)
  use library_types
  type(point), value :: p
  type(point) :: q
  p%weight = 2*p%weight
  q = p
end function

function reversed(b) result(c)
  use library_types
  type(block), value :: b
  type(block) :: c
  c%values = b%values(5:1:-1)
end function

function turned(z) result(w)
  complex(8), intent(in) :: z
  complex(8) :: w
  w = z*(0, 1)
end function

function doubled(word) result(twice)
  character(*), intent(in) :: word
  character(2*len(word)) :: twice
  twice = word//word
end function

function squares(n) result(a)
  integer, intent(in) :: n
  integer :: a(n), i
  a = [(i*i, i = 1, n)]
end function

function evens(a) result(kept)
  integer, intent(in) :: a(:)
  integer, allocatable :: kept(:)
  kept = pack(a, mod(a, 2) == 0)
end function

function backwards(p) result(q)
  integer, pointer, intent(in) :: p(:)
  integer, pointer :: q(:)
  q => p(ubound(p, 1):lbound(p, 1):-1)
end function

subroutine make_scalars(a, p, text)
  integer, allocatable, intent(out) :: a
  real, pointer, intent(out) :: p
  character(:), allocatable, intent(inout) :: text
  a = 7
  allocate(p, source=2.5)
  text = text//'!'
end subroutine

function total_weight(points) result(total)
  use library_types
  type(point), intent(in) :: points(:)
  real :: total
  integer :: i
  total = 0
  do i = 1, size(points)
    total = total + points(i)%weight
  end do
end function

function last_through(p) result(last)
  real, pointer, intent(in) :: p(:)
  real :: last
  last = p(ubound(p, 1))
end function

function last_extent(a) result(n)
  real, intent(in) :: a(..)
  integer :: n
  n = size(a, rank(a))
end function

function last_extent_in_c(a) result(n) bind(c)
  use, intrinsic :: iso_c_binding, only: c_float, c_int
  real(c_float), intent(in) :: a(..)
  integer(c_int) :: n
  n = size(a, rank(a))
end function
