! Constant expressions that depend on the index of an implied DO, and large ones that stay small.
program fold_implied_do
  implicit none
  integer :: i, j
  real :: grid(-1:2, 5, 3:2)
  character(6) :: line
  character(*), parameter :: word = 'fold'
  integer, parameter :: triangle(*) = [((i*j, j = 1, i), i = 1, 3)]
  integer, parameter :: down(*) = [(i, i = 10, 1, -4), (i, i = 1, 0)]
  integer, parameter :: bounds(*) = [(lbound(grid, i), ubound(grid, i), size(grid, i), i = 1, rank(grid))]
  integer, parameter :: lengths(*) = [(len(line(i:)), size(grid(:i, 1, :), 1), i = 1, 2)]
  integer, parameter :: sums(*) = [(sum(triangle(:i)), i = 1, size(triangle))]
  character(2), parameter :: pairs(*) = [(word(i:i + 1), i = 1, len(word) - 1)]
  character(3), parameter :: padded(*) = [character(3) :: (repeat('x', i), i = 0, 4, 2)]
  integer, parameter :: ones(50000) = 1
  integer, parameter :: total = sum(3*ones - 1), last = maxloc(ones, 1, back=.true.)
  integer(8), parameter :: squares = sum([(int(i, 8)**2, i = 1, 20000)])

  print '(*(1x, i0))', triangle
  print '(*(1x, i0))', down
  print '(*(1x, i0))', bounds
  print '(*(1x, i0))', lengths
  print '(*(1x, i0))', sums
  print '(*(a, "|"))', pairs, padded
  print '(*(1x, i0))', total, last, squares
  print '(*(1x, i0))', sum([(int(i, 8)**2, i = 1, 20000)]), len_trim(repeat('ab', 50000))
end program fold_implied_do
