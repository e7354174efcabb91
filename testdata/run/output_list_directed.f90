! Widths, digits and separators of list-directed output, for every type and kind.
program list_directed
  implicit none
  real :: singles(8) = [0., 1., .1, .099, 123456789., 1e9, -1.5e-30, huge(1.)]
  real(8) :: doubles(7) = [0d0, .1d0, .05d0, 1d16, 1d17, -1d-300, tiny(1d0)]
  real :: zero = 0
  integer :: i

  print *, -huge(1_1), -huge(1_2), -huge(1), -huge(1_8)
  print *, .true._1, .false._2, .true., .false._8
  print *, 'a', 'b', 1, 'c', '', 2
  print *
  do i = 1, size(singles)
    print *, singles(i), '|'
  end do
  do i = 1, size(doubles)
    print *, doubles(i), '|'
  end do
  print *, 1/zero, -1/zero, zero/zero, -zero, real(1/zero, 8)
  print *, (1., 2.), (1e20, -1e-20), cmplx(zero/zero, 1/zero)
  print *, (1d0, 0d0), (1d100, -1d-5)
  write (*, *, delim='quote') 'a"b', 'c', 1
  write (*, *, delim='apostrophe') "it's"
  write (*, *, decimal='comma', sign='plus') 1.5, 2, (1., 2.)
  write (*, *, round='up') .1, 1e-5
end program
