open (10, status='scratch')
read (10, *, err=10) n  ! TRAP End of file: cannot read item 1 from record 1 of the scratch file on unit 10
10 end
