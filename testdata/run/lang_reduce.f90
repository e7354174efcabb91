! REDUCE. gfortran 12 lacks it; the expected output is that of flang 22.
module operations
  implicit none
  type :: bid
    integer :: price, bidder
  end type
contains
  pure integer function plus(x, y)
    integer, intent(in) :: x, y
    plus = x + y
  end function
  pure integer function digits_of(x, y)
    integer, value :: x, y
    digits_of = 10 * x + y
  end function
  pure type(bid) function higher(x, y)
    type(bid), intent(in) :: x, y
    higher = merge(x, y, x%price >= y%price)
  end function
  pure character(2) function ends(x, y)
    character(2), intent(in) :: x, y
    ends = x(1:1) // y(2:2)
  end function
end module

program user_reduction
  use operations
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  integer :: m(2,3), dim, i
  character(2) :: words(3)

  m = reshape([1, 2, 3, 4, 5, 6], [2,3]); words = ['ab', 'cd', 'ef']
  print row, 'whole', reduce(m, plus), reduce(m(:,3:1:-1), digits_of, ordered=.true.)
  print row, 'masked', reduce(m * 2, plus, m > 2), reduce(m, plus, m > 9, identity=-1)
  do dim = 1, 2
    print row, 'along', reduce(m, digits_of, dim, ordered=.true.), reduce(m, plus, dim, m > 4, 0)
  end do
  m(:,1) = reduce(m, plus, 2); print row, 'into itself', m
  print row, 'structures', reduce([(bid(mod(5 * i, 7), i), i = 1, dim + 2)], higher)
  print '(a)', reduce(words, ends)
end program
