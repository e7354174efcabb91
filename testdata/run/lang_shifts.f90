! CSHIFT and EOSHIFT, alone and within each other.
! flang 22 crashes on the absent DIM; gfortran 12 prints the expected output.
program shifts
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))'
  type :: pair
    integer :: x, y
  end type
  integer :: a(5), b(5), m(3,4), r(3,4), c(2,2,2), i, k, dim, none
  integer(8) :: far
  logical :: flags(3)
  complex :: z(2)
  character(2) :: words(3)
  type(pair) :: pairs(3)

  a = [(i, i = 1, 5)]; m = reshape([(i, i = 1, 12)], [3,4]); c = reshape(m, [2,2,2]); none = 0
  do k = -6, 7, 2
    b = cshift(a, k) + 10 * eoshift(a, k); print row, 'vector', b
    b = cshift(eoshift(a, 2, -1), k) + 10 * eoshift(cshift(a, -1), k, 9); print row, 'nested', b
    b = cshift(cshift(a, k) * a + cshift(a, 1), 2); print row, 'twice', b
  end do
  far = 5_8**20 + 1; print row, 'far', cshift(a, far), cshift(a, -far)
  do dim = 1, 2
    r = cshift(m, -1, dim) + 100 * eoshift(m, 1, 7, dim); print row, 'along', r
    r = cshift(cshift(m, 1), 1, dim); print row, 'inner seam', r
    r = eoshift(cshift(m, 1, dim), -1); print row, 'outer seam', r
  end do
  r = cshift(m, 1, 1) + cshift(m, -1, 1) + cshift(m, 1, 2) + cshift(m, -1, 2) - 4 * m; print row, 'stencil', r
  r = cshift(eoshift(m, 1, dim=1), 1, 2); print row, 'corner', r
  r = cshift(m, [1, -1, 0, 5]); print row, 'each column', r
  r = cshift(cshift(m, 1), m(1,:)); print row, 'each column of a shift', r
  r = eoshift(cshift(m, 1), a(:3) - 2, -a(:3), 2); print row, 'each row', r
  r = eoshift(m, -1, cshift(a(:4), 1)); print row, 'shifted boundary', r
  r = eoshift(m, 1, cshift(a(:3), 1), 2); print row, 'shifted boundary', r
  r = cshift(transpose(cshift(transpose(m), 1)), 1); print row, 'transposed', r
  r = cshift(spread(cshift(a(:3), 1), 2, 4), 1) + reshape(cshift([m], 2), [3,4]); print row, 'rearranged', r
  print row, 'rank 3', cshift(c, c(:,:,1), 2), eoshift(c, 1, -c(1,:,:), 3)
  print row, 'sections', cshift(m(3:1:-1,::2), 1), eoshift(a([5, 1, 3]), -1)
  print row, 'empty', size(cshift(a(:none), 3)), size(eoshift(m(:,:none), 1)), size(cshift(m(:none,:), a(:4)))
  a = cshift(a, 2); m = eoshift(m, 1, m(1,:)); print row, 'in place', a, m
  a = cshift(a, a(1)); print row, 'own amount', a

  flags = .true.; print '(*(l2))', eoshift(flags, 1), eoshift(.not. flags, -2, flags(1))
  z = (1, 2); print '(*(f4.1))', eoshift(z, -1), eoshift(real(z), 1)
  words = ['ab', 'cd', 'ef']
  print '(*(a,"|"))', cshift(words, 1), eoshift(words, 1), eoshift(words // '!', -1, 'new')
  words = eoshift(words, -1, words(3)); print '(*(a,"|"))', words
  pairs = [(pair(i, -i), i = 1, 3)]
  print row, 'structures', cshift(pairs, -1), eoshift(pairs, 2, pair(0, 9)), cshift(pairs%y, 1)
  call maybe(c(:,:,1)); call maybe(c(:,:,1), 2)
contains
  subroutine maybe(x, dim)
    integer, intent(in) :: x(:,:)
    integer, intent(in), optional :: dim
    print row, 'optional', cshift(x, 1, dim), eoshift(x, 1, -1, dim)
  end subroutine
end program
