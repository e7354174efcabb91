! Under WHERE an elemental operation is done only for the elements of the mask, in subscripts too.
! Other functions see whole arguments.
program where_masks_operands
  implicit none
  integer :: k(4), b(10), r(4), m(2, 4), i, calls
  k = [0, 5, 0, 2] + command_argument_count()
  b = [(10*i, i = 1, 10)]
  r = 0
  where (k /= 0) r = b(tenth(k))
  print '(*(i4))', r
  where (k /= 0) b(tenth(k)) = k
  print '(*(i4))', b
  where (k == 0)
    r = -1
  elsewhere (b(tenth(k)) == 5)
    r = b(b(tenth(k)) + 1)
  elsewhere
    r = sum(b(plus_one(k)))
  end where
  print '(*(i4))', r
  r = k
  where (r /= 0) r(mod(10, r + r/2) + 1) = [1, 2, 3, 4]
  print '(*(i4))', r
  m = 0
  forall (i = 1:2)
    where (k /= 0) m(i, :) = m(3 - i, :) + i*b(tenth(k))
  end forall
  print '(*(i4))', m
  i = k(1)
  where (k > 5) r = k + abs(10/i) + mod(10, i)
  where (k == 0) r = r(4)/(i + 1) + merge(10/i, 1, i /= 0)
  where (k == 5) k = k + 10/k(2)
  print '(*(i4))', r, k
  k(2) = 5
  r = 0
  calls = 0
  where (k /= 0) r = counted(counted(10/k))
  print '(*(i4))', r, calls
  calls = 0
  where (k /= 0) r = cshift(counted(k), 2)
  print '(*(i4))', r, calls
contains
  elemental integer function tenth(k)
    integer, intent(in) :: k
    if (k == 0) error stop 1
    tenth = 10/k
  end function
  elemental integer function plus_one(k)
    integer, intent(in) :: k
    plus_one = k + 1
  end function
  impure elemental integer function counted(k)
    integer, intent(in) :: k
    calls = calls + 1
    counted = k + 1
  end function
end program
