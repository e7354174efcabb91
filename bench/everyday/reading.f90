! A table of numbers, read from a file by list, by format and by way of a line.
program reading
  implicit none
  integer, parameter :: rows = 40000
  character(80) :: line
  real(8) :: x, y, total
  integer :: table, i, key, round
  open (newunit=table, status='scratch')
  write (table, '(i8, 1x, f12.5, 1x, es24.16)') (i, i/7d0, 1d0/i, i=1, rows)
  total = 0
  do round = 1, 9
    rewind (table)
    do i = 1, rows
      select case (mod(round, 3))
      case (0)
        read (table, *) key, x, y
      case (1)
        read (table, '(i8, 1x, f12.5, 1x, es24.16)') key, x, y
      case default
        read (table, '(a)') line
        read (line, *) key, x, y
      end select
      total = total + key*y + x
    end do
  end do
  print '(es16.8)', total
end program
