(gdb) at relax
(gdb) set print frame-arguments presence
(gdb) backtrace
#0  kernels::relax (...) at kernels.f90:17
#1  optimized () at optimized.f90:11
(gdb) print a
((1, 3) (7, 9))
(gdb) whatis a
type = integer(kind=4) (0:1,2)
(gdb) print any
(2, 5, 8, 11)
(gdb) print name
'relax'
(gdb) print row(n)
9
(gdb) print kept
( values = (1.5, 2.5), name = 'kept' )
(gdb) at end
(gdb) print tally
((5, 5))
(gdb) whatis tally
type = integer(kind=4), allocatable (-1:0,2:2)
(gdb) print scale
-1.5
(gdb) print grid
((2, 2, 4) (4, 5, 6) (8, 8, 10) (10, 11, 12))
