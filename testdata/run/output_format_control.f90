! Repeats, reversion, positions and nonadvancing output.
program format_control
  implicit none
  character(20) :: chosen = '(2(i2, "-"))  rest'
  integer :: i

  print '(3i3)', (i, i = 1, 7)
  print '("head", 2(1x, i1, 2(a)))', (i, 'x', 'y', i = 1, 5)
  print '(*(i0, :, ", "))', (i, i = 1, 4)
  print '(i2, " then", i2, " never")', 1
  print '(a, /, a, 2/, a)', 'one', 'two', 'four'
  print '(t5, a, t1, a, tr6, a, tl2, a, 5x)', 'e', 'a', 'hi', 'H'
  print '()'
  print chosen, 1, 2, 3
  print 10, 3, 'labelled'
10 format (i2, 1x, a)
  write (*, '(a, 2x)', advance='no') 'left'
  write (*, '(t2, a)', advance='no') 'middle'
  print *, 'right'
  write (*, '(f5.1)', round='down', decimal='comma', sign='plus') 1.99
end program
