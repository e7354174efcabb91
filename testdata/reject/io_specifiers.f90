character(4) :: s, lines(3)
character(*), parameter :: fixed = '1'
integer :: n, u
logical :: flag
namelist /g/ n
write (*, *, advance='no') 1  ! ERROR ADVANCE= needs an explicit format.*C1221
write (s, '(i2)', advance='no') 1  ! ERROR internal file.*C1221
write (*, '(a)', delim='quote') 'a'  ! ERROR C1228
write (*, *, end=10) 1  ! ERROR END= is only for input.*C1213
read (*, *, sign='plus') n  ! ERROR SIGN= is only for output.*C1212
read (fmt=*) n  ! ERROR READ needs a unit
read (fmt=*, 5) n  ! ERROR needs a keyword
read (5, *, unit=5) n  ! ERROR UNIT= is given twice
read (5, g) n  ! ERROR takes no list.*C1216
read (5, nml=g, rec=1)  ! ERROR C1216
read (*, '(i1)', pos=1) n  ! ERROR C1219
read (u, rec=1, end=10) n  ! ERROR C1220
read (u, *, rec=1) n  ! ERROR C1220
read (u, '(i1)', eor=10) n  ! ERROR C1222
read (u, '(i1)', advance='yes', eor=10) n  ! ERROR needs ADVANCE='no'
read (u, rec=1, pos=1) n  ! ERROR C1226
read (u, decimal='comma') n  ! ERROR C1227
read (u, *, size=n) s  ! ERROR SIZE= needs an explicit format
read (s) n  ! ERROR needs a format
read (lines([1, 2]), *) n  ! ERROR C1201
read (fixed, *) n  ! ERROR must be a variable
read (1.0, *) n  ! ERROR a unit must be integer
read (-3, *) n  ! ERROR negative
read (u, *, err=n) s  ! ERROR ERR= needs a label
read (u, *, end=99) s  ! ERROR label 99 is not defined
read (u, *) n + 1  ! ERROR not a variable
read (u, *) (n, n = 1, 2)  ! ERROR index of a loop
read (u, *) lines([1, 2, 1])  ! ERROR repeats a value
read (u, nml=n)  ! ERROR not a namelist group
open (file='a')  ! ERROR C1204
open (10, newunit=u, file='a')  ! ERROR C1205
open (newunit=u)  ! ERROR needs FILE=
open (10, file='a', status='scratch')  ! ERROR scratch file
open (10, status='scratch', access='direct')  ! ERROR needs RECL=
open (10, status='new')  ! ERROR needs FILE=
open (10, access='stream', recl=4)  ! ERROR stream access
open (10, recl=0)  ! ERROR positive
open (10, form='unformatted', pad='no')  ! ERROR only for a formatted file
open (10, action='erase')  ! ERROR "erase" is not a value of ACTION=
open (10, action='erase', iostat=n)
open (10, file=n)  ! ERROR FILE= must be character
open (10, convert='swap')  ! ERROR not supported: the extension CONVERT=
open (10, asynchronous='yes')  ! ERROR not supported: asynchronous I/O
read (u, id=n) s  ! ERROR C1225
read (u, asynchronous=s) n  ! ERROR must be a constant
inquire (u, id=n)  ! ERROR C1248
wait (10)  ! ERROR not supported: asynchronous I/O
close (10, status='old')  ! ERROR not a value of STATUS=
rewind (10, end=10)  ! ERROR REWIND has no specifier END=
backspace (iostat=n)  ! ERROR BACKSPACE needs a unit
inquire (exist=flag)  ! ERROR C1246
inquire (10, file='a')  ! ERROR C1246
inquire (10, exist=n)  ! ERROR EXIST= must be logical
inquire (10, name=fixed)  ! ERROR constant
inquire (10, iolength=n) s  ! ERROR other specifiers
do concurrent (n = 1:2)
  write (s, *, err=10) n  ! ERROR ERR= cannot leave DO CONCURRENT
end do
10 continue
contains
pure subroutine quiet(text, n)
  character(*), intent(in) :: text
  integer, intent(out) :: n
  read (text, *) n
  read (*, *) n  ! ERROR pure procedure
  rewind (n)  ! ERROR pure procedure
end subroutine
end
