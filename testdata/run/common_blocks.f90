! Scopes that divide a common block differently, and BLOCK DATA.
module shared
  implicit none
  integer :: row(4)
  common /grid/ row
end module

block data
  implicit none
  integer :: cells(2, 2), count
  real(8) :: scale
  common /grid/ cells /mixed/ count, scale
  data cells/1, 2, 3, 4/, scale/0.5d0/
end block data

subroutine reverse()
  use shared, only: row
  implicit none
  integer :: same(4), blank(3)
  common /grid/ same
  common blank
  same = row(4:1:-1)
  blank = [7, 8, 9]
end subroutine

program main
  use shared
  implicit none
  integer :: first, n
  real(8) :: x
  common first /mixed/ n, x
  call reverse()
  print '(5(i0, 1x), f3.1)', row, first, x
end program
