(gdb) at call
(gdb) step
steps::outer (list=...) at steps.F90:41
41	    k = total(list, size(list))
(gdb) print list
(1, 5)
(gdb) at zero
(gdb) backtrace
#0  tools::total (a=..., n=2) at steps.F90:10
#1  steps::outer (list=...) at steps.F90:41
#2  steps () at steps.F90:31
(gdb) next
11	    total = 0
(gdb) next
12	    do i = 1, 2
(gdb) next
13	      if (a(i) > 1) then
(gdb) next
16	        total = total - 1
(gdb) next
12	    do i = 1, 2
(gdb) next
13	      if (a(i) > 1) then
(gdb) next
14	        total = total + TWICE(a(i))
(gdb) next
12	    do i = 1, 2
(gdb) finish
steps::outer (list=...) at steps.F90:41
41	    k = total(list, size(list))
Value returned is 9
(gdb) next
42	  end subroutine
(gdb) next
steps () at steps.inc:2
2	k = k + 1
(gdb) next
3	k = k * 2
(gdb) next
34	  call show(k)
(gdb) at generic
(gdb) backtrace
#0  tools::show (x=20) at steps.F90:23
#1  steps () at steps.F90:34
(gdb) at generic
(gdb) backtrace
#0  tools::show (x=1.5) at steps.F90:23
#1  steps () at steps.F90:35
(gdb) at again
(gdb) print k
20
(gdb) at again
(gdb) print k
19
