! Trip counts and extents whose bounds lie near the limits of 64 bits.
program counts_near_limits
  implicit none
  integer(8) :: i, big, n
  integer :: a(4), j, far(-huge(i):-huge(i) + 3)
  integer, target :: t(4)
  integer, pointer :: p(:)
  character(4) :: word
  big = huge(big) - command_argument_count()
  print '(*(i2))', trips(0_8, big, 1_8), trips(-big, big, 1_8), trips(big, -big, -1_8), trips(0_8, -big, -1_8), &
    trips(big, -big, 1_8), trips(-big, big, -1_8), trips(-big, big - 1, big), trips(-big, big, 2_8)
  n = 0
  do i = -huge(i), huge(i)
    n = n + 1
    if (n == 5) exit
  end do
  do i = big, -big
    n = n + 100
  end do
  do i = big, -2, -1
    n = n + 1
    if (n == 9) exit
  end do
  do concurrent (i = big:-big)
    n = 0
  end do
  print '(i0)', n
  a = [1, 2, 3, 4]
  t = a
  word = 'abcd'
  print '(*(i2))', size(a(big:-big)), size(a(5:-big)), size(a(-big:big:-1)), size(a(big:-big:2)), len(word(big:-big))
  print '(*(i2))', a(2:big:big), a(3:-big + 4:-big), a(2::big), size([(i, i = big, -big)])
  p => t(big:1)
  print '(l1,i2)', associated(p), size(p)
  p => t(2:big:big)
  print '(*(i2))', p
  far = a
  print '(*(i2))', size(far(5:)), size(far(5::2)), size(far(:5:-1)), far(-big + 3:)
  do j = huge(j) - 2, huge(j) - 1
    n = n + 1
  end do
  print '(i0)', n
contains
  integer function trips(first, last, step)
    integer(8), intent(in) :: first, last, step
    integer(8) :: i
    trips = 0
    do i = first, last, step
      trips = trips + 1
      if (trips == 5) exit
    end do
  end function
end program
