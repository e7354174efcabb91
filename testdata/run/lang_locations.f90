! MAXLOC, MINLOC and FINDLOC, and the inquiries about bounds.
! gfortran 12 is wrong on two lines that have MASK and BACK; flang 22 prints the expected output.
program locations
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  integer :: m(0:2,-1:2), dim, none, k, least(3)
  integer, allocatable :: d(:,:)
  logical :: back, no
  real :: x(4), nan
  complex :: z(3)
  character(3) :: words(4)

  m = reshape([3, 9, 1, 9, 1, 4, 2, 9, 9, 1, 5, 1], shape(m)); none = 0; no = .false.
  do k = 0, 1
    back = k == 1
    print row, 'whole', maxloc(m, back=back), minloc(m, back=back), findloc(m, 9, back=back), findloc(m, 7, back=back)
    print row, 'masked', maxloc(m, m < 9, back=back), minloc(m, no, back=back), findloc(m, 1, m(2:0:-1,:) > 2, back=back)
    do dim = 1, 2
      print row, 'along', maxloc(m, dim, back=back), minloc(m, dim, m > 4, 1, back), findloc(m, 9, dim, back=back)
    end do
  end do
  print row, 'expression', maxloc(-abs(m - 4)), minloc(transpose(m)), maxloc(sum(m, 1)), findloc(cshift(m, 1), 4)
  print row, 'section', maxloc(m(2:0:-1,::2)), minloc(m(1,:), 1), maxloc(m([2, 0], 1), kind=8)
  print row, 'empty', maxloc(m(:none-1,:)), minloc(m(:none-1,:), 1), findloc(m(0,1:none), 1), size(maxloc(m(:none-1,:), 2))
  least = -huge(1); print row, 'least integers', maxloc(least), minloc(-least), maxloc(least, back=.true.)
  print row, 'used as subscripts', m(maxloc(m(:,0), 1) - 1, minloc(m(0,:)) - 2)

  nan = 0; nan = nan / nan
  x = [nan, 2., nan, -1.]; print row, 'some NaNs', maxloc(x), minloc(x), findloc(x, nan), findloc(x, 2)
  x = nan; print row, 'only NaNs', maxloc(x), minloc(x, [no, no, .true., .true.])
  z = [(1, 2), (2, 0), (1, 2)]; print row, 'complex', findloc(z, (1, 2), back=.true.), findloc(z, 2)
  words = ['b  ', 'abc', 'ca ', 'b  ']
  print row, 'strings', maxloc(words), minloc(words), findloc(words, 'b', back=.true.), minloc(words(:)(2:) // 'x')
  print row, 'logical', findloc(m > 8, .true.), findloc(m(0,:) > 2, no, 1)
  call maybe(m); call maybe(m, m < 9, .true., 2)

  do dim = 1, 2
    print row, 'bounds', lbound(m, dim), ubound(m, dim), size(m, dim), lbound(m(:,:), dim), ubound(m + 1, dim)
  end do
  allocate(d(5:none, -3:-2))
  print row, 'empty bounds', lbound(d), ubound(d), size(d, kind=8), size(shape(none))
contains
  subroutine maybe(a, mask, back, dim)
    integer, intent(in) :: a(:,:)
    logical, intent(in), optional :: mask(:,:), back
    integer, intent(in), optional :: dim
    print row, 'optional', maxloc(a, mask=mask), minloc(a, 1, mask), size(a, dim), merge(1, 0, present(back))
  end subroutine
end program
