(gdb) at empty
(gdb) print grown
<not allocated>
(gdb) print p
<not associated>
(gdb) print fixed
((1, 2, 3) (4, 5, 6) (7, 8, 9) (10, 11, 12))
(gdb) whatis fixed
type = integer(kind=4) (0:2,-1:2)
(gdb) print large(99999:)
(7, 7)
(gdb) at filled
(gdb) print grown
((7, 8) (10, 11))
(gdb) whatis grown
type = integer(kind=4), allocatable (-2:-1,3:4)
(gdb) print grown(-1, 3)
8
(gdb) print p
(11, 8, 5, 2)
(gdb) print lbound(p)
(4)
(gdb) print square
((1, 3) (7, 9))
(gdb) print lbound(square)
(-1, 5)
(gdb) at assumed_shape
(gdb) info args
a = ((1, 3) (10, 12))
b = (3, 6, 9, 12)
low = 5
c = (10, 20, 30)
missing = <not associated>
(gdb) whatis b
type = integer(kind=4) (-1:2)
(gdb) whatis c
type = integer(kind=4) (5:7)
(gdb) print a(2, 2)
12
(gdb) at explicit
(gdb) print a
((1, 2, 3) (4, 5, 6))
(gdb) whatis a
type = integer(kind=4) (0:2,2)
(gdb) print rest(2, 3)
6
(gdb) print work
(2, 2, 2)
(gdb) whatis work
type = integer(kind=4) (2:4)
(gdb) print none
()
(gdb) at vector_bounds
(gdb) print grid
((1, 2) (3, 4) (5, 6))
(gdb) whatis grid
type = integer(kind=4) (-1:0,4:6)
(gdb) at any_rank
(gdb) print a
((2, 3) (8, 9))
(gdb) print rank(a)
2
(gdb) print shape(a)
(2, 2)
(gdb) at rank_two
(gdb) print a(2, 1)
3
(gdb) at any_rank
(gdb) print a
(10, 20, 30)
(gdb) at any_rank
(gdb) print a
4
(gdb) at indirect
(gdb) print a
((9) (9))
(gdb) whatis a
type = integer(kind=4), allocatable (5:5,7:8)
(gdb) print p
(10, 20, 30)
(gdb) print any
((1, 3) (7, 9))
(gdb) print lbound(any)
(-1, 5)
(gdb) at from_c
(gdb) print a
(1, 7)
(gdb) whatis a
type = integer(kind=4) (2)
(gdb) at ramp
(gdb) print r
(1, 2, 3)
(gdb) at associate
(gdb) print row
(2, 5, 8, 11)
(gdb) print part
((10, 11, 12))
