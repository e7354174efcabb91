! Statements that optimized code treats in a way of their own.
program main
  use ieee_arithmetic, only: ieee_value, ieee_quiet_nan, ieee_positive_inf, ieee_is_nan
  implicit none
  type entry
    character(:), allocatable :: name
  end type
  call append
  call turn(70, 131)
  call draw
  call approximate(ieee_value(1d0, ieee_positive_inf), ieee_value(1d0, ieee_quiet_nan))
contains
  subroutine append
    integer, allocatable :: a(:)
    type(entry), allocatable :: list(:)
    character(:), allocatable :: text, words(:)
    character(3), allocatable :: fixed
    integer :: i
    allocate(a(0:1), source=7)
    a = [a, pack(a, a < 0)]
    print '(i0)', lbound(a)
    do i = 1, 6
      a = [a, size(a), a(:1) + i]
    end do
    a = [a, a]
    print '(*(i0, :, 1x))', lbound(a), size(a), sum(a), pack(a(:9), a(:9) > 6)
    list = [entry('a')]
    do i = 1, 5
      list = [list, list(i), entry(repeat('b', i))]
    end do
    list(1)%name = 'changed'
    print '(*(a, :, 1x))', (list(i)%name, i=1, size(list))
    text = ''
    words = ['ab']
    do i = 1, 4
      text = text//'x'//text(:i - 1)
      words = [words, words(i)(2:2)//'c']
    end do
    fixed = 'a'
    fixed = fixed//'long'
    print '(*(a, :, "|"))', text, words, fixed
  end subroutine

  subroutine turn(m, n)
    integer, intent(in) :: m, n
    integer :: a(m, n), b(n, m), c(5, n, m/5), i, j, k
    a = reshape([(i, i=1, m*n)], [m, n])
    b = 1 + transpose(2*a)
    c = reshape(a, shape(c), order=[3, 1, 2])
    print '(2l2)', all([((b(j, i) == 1 + 2*a(i, j), i=1, m), j=1, n)]), &
      all([(((c(i, j, k) == k + (i - 1)*(m/5) + (j - 1)*m, i=1, 5), j=1, n), k=1, m/5)])
  end subroutine

  ! An array takes the numbers that its elements would, one at a time.
  subroutine draw
    real :: whole(3, 3), each(9)
    real(8) :: gaps(10), next(5)
    integer, allocatable :: seed(:)
    integer :: i
    call random_seed(size=i)
    allocate(seed(i))
    call random_seed(get=seed)
    call random_number(whole)
    call random_number(next)
    call random_seed(put=seed)
    do i = 1, 9
      call random_number(each(i))
    end do
    call random_number(gaps(::2))
    print '(2l2)', all([whole] == each), all(gaps(::2) == next)
  end subroutine

  subroutine approximate(infinity, nan)
    real(8), intent(in) :: infinity, nan
    real(8) :: x(64), y(64)
    integer :: i
    x = [([infinity, -infinity, nan, 0d0, 1d300, 1d-300, 0.5d0, -1d0], i=1, 8)]
    y = exp(x)
    print '(*(l2))', y(1) > huge(y), y(2) == 0, ieee_is_nan(y(3)), y(4) == 1, abs(y(7)**2 - exp(1d0)) < 1d-14
    y = log(x)
    print '(*(l2))', y(1) > huge(y), y(4) < -huge(y), ieee_is_nan(y(8))
    y = tanh(x) + sin(x)
    print '(*(l2))', ieee_is_nan(y(1)), y(4) == 0, y(6) == 2d-300
    y = abs(cmplx(3*x, 4*x, 8))
    print '(*(l2))', y(2) > huge(y), ieee_is_nan(y(3)), y(4) == 0, abs(y(5)/5d300 - 1) < 1d-15, y(8) == 5
    y = abs(cmplx(x, nan))
    print '(*(l2))', y(2) > huge(y), ieee_is_nan(y(4))
  end subroutine
end program
