module m
10 format (a)  ! ERROR belongs in a main program
end module
character(*), parameter :: start = '(a, '
print '(i3', 1  ! ERROR expected '\)', at character 4
print start // 'f8)', 'x', 1.0  ! ERROR expected a period
print '(dt)', 1  ! ERROR not supported: the DT edit descriptor
print '(i2) and a remark', 1
write (*, '(i3', iostat=n) 1
read '(i0)', n  ! ERROR only for output
read 30, n  ! ERROR only for output
print 20, 1
20 format (0i3)  ! ERROR positive count
30 format (i0)
40 format (a), (a)  ! ERROR nothing after
end
