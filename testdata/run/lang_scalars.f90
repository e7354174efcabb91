! Operators, conversions and character assignment, on values known only at run time.
program scalars
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))', reals = '(a,*(1x,f0.3))', flags = '(a,*(l2))', texts = '(*(a,"|"))'
  integer :: i, j, k(4)
  integer(1) :: b
  integer(2) :: h
  integer(8) :: w
  real :: x, nan
  real(8) :: d
  complex :: z
  complex(8) :: y
  logical(1) :: yes
  logical(8) :: no
  character(6) :: s
  character(0) :: none
  character(3) :: list(3)

  i = -7; j = 2; b = -100; h = 300; w = 3000000000_8; k = [-2, -1, 0, 3]
  print row, 'integers', i / j, mod(i, j), modulo(i, j), modulo(-i, -j), b * h, w * i, -i ** j, sign(j, i), dim(i, j)
  print row, 'powers', j ** k, (-1) ** k, 1 ** k, k ** j, k ** 3, 2_8 ** (20 * j), b ** 1_1
  x = -2.5; d = 0.1d0
  print row, 'rounding', int(x), nint(x), floor(x), ceiling(x), nint(-x, 8), int(w * d, 8), nint(0.49999997 * j / 2)
  print reals, 'reals', x ** j, x ** i * 1000, 4. ** x * 100, mod(x, 2.), modulo(x, 2.), anint(x), aint(x), i / j * x
  z = (3, 4); y = (1, -2)
  print reals, 'complex', z * y, z / y, z ** j, 100 * y ** (-j), abs(z), sqrt(z), x * z, j - z, conjg(y)
  z%im = x; y = i; x = z; j = z; print reals, 'parts', z, y%re, x, real(j)
  z = cmplx(1e30, 1e30); print reals, 'no overflow', real(z / z)
  nan = 0; nan = nan / nan; yes = .true.; no = .false.
  print flags, 'comparisons', nan == nan, nan /= nan, nan < x, nan >= x, y == i, z /= y, w > h, real(d) == d
  print flags, 'logical', yes .and. no, yes .or. no, yes .eqv. no, yes .neqv. no, .not. no, logical(yes, 4)
  print row, 'bits', ishft(b, 1), ishft(b, -1), shifta(b, j), shiftl(i, 29 + j), shiftr(i, 29 + j), ishftc(h, -j), ibits(i, 1, j)
  print row, 'counts', popcnt(b), leadz(h), trailz(w), maskl(j, 1), maskr(j - 3), dshiftl(i, j, 4), merge_bits(i, j, 6), not(h)

  s = 'ab'; none = s; print texts, s, none, s(j:j-1), s(:1) // none // s(2:j)
  s = 'abcdefgh'; s(2:) = s; print texts, s
  s(:4) = s(j:); print texts, s
  s = s(4:) // s(:j); print texts, s
  s = ' a b'; print texts, adjustl(s), adjustr(s), trim(s), repeat(s(2:j), j), char(iachar(s(2:2)) + j), max(s, 'b')
  print row, 'searches', len_trim(s), index(s, ' '), index(s, ' ', yes), index(s, none), scan(s, 'ba', yes), verify(s, ' a')
  print flags, 'padded', s == ' a b', s < ' a b' // achar(1), none == ' ', s > ' a', llt(s, 'A'), char(200 + j) > s
  list = ['a  ', ' b ', '  c']
  print texts, adjustl(list), list // list(2), achar(64 + k + j)
  print row, 'elemental', len_trim(list), index(list, ' ', [.true., .false., .true.]), ichar(list(:)(j:j))
  call mvbits(i, 0, 3, k(4), j); print row, 'mvbits', k(4)
end program
