! An internal file of deferred length takes that of its record, unless it is allocated already.
character(:), allocatable :: grown, fixed
write (grown, '(i0, 1x, a)') 123, 'abc'
fixed = repeat('.', 6)
write (fixed, '(i0)') 45
print '(*("[", a, "]", :))', grown, fixed
end
