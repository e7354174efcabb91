! Loops, branches and the older forms of both.
program control
  implicit integer (a-h, s), real*8 (x-z)
  character(*), parameter :: row = '(a,*(1x,i0))'
  dimension hits(4), grid(3,3)
  integer(1) :: small
  integer(8) :: large
  character*4 word
  square(k) = k * k
  xmean(y, z) = (y + z) / square(2) * 2

  n = 3; count = 0
  do i = 1, n
    n = 10; count = count + 1
  end do
  print row, 'trips are fixed', count, i
  do i = 5, n - 9
    count = 0
  end do
  print row, 'no trips', count, i
  step = -4
  do i = n, -n, step
    count = count + i
  end do
  print row, 'downward', count, i
  count = 0
  do small = -120, 110, n
    count = count + 1
  end do
  do large = 2_8**40, 2_8**40 + n, 5
    count = count + 100
  end do
  do i = -2000000000, 1000000000, n * 100000000
    count = count + 1000
  end do
  print row, 'wide ranges', count, small, large, i

  count = 0
  do 10 i = 1, 3
    do 10 j = 1, i
      if (j == 2) go to 10
      count = count + j
10 continue
  do 20, while (count < 20)
    count = count * 2
20 end do
  print row, 'labelled', count, i, j
  rows: do i = 1, 5
    j = 0
    do
      j = j + 1
      if (j > i) cycle rows
      if (i * j == 6) exit rows
    end do
  end do rows
  print row, 'named', i, j

  grid = 0; i = -1
  do concurrent (i = 1:3, j = 3:1:-2, i /= j)
    if (i == 2 .and. j == 1) cycle
    block
      integer :: own(i)
      own = j
      grid(i,j) = sum(own)
    end block
  end do
  print row, 'concurrent', grid, i

  hits = 0
  do i = -3, 12
    select case (i)
    case (:-2, 11:); hits(1) = hits(1) + 1
    case default; hits(2) = hits(2) + 1
    case (0, 2, 4:6); hits(3) = hits(3) + 1
    case (9:8, 10); hits(4) = hits(4) + 1
    end select
  end do
  print row, 'cases', hits
  do i = 1, 4
    word = 'az  m   mm  zulu'(4*i-3:4*i)
    select case (word)
    case ('m'); print '(a)', 'exactly m'
    case ('a':'l'); print '(a)', 'early'
    case ('n':); print '(a)', 'late'
    end select
    select case (i > 3)
    case (.true.); print '(a)', 'last'
    end select
  end do
  print '(i0,f4.1)', square(square(n) + 1), xmean(1d0, 2d0)
  if (n > 0) go to 30
  error stop 'not reached'
30 continue
end program
