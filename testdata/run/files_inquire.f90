! OPEN's specifiers, as INQUIRE reports them.
implicit none
character(12) :: s(8)
logical :: exists, opened, named
logical(1) :: small
integer :: unit, number, status
integer(8) :: length, bytes

inquire (file='notes.txt', exist=exists, opened=opened, number=number, size=bytes, access=s(1), direct=s(2))
print '(2l2, 2i3, 2(1x, a))', exists, opened, number, bytes, trim(s(1)), trim(s(2))
open (10, file='notes.txt', status='old', iostat=status)
print '(l1)', status > 0

open (10, file='notes.txt  ', status='NEW', action='write', recl=30, delim='quote', decimal='comma', sign='plus', &
      round='up', blank='zero', pad='no')
write (10, '(f4.1)') 1.21
flush (10)
inquire (file='./notes.txt', opened=small, number=number, recl=length, size=bytes)
print '(l2, 3i3)', small, number, length, bytes
inquire (10, named=named, access=s(1), form=s(2), action=s(3), read=s(4), write=s(5), readwrite=s(6), formatted=s(7))
print '(l2, *(1x, a))', named, (trim(s(number)), number = 1, 7)
inquire (10, delim=s(1), decimal=s(2), sign=s(3), round=s(4), blank=s(5), pad=s(6), asynchronous=s(7))
print '(*(1x, a))', (trim(s(number)), number = 1, 7)

! Opening the same file again changes only the modes.
open (10, decimal='point', sign='suppress')
write (10, '(f4.1)') 1.21
read (10, *, iostat=status) number
print '(l1)', status > 0
close (10)

open (newunit=unit, file='notes.txt', position='append', action='read')
inquire (unit, position=s(1), name=s(2))
rewind (unit)
inquire (unit, position=s(3))
read (unit, '(a)') s(4:5)
print '(l2, *(1x, a))', unit < -1, (trim(s(number)), number = 1, 5)
close (unit, status='delete')
inquire (file='notes.txt', exist=exists)
inquire (unit, opened=opened)
print '(2l2)', exists, opened

open (11, status='scratch', access='stream', err=10)
inquire (11, named=named, recl=length, form=s(1), stream=s(2), pad=s(3))
print '(l2, i3, *(1x, a))', named, length, (trim(s(number)), number = 1, 3)
s(1) = 'sideways'
open (12, file='other', access=s(1), err=10)
print '(a)', 'not reached'
10 close (99)
end
