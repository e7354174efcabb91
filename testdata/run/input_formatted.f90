! The edit descriptors on input, and nonadvancing input.
use iso_fortran_env, only: iostat_end, iostat_eor
implicit none
character(40) :: line
character(4) :: a, b, piece
character :: letter
character(:), allocatable :: whole
integer :: n(4), unit, status, got
real :: x(4)
real(8) :: up, down
complex :: z
logical :: p, q

line = ' 1 2-3   1 2 +4'
read (line, '(i4, i3, bz, i5, bn, i3)') n
print '(4i5)', n
line = '12345 1.5e2  125-1   2.5'
read (line, '(f5.2, e6.1, 2p, f7.1, f6.0)') x
print '(4f10.3)', x
line = '101 17 fF'
read (line, '(b3, o3, z3, t1, i1)') n
print '(4i4)', n
line = 'abcdefgh'
read (line, '(a6, tl3, a2)') a, b
print '(4a)', a, '|', b, '|'
line = '  .true.F 1,5-2,0'
read (line, '(l8, g1.0, dc, 2f4.1)') p, q, z
print '(2l2, 2f5.1)', p, q, z
line = ' -Inf  NaN'
read (line, '(2f5.0)') x(1:2)
print '(2l2)', x(1) < -huge(x), x(2) /= x(2)
line = '0.1'
read (line, '(ru, f3.0)') up
read (line, '(f3.0)', round='down') down
print '(l1)', up == nearest(down, 1d0)
line = '41'
read (line, '(z2 /)') letter
print '(a, z3, z9)', letter, letter, 1.0
line = '0x1F'
read (line, *, iostat=status) up
print '(l1)', status > 0

open (newunit=unit, status='scratch')
write (unit, '(a)') '1 2', '3 4', '', 'a line of some length', 'ab', 'abcd'
rewind (unit)
read (unit, '(i1, 1x, i1)') n
print '(4i2)', n
read (unit, '()')
whole = ''
do
  read (unit, '(a)', advance='no', size=got, iostat=status) piece
  whole = whole // piece(:got)
  if (status == iostat_eor) exit
end do
print '(a, i3)', whole, len(whole)
read (unit, '(a)', advance='no', eor=10, size=got) piece
print '(a)', 'not reached'
10 print '(2a, i2)', piece, '|', got
read (unit, '(a2)', advance='no') a
read (unit, '(t2, a1)') b
print '(4a)', a, '|', b, '|'
read (unit, '(a)', iostat=status) a
print '(l1)', status == iostat_end
rewind (unit)
read (unit, '(a)', pad='no', iostat=status) line
print '(l1)', status /= 0
close (unit)
end
