(gdb) at relax
(gdb) set print frame-arguments presence
(gdb) backtrace
#0  kernels::relax (...) at kernels.f90:17
#1  optimized () at optimized.f90:11
(gdb) print a
((2, 3) (8, 9))
(gdb) whatis a
type = integer(kind=4) (0:1,2)
(gdb) print any
(2, 5, 8, 11)
(gdb) print *(name%text)@name%len
'relax'
(gdb) print name
( len = 5, text = ADDRESS )
(gdb) print n
3
(gdb) print kept
( values = (1.5, 2.5), name = 'kept' )
(gdb) at relax
(gdb) up 2
#2  kernels::relax (...) at kernels.f90:12
12	  subroutine relax(a, any, name, n)
(gdb) print a
((1, 4) (7, 10))
(gdb) at vector
(gdb) print row(n)
9
(gdb) at end
(gdb) print tally
((5, 5))
(gdb) whatis tally
type = integer(kind=4), allocatable (-1:0,2:2)
(gdb) print scale
-1.5
(gdb) print grid
((1, 3, 4) (4, 5, 6) (7, 9, 10) (10, 11, 12))
