! Nothing is stored that the program does not define, so constants in read-only memory survive
! WHERE and copy-out. The procedures are recursive so that LLVM cannot see their arguments.
module spared
  implicit none
  type pair
    integer :: k
    real(8) :: x
  end type
contains
  recursive subroutine clip(y, depth)
    integer :: y(:), depth
    where (y < 0) y = 0
    associate (z => y(::2))
      where (z < 0) z = 0
    end associate
    if (depth > 0) call clip(y(2:), depth - 1)
  end subroutine
  recursive subroutine clip_through_pointer(y, depth)
    integer, target :: y(:)
    integer :: depth
    integer, pointer :: p(:)
    p => y
    where (p > 0)
    elsewhere
      p = 1
    end where
    call read_integers(p(::2))
    call inner
    if (depth > 0) call clip_through_pointer(y(2:), depth - 1)
  contains
    subroutine inner
      where (y < 0) y = -y
    end subroutine
  end subroutine
  recursive subroutine hand_on(k, x, z, s, t, depth)
    integer :: k(:), depth
    real :: x(:)
    complex :: z(:)
    character(*) :: s(:)
    type(pair) :: t(:)
    where (t%x < 0) t%x = 0
    where (z%re < 0) z = 0
    call read_integers(k(::2))
    call read_integers(t%k)
    call read_others(x(::2), z(::2), s(::2), t(::2))
    if (depth > 0) call hand_on(k, x, z, s, t, depth - 1)
  end subroutine
  subroutine read_integers(k)
    integer :: k(2)
    if (k(2) <= k(1)) error stop 1
  end subroutine
  subroutine read_others(x, z, s, t)
    real :: x(2)
    complex, contiguous :: z(:)
    character(2) :: s(*)
    type(pair) :: t(2)
    if (x(2) == x(2) .or. z(2) /= 3 .or. s(2) /= 'cc' .or. t(2)%k /= 3) error stop 2
  end subroutine
  subroutine negate_section(x)
    real :: x(:)
    call negate(x(::2))
  end subroutine
  subroutine negate(x)
    real :: x(2)
    x = -x
  end subroutine
end module

program where_spares_constants
  use spared
  implicit none
  integer :: i, n
  integer, parameter :: c(600) = [(i, i = 1, 600)]
  real, parameter :: x(3) = [1., 2., transfer(2143289344, 1.)]
  complex, parameter :: z(3) = [1, 2, 3]
  character(2), parameter :: s(3) = ['aa', 'bb', 'cc']
  type(pair), parameter :: t(3) = [pair(1, 1), pair(2, 2), pair(3, 3)]
  real :: zeros(3)
  n = 3 + command_argument_count()
  call clip(c(:n*100), n)
  call clip_through_pointer(c(:n*100), n)
  call hand_on(c(:n), x(:n), z(:n), s(:n), t(:n), n)
  zeros = 0
  call negate_section(zeros)
  print '(3f5.1)', sign(1., zeros)
end program
