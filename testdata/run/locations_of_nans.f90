! If every selected element is a NaN, MAXLOC and MINLOC give the first, even with BACK and at any level of optimization.
program locations_of_nans
  implicit none
  real :: a(4), zero
  real(8) :: m(2, 3)
  logical :: back
  zero = command_argument_count()
  back = zero == 0
  a = zero/zero
  m = a(1)
  print '(*(i2))', maxloc(a, 1, back=.true.), minloc(a, back=back), maxloc(a, mask=[.false., .true., .true., .false.], back=back)
  m(2, :2) = 1
  print '(*(i2))', maxloc(m, 2, back=back), minloc(m, 1, back=back), maxloc(m, back=back), minloc(m(:1, :), back=back)
end program
