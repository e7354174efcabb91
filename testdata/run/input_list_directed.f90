! List-directed input: separators, null values, repeat counts, and values that span records.
implicit none
character(40) :: lines(3)
character(8) :: words(4)
integer :: n(6), status, i, count
integer(1) :: small
integer(8) :: large
real :: x(4)
real(8) :: d
complex :: z(3)
logical :: flags(4)
type point
  integer :: id
  real :: at(2)
  character(3) :: tag
end type
type(point) :: points(2)

n = -1
lines = [character(40) :: ' ,2 , , 2*7', '', '  / 9']
read (lines, *) n
print '(6i3)', n
n = -1
lines = [character(40) :: '1', ',2,', ',2* 6']
read (lines, *) n
print '(6i3)', n

lines = [character(40) :: 'bare "it''s" ''a''''b''', '2*"x, y"', '']
read (lines, *) words
print '(4("[", a, "]"))', words

lines = [character(40) :: '(1.5,-2) 2*( 3e1 ,', ' 4 )', '']
read (lines, *) z
print '(6f6.1)', z
lines(1) = '(nan(1), NaN())'
read (lines(1), *) z(1)
print '(2f4.0)', z(1)

lines(1) = 'T .false. true .F'
read (lines(1), *) flags
print '(4l2)', flags

lines(1) = '1,5;-,25e1 ; 3 1+2'
read (lines(1), *, decimal='comma') x
print '(4f7.2)', x

lines(1) = '-128 9223372036854775807 0.1d0'
read (lines(1), *) small, large, d
print '(i0, 1x, i0, 1x, l1)', small, large, d == 0.1d0

! An item may depend on an earlier one.
n = 0
lines(1) = '3 10 20 30 40'
read (lines(1), *) count, (n(i), i = 1, count)
print '(6i3)', n
read (lines(1), *) count, n(count:1:-1)
print '(6i3)', n
read (lines(1), *) n([6, 1]), n(2:4:2)
print '(6i3)', n

lines = [character(40) :: '1 0.5 1.5 abc', '2 2.5 3.5 de', '7 8']
read (lines, *) points, points%id
print '(i2, 2f4.1, 1x, a, "|")', points

! The variable of an implied DO tells how far the input went.
lines(1) = '5 6 7'
read (lines(1), *, iostat=status) (n(i), i = 1, 6)
print '(l1, i2)', is_iostat_end(status), i
lines(1) = '5 x 7'
read (lines(1), *, err=10) n(1:3)
print '(a)', 'not reached'
10 read (lines(1), *, end=20) words
print '(a)', 'not reached'
20 lines(1) = '128'
read (lines(1), *, iostat=status) small
print '(l1)', status > 0
end
