! Sequential, direct and stream files, formatted and not, and moving about in them.
implicit none
character(12) :: text
integer :: unit, status, i, n, length, at
real(8) :: big(20000), back(20000)
complex :: z
type pair
  integer(1) :: small
  real(8) :: wide
end type
type(pair) :: pairs(2)

open (newunit=unit, file='lines.txt', status='replace')
write (unit, '(i0)') (i, i = 1, 5)
backspace (unit)
backspace (unit)
read (unit, *) n
write (unit, '(a)', advance='no') 'last'
close (unit)
open (newunit=unit, file='lines.txt', position='append')
write (unit, '(a)') 'appended'
rewind (unit)
call show(unit)
backspace (unit)
backspace (unit)
backspace (unit)
endfile (unit)
rewind (unit)
call show(unit)
close (unit, status='delete')

big = [(i, i = 1, size(big))]
open (newunit=unit, status='scratch', form='unformatted')
write (unit) 1, 'two', (3.0, 4.0)
write (unit) big, big(::2) + 1
write (unit)
write (unit) [pair(1, 2), pair(3, 4)]
backspace (unit)
backspace (unit)
backspace (unit)
read (unit) back
read (unit)
read (unit) pairs
print '(l1, 2(i2, f4.1))', all(back == big), pairs
rewind (unit)
read (unit) n, text(1:3), z
print '(i1, a4, 2f4.1)', n, text(1:3), z
backspace (unit)
read (unit, iostat=status) back
print '(l1)', status > 0
close (unit)

inquire (iolength=length) n, z, text, big(1:3)
print '(i0)', length
open (newunit=unit, status='scratch', access='direct', recl=length)
do i = 5, 1, -2
  write (unit, rec=i) i * i
end do
read (unit, rec=3) n
inquire (unit, nextrec=at)
write (unit, rec=1, iostat=status) big
print '(2i2, l2)', n, at, status > 0
close (unit)

open (newunit=unit, status='scratch', access='direct', form='formatted', recl=5)
write (unit, '(i3)', rec=2) 20, 30
write (unit, '(a)', rec=1) 'first'
read (unit, '(a5 / i3 / i5)', rec=1) text, n, i
print '(a, 2i3)', trim(text), n, i
close (unit)

open (newunit=unit, status='scratch', access='stream')
write (unit) 'abcdef', 7
write (unit, pos=3) 'XY'
read (unit, pos=1) text(1:6), n
inquire (unit, pos=at, size=length)
read (unit, iostat=status) n
print '(a, 2i3, l2)', text(1:6), at, length, is_iostat_end(status)
close (unit)

open (newunit=unit, status='scratch', access='stream', form='formatted')
write (unit, '(a)') 'one'
inquire (unit, pos=at)
write (unit, '(a)') 'two' // new_line('a') // 'three'
read (unit, '(a)', pos=at) text
print '(a)', trim(text)
write (unit, '(a)', pos=at) 'end'
rewind (unit)
call show(unit)
close (unit)

! An implied DO that amounts to a section still sets its variable.
open (newunit=unit, status='scratch', form='unformatted')
n = 9
write (unit) (big(i), i = n, 1, -2), (big(i + n), i = 1, 2), (big(i), i = 1, 0)
rewind (unit)
read (unit) (back(i), i = 2, 14, 2)
print '(7f5.1, i3)', back(2:14:2), i
close (unit)

! A unit that was never opened has a file all the same.
write (31, *) 42
rewind 31
read (31, *) n
close (31, status='delete')
print '(i0)', n

contains

subroutine show(unit)
  integer, intent(in) :: unit
  character(12) :: line
  do
    read (unit, '(a)', end=10) line
    write (*, '(2a)', advance='no') trim(line), ';'
  end do
10 print '(a)', '.'
end subroutine
end
