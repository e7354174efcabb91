! Array constructors whose size or length shows only at run time, and structure constructors.
program constructors
  implicit none
  character(*), parameter :: row = '(a,*(1x,i0))', texts = '(*(a,"|"))'
  type :: item
    integer :: id = -1
    real :: weights(2) = 0.5
    character(3) :: code = 'new'
  end type
  integer :: i, j, n, zero, calls, m(2,2)
  integer(8) :: big
  integer, allocatable :: a(:)
  character(5) :: word
  character(:), allocatable :: list(:)
  type(item) :: items(3)

  n = 3; zero = 0; i = 42; calls = 0; m = reshape([1, 2, 3, 4], [2,2]); word = 'hello'
  print row, 'counted', [(i * i, i = 1, n)], i
  print row, 'triangle', [((10 * i + j, j = 1, i), -i, i = 1, n)]
  print row, 'downward', [(i, i = n, -n, -2)], [(big, big = 2_8**40, 2_8**40 + n, 2)]
  print row, 'empty', size([(i, i = 1, zero)]), size([integer ::]), [0, (i, i = n, 1), m(:zero,:), 9]
  print row, 'arrays', [m, transpose(m), m(2,:) * n, [[n], [n, n]]]
  print row, 'ragged', [(m(:i,i), pack(m, m > i), i = 1, 2)]
  print row, 'own limit', [(i, i = 1, size([(j, j = 1, n)]))], [(sum([(j, j = 1, i)]), i = 1, n)]
  print row, 'converted', [integer :: 1.9, -2.9d0, n, (3.5, 1.), real(m(:,1)) / 2]
  a = [(next(), i = 1, n)]; print row, 'each call once', sum(a), calls
  a = [(upto(i), i = 0, n)]; print row, 'results', a
  a = [(i, i = 1, 10000 * n)]; print row, 'long', size(a), a(size(a))
  a = [((j, j = 1, i), i = 1, 100 * n)]; print row, 'long and ragged', size(a), sum(a)
  m = reshape([m(2,2), m(1,2), m(2,1), m(1,1)], [2,2]); print row, 'own elements', m
  print '(*(l2))', [(mod(i, 2) == 0, i = 1, n), n > 2], [logical(1) :: n > 2, m(1,:) > 2]
  print '(*(f5.1))', [complex :: n, 2.5, (cmplx(i, -i), i = 1, n)]

  print texts, [word(:n), word(n:)], [(word(i:i+1), i = 1, n)]
  print texts, [character(n) :: 'a', word, (word(:i), i = 1, 4)]
  print texts, [character(2) :: (word(i:), i = 1, n)], [character(zero) :: word, 'x']
  print texts, [trim(word) // '!', '?' // word], [(repeat(achar(64 + i), n), i = 1, 2)]
  list = [character(n + 1) :: (word, i = 1, zero)]; print row, 'no strings', size(list), len(list)
  list = [(word, i = 1, zero)]; print row, 'no strings', size(list), len(list)
  list = [word(:n)]; list = [list, 'abc', list]; print texts, list
  print row, 'length', len([word(:n), word(2:n+1)])

  items = [item(), item(n, code=word), item(weights=[n, 2 * n], id=int(2.5), code='x')]
  print '(i3,2f4.1,1x,a,"|")', items
  items = [(item(items(i)%id, items(4 - i)%weights(2)), i = n, 1, -1)]
  print '(i3,2f4.1,1x,a,"|")', items
contains
  integer function next()
    calls = calls + 1
    next = calls
  end function
  pure function upto(last)
    integer, intent(in) :: last
    integer :: upto(last), k
    upto = [(k, k = 1, last)]
  end function
end program
