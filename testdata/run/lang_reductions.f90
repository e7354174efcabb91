! Reductions, whole and along a dimension that is known only at run time.
program reductions
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))', reals = '(a,*(1x,f0.2))', flags = '(a,*(l2))'
  integer :: c(2,3,5), m(2,3), i, dim, none
  integer(1) :: bytes(3)
  logical :: odd(2,3,5), no
  real :: x(2,3), nan, inf
  real(8) :: far(2)
  complex :: z(2,2)
  character(2) :: words(2,2)

  c = reshape([(mod(7 * i, 11) - 3, i = 1, 30)], shape(c)); odd = mod(c, 2) /= 0
  m = c(:,:,1); none = 0; no = .false.
  print row, 'whole', sum(c), product(m), maxval(c), minval(c), count(odd), iall(m + 8), iany(m), iparity(c)
  print row, 'masked', sum(c, odd), maxval(c, c < 0), minval(c, c > 99), sum(c, no), product(m, mask=.not. no)
  do dim = 1, 3
    print row, 'sum', shape(sum(c, dim)), sum(c, dim, odd)
    print row, 'extremes', maxval(c, dim, odd), minval(c(:,3:1:-2,::2), dim)
    print row, 'bits', iany(c, dim, odd), count(odd, dim, kind=1)
    print flags, 'logical', all(odd, dim), any(c > 6, dim), parity(odd, dim)
    print row, 'empty', sum(c(:,:none,:2), dim), size(product(c(:,:none,:), dim)), count(odd(:none,:1,:1), dim)
  end do
  print row, 'first', sum(c, 1), maxval(c, 1, odd)
  print row, 'middle', sum(c * 2, 2), product(c, 2, odd)
  print row, 'last', sum(c, 3), minval(c, 3, no), iall(c, 3), count(odd, 3)
  print row, 'nested', sum(maxval(c, 3), 1), maxval(sum(abs(c), 2), 2), sum(sum(c, 1) * sum(c, 1), 2)
  print row, 'shifted', sum(cshift(c, 1) * c, 2), sum(eoshift(m, 1) * m, dim=2), sum(cshift(m, 1) * m, 1)
  print row, 'vector', sum(m(1,:), 1), maxval(m(:,2), dim - 3), count(odd(1,1,:), 1)
  bytes = [100_1, -127_1, 27_1]; print row, 'kind 1', sum(bytes), maxval(bytes(:none)), minval(bytes)
  print flags, 'nothing', all(odd(:none,:,:)), any(odd(:none,:,:)), parity(odd(:none,:,:))

  x = m; inf = huge(x); inf = inf * 2; nan = inf - inf
  print reals, 'real', sum(x), product(x, 2), maxval(-abs(x)), minval(x, 1), norm2(x(:,1)), norm2(x, 2)
  x(1,1) = nan; x(:,2) = nan
  print reals, 'with NaNs', maxval(x), minval(x), maxval(x, 2), minval(x(:,::2), 1)
  print flags, 'only NaNs', maxval(x, 1) /= maxval(x, 1), minval(x(:,2)) /= minval(x(:,2))
  print flags, 'no reals', maxval(x(:none,1)) == -huge(x), minval(x, no) == huge(x)
  x = -inf; print flags, 'infinite', maxval(x) == -inf, minval(-x) == inf
  far = [3d200, 4d200]; print reals, 'scaled', norm2(far) / 1d200
  z = cmplx(m(:,:2), m(:,2:))
  print reals, 'complex', sum(z), product(z), product(z, 2), sum(z, 1, m(:,:2) > 0)
  words = reshape(['pa', 'b ', 'zz', 'ab'], [2,2])
  print '(*(a,"|"))', maxval(words), minval(words), maxval(words, 2), minval(words // 'x', 1, words > 'az')
  print row, 'no strings', ichar(maxval(words(:none,1)(1:1))), len(minval(words(:none,1)))

  print row, 'dot product', dot_product(m(1,:), m(2,3:1:-1)), dot_product(m(1,:none), m(2,:none))
  print reals, 'conjugated', dot_product(z(:,1), z(:,2)), dot_product(m(:,1), z(:,1))
  print row, 'matmul', matmul(m, c(1,:,:)), matmul(m(:,1), m), matmul(m, m(1,:)), matmul(transpose(m), m)
  print row, 'chained', matmul(matmul(m, transpose(m)) + 1, m), matmul(m(:,:none), c(1,:none,:2))
  print row, 'long inner', matmul(c(1,:,:), transpose(c(2,:,:))), matmul(transpose(m), m(:,2))
  print reals, 'mixed', matmul(z, m(:,:1)), matmul(m, [0.5d0, 1d0, 2d0])
  print flags, 'logical', dot_product(odd(1,:,1), odd(2,:,1)), matmul(odd(:,:,1), odd(1,:,:2))
  call maybe_masked(m); call maybe_masked(m, m > 0)
contains
  subroutine maybe_masked(a, mask)
    integer, intent(in) :: a(:,:)
    logical, intent(in), optional :: mask(:,:)
    print row, 'optional mask', sum(a, mask=mask), minval(a, 2, mask), product(a, 1, mask)
  end subroutine
end program
