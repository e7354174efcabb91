! A Monte Carlo estimate from arrays of random numbers.
program chance
  implicit none
  integer, parameter :: n = 100000
  real(8) :: x(n), y(n)
  real :: walk(n)
  integer :: step, hits, above
  hits = 0
  above = 0
  do step = 1, 300
    call random_number(x)
    call random_number(y)
    call random_number(walk)
    hits = hits + count(x**2 + y**2 < 1)
    above = above + count(walk > 0.25)
  end do
  print '(2f6.2)', 4d0*hits/(300d0*n), above/(300d0*n)
end program
