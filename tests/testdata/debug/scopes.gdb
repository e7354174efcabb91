(gdb) at main
(gdb) print shared
10
(gdb) print hidden::shared
-1
(gdb) print renamed
20
(gdb) print other
20
(gdb) print table
(4, 5)
(gdb) print *chosen
77
(gdb) print title
'title'
(gdb) print half
0.5
(gdb) print below
-4
(gdb) print state::primes
(2, 3, 5)
(gdb) print greeting
'hi'
(gdb) print untouched
(8, 9)
(gdb) print y
2
(gdb) info common
Contents of F77 COMMON block 'both':
x = 1
y = 2
(gdb) at inner
(gdb) print n
3
(gdb) print a
(4, 5)
(gdb) print unused
(6, 6)
(gdb) print calls
1
(gdb) print second
2
(gdb) print shared
10
(gdb) print other
20
(gdb) print primes
(2, 3, 5)
(gdb) up
#1  state::host (n=2, a=...) at scopes.f90:25
25	    call inner(3)
(gdb) print n
2
(gdb) at block
(gdb) print x
2.5
(gdb) print kept
5
(gdb) at concurrent
(gdb) print i
2
(gdb) at after
(gdb) print x
1
(gdb) print i
99
(gdb) set variable table(1) = 11
(gdb) print table
(11, 0)
(gdb) at separate
(gdb) print inherited
30
(gdb) print own
40
(gdb) print action == chosen
.TRUE.
