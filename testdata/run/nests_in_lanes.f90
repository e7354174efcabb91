! Optimized code runs several iterations of these outer loops side by side.
module nests
  implicit none
  type particle
    real(8) :: at(2), push(2)
  end type
  real(8) :: latest
contains
  subroutine multiply(a, x, y, m)
    real(8), intent(in) :: a(:, :), x(:)
    real(8), intent(out) :: y(:)
    integer, intent(in) :: m
    real(8) :: total, term
    integer :: i, j
    term = -1
    do i = 1, size(a, 1)
      total = i
      do j = m, 1, -1
        term = a(i, j)*x(j)
        total = total + term
      end do
      if (total > 100) total = -total
      y(i) = total + j
    end do
    print '(2i4, 2f9.1)', i, j, total, term
  end subroutine
  subroutine attract(p)
    type(particle), intent(inout) :: p(:)
    real(8) :: d(0:1)
    integer :: i, j
    do i = 1, size(p)
      p(i)%push = 0
      do j = 1, size(p)
        d = p(j)%at - p(i)%at
        d = d(1:0:-1) + d(mod(i + j, 2))
        latest = sum(d)
        p(i)%push = p(i)%push + d*latest
      end do
    end do
    print '(3f9.1)', d, latest
  end subroutine
  subroutine recur(z)
    complex, intent(inout) :: z(:, 110:)
    integer(1) :: i, j
    do i = 110, 126
      do j = 2, int(size(z, 1), 1)
        z(j, i) = z(j, i) + z(j - 1, i)*(0, 1)
      end do
    end do
  end subroutine
  subroutine may_be_constant(spare, y, m)
    real(8) :: spare, y(16)
    integer :: i, j, m
    do i = 1, 16
      do j = 1, m
        spare = j
        y(i) = y(i) + spare
      end do
    end do
  end subroutine
end module
program main
  use nests
  implicit none
  real(8) :: a(19, 11), y(19)
  complex :: z(12, 17)
  type(particle) :: p(16)
  integer :: i, none
  none = command_argument_count()
  a = reshape([(mod(i, 7), i = 1, size(a))], shape(a))
  call multiply(a, a(3, :), y, 11 + none)
  print '(10f7.1)', y
  call multiply(a(:16, :), a(3, :), y, 11 + none)
  call multiply(a(16:1:-1, :), a(3, :), y, none)
  p = [(particle([i, mod(i*i, 5)], 0), i = 1, size(p))]
  call attract(p(:16 + none))
  print '(8f9.1)', p%push(1)
  z = reshape([(cmplx(mod(i, 5), mod(i, 3)), i = 1, size(z))], shape(z))
  call recur(z)
  print '(12f6.1)', z(12, :)
  call may_be_constant(1d0, y, none)
end program
