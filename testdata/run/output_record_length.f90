! List-directed and namelist output keep to RECL=, and read back.
implicit none
character(40) :: line, text, text_back
integer :: numbers(7), back(7), status, longest, i
real(8) :: x, x_back
complex :: z, z_back
namelist /all/ numbers, x, z, text

numbers = [(1000 * i, i = 1, 7)]
x = 1d0 / 3
z = (1.5, -2.5)
text = 'a text that is "longer" than a record is'
open (10, status='scratch', recl=26, delim='quote')
write (10, *) numbers, x, z, text
write (10, all)
rewind (10)
read (10, *) back, x_back, z_back, text_back
print '(4l2)', all_equal(), x_back == x, z_back == z, text_back == text
numbers = 0; x = 0; z = 0; text = ''
read (10, all)
print '(4l2)', all_equal(), x_back == x, z_back == z, text_back == text

rewind (10)
longest = 0
do
  read (10, '(a)', iostat=status) line
  if (status /= 0) exit
  longest = max(longest, len_trim(line))
end do
rewind (10)
write (10, '(a)', iostat=status) text
print '(i0, l2)', longest, status /= 0

contains

logical function all_equal()
  all_equal = count(back /= numbers) == 0
end function
end
