! RESHAPE, SPREAD, TRANSPOSE, PACK, UNPACK, MERGE and TRANSFER, on values known only at run time.
! gfortran 12 crashes on the absent arguments; flang 22 prints the expected output.
program rearranging
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))', texts = '(*(a,"|"))'
  type :: pair
    integer :: x, y
  end type
  integer :: a(6), m(2,3), r(3,2), i, dim, none, order(3), extents(2)
  integer(1) :: bytes(5)
  logical :: odd(2,3), yes
  character(2) :: words(4)
  character(:), allocatable :: text
  type(pair) :: pairs(3)

  a = [(i, i = 1, 6)]; m = reshape(a, [2,3]); odd = mod(m, 2) == 1 .neqv. m > 4
  none = 0; yes = .true.; order = [2, 3, 1]; extents = [2, 2]
  words = ['ab', 'cd', 'ef', 'gh']; pairs = [(pair(i, -i), i = 1, 3)]

  r = reshape(m * 2, [3,2]); print row, 'expression', r
  r = reshape(m(:,3:1:-1), [3,2]) + reshape(a(6:1:-1) * 10, [3,2]); print row, 'sections', r
  r = transpose(reshape(reshape(a + 1, [3,2]) * r, [2,3])); print row, 'twice', r
  print row, 'shorter', reshape(m + 1, extents), reshape(transpose(m), [4]), shape(reshape(a, [none, 2]))
  print row, 'padded', reshape(a(:2), [3,3], m(1,:2) * 10), reshape(a(:none), extents, [7]), reshape(a, [2], a(:none))
  print row, 'ordered', reshape([a, a], [2,3,2], order=order), reshape(a(:3), extents, [0], [2,1])
  print row, 'summed', sum(reshape(a * a, [2,3]), 2), sum(reshape(m + m, [3,2]), 1), maxloc(reshape(-m, [3,2]))
  print row, 'of components', reshape(pairs%y, [1,3]), reshape(pairs(3:1:-1), [2,1]), reshape(pairs%x + 1, [1,2])
  print row, 'vector subscripts', transpose(m([2, 1], order)), reshape(a(order) + 1, [1,3]), transpose(transpose(m(:,order)) + 1)
  print texts, reshape(words, extents, order=[2,1]), transpose(reshape(words // '.', extents))

  do dim = 1, 3
    print row, 'spread', shape(spread(m, dim, 2)), spread(m + 1, dim, 2), size(spread(m, dim, none))
  end do
  print row, 'outer product', spread(a(:2), 2, 3) * spread(a(4:), 1, 2), spread(a(2), 1, 3)
  print texts, spread(words(1) // 'x', 1, 2), spread(words(3:), 1, 2)

  print row, 'pack', pack(m, odd), pack(m, yes), size(pack(m, .not. yes)), pack(transpose(m), transpose(odd))
  print row, 'pack with vector', pack(m, odd, -a), pack(a(:none), yes, [1, 2])
  print row, 'unpack', unpack(a(6:1:-1), odd, 0), unpack(a * 10, odd, -m), unpack(a(:none), m > 9, m)
  m = unpack(pack(m, odd) * 2, odd(2:1:-1,:), m); print row, 'into itself', m
  print texts, pack(words, words > 'c'), unpack(words, odd(1,:), '--')
  print row, 'structures', pack(pairs, pairs%x /= 2), unpack(pairs, odd(2,:), pair(0, 0))
  print row, 'merge', merge(m, -m, odd), merge(0, a, yes), merge(1, 2, odd), merge(pairs, pairs(1), pairs%x > 2)
  print texts, merge(words, words(4:1:-1), words < 'd'), merge('yes', 'no ', yes)

  bytes = [1, 0, 0, 0, 2]
  print row, 'transfer', transfer(bytes, 0), size(transfer(bytes, a)), transfer(a(2:1:-1), bytes), transfer(a, a, 2)
  print row, 'structure', transfer(pairs(2), a), transfer(a, pairs(1)), transfer(a(::2), pairs, 1), size(transfer(a(:none), a))
  print row, 'real', transfer(real(a(1)), 0), nint(transfer(cmplx(a(2), a(3)), [0.])), transfer(transfer(a(:2), 0d0), a)
  text = repeat(' ', 3)
  print texts, transfer(words, text), transfer(words(1) // words(2), ['x']), transfer(words(4:2:-1), [text])
  call maybe(a); call maybe(a(:3), [8, 9], [2, 1], a)
contains
  subroutine maybe(x, pad, order, vector)
    integer, intent(in) :: x(:)
    integer, intent(in), optional :: pad(:), order(2), vector(:)
    print row, 'optional', reshape(x, [2,2], pad, order), pack(x, x > 2, vector)
  end subroutine
end program
