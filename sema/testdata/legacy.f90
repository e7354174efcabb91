! Implicit typing, DATA, statement functions, labels and procedures as arguments.
program legacy
  implicit double precision (d), character*4 (c)
  parameter (n = 3)
  dimension table(n, n), d(0:n)
  integer mask, primes(3) /2, 3, 5/
  character*8 words(2), short*2, initial
  type point
    integer :: x, y(2)
  end type
  type(point) :: corners(2)
  external apply, half
  intrinsic dsqrt, sin
  data ((table(i, j), i = 1, j), j = 1, n) /6*1.5/, mask /z'ff'/
  data d /0, 3*1/, words(1)(2:3), words(2) /'ab', 'longer than eight'/
  data corners%x, corners(2)%y(1) /1, 2, 3/
  square(x) = x*x + offset
  hypotenuse(x, y) = sqrt(square(x) + square(y))
  initial(c) = c(1:1)
  offset = 0
  do 10 i = 1, n
    do 10 j = 1, n
      if (j > i) go to 10
      total = total + hypotenuse(table(j, i), 1.0)
10 continue
  go to (20, 30) mask
20 call apply(sin, table(1, 2))
30 call apply(half, table)
  print 40, initial('word'), twice()
40 format (a, f5.1)
contains
  function twice()
    twice = 2*square(total)
  end function
end program
subroutine apply(f, a)
  dimension a(1)
  a(2) = f(a(1))
end subroutine
function half(x)
  half = x/2
end function
