(gdb) at scalars
(gdb) print tiny
-3
(gdb) print huge_one
1099511627776
(gdb) print quarter
0.25
(gdb) print quad
1.5
(gdb) print z
(1,-2)
(gdb) print yes
.TRUE.
(gdb) print word
'hello'
(gdb) print alias
'hello'
(gdb) print text
''
(gdb) print lines
<not allocated>
(gdb) print first
( base = ( id = 1 ), code = 'abc', corner = (1.5, 2.5), values = <not allocated>, view = <not associated>, name = '', count = 0x0, next = 0x0 )
(gdb) at filled
(gdb) print text
'long'
(gdb) print lines
('one', 'two')
(gdb) print *boxed
42
(gdb) print first
( base = ( id = 1 ), code = 'abc', corner = (1.5, 2.5), values = (0.5, 1.5), view = (1, 3), name = 'first', count = ADDRESS, next = ADDRESS )
(gdb) print first%values(2)
1.5
(gdb) print first%view
(1, 3)
(gdb) print *(first%count)
6
(gdb) print first%id
1
(gdb) print first%next%name
'second'
(gdb) print row(2)%values
(3)
(gdb) print root
( key = 1, children = (( key = 2, children = <not allocated> ), ( key = 3, children = <not allocated> )) )
(gdb) at strings
(gdb) print assumed
'ell'
(gdb) print deferred
'longer'
(gdb) print list
('one', 'two')
(gdb) print list(2)
'two'
(gdb) print n
4
(gdb) print automatic
'auto'
(gdb) print sized
'hello'
(gdb) at polymorphic
(gdb) print one
( id = 1 )
(gdb) print many
(( id = 1 ), ( id = 8 ))
(gdb) at guarded
(gdb) print one%name
'first'
(gdb) at unlimited
(gdb) print anything
'any'
