open (10, file='data.txt', status='replace')
write (10, '(a)') ' 1 2', ' 3 x'
rewind (10)
read (10, '(2i2)', end=10) i, j, k, l  ! TRAP 'x' is not an integer, for item 4 in record 2 of 'data.txt'
10 end
