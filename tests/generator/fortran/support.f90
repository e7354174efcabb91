! The types and procedures that scenes share. Each is one paragraph, and a program gets those that it uses.

! Its size is no multiple of that of z or s, which a descriptor that counts in elements cannot describe.
type :: record
  integer :: n
  real :: r
  complex :: z
  integer :: w(4)
  character(3) :: s
end type record

type :: box
  integer :: n
  integer, allocatable :: v(:)
end type box

subroutine digest(n, a)
  integer, intent(in) :: n, a(n)
  integer :: i, hash
  hash = 0
  do i = 1, n
    hash = modulo(hash * 131 + a(i), 1000003)
  end do
  print '(*(i0,:,1x))', n, hash, a(:min(n, 12))
end subroutine digest

elemental complex function make_complex(k)
  integer, intent(in) :: k
  make_complex = cmplx(mod(k, 997), mod(3 * k + 1, 101)) / 4
end function make_complex

elemental integer function weigh_complex(x)
  complex, intent(in) :: x
  weigh_complex = mod(int(4 * real(x)) + 7 * int(4 * aimag(x)), 997)
end function weigh_complex

elemental character(5) function make_phrase(k)
  integer, intent(in) :: k
  character(*), parameter :: letters = 'abc defg hijk'
  integer :: i, at
  do i = 1, 5
    at = 1 + modulo(k / i + 3 * i, 13)
    make_phrase(i:i) = letters(at:at)
  end do
end function make_phrase

elemental character(3) function make_word(k)
  integer, intent(in) :: k
  make_word = make_phrase(k)
end function make_word

elemental integer function weigh_text(x)
  character(*), intent(in) :: x
  integer :: i
  weigh_text = 0
  do i = 1, len(x)
    weigh_text = mod(31 * weigh_text + iachar(x(i:i)), 997)
  end do
end function weigh_text

elemental type(record) function make_record(k)
  integer, intent(in) :: k
  integer :: n
  n = mod(k, 300)
  make_record = record(n, real(n + 9) / 4, make_complex(n), [n + 1, -n, 2 * n, 7 - n], make_word(n))
end function make_record

elemental integer function weigh_record(x)
  type(record), intent(in) :: x
  weigh_record = mod(x%n + 2 * int(4 * x%r) + 3 * weigh_complex(x%z) + 5 * weigh_text(x%s) &
    + 7 * x%w(1) + 11 * x%w(2) + 13 * x%w(3) + 17 * x%w(4), 997)
end function weigh_record

elemental function make_box(k) result(x)
  integer, intent(in) :: k
  type(box) :: x
  x%n = mod(k, 997)
  if (mod(k, 5) /= 0) allocate(x%v(modulo(k, 4)), source=x%n + 1)
end function make_box

elemental integer function weigh_box(x)
  type(box), intent(in) :: x
  weigh_box = x%n
  if (allocated(x%v)) weigh_box = mod(x%n + 3 * sum(x%v) + 1, 997)
end function weigh_box
